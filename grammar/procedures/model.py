"""A profile's `procedures.yaml`."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from grammar.events import EventType, Trait, kinds_with
from grammar.procedures.conditions import Case, Pattern, Service
from grammar.procedures.follow_ups import Diversion, LateResponders, Reminder, Unanswered, WhenHeard
from grammar.procedures.timers import Timer, TimerName
from grammar.profile import Profile, Section

SECTION = "procedures"

ALERT_TYPES = (*kinds_with(Trait.DISTRESS), "emergency_button")


def _known_alert(name: str) -> str:
    if name not in ALERT_TYPES:
        raise ValueError(f"{name!r} is not one of {', '.join(ALERT_TYPES)}")
    return name


AlertType = Annotated[str, AfterValidator(_known_alert)]


class Response(Section):
    """Who counts as having responded."""

    answered_by: Literal["unit", "company", "company_or_officer"] = "unit"
    """Whether each unit must respond, or any apparatus of its company, or even an officer."""
    officers: Pattern
    companies: Pattern
    """Call signs that stand for a whole station."""
    station: Pattern
    """Finds the station in a call sign, where the roster gives none."""
    ended_by: tuple[EventType, ...] = ()
    """The orders after which nobody checks on a response."""
    ems_ended_by: tuple[EventType, ...] = ()
    """Those of them that count for an EMS unit: a fire under control still has its patients."""
    fire_police: Pattern
    """Call signs whose response is not their company's, except on a call for fire police."""

    def is_officer(self, unit: str) -> bool:
        return re.search(self.officers, unit, re.IGNORECASE) is not None

    def is_company(self, unit: str) -> bool:
        return re.search(self.companies, unit, re.IGNORECASE) is not None

    def is_fire_police(self, unit: str) -> bool:
        return re.search(self.fire_police, unit, re.IGNORECASE) is not None

    def station_in(self, name: str) -> str:
        found = re.search(self.station, name)
        return found[0].lstrip("0") if found else name


class ChecklistStep(Section):
    do: str
    cad: str | None = None
    """One of the `events` of `cad.yaml`."""
    announce: str | None = None


class Checklist(Case):
    steps: dict[str, ChecklistStep] = Field(min_length=1)
    """By ID. A tick is kept under it, so two cases share an ID only for the same deed."""


class IncidentChecklist(Checklist):
    title: str


class MaydayRules(Section):
    ended_by: Literal["command", "command_or_caller"] = "command_or_caller"
    """Whose call-off ends a MAYDAY. Anyone else's is a question for the dispatcher."""


class Procedures(Section):
    mayday: MaydayRules = MaydayRules()
    timers: dict[TimerName, tuple[Timer, ...]] = {}
    response: Response
    working_fire: Pattern
    """Found in a size-up, it makes the incident a working one."""
    checklists: dict[AlertType, tuple[Checklist, ...]] = {}
    incident_checklists: dict[str, tuple[IncidentChecklist, ...]] = {}
    """An incident has the first that fits of each."""
    reminders: dict[str, Reminder] = {}
    unanswered: dict[str, tuple[Unanswered, ...]] = {}
    """By the kind of announcement that makes the call."""
    when_heard: dict[str, WhenHeard] = {}
    """By radio term."""
    late_responders: LateResponders | None = None
    diversion: Diversion = Diversion(announce="hospital-advisory")
    dispositions: dict[Service, tuple[str, ...]] = {}
    """The codes of which one must close a call. Their words are in the vocabulary."""


def load_procedures(profile: Profile) -> Procedures:
    return profile.section(SECTION, Procedures)
