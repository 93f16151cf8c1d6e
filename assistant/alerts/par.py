"""The PAR: who is to answer, and who has. Each alert has a roll, and so has a routine PAR."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.alerts import facts
from assistant.alerts.alerts import Alerts
from assistant.alerts.model import Alert, ParAnswers
from assistant.board.board import Board
from assistant.board.cards import Cards
from assistant.board.model import Incident
from assistant.desk.part import Part
from assistant.errors import ConflictError
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.events import Action, Event, EventType, Trait
from grammar.statuses import Means

STARTS, ENDS = "Initiate PAR", "PAR complete"
"""Terms of the vocabulary."""
LAPSES_AFTER = timedelta(minutes=10)
"""Since its last answer. One that was called for, and is not complete, waits for a person."""


class RollCall(ParAnswers):
    id: int
    incident: int | None
    channel: str
    spoken_at: datetime
    active_at: datetime
    called_for: bool

    def is_at(self, incident: int | None, channel: str) -> bool:
        return incident == self.incident if incident and self.incident else channel == self.channel


class RollCallsState(BaseModel):
    open: dict[int, RollCall] = {}


class Crew(BaseModel):
    unit: str
    accounted_for: bool | None
    """None until it answers."""
    called_for_help: bool


class Roll(BaseModel):
    id: int
    """The alert's, or the routine PAR's."""
    alert: int | None
    incident: int | None
    channel: str
    since: datetime
    crews: list[Crew]
    not_at_the_scene: list[str]
    """On the incident, but not reported there. They count only if they answer."""
    unknown_caller: bool
    """Somebody there has called for help, and nobody knows who."""
    answered: int
    total: int | None
    """None while the incident or a caller is not known, and so neither is the roll."""
    complete: bool


class RollCalls(Part[RollCallsState]):
    name = "roll_calls"

    def __init__(self, alerts: Alerts, board: Board, cards: Cards) -> None:
        super().__init__(RollCallsState())
        self._alerts = alerts
        self._board = board
        self._cards = cards

    def start(self, incident_id: int, now: datetime) -> list[Fact]:
        """It replaces one that is running there: every crew answers afresh."""
        incident = self._board.incident(incident_id)
        return self._started(incident.id, incident.details.channel, now, called_for=True)

    def answer(self, roll_call: int, unit: str, accounted_for: bool, now: datetime) -> list[Fact]:
        """As on the radio, a crew that is short raises an alert."""
        call = self._open(roll_call)
        answered = _answered(call, unit, accounted_for, now)
        if accounted_for:
            return [answered]
        short = facts.DistressReport(
            type=EventType.PAR_MISSING,
            level="alert",
            channel=call.channel or "Console",
            unit=unit,
            incident=call.incident if call.incident in self._board.state.incidents else None,
        )
        return [answered, *self._alerts.raise_by_hand(short, now)]

    def end(self, roll_call: int) -> list[Fact]:
        call = self._open(roll_call)
        silent = tuple(crew.unit for crew in self.roll(call).crews if crew.accounted_for is None)
        return [facts.RollCallEnded(roll_call=call.id, incident=call.incident, unanswered=silent)]

    def roll(self, of: Alert | RollCall) -> Roll:
        incident = self._board.state.incidents.get(of.incident or 0)
        on_it = self._board.units_on(incident) if incident else []
        cries = [
            alert
            for alert in self._alerts.state.open.values()
            if not alert.test and (alert is of or alert.is_at(of.incident, of.channel))
            if alert.type != EventType.EVACUATE
        ]
        callers = [alert.unit for alert in cries if alert.unit]
        there = (unit for unit in on_it if incident and self._is_at_the_scene(unit, incident))
        listed = dict.fromkeys([*callers, *there, *of.par])
        crews = [
            Crew(
                unit=unit, accounted_for=self._answer_of(unit, of), called_for_help=unit in callers
            )
            for unit in listed
        ]
        unknown_caller = any(alert.unit is None and not alert.clearance_heard_at for alert in cries)
        answered = sum(crew.accounted_for is True for crew in crews)
        total = len(crews) if incident and not unknown_caller else None
        return Roll(
            id=of.id,
            alert=of.id if isinstance(of, Alert) else None,
            incident=of.incident,
            channel=of.channel,
            since=of.spoken_at,
            crews=crews,
            not_at_the_scene=[unit for unit in on_it if unit not in listed],
            unknown_caller=unknown_caller,
            answered=answered,
            total=total,
            complete=bool(total) and answered == total,
        )

    def apply(self, entry: Entry) -> None:
        calls = self.state.open
        match fact := entry.fact:
            case facts.RollCallStarted():
                calls[entry.id] = RollCall(id=entry.id, active_at=entry.at, **dict(fact))
            case facts.RollCallAnswered():
                calls[fact.roll_call].answer(fact.unit, fact.accounted_for, fact.spoken_at)
                calls[fact.roll_call].active_at = entry.at
            case facts.RollCallEnded():
                del calls[fact.roll_call]
            case facts.AlertRaised():
                self._doubt(fact.unit, entry.id)
            case facts.AlertRepeated():
                self._doubt(fact.unit, fact.alert)
            case facts.AlertAmended() if entry.by_a_person:
                self._doubt(fact.unit, fact.alert)

    def _doubt(self, unit: str | None, alert_id: int) -> None:
        alert = self._alerts.state.open[alert_id]
        if caller := unit or alert.unit:
            for call in self.state.open.values():
                call.doubt(caller, alert.last_spoken_at)

    def react(self, entry: Entry) -> Iterator[Fact]:
        if not isinstance(heard := entry.fact, Heard) or heard.own_voice:
            return
        for event in heard.events:
            if event.details.term in (STARTS, ENDS) and event.action != Action.CONFIRM:
                yield from self._hear_command(heard, event)
            elif event.unit and (answer := _answer_in(event)) is not None:
                yield from self._hear_answer(heard, event.unit, answer)

    def tick(self, now: datetime) -> Iterator[Fact]:
        for call in list(self.state.open.values()):
            gone = call.incident is not None and call.incident not in self._board.state.incidents
            idle = now - call.active_at > LAPSES_AFTER
            if gone or (idle and (not call.called_for or self.roll(call).complete)):
                yield from self.end(call.id)

    def view(self) -> list[Roll]:
        alerts = (alert for alert in self._alerts.state.open.values() if not alert.test)
        return [*map(self.roll, alerts), *map(self.roll, self.state.open.values())]

    def _hear_command(self, heard: Heard, event: Event) -> Iterator[Fact]:
        incident = self._alerts.known_incident(heard.speaker, heard.text, heard.spoken_at)
        running = [call for call in self.state.open.values() if call.is_at(incident, heard.channel)]
        if event.details.term == ENDS:
            for call in running:
                if self.roll(call).complete:  # or the dispatcher should see who was left out
                    yield from self.end(call.id)
        elif not any(call.called_for and not call.par for call in running):  # it is said twice
            yield from self._started(incident, heard.channel, heard.spoken_at, called_for=True)

    def _hear_answer(self, heard: Heard, unit: str, accounted_for: bool) -> Iterator[Fact]:
        at = heard.spoken_at
        incident = self._alerts.known_incident(unit, heard.text, at)
        alerts = [
            alert
            for alert in self._alerts.state.open.values()
            if not alert.test and (alert.unit == unit or alert.is_at(incident, heard.channel))
        ]
        for alert in alerts:
            if at >= alert.spoken_at or not accounted_for:
                yield facts.ParReported(
                    alert=alert.id,
                    incident=alert.incident,
                    unit=unit,
                    accounted_for=accounted_for,
                    spoken_at=at,
                )
        running = any(call.is_at(incident, heard.channel) for call in self.state.open.values())
        if not (alerts or running):
            yield from self._started(incident, heard.channel, at, called_for=False)
        for call in list(self.state.open.values()):
            if call.is_at(incident, heard.channel) and (at >= call.spoken_at or not accounted_for):
                yield _answered(call, unit, accounted_for, at)

    def _started(
        self, incident: int | None, channel: str, at: datetime, called_for: bool
    ) -> list[Fact]:
        earlier = [call.id for call in self.state.open.values() if call.is_at(incident, channel)]
        started = facts.RollCallStarted(
            incident=incident, channel=channel, spoken_at=at, called_for=called_for
        )
        return [*(fact for call in earlier for fact in self.end(call)), started]

    def _answer_of(self, unit: str, roll: ParAnswers) -> bool | None:
        """A crew's word that all was well does not outlast its own call for help."""
        cries = (a.last_spoken_at for a in self._alerts.state.open.values() if a.unit == unit)
        answer, at = roll.par.get(unit), roll.par_at.get(unit)
        return None if answer and at and any(cry > at for cry in cries) else answer

    def _is_at_the_scene(self, unit: str, incident: Incident) -> bool:
        """By its status, one that waits on a card, or a size-up or command since its status."""
        posting = self._board.current(unit)
        last = posting.fact if posting else None
        asked = (card.fact for card in self._cards.state.waiting.values() if card.fact.unit == unit)
        statuses = [each.status for each in (last, *asked) if each]
        return any(self._board.vocabulary.means(each, Means.AT_SCENE) for each in statuses) or any(
            note.fact.event.unit == unit
            and note.fact.event.type.has(Trait.DESCRIBES)
            and not (last and last.spoken_at > note.fact.spoken_at)
            for note in incident.notes
        )

    def _open(self, roll_call: int) -> RollCall:
        if roll_call not in self.state.open:
            raise ConflictError("that PAR has ended")
        return self.state.open[roll_call]


def _answer_in(event: Event) -> bool | None:
    """A doubtful "we have PAR" must not tick a crew off as safe."""
    if event.type == EventType.PAR:
        return True if event.action != Action.CONFIRM else None
    return False if event.type == EventType.PAR_MISSING and event.action != Action.NOTE else None


def _answered(call: RollCall, unit: str, accounted_for: bool, at: datetime) -> Fact:
    return facts.RollCallAnswered(
        roll_call=call.id,
        incident=call.incident,
        unit=unit,
        accounted_for=accounted_for,
        spoken_at=at,
    )
