"""What people call the things that a fact knows only by a code or an entry's number."""

from collections.abc import Callable, Iterable
from datetime import datetime
from functools import cache
from typing import Any

from assistant.alerts.facts import DistressReport
from assistant.announcements.facts import AnnouncementDrafted
from assistant.board.facts import IncidentDetails
from assistant.desk.alarms import AlarmRaised
from assistant.log.facts import Entry, Fact
from assistant.log.store import Log
from assistant.reports.log_search import latest_details
from grammar.announcements.formats import Formats
from grammar.events import Action, Event, EventType, Status
from grammar.procedures.model import Procedures
from grammar.statuses import StatusVocabulary

ALARMS_LOOKED_THROUGH = 200

_EVENT_NAMES = {
    "mayday": "MAYDAY",
    "priority": "Priority traffic",
    "evacuate": "Evacuation",
    "par_missing": "Failed PAR",
    "size_up": "Size-up",
    "mci": "Mass casualty incident",
}
_COMMAND = {"taken": "Command established", "passed": "Command passed", "ended": "Command ended"}


def in_words(name: str) -> str:
    spaced = name.replace("_", " ").replace("-", " ")
    return spaced[:1].upper() + spaced[1:]


def event_name(kind: str) -> str:
    return _EVENT_NAMES.get(kind) or in_words(kind)


def listed(items: Iterable[str]) -> str:
    *others, last = [*items] or [""]
    return f"{', '.join(others)} and {last}" if others else last


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    if minutes >= 60:
        return f"{minutes // 60} h {minutes % 60} min"
    return f"{minutes} min {rest} s" if minutes else f"{rest} s"


def meaning(event: Event) -> str:
    """An order or a report, with what it adds. One that was doubtful says so."""
    details = event.details
    name = event_name(event.type)
    if event.type is EventType.COMMAND and details.change:
        name = _COMMAND[details.change]
    said = (details.conditions, details.resources, details.units)
    added = [details.name, details.level, details.disposition, details.patient_class]
    added += [listed(each) for each in said if each]
    added += [f"except {listed(details.exceptions)}"] if details.exceptions else []
    words = ", ".join(str(each) for each in added if each)
    doubt = " (not sure)" if event.action is Action.CONFIRM else ""
    return f"{name}: {words}{doubt}" if words else name + doubt


def distress(report: DistressReport) -> str:
    if getattr(report, "test", False):
        return "Test alert"
    name = event_name(report.type)
    if report.level == "possible":
        name = f"Possible {name if name.isupper() else name[0].lower() + name[1:]}"
    caller = report.unit or (report.radio_id and f"radio {report.radio_id}")
    return f"{name} from {caller}" if caller else name


class Names:
    """It remembers what it looks up, so make one for each request."""

    def __init__(
        self, log: Log, formats: Formats, statuses: StatusVocabulary, procedures: Procedures
    ) -> None:
        self.log = log
        self.statuses = statuses
        self._formats = formats
        self._procedures = procedures
        self.entry: Callable[[int], Entry] = cache(self._entry)
        self.incident: Callable[[int], str] = cache(self._incident)

    def fact(self, entry_id: int) -> Any:
        return self.entry(entry_id).fact

    def status(self, status: Status) -> str:
        return self.statuses.label(status)

    def call_type(self, code_or_name: str) -> str:
        known = self._formats.call_type(code_or_name)
        return known.name if known else code_or_name

    def call(self, details: IncidentDetails) -> str:
        return ", ".join(filter(None, [self.call_type(details.call_type), details.address]))

    def alert(self, alert: int) -> str:
        report: Fact = self.fact(alert)
        return distress(report) if isinstance(report, DistressReport) else "an alert"

    def kind(self, kind: str) -> str:
        """Of announcement. The profile may have dropped it since."""
        known = self._formats.kinds.get(kind)
        return known.title if known else in_words(kind)

    def announcement(self, announcement: int) -> str:
        draft: Fact = self.fact(announcement)
        if not isinstance(draft, AnnouncementDrafted):
            return "an announcement"
        return self.kind(draft.occasion.kind)

    def mode(self, mode: str) -> str:
        known = self._formats.modes.get(mode)
        return known.title if known else in_words(mode)

    def hospital_status(self, status: str) -> str:
        known = self._procedures.diversion.statuses.get(status)
        return in_words(known.label if known else status)

    def step(self, step: str, checklist: str) -> str:
        every = {**self._procedures.checklists, **self._procedures.incident_checklists}
        cases = next((each for name, each in every.items() if name == checklist), ())
        return next((case.steps[step].do for case in cases if step in case.steps), in_words(step))

    def time_until(self, entry_id: int, at: datetime) -> str:
        return duration(max(0, (at - self.entry(entry_id).at).total_seconds()))

    def alarm_before(self, key: str, entry_id: int) -> str:
        raised = self.log.newest(AlarmRaised, before=entry_id, limit=ALARMS_LOOKED_THROUGH)
        alarms = (entry.fact for entry in raised if isinstance(entry.fact, AlarmRaised))
        return next((alarm.message for alarm in alarms if alarm.key == key), "")

    def _entry(self, entry_id: int) -> Entry:
        if (entry := self.log.entry(entry_id)) is None:
            raise LookupError(f"the log has no entry {entry_id}")
        return entry

    def _incident(self, incident: int) -> str:
        """As it is known now, so that one incident has one name throughout."""
        details = latest_details(self.log, [incident]).get(incident)
        return self.call(details) if details else "an incident"
