"""Each unit's times on an incident, under the names that NERIS's API gives them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime

from pydantic import BaseModel

from assistant.board.facts import (
    IncidentNoted,
    IncidentOpened,
    StatusPosted,
    UnitRemoved,
    UnitsAssigned,
)
from assistant.reports.timeline import History, happened_at
from grammar.events import Event, EventType, IfSaid, Status
from grammar.statuses import Means, StatusVocabulary

UNIT_FIELDS = (
    "dispatch",
    "enroute_to_scene",
    "staging",
    "on_scene",
    "canceled_enroute",
    "unit_clear",
)
MEDICAL_FIELDS = ("enroute_to_hospital", "arrived_at_hospital", "hospital_cleared")

FIELD_OF_STATUS = {
    Status.RESPONDING: "enroute_to_scene",
    Status.STAGING: "staging",
    Status.ON_LOCATION: "on_scene",
    Status.TRANSPORTING: "enroute_to_hospital",
    Status.AT_HOSPITAL: "arrived_at_hospital",
}
REACHED = {"staging", "on_scene", "enroute_to_hospital", "arrived_at_hospital"}


@dataclass
class UnitTimes:
    times: dict[str, datetime] = field(default_factory=dict)
    """The first report of each."""
    hospital: str | None = None

    def add(self, posted: StatusPosted, statuses: StatusVocabulary) -> None:
        self.hospital = posted.hospital or self.hospital
        for name in self._fields_for(posted.status, statuses):
            self.times.setdefault(name, posted.spoken_at)

    def _fields_for(self, status: Status, statuses: StatusVocabulary) -> Iterator[str]:
        if status in FIELD_OF_STATUS:
            yield FIELD_OF_STATUS[status]
        if statuses.means(status, Means.LEAVES_CALL):
            yield "unit_clear"
            if "arrived_at_hospital" in self.times:
                yield "hospital_cleared"
            if "enroute_to_scene" in self.times and not REACHED & self.times.keys():
                yield "canceled_enroute"


def unit_times(history: History, statuses: StatusVocabulary) -> dict[str, UnitTimes]:
    units: dict[str, UnitTimes] = {}
    for entry in history.standing():
        if isinstance(entry.fact, IncidentOpened | UnitsAssigned):
            for unit in entry.fact.units:
                times = units.setdefault(unit, UnitTimes()).times
                # A unit that was entered after it set out has no known time of dispatch.
                if not times:
                    times["dispatch"] = happened_at(entry)
        elif isinstance(entry.fact, UnitRemoved):
            units.pop(entry.fact.unit, None)
        elif isinstance(entry.fact, StatusPosted):
            units.setdefault(entry.fact.unit, UnitTimes()).add(entry.fact, statuses)
    return units


def unit_time_rows(history: History, statuses: StatusVocabulary) -> Iterator[list[object]]:
    names = UNIT_FIELDS + MEDICAL_FIELDS
    yield ["unit", *names, "hospital_destination"]
    for unit, each in unit_times(history, statuses).items():
        yield [unit, *map(each.times.get, names), each.hospital]


class MedicalResponse(BaseModel):
    hospital_destination: IfSaid[str] = None
    enroute_to_hospital: IfSaid[str] = None
    arrived_at_hospital: IfSaid[str] = None
    hospital_cleared: IfSaid[str] = None


class UnitResponse(BaseModel):
    reported_unit_id: str
    dispatch: IfSaid[str] = None
    enroute_to_scene: IfSaid[str] = None
    staging: IfSaid[str] = None
    on_scene: IfSaid[str] = None
    canceled_enroute: IfSaid[str] = None
    unit_clear: IfSaid[str] = None
    med_responses: IfSaid[list[MedicalResponse]] = None


class NerisFields(BaseModel):
    """The part of a NERIS dispatch payload that radio traffic can supply. Times are in UTC."""

    incident_number: str
    unit_responses: list[UnitResponse]
    tactic_timestamps: dict[str, str]


def neris_fields(history: History, statuses: StatusVocabulary) -> NerisFields:
    tactics: dict[str, datetime] = {}
    for entry in history.standing():
        if isinstance(entry.fact, IncidentNoted) and (name := _tactic(entry.fact.event)):
            tactics.setdefault(name, entry.fact.spoken_at)
    return NerisFields(
        incident_number=history.details.number or str(history.incident),
        unit_responses=[_response(*each) for each in unit_times(history, statuses).items()],
        tactic_timestamps=_stamps(tactics, tuple(tactics)),
    )


def _response(unit: str, each: UnitTimes) -> UnitResponse:
    stamps = _stamps(each.times, MEDICAL_FIELDS)
    medical = MedicalResponse(hospital_destination=each.hospital or None, **stamps)
    return UnitResponse(
        reported_unit_id=unit,
        med_responses=[medical] if stamps else None,
        **_stamps(each.times, UNIT_FIELDS),
    )


def _tactic(event: Event) -> str | None:
    if event.type == EventType.COMMAND:
        return "command_established" if event.details.change == "taken" else None
    return {
        EventType.SIZE_UP: "completed_sizeup",
        EventType.UNDER_CONTROL: "fire_under_control",
        EventType.EXTRICATION_COMPLETE: "extrication_complete",
    }.get(event.type)


def _stamps(times: dict[str, datetime], names: tuple[str, ...]) -> dict[str, str]:
    return {n: times[n].astimezone(UTC).isoformat(timespec="seconds") for n in names if n in times}
