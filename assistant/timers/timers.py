"""Which timers are running. They follow from the board, so undo and restart need no care."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from assistant.board.board import Board
from assistant.board.model import Incident, Posting
from assistant.modes import Modes
from assistant.procedures.conditions import Conditions
from assistant.timers.checks import Checks
from assistant.timers.facts import Check, TimerSwitched
from assistant.timers.running import RunningTimer
from assistant.timers.starts import TimerStarts
from assistant.timers.switches import Switches
from grammar.events import EventType, Status
from grammar.procedures.conditions import first_fitting
from grammar.procedures.model import Procedures
from grammar.procedures.timers import Timer, TimerName
from grammar.statuses import Means

AIR_PRIORITY = "air-priority"


@dataclass(frozen=True)
class Timers:
    procedures: Procedures
    board: Board
    starts: TimerStarts
    switches: Switches
    modes: Modes
    conditions: Conditions
    checks: Checks

    def running(self) -> Iterator[RunningTimer]:
        for incident in self.board.state.incidents.values():
            yield from self._time_check(incident)
            yield from self._reminders(incident)
        for postings in self.board.state.postings.values():
            if postings and self._is_on_scene(postings[-1]):
                yield from self._status_check(postings[-1])
            elif postings and postings[-1].fact.status == Status.AT_HOSPITAL:
                yield from self._hospital(postings[-1])
        yield from self._air_priority()
        yield from self._hails()
        yield from self._patches()

    def _case(
        self, timer: TimerName, incident: Incident | None, unit: str | None = None
    ) -> Timer | None:
        cases = self.procedures.timers.get(timer)
        case = first_fitting(cases, self.conditions.of(incident, unit)) if cases else None
        return case if case and case.steps else None

    def _time_check(self, incident: Incident) -> Iterator[RunningTimer]:
        arrivals = self.starts.state.arrivals.get(incident.id)
        over = incident.under_control_at or incident.latest(EventType.EXTRICATION_COMPLETE)
        cancelled = incident.id in self.switches.state.no_time_checks
        if not arrivals or over or cancelled or not self.board.units_on(incident):
            return
        if case := self._case("time_check", incident):
            details = incident.details
            title = f"Time check, {details.box or details.address or details.call_type}"
            key, first = f"time_check:{incident.id}", min(arrivals.values())
            asked = () if incident.command else self._first_on_scene(incident)
            timer = RunningTimer(
                "time_check", key, case, first, title, f"{title}, at", incident.id, asked
            )
            called = asked[0] if asked else incident.command_post or "Command"
            check = Check(kind="time-check", called=called, incident=incident.id, of_command=True)
            yield self._calling(replace(timer, fields={"command": called}), check)

    def _calling(self, timer: RunningTimer, check: Check) -> RunningTimer:
        if self.checks.case(check) is None:
            return timer
        return replace(timer, check=check, counts_calls=True, done_label="Answered")

    def _reminders(self, incident: Incident) -> Iterator[RunningTimer]:
        if not self.procedures.reminders:
            return
        situation = self.conditions.of(incident)
        heard = self.switches.state.heard.get(incident.id, {})
        for name, reminder in self.procedures.reminders.items():
            since = heard.get(reminder.heard_as) if reminder.heard_as else incident.opened_at
            if since and reminder.when.holds(situation):
                working = self.conditions.working_since(incident) if reminder.when.working else None
                yield RunningTimer(
                    "reminder",
                    f"reminder:{incident.id}:{name}",
                    Timer.once(reminder, source=reminder.source),
                    working or since,
                    reminder.title,
                    incident=incident.id,
                )

    def _patches(self) -> Iterator[RunningTimer]:
        for number, since in self.switches.state.patches.items():
            if case := self._case("patch", self.board.state.incidents.get(number)):
                key, incident = f"patch:{number}:{self.starts.in_a_key(since)}", number or None
                ended = (TimerSwitched(timer="patch", on=False, incident=incident),)
                yield RunningTimer(
                    "patch", key, case, since, "Patch", "Patch up for", incident, on_stop=ended
                )

    def _first_on_scene(self, incident: Incident) -> tuple[str, ...]:
        """The first of those still there, or nobody."""
        postings = filter(None, map(self.board.current, self.board.units_on(incident)))
        there = [posting for posting in postings if self._is_on_scene(posting)]
        return (min(there, key=lambda posting: posting.order).fact.unit,) if there else ()

    def _is_on_scene(self, posting: Posting) -> bool:
        return self.board.vocabulary.means(posting.fact.status, Means.ON_SCENE)

    def _status_check(self, posting: Posting) -> Iterator[RunningTimer]:
        unit, arrived = posting.fact.unit, posting.fact.spoken_at
        incident = self.board.incident_of(unit)
        if incident and (case := self._case("status_check", incident, unit)):
            contact = max(arrived, self.starts.state.last_heard.get(unit, arrived))
            key = f"status_check:{posting.id}:{self.starts.in_a_key(contact)}"
            title, overdue = f"Status check of {unit}", f"Nothing from {unit} on scene for"
            timer = RunningTimer(
                "status_check", key, case, contact, title, overdue, incident.id, (unit,)
            )
            yield self._calling(
                timer, Check(kind="status-check", called=unit, incident=incident.id)
            )

    def _hospital(self, posting: Posting) -> Iterator[RunningTimer]:
        unit = posting.fact.unit
        said_otherwise = self.starts.state.said_if_available.get(unit)
        if said_otherwise and said_otherwise >= posting.fact.spoken_at:
            return
        incident = self.board.incident_of(unit)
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
                done_label="Make available",
            )

    def _air_priority(self) -> Iterator[RunningTimer]:
        since = self.modes.since(AIR_PRIORITY)
        if since and (case := self._case("air_priority", None)):
            key = f"air_priority:{self.starts.in_a_key(since)}"
            yield RunningTimer(
                "air_priority", key, case, since, "Air priority", "Air priority on for"
            )

    def _hails(self) -> Iterator[RunningTimer]:
        for hail in self.starts.state.hails.values():
            incident = self.board.incident_of(hail.unit) if hail.unit else None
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
