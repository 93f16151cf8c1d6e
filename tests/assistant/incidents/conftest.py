import pytest

from tests.support.shifts import start_shift  # noqa: F401


@pytest.fixture
def shift(start_shift):  # noqa: F811
    return start_shift()
