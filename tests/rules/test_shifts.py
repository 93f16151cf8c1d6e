"""A few generated shifts. `python -m benchmarks shifts` plays 10,000, and tells a seed's story."""

from collections import Counter

import pytest

from assistant.alerts.alerts import Alerts
from assistant.alerts.call_offs import CallOffs
from assistant.alerts.model import ParAnswers
from assistant.announcements.lookup import BoardLookup
from assistant.board.board import Board
from assistant.desk.rescue import Rescue
from benchmarks.shifts.rules import BrokenRuleError
from benchmarks.shifts.server import Disk
from benchmarks.shifts.shift import Shift

STEPS = 40


@pytest.fixture(scope="module")
def disk(tmp_path_factory):
    disk = Disk(tmp_path_factory.mktemp("shifts"))
    yield disk
    disk.log.engine.dispose()


def play(disk, seed):
    shift = Shift(disk, seed)
    try:
        shift.play(STEPS)
    except Exception as error:
        error.add_note("\n".join([f"Shift {seed}:", *shift.story]))
        raise
    return shift.judge.seen


def test_no_shift_breaks_a_rule(disk):
    seen = sum((play(disk, seed) for seed in range(12)), Counter())
    assert len(seen) == 10, f"some rules had nothing to judge: {seen}"


@pytest.mark.parametrize(
    "seed",
    [
        pytest.param(77, id="the clock jumps while two alerts list one transmission"),
        pytest.param(939, id="a late cry is taken for a copy of one that was called off"),
        pytest.param(1916, id="a recorder is days slow from its first call"),
        pytest.param(5280, id="a unit reports while our announcement names it"),
        pytest.param(6325, id="command calls off a MAYDAY while we announce it"),
        pytest.param(8678, id="a cry that is minutes late was spoken just after another"),
    ],
)
def test_a_shift_that_once_broke_a_rule_does_not(disk, seed):
    assert play(disk, seed)


def always(value):
    return lambda *_, **__: value


@pytest.mark.parametrize(
    ("rule", "owner", "name", "fault"),
    [
        (1, Rescue, "keep", always(None)),
        (3, Alerts, "known_incident", lambda self, *_: min(self._board.state.incidents or [None])),
        (4, CallOffs, "_objection", always(None)),
        (5, ParAnswers, "answer", lambda self, *_: self.par.update({"Tower 31": True})),
        (6, BoardLookup, "overtaken", always(None)),
        (7, Board, "clock_jumped", always(None)),
    ],
)
def test_a_fault_that_is_put_in_is_found(disk, monkeypatch, rule, owner, name, fault):
    monkeypatch.setattr(owner, name, fault)
    with pytest.raises(BrokenRuleError, match=f"rule {rule}"):
        for seed in range(60):
            play(disk, seed)
