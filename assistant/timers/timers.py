"""Which timers are running. They follow from the board, so undo and restart need no care."""

from collections.abc import Iterator

from assistant.board.board import Board
from assistant.board.model import Incident, Posting
from assistant.board.roster import RosterBook
from assistant.modes import Modes
from assistant.procedures.conditions import Conditions
from assistant.timers.response import ResponseTimers
from assistant.timers.running import RunningTimer
from assistant.timers.starts import TimerStarts
from grammar.events import EventType, Status
from grammar.procedures.conditions import first_fitting
from grammar.procedures.model import Procedures, Timer, TimerName
from grammar.statuses import Means

AIR_PRIORITY = "air-priority"


class Timers:
    def __init__(
        self,
        procedures: Procedures,
        board: Board,
        starts: TimerStarts,
        modes: Modes,
        conditions: Conditions,
        roster_book: RosterBook,
    ) -> None:
        self._cases = procedures.timers
        self._board = board
        self._starts = starts
        self._modes = modes
        self._conditions = conditions
        self._response = ResponseTimers(
            self._cases.get("response", ()),
            procedures.response,
            board,
            starts,
            conditions,
            roster_book,
        )

    def running(self) -> Iterator[RunningTimer]:
        yield from self._response.running()
        for incident in self._board.state.incidents.values():
            yield from self._time_check(incident)
        for postings in self._board.state.postings.values():
            if postings and self._is_on_scene(postings[-1]):
                yield from self._status_check(postings[-1])
            elif postings and postings[-1].fact.status == Status.AT_HOSPITAL:
                yield from self._hospital(postings[-1])
        yield from self._air_priority()
        yield from self._hails()

    def _case(
        self, timer: TimerName, incident: Incident | None, unit: str | None = None
    ) -> Timer | None:
        cases = self._cases.get(timer)
        case = first_fitting(cases, self._conditions.of(incident, unit)) if cases else None
        return case if case and case.steps else None

    def _time_check(self, incident: Incident) -> Iterator[RunningTimer]:
        arrivals = self._starts.state.arrivals.get(incident.id)
        over = incident.under_control_at or incident.latest(EventType.EXTRICATION_COMPLETE)
        if not arrivals or over or not self._board.units_on(incident):
            return
        if case := self._case("time_check", incident):
            details = incident.details
            title = f"Time check, {details.box or details.address or details.call_type}"
            key, first = f"time_check:{incident.id}", min(arrivals.values())
            asked = () if incident.command else self._first_on_scene(incident)
            yield RunningTimer(
                "time_check", key, case, first, title, f"{title}, at", incident.id, asked
            )

    def _first_on_scene(self, incident: Incident) -> tuple[str, ...]:
        """The first of those still there, or nobody."""
        postings = filter(None, map(self._board.current, self._board.units_on(incident)))
        there = [posting for posting in postings if self._is_on_scene(posting)]
        return (min(there, key=lambda posting: posting.order).fact.unit,) if there else ()

    def _is_on_scene(self, posting: Posting) -> bool:
        return self._board.vocabulary.means(posting.fact.status, Means.ON_SCENE)

    def _status_check(self, posting: Posting) -> Iterator[RunningTimer]:
        unit, arrived = posting.fact.unit, posting.fact.spoken_at
        incident = self._board.incident_of(unit)
        if incident and (case := self._case("status_check", incident, unit)):
            contact = max(arrived, self._starts.state.last_heard.get(unit, arrived))
            key = f"status_check:{posting.id}:{contact.isoformat()}"
            title, overdue = f"Status check of {unit}", f"Nothing from {unit} on scene for"
            yield RunningTimer(
                "status_check", key, case, contact, title, overdue, incident.id, (unit,)
            )

    def _hospital(self, posting: Posting) -> Iterator[RunningTimer]:
        unit = posting.fact.unit
        said_otherwise = self._starts.state.said_not_available.get(unit)
        if said_otherwise and said_otherwise >= posting.fact.spoken_at:
            return
        incident = self._board.incident_of(unit)
        if case := self._case("hospital", incident, unit):
            title = f"{unit} at {posting.fact.hospital or 'the hospital'}"
            yield RunningTimer(
                "hospital",
                f"hospital:{posting.id}",
                case,
                posting.fact.spoken_at,
                title,
                f"{title} for",
                incident.id if incident else None,
                (unit,),
                offers=Status.AVAILABLE,
            )

    def _air_priority(self) -> Iterator[RunningTimer]:
        since = self._modes.since(AIR_PRIORITY)
        if since and (case := self._case("air_priority", None)):
            key = f"air_priority:{since.isoformat()}"
            yield RunningTimer(
                "air_priority", key, case, since, "Air priority", "Air priority on for"
            )

    def _hails(self) -> Iterator[RunningTimer]:
        for hail in self._starts.state.hails.values():
            incident = self._board.incident_of(hail.unit) if hail.unit else None
            if case := self._case("hail", incident, hail.unit):
                title = f"{hail.unit or 'A unit'} calling on {hail.channel}"
                yield RunningTimer(
                    "hail",
                    hail.timer_key,
                    case,
                    hail.waiting_since,
                    title,
                    f"{title}, no answer in",
                    units=(hail.unit,) if hail.unit else (),
                    channel=hail.channel,
                    transmission=hail.transmission,
                )
