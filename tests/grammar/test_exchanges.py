"""Exchanges and the events that they hold, one file of cases for each profile.

A case is `transmission // next transmission | event; event`. An event is its type, its unit and
its status, where `a/b` accepts either status. It may end in `!` (needs no keystroke) or `?` (must
be put to the dispatcher), or `~` (a distress call that is only worth a listen). `-` is no event,
and `no-auto` allows anything but a status that posts. `distress` is any call that interrupts the
dispatcher, and `no-distress` is none.
"""

from pathlib import Path

import pytest

from grammar.events import DISTRESS
from tests.support.radio_talk import readings

WITH_UNIT = {"status", "readback", "mayday", "priority", "par", "par_missing"}
COMPARED = WITH_UNIT | {
    *("mayday_cleared", "evacuate", "under_control", "disregard"),
    *("recall", "reduce_speed", "hold", "upgrade", "request"),
}
CASES = [
    pytest.param(file.stem, *line.split(" | "), id=f"{file.name}:{number}")
    for file in sorted(Path(__file__).with_name("cases").glob("*.txt"))
    for number, line in enumerate(file.read_text().splitlines(), 1)
    if not line.startswith("#")
]


def described(event):
    unit = event.unit if event.type in WITH_UNIT else None
    return " ".join(filter(None, [event.type, unit, event.status]))


def marked(event):
    faint = event.type in DISTRESS and event.action == "note"
    return "~" if faint else "?" if event.action == "confirm" else "!"


@pytest.mark.parametrize(("profile", "exchange", "expected"), CASES)
def test_an_exchange_gives_its_events(profile, exchange, expected):
    events = [event for reading in readings(exchange, profile) for event in reading.events]
    if expected == "no-auto":
        assert [described(event) for event in events if event.action == "auto"] == []
        return
    if expected in ("distress", "no-distress"):
        calls = [e.reasons for e in events if e.type in DISTRESS and e.action != "note"]
        assert bool(calls) == (expected == "distress"), calls
        return
    marks = {described(e): marked(e) for e in events if e.type in COMPARED}
    for wanted in [] if expected == "-" else expected.split("; "):
        head, _, choices = wanted.rstrip("!?~").rpartition(" ")
        names = {f"{head} {choice}".strip() for choice in choices.split("/")} & marks.keys()
        assert len(names) == 1, f"{wanted} is not among {marks}"
        mark = marks.pop(names.pop())
        assert wanted[-1] == mark or (wanted[-1] not in "!?~" and mark != "~")
    assert marks == {}
