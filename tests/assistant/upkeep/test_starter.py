import re

import pytest

from assistant.errors import DeskError
from assistant.settings.file import load_settings
from assistant.upkeep.starter import write_starter
from grammar.errors import GrammarError


def test_the_file_gives_back_what_was_chosen_and_is_private(tmp_path):
    roster = tmp_path / 'Peña\'s "units" \\ $1.csv'
    roster.write_text("unit\nEngine 22\n")
    file = write_starter(tmp_path / "data", "Bucks", roster, "America/New_York")
    settings = load_settings(tmp_path / "data")
    assert (settings.profile, settings.roster) == ("bucks", roster)
    assert str(settings.time_zone) == "America/New_York"
    assert file.stat().st_mode & 0o077 == 0


def test_every_example_in_it_is_a_real_setting(tmp_path, monkeypatch):
    file = write_starter(tmp_path, "bucks", None, None)
    text = re.sub(r"(?m)^# (?=\[|\w+ = )", "", file.read_text())
    for variable in re.findall(r'from_env = "(\w+)"', text):
        monkeypatch.setenv(variable, "whsec_" + "A" * 32)
    file.write_text(text)
    settings = load_settings(tmp_path)
    assert settings.radio.talkgroups == tmp_path / "talkgroups.csv"
    assert settings.cad.resgrid.username == "watchdesk"


def test_a_fault_writes_nothing_and_an_existing_file_is_kept(tmp_path):
    with pytest.raises(GrammarError, match="unknown profile"):
        write_starter(tmp_path, "nowhere", None, None)
    with pytest.raises(DeskError, match="not a time zone"):
        write_starter(tmp_path, "bucks", None, "Eastern")
    write_starter(tmp_path, "bucks", None, None)
    with pytest.raises(DeskError, match="already exists"):
        write_starter(tmp_path, "berks", None, None)
