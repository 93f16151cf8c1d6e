import re
import tomllib

import pytest

from assistant.setup.document import edited
from assistant.upkeep.starter import starter_text

BY_HAND = """# Ours, since March
Profile = "bucks"  # the county
time-zone = 'America/New_York'

[air]
device = 3   # the blue cable
# key_port = "COM3"

[[radio.streams]]
channel = "Fire 1"
url = { from_env = "FIRE_URL" }

# Ask Lee before removing this one.
[[radio.streams]]
channel = "EMS 1"
url = "http://scanner.example/ems"

# Pagers
[notify]
escalate_after_seconds = 30
"""
STREAM = {"channel": "Fire 2", "url": "http://scanner.example/2"}


def comments(text):
    return re.findall(r"#.*", text)


def test_a_change_touches_only_its_own_line():
    text = edited(BY_HAND, {"profile": "berks", "time_zone": "UTC", "air": {"device": "USB"}})
    changed = [b for a, b in zip(BY_HAND.split("\n"), text.split("\n"), strict=True) if a != b]
    assert changed == [
        'Profile = "berks"  # the county',
        "time-zone = 'UTC'",
        'device = "USB"   # the blue cable',
    ]


@pytest.mark.parametrize(
    ("changes", "channels"),
    [
        ({0: None}, ["EMS 1"]),
        ({1: None}, ["Fire 1"]),
        ({0: None, 1: None}, []),
        ({2: STREAM}, ["Fire 1", "EMS 1", "Fire 2"]),
        ({2: STREAM, 3: STREAM | {"channel": "Fire 3"}}, ["Fire 1", "EMS 1", "Fire 2", "Fire 3"]),
        ({0: None, 1: None, 2: STREAM}, ["Fire 2"]),
        ({0: {"channel": "Main"}}, ["Main", "EMS 1"]),
    ],
)
def test_feeds_come_and_go_and_every_comment_stays(changes, channels):
    text = edited(BY_HAND, {"radio": {"streams": changes}})
    streams = tomllib.loads(text).get("radio", {}).get("streams", [])
    assert [stream["channel"] for stream in streams] == channels
    assert comments(text) == comments(BY_HAND)
    assert ("FIRE_URL" in text) == (changes.get(0, {}) is not None)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "radio.keep_audio_days = 9",
        "radio = { keep_audio_days = 9, streams = [] }",
        "[radio]\nstreams = []\n[air]\n[[radio.folders]]\npath = 'a'",
        "[[radio.folders]]\npath = 'a'\n[air]\n[radio]\nkeep_audio_days = 9",
    ],
)
def test_any_layout_takes_a_new_feed(text):
    table = tomllib.loads(edited(text, {"suggest_only": True, "radio": {"streams": {0: STREAM}}}))
    assert (table["suggest_only"], table["radio"]["streams"]) == (True, [STREAM])


def test_a_new_key_stands_above_the_examples_so_that_they_can_still_be_used(tmp_path):
    starter = starter_text(tmp_path, "bucks", None, None)
    changes = {"radio": {"talkgroups": "t.csv", "streams": {0: STREAM}}, "air": {"key_line": "dtr"}}
    text = edited(starter, changes)
    assert comments(text) == comments(starter)
    table = tomllib.loads(text.replace("# [[radio.folders]]\n# path", "[[radio.folders]]\npath"))
    assert table["radio"].keys() == {"talkgroups", "folders", "streams"}


def test_text_stays_text():
    name = 'St. "Mary\'s"\n[cluster]\\'
    table = tomllib.loads(edited("", {"local": {"hospitals": {name: [name]}}}))
    assert table == {"local": {"hospitals": {name: [name]}}}
