"""An incident's history, read back from the log."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

from assistant.alerts.facts import AlertRaised, AlertRepeated
from assistant.board.facts import (
    IncidentDetails,
    IncidentEdited,
    IncidentNoted,
    IncidentOpened,
    IncidentsMerged,
    StatusPosted,
    TrafficAdopted,
    Undone,
    UnitRemoved,
    UnitsAssigned,
)
from assistant.errors import NotFoundError
from assistant.log.facts import Entry, Fact
from assistant.log.store import Log
from assistant.transmissions.facts import Heard


@dataclass(frozen=True)
class History:
    incident: int
    entries: list[Entry]
    """In the log's order."""
    undone: frozenset[int]
    """Also the postings of a unit that proved to be on another call."""

    @property
    def details(self) -> IncidentDetails:
        facts = (
            entry.fact
            for entry in reversed(self.entries)
            if getattr(entry.fact, "incident", entry.id) == self.incident
        )
        return next(f.details for f in facts if isinstance(f, IncidentOpened | IncidentEdited))

    def standing(self) -> Iterator[Entry]:
        """What was not undone, in the order in which it happened."""
        return (e for e in sorted(self.entries, key=happened_at) if e.id not in self.undone)


def read_history(log: Log, incident: int) -> History:
    opening = log.entry(incident)
    if opening is None or not isinstance(opening.fact, IncidentOpened):
        raise NotFoundError(f"there is no incident {incident}")
    entries = _gathered(log, opening)
    undone = {e.fact.posting for e in entries.values() if isinstance(e.fact, Undone)}
    elsewhere: set[int] = set()
    for entry in entries.values():
        if isinstance(entry.fact, UnitRemoved):
            elsewhere.update(entry.fact.postings)
        elif isinstance(entry.fact, TrafficAdopted):
            elsewhere.difference_update(entry.fact.postings)
    return History(incident, list(entries.values()), frozenset(undone | elsewhere))


def _gathered(log: Log, opening: Entry) -> dict[int, Entry]:
    """Its own entries, and those that it took over from before it was known or from a duplicate."""
    entries = {entry.id: entry for entry in [opening, *log.entries(incident=opening.id)]}
    for entry in list(entries.values()):
        taken: list[int] = []
        match fact := entry.fact:
            case IncidentOpened(transmission=int(transmission)):
                taken = [transmission]
            case TrafficAdopted():
                taken = [*fact.postings, *fact.transmissions]
            case IncidentsMerged() if merged := log.entry(fact.merged):
                entries |= _gathered(log, merged)
        entries |= {found.id: found for found in map(log.entry, taken) if found}
    return dict(sorted(entries.items()))


def happened_at(entry: Entry) -> datetime:
    """When it was spoken, for what came over the radio; else when it was recorded."""
    if isinstance(entry.fact, Heard | StatusPosted | IncidentNoted):
        return entry.fact.spoken_at
    if isinstance(entry.fact, IncidentOpened | UnitsAssigned):
        return entry.fact.dispatched_at or entry.at
    return entry.at


def timeline_rows(history: History) -> Iterator[list[object]]:
    yield ["time", "entry", "what", "unit", "detail", "by", "undone"]
    for entry in sorted(history.entries, key=happened_at):
        unit, detail = _describe(entry.fact)
        undone = "yes" if entry.id in history.undone else ""
        yield [happened_at(entry), entry.id, entry.kind, unit, detail, entry.actor, undone]


def _describe(fact: Fact) -> tuple[str | None, str]:
    match fact:
        case Heard():
            return fact.speaker, fact.text
        case StatusPosted():
            return fact.unit, ": ".join(filter(None, [fact.status, fact.hospital]))
        case IncidentNoted():
            return fact.event.unit, f"{fact.event.type}: {fact.event.words}"
        case TrafficAdopted():
            return fact.unit, "what it had said before was about this incident"
        case AlertRaised() | AlertRepeated():
            return fact.unit, f"{fact.type} ({fact.level}): {fact.text}"
    fields = fact.model_dump(mode="json", exclude={"incident"}, exclude_defaults=True)
    return fields.pop("unit", None), _flattened(fields)


def _flattened(value: object) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{key}: {_flattened(item)}" for key, item in value.items())
    return ", ".join(map(_flattened, value)) if isinstance(value, list) else str(value)
