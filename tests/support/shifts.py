"""A whole centre on a clock that the test moves."""

from contextlib import ExitStack
from datetime import timedelta

import pytest
from pydantic import TypeAdapter

from assistant.board.facts import IncidentDetails, StatusPosted
from assistant.links.outbox.courier import Courier
from grammar.events import Status
from tests.support.centres import FakeClock, centre_in

DISPATCHER = "dispatcher"


class Shift:
    def __init__(self, folder, **settings):
        self.clock = FakeClock()
        self._folder, self._settings = folder, settings
        self._stack = ExitStack()
        self.restart()

    def restart(self, **settings):
        self.end()
        self._settings |= settings
        self.centre = self._stack.enter_context(
            centre_in(self._folder, self.clock, **self._settings)
        )
        self.desk, self.board = self.centre.desk, self.centre.board
        self.outbox = self.centre.outbox

    def end(self):
        self._stack.close()

    def do(self, decide):
        entries = self.desk.do(DISPATCHER, decide)
        self.desk.tick()
        return entries[-1].id if entries else None

    def open(self, *units, call_type="FDWL", **details):
        place = {"address": "135 Main St", "box": "29-1", "municipality": "Miles Township"}
        about = IncidentDetails(call_type=call_type, **place | details)
        return self.do(lambda _: self.board.open_incident(about, units, announced=True))

    def post(self, unit, status, seconds_ago=0):
        call = self.board.incident_for_status(unit, Status(status), self.clock.now)
        posted = StatusPosted(
            unit=unit,
            status=status,
            spoken_at=self.clock.now - timedelta(seconds=seconds_ago),
            source="radio",
            incident=call.id if call else None,
        )
        return self.do(lambda _: [posted])

    def undo(self, posting):
        self.do(lambda _: self.board.undo(posting))

    def hear(self, text, channel="Fire 1"):
        self.centre.pipeline.hear_typed(text, channel, DISPATCHER)
        self.desk.tick()

    def wait(self, **span):
        self.clock.advance(**span)
        self.desk.tick()

    def view(self, name):
        return TypeAdapter(object).dump_python(self.desk.views()[name])

    @property
    def prompts(self):
        return self.view("timers")["prompts"]

    def settle(self, prompt, outcome="done"):
        self.do(lambda now: self.centre.prompts.settle(prompt["id"], outcome, now))

    def drafts(self, prompt):
        return [self.centre.queue.find(draft) for draft in prompt["drafts"]]

    def deliver(self):
        """Let every link try all that is due."""
        for courier in self.centre.workers:
            while isinstance(courier, Courier) and courier.step():
                pass

    @property
    def alarms(self):
        return [alarm.message for alarm in self.desk.alarms.view()]

    def deliveries(self, which="open"):
        return [(each.subject, each.state) for each in getattr(self.outbox.summary(), which)]


@pytest.fixture
def start_shift(tmp_path):
    shifts = []

    def start(**settings):
        shifts.append(Shift(tmp_path / str(len(shifts)), **settings))
        return shifts[-1]

    yield start
    for shift in shifts:
        faults = [
            alarm.message for alarm in shift.desk.alarms.view() if alarm.key.startswith("part:")
        ]
        shift.end()
        assert not faults
