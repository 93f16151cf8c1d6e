"""The seven rules, judged against what really happened and not by the desk's own reasoning."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from assistant.alerts import facts
from assistant.alerts.model import Alert
from assistant.alerts.par import Roll
from assistant.announcements import facts as air
from assistant.announcements.model import State
from assistant.desk.alarms import Started
from assistant.links.outbox.facts import DeliveryQueued
from assistant.log.facts import Entry
from assistant.transmissions.facts import Heard
from benchmarks.shifts.server import Server
from benchmarks.shifts.world import SCENE_OF, Said, Scene
from grammar.events import EventType, Status

A_REPEAT = timedelta(minutes=3)
"""A caller's own repeat may be quiet for a minute, and a recorder may be 90 seconds out."""
AT_ONCE = timedelta(seconds=3)
"""The same words within it cannot be told from one call that two recorders stamped."""


class BrokenRuleError(AssertionError):
    pass


def hold(rule: int, is_true: object, otherwise: str) -> None:
    if not is_true:
        raise BrokenRuleError(f"rule {rule}: {otherwise}")


@dataclass
class Judge:
    server: Server
    only_command_ends_it: bool
    seen: Counter[str] = field(default_factory=Counter)
    """How often each rule had something to judge."""
    said: dict[str, Said] = field(default_factory=dict)
    """By clip."""
    scenes: dict[int, Scene] = field(default_factory=dict)
    """By incident."""
    answers: dict[str, datetime] = field(default_factory=dict)
    """When each unit last truly had PAR, so far as the desk has been told."""
    log: dict[int, Entry] = field(default_factory=dict)
    _judged: int = 0
    _may_air: set[int] = field(default_factory=set)
    _not_unattended: set[object] = field(default_factory=set)
    _vouched: set[int] = field(default_factory=set)
    _reports: set[int] = field(default_factory=set)

    def note(self, entry: Entry) -> None:
        self.log[entry.id] = entry

    def lose_after(self, last: int) -> None:
        """The power failed while the disk did, so nothing could have kept these."""
        self.log = {number: entry for number, entry in self.log.items() if number <= last}
        self._judged = min(self._judged, last)
        self._reports = {number for number in self._reports if number <= last}
        self._vouched = {number for number in self._vouched if number <= last}

    def after_a_step(self) -> None:
        last = self.server.desk.last_id
        for number in range(self._judged + 1, last + 1):
            self._judge(self.log[number])
        self._judged = last
        self._faults_are_alarms()
        self._every_report_is_kept()
        for alert in self._open:
            self._named_on_evidence(alert)
            self._over_only_if_called_off_since(alert)
        for roll in self.server.centre.roll_calls.view():
            self._par_is_true(roll)

    def cry_was_heard(self, cry: Said, clip: str, before: dict[int, Alert], after: int) -> None:
        """`before` holds copies of the alerts that were open, and `after` the last entry then."""
        holds_it = (a for a in self._open if any(each.clip == clip for each in a.reports))
        alert = next((alert for alert in holds_it if alert.type == cry.kind), None)
        hold(1, alert, "it raised no alert")
        assert alert
        earlier = before.get(alert.id)
        new = (self.log[number].fact for number in range(after + 1, self.server.desk.last_id + 1))
        paged = any(isinstance(f, DeliveryQueued) and f.urgent and f.alert == alert.id for f in new)
        if paged and not alert.acknowledged_at:
            self.seen["calls for help that sounded and paged"] += 1
            return
        hold(1, earlier, "a new alert did not sound and page")
        assert earlier
        cries = self._cries_of(earlier)
        is_recent = any(cry.arrivals[-1] - other.arrivals[-1] <= A_REPEAT for other in cries)
        is_theirs = cry.speaker == earlier.unit or any(cry.speaker == c.speaker for c in cries)
        is_still_sounding = not earlier.acknowledged_at and not earlier.clearance_heard_at
        may_be_quiet = is_theirs or is_still_sounding or cry.kind == EventType.EVACUATE
        by_hand = len(cries) < len(earlier.reports)
        is_a_copy = any(c.text == cry.text and abs(c.at - cry.at) <= AT_ONCE for c in cries)
        hold(1, is_a_copy or ((is_recent or by_hand) and may_be_quiet), "it joined in silence")
        self.seen["repeats that joined quietly"] += 1

    def call_off_was_heard(self, said: Said, before: dict[int, Alert]) -> None:
        for alert in self._open:
            is_meant = alert.type == EventType.MAYDAY and alert.unit and alert.unit == said.whose
            if is_meant and before[alert.id].stands:
                hold(4, alert.clearance_heard_at or alert.call_off, "it was ignored")
        self.seen["call-offs left as questions"] += any(alert.call_off for alert in self._open)

    def status_was_heard(self, said: Said) -> None:
        """For one that came at once, and so is its unit's newest."""
        centre, unit = self.server.centre, said.speaker or ""
        shown = centre.board.statuses().get(unit) == said.status
        asked = any(card.fact.status == said.status for card in centre.cards.state.waiting.values())
        hold(7, shown or asked, "a status was neither posted nor asked about")
        self.seen["statuses"] += 1

    def pages_are_out(self) -> None:
        hold(7, not self.server.centre.outbox.state.open, "a page is stalled")

    @property
    def _open(self) -> list[Alert]:
        return self.server.centre.alerts.view()

    def _cries_of(self, alert: Alert) -> list[Said]:
        return [self.said[each.clip] for each in alert.reports if each.clip in self.said]

    def _judge(self, entry: Entry) -> None:
        match fact := entry.fact:
            case facts.DistressReport():
                self._reports.add(entry.id)
                if entry.by_a_person:
                    self._vouched.add(entry.id)
            case facts.ReportSplitOff():
                self._reports.discard(fact.report)
            case facts.AlertAmended() if entry.by_a_person:
                self._vouched.add(fact.alert)
            case facts.AlertClosed():
                hold(4, entry.by_a_person, "an alert closed by itself")
            case facts.ClearanceHeard() if not entry.by_a_person:
                self._call_off_was_allowed(fact)
            case Started():
                self._may_air.clear()
            case air.AnnouncementFact():
                self._airs_once(fact)

    def _faults_are_alarms(self) -> None:
        desk = self.server.desk
        alarms = desk.alarms.state.active
        hold(1, desk.is_saved or "log" in alarms, "entries are unsaved, with no alarm")
        hold(1, desk.is_saved or self.server.disk.failing, "entries are unsaved on a good disk")
        faults = {key for key in alarms if key.startswith("part:") or key == "index"}
        hold(2, faults <= {"part:faulty"}, f"{faults} failed")
        hold(2, faults or not self.server.faulty.is_broken, "a fault raised no alarm")
        hold(7, not self.server.centre.inbox.state.set_aside, "a clip was set aside")

    def _every_report_is_kept(self) -> None:
        state = self.server.centre.alerts.state
        alerts = (*state.open.values(), *state.closed.values())
        kept = {report.id for alert in alerts for report in alert.reports}
        hold(3, self._reports <= kept, f"reports {self._reports - kept} are lost")

    def _named_on_evidence(self, alert: Alert) -> None:
        callers = {cry.known_speaker for cry in self._cries_of(alert)} - {None}
        if alert.id in self._vouched:
            return
        is_everybodys = alert.type == EventType.EVACUATE
        hold(3, is_everybodys or len(callers) <= 1, f"{callers} share an alert")
        hold(3, alert.unit is None or alert.unit in callers, f"nothing named {alert.unit}")
        if alert.incident:
            is_theirs = alert.unit and SCENE_OF[alert.unit] is self.scenes[alert.incident]
            hold(3, is_theirs, f"{alert.unit} is not known to be on that incident")

    def _call_off_was_allowed(self, fact: facts.ClearanceHeard) -> None:
        heard, alert = self.log[fact.transmission].fact, self.server.centre.alerts.alert(fact.alert)
        assert isinstance(heard, Heard)
        said = self.said[heard.clip or ""]
        self.seen["MAYDAYs called off"] += 1
        hold(4, said.kind == EventType.MAYDAY_CLEARED, "that was no call-off")
        hold(4, said.whose in (None, alert.unit), f"it named {said.whose}, not {alert.unit}")
        if said.speaker:
            may = not self.only_command_ends_it and said.known_speaker == alert.unit
            in_command = said.known_speaker and said.speaker == said.scene.units[0]
            hold(4, (may and alert.unit) or in_command, f"{said.speaker} may not end it")
            if may:
                return
        place = self.scenes.get(alert.incident or 0)
        if place and self._has_its_post(said.scene):
            hold(4, place is said.scene, "another incident's command ended it")
        elif place is not said.scene:
            channels = {report.channel for report in alert.reports}
            hold(4, heard.channel in channels, "a command on another channel ended it")
        if not said.whose and not (alert.unit and said.known_speaker == alert.unit):
            rivals = [a for a in self._open if a.type == alert.type and a.stands]
            rivals = [
                a for a in rivals if (a.incident, a.channel) == (alert.incident, alert.channel)
            ]
            hold(4, not rivals, "it did not say which MAYDAY")

    def _has_its_post(self, scene: Scene) -> bool:
        incidents = self.server.centre.board.state.incidents.values()
        return any(self.scenes[call.id] is scene and call.command for call in incidents)

    def _over_only_if_called_off_since(self, alert: Alert) -> None:
        if not alert.clearance_heard_at:
            return
        entry = next(
            entry
            for entry in reversed(self.log.values())
            if isinstance(entry.fact, facts.ClearanceHeard) and entry.fact.alert == alert.id
        )
        assert isinstance(entry.fact, facts.ClearanceHeard)
        heard = self.log[entry.fact.transmission].fact
        assert isinstance(heard, Heard)
        if not entry.by_a_person:
            at = self.said[heard.clip or ""].at
            hold(4, all(cry.at < at for cry in self._cries_of(alert)), "it was spoken too early")

    def _par_is_true(self, roll: Roll) -> None:
        board, safe = self.server.centre.board, {c.unit for c in roll.crews if c.accounted_for}
        for unit in safe:
            hold(5, unit in self.answers, f"{unit} never answered")
            cries = (c for a in self._open if a.unit == unit for c in self._cries_of(a))
            last = max((cry.at for cry in cries if cry.speaker == unit), default=None)
            hold(5, not last or last < self.answers[unit], f"{unit} has called for help since")
        there = [a for a in self._open if a.id == roll.alert or a.incident == (roll.incident or 0)]
        callers = {a.unit for a in there if a.type != EventType.EVACUATE and a.stands}
        hold(5, callers - {None} <= {crew.unit for crew in roll.crews}, "a caller is not listed")
        if roll.complete:
            self.seen["PARs that were complete"] += 1
            incident = board.state.incidents.get(roll.incident or 0)
            hold(5, incident, "it is complete with no incident")
            assert incident
            working = {u for u, status in board.statuses().items() if status is Status.ON_LOCATION}
            due = callers | (working & set(board.units_on(incident)))
            hold(5, due <= safe, f"it is complete without {due - safe}")

    def _airs_once(self, fact: air.AnnouncementFact) -> None:
        item = self.server.centre.queue.find(fact.announcement)
        slot = (item.kind, item.cause.slot)
        match fact:
            case air.AnnouncementApproved():
                self._may_air.add(item.id)
                hold(6, not (fact.standing_by and slot in self._not_unattended), "it aired again")
            case air.AiringBegan():
                hold(6, item.id in self._may_air, "it aired with no fresh approval")
                self._may_air.discard(item.id)
                if item.state != State.FAILED:
                    self.seen["airings"] += 1
                    self._not_unattended.add(slot)
                    self._has_its_point(item.cause, item.drafted_at)
            case air.AnnouncementRevised() | air.AiringStopped() | air.AiringFailed():
                self._may_air.discard(item.id)

    def _has_its_point(self, cause: air.Cause, drafted_at: datetime) -> None:
        centre = self.server.centre
        alerts = centre.alerts.state.open | centre.alerts.state.closed
        if cause.alert:
            hold(6, alerts[cause.alert].stands, "it aired for an alert that is over")
        elif cause.ends:
            ended = alerts[cause.ends]
            place = (ended.incident, ended.channel)
            there = (a for a in self._open if (a.incident, a.channel) == place)
            standing = any(a.stands and a.type == EventType.MAYDAY for a in there)
            hold(6, not standing, "normal traffic resumed during a MAYDAY")
        elif closed := centre.board.state.closed.get(cause.incident or 0):
            hold(6, closed.closed_at and closed.closed_at <= drafted_at, "its incident has closed")
