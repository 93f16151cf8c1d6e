import pytest

from assistant.errors import DeskError
from assistant.settings.file import SettingsSource
from assistant.setup.founding import found, is_unfounded
from tests.support.centres import FakeClock, centre_in

ANSWERS = {
    "profile": "berks",
    "zone": "America/New_York",
    "name": "Sam",
    "password": "a long pass phrase",
    "number": None,
}


@pytest.mark.parametrize(
    "wrong", [{"profile": "./mine"}, {"zone": "Eastern"}, {"name": "<b>"}, {"password": "short"}]
)
def test_a_wrong_answer_can_be_given_again(tmp_path, wrong):
    source = SettingsSource(tmp_path / "new")
    with pytest.raises(DeskError):
        found(source, **ANSWERS | wrong)
    assert is_unfounded(source)
    found(source, **ANSWERS)
    assert not is_unfounded(source)
    assert (source.load().profile, source.load().suggest_only) == ("berks", True)


def test_a_center_that_has_run_or_names_its_county_is_never_offered_the_set_up(tmp_path):
    assert not is_unfounded(SettingsSource(tmp_path, options={"profile": "bucks"}))
    assert not is_unfounded(SettingsSource(tmp_path, tmp_path / "elsewhere.toml"))
    with centre_in(tmp_path, FakeClock()):
        pass
    assert not is_unfounded(SettingsSource(tmp_path))
