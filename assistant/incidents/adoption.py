"""An incident takes over what its units said before it was known to be theirs."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.facts import (
    IncidentNoted,
    IncidentOpened,
    IncidentReopened,
    StatusPosted,
    TrafficAdopted,
    UnitsAssigned,
)
from assistant.board.model import Incident, Posting
from assistant.desk.part import Part, keep_newest
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.events import Action, Event, Status, Trait
from grammar.statuses import Means

TRANSMISSIONS_KEPT = 300

# How long before it was put on the incident a unit may have set out for it. Further back, it is
# more likely that its "available" from the call before was missed.
WITH_THE_DISPATCH = timedelta(minutes=2)
BEFORE_THE_PAGE = timedelta(minutes=10)
BEFORE_IT_IS_TYPED = timedelta(hours=1)
ALREADY_DISPATCHED = timedelta(hours=12)


class Unplaced(BaseModel):
    """A transmission from a unit that was on no incident."""

    speaker: str
    spoken_at: datetime
    text: str
    reports: tuple[Event, ...]


class AdoptionState(BaseModel):
    unplaced: dict[int, Unplaced] = {}


class Adoption(Part[AdoptionState]):
    name = "adoption"

    def __init__(self, board: Board) -> None:
        super().__init__(AdoptionState())
        self._board = board

    def run_of(self, unit: str, incident: int | None = None) -> list[Posting]:
        """Its postings since it set out on its present call, if that is unknown or this one."""
        means = self._board.vocabulary.means
        run: list[Posting] = []
        for posting in reversed(self._board.state.postings.get(unit, ())):
            fact = posting.fact
            set_out = run and run[0].fact.status is Status.RESPONDING
            if fact.incident not in (None, incident) or means(fact.status, Means.LEAVES_CALL):
                break
            if set_out:
                break
            run.insert(0, posting)
        while run and not means(run[0].fact.status, Means.ON_CALL):
            del run[0]
        return run

    def apply(self, entry: Entry) -> None:
        unplaced = self.state.unplaced
        match fact := entry.fact:
            case Heard(incident=None, speaker=str(speaker)):
                noted = (event for event in fact.events if event.type.has(Trait.NOTED))
                reports = tuple(event for event in noted if not self._board.must_ask(event, None))
                unplaced[entry.id] = Unplaced(
                    speaker=speaker, spoken_at=fact.spoken_at, text=fact.text, reports=reports
                )
                keep_newest(unplaced, TRANSMISSIONS_KEPT)
            case TrafficAdopted():
                for transmission in fact.transmissions:
                    unplaced.pop(transmission, None)

    def react(self, entry: Entry) -> Iterator[Fact]:
        incidents = self._board.state.incidents
        match fact := entry.fact:
            case IncidentOpened():
                yield from self._for_each(incidents[entry.id], fact, entry)
                yield from self._those_who_named(incidents[entry.id])
            case UnitsAssigned():
                yield from self._for_each(incidents[fact.incident], fact, entry)
            case IncidentReopened():
                for unit in incidents[fact.incident].assigned:
                    run = self.run_of(unit, fact.incident)
                    if run and run[0].fact.incident == fact.incident:
                        yield from self._adopt(incidents[fact.incident], unit, run)
            case StatusPosted(incident=int(incident)) if incident in incidents:
                run = self.run_of(fact.unit, incident)
                recent = run and fact.spoken_at - run[0].fact.spoken_at <= BEFORE_IT_IS_TYPED
                if recent and any(posting.fact.incident is None for posting in run):
                    yield from self._adopt(
                        incidents[incident], fact.unit, run, but=fact.transmission
                    )
            case Heard(incident=int(incident), speaker=str(unit)) if incident in incidents:
                is_named = incidents[incident].is_meant_in(fact.text)
                if is_named and self._board.incident_of(unit) is None and self.run_of(unit):
                    yield _joined(incident, unit)

    def _for_each(
        self, incident: Incident, sent: IncidentOpened | UnitsAssigned, entry: Entry
    ) -> Iterator[Fact]:
        since = (sent.dispatched_at or entry.at) - _reach(sent, entry)
        for unit in sent.units:
            run = self.run_of(unit)
            if run and run[0].fact.spoken_at >= since:
                yield from self._adopt(incident, unit, run)

    def _those_who_named(self, incident: Incident) -> Iterator[Fact]:
        for said in list(self.state.unplaced.values()):
            run = [] if self._board.incident_of(said.speaker) else self.run_of(said.speaker)
            on_this_run = run and run[0].fact.spoken_at <= said.spoken_at
            if on_this_run and self._board.known_incident(None, said.text) is incident:
                yield _joined(incident.id, said.speaker)

    def _adopt(
        self, incident: Incident, unit: str, run: list[Posting], but: int | None = None
    ) -> Iterator[Fact]:
        """The transmission that is being heard, `but`, is noted by the posting rules."""
        heard = {
            transmission: said
            for transmission, said in self.state.unplaced.items()
            if said.speaker == unit
            and said.spoken_at >= run[0].fact.spoken_at
            and transmission != but
        }
        yield TrafficAdopted(
            incident=incident.id,
            unit=unit,
            postings={p.id: p.fact.model_copy(update={"incident": incident.id}) for p in run},
            transmissions=tuple(heard),
        )
        noted = [(note.fact.transmission, note.fact.event.type) for note in incident.notes]
        for transmission, said in heard.items():
            for event in said.reports:
                stands = event.action is not Action.CONFIRM or event.type.has(Trait.DESCRIBES)
                if stands and (transmission, event.type) not in noted:
                    yield IncidentNoted(
                        incident=incident.id,
                        event=event,
                        spoken_at=said.spoken_at,
                        transmission=transmission,
                    )


def _joined(incident: int, unit: str) -> UnitsAssigned:
    return UnitsAssigned(incident=incident, units=(unit,), announced=True, joined=True)


def _reach(sent: IncidentOpened | UnitsAssigned, entry: Entry) -> timedelta:
    by_a_person = sent.source == "typed" and entry.by_a_person
    if isinstance(sent, UnitsAssigned) and sent.joined:
        return ALREADY_DISPATCHED
    if sent.announced and (by_a_person or sent.source == "cad"):
        return ALREADY_DISPATCHED
    if by_a_person:
        return BEFORE_IT_IS_TYPED
    return BEFORE_THE_PAGE if sent.source == "page" else WITH_THE_DISPATCH
