"""The moments that timers run from and that the board does not keep."""

from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.board.facts import (
    IncidentClosed,
    IncidentsMerged,
    StatusPosted,
    TrafficAdopted,
    Undone,
    UnitRemoved,
)
from assistant.desk.part import Part, keep_newest
from assistant.log.facts import Entry
from assistant.timers.facts import PromptSettled, ResponseConfirmed
from assistant.transmissions.facts import Heard
from grammar.events import EventType
from grammar.statuses import Means, StatusVocabulary

LATE_HAIL_GRACE = timedelta(seconds=10)
"""A call that arrives late counts as this old, so that its answer has time to arrive too."""
HAILS_KEPT = 50
ARRIVALS_KEPT = 100


class Hail(BaseModel):
    transmission: int
    unit: str | None
    channel: str
    spoken_at: datetime
    waiting_since: datetime

    @property
    def timer_key(self) -> str:
        return f"hail:{self.transmission}"


class StartsState(BaseModel):
    arrivals: dict[int, dict[int, datetime]] = {}
    """By incident, then by posting."""
    confirmed: dict[int, dict[str, datetime]] = {}
    last_heard: dict[str, datetime] = {}
    last_answered: dict[str, datetime] = {}
    said_if_available: dict[str, datetime] = {}
    """When a unit at a hospital last said that it was, or was not."""
    hails: dict[int, Hail] = {}
    clock_set_by: timedelta = timedelta()


class TimerStarts(Part[StartsState]):
    name = "timer_marks"

    def __init__(self, statuses: StatusVocabulary) -> None:
        super().__init__(StartsState())
        self._statuses = statuses

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case StatusPosted(incident=int(incident)) if self._statuses.means(
                fact.status, Means.ON_SCENE
            ):
                arrivals = state.arrivals.setdefault(incident, {})
                if len(arrivals) < ARRIVALS_KEPT:
                    arrivals[entry.id] = fact.spoken_at
            case Undone():
                state.arrivals.get(fact.incident or 0, {}).pop(fact.posting, None)
            case ResponseConfirmed():
                confirmed = state.confirmed.setdefault(fact.incident, {})
                confirmed.update(dict.fromkeys(fact.units, entry.at))
            case IncidentClosed():
                state.arrivals.pop(fact.incident, None)
                state.confirmed.pop(fact.incident, None)
            case TrafficAdopted() | UnitRemoved() | IncidentsMerged():
                self._refile(fact)
            case Heard(from_dispatcher=True):
                self._answer(fact)
            case Heard():
                self._hear(entry, fact)
            case PromptSettled(outcome="done" | "dismissed" | "stopped" | "lapsed"):
                state.hails = {k: h for k, h in state.hails.items() if h.timer_key != fact.clock}

    def in_a_key(self, moment: datetime) -> str:
        """The same after a jump of the clock, so that a settled prompt does not come back."""
        return (moment - self.state.clock_set_by).isoformat()

    def clock_jumped(self, by: timedelta) -> None:
        super().clock_jumped(by)
        self.state.clock_set_by += by

    def _refile(self, fact: TrafficAdopted | UnitRemoved | IncidentsMerged) -> None:
        state = self.state
        arrivals = state.arrivals.setdefault(fact.incident, {})
        if isinstance(fact, TrafficAdopted):
            for posting, posted in fact.postings.items():
                if self._statuses.means(posted.status, Means.ON_SCENE):
                    arrivals[posting] = posted.spoken_at
        elif isinstance(fact, UnitRemoved):
            for posting in fact.postings:
                arrivals.pop(posting, None)
        else:
            arrivals |= state.arrivals.get(fact.merged, {})
            state.confirmed.setdefault(fact.incident, {}).update(
                state.confirmed.get(fact.merged, {})
            )

    def _hear(self, entry: Entry, heard: Heard) -> None:
        state = self.state
        if heard.speaker:
            _advance(state.last_heard, heard.speaker, heard.spoken_at)
        for event in heard.events:
            if event.unit and event.details.available is not None:
                _advance(state.said_if_available, event.unit, heard.spoken_at)
        hail = next((event for event in heard.events if event.type == EventType.HAIL), None)
        if hail is None:
            if heard.speaker and heard.events:  # it has gone on with its message
                self._end_wait(heard.speaker, heard.spoken_at)
            return
        unit = hail.unit or heard.speaker
        answered = state.last_answered.get(unit or "")
        again = any((h.unit, h.channel) == (unit, heard.channel) for h in state.hails.values())
        if not again and not (answered and answered > heard.spoken_at):
            state.hails[entry.id] = Hail(
                transmission=entry.id,
                unit=unit,
                channel=heard.channel,
                spoken_at=heard.spoken_at,
                waiting_since=max(heard.spoken_at, entry.at - LATE_HAIL_GRACE),
            )
            keep_newest(state.hails, HAILS_KEPT)

    def _answer(self, heard: Heard) -> None:
        for unit in {*heard.addressed, *(event.unit for event in heard.events if event.unit)}:
            self._end_wait(unit, heard.spoken_at)
        for hail in list(self.state.hails.values()):
            nameless_here = hail.unit is None and hail.channel == heard.channel
            if nameless_here and hail.spoken_at <= heard.spoken_at:
                del self.state.hails[hail.transmission]

    def _end_wait(self, unit: str, at: datetime) -> None:
        _advance(self.state.last_answered, unit, at)
        for hail in list(self.state.hails.values()):
            if hail.unit == unit and hail.spoken_at <= at:
                del self.state.hails[hail.transmission]


def _advance(times: dict[str, datetime], unit: str, at: datetime) -> None:
    times[unit] = max(times.get(unit, at), at)
