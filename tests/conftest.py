import pytest
from hypothesis import HealthCheck, settings

pytest_plugins = ["tests.support.grammars", "tests.support.postgres"]

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile("thorough", settings.get_profile("seeded"), max_examples=1200)
settings.load_profile("seeded")


@pytest.fixture
def room(tmp_path):
    from tests.support.rooms import Room

    return Room(tmp_path)
