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
    StatusPosted,
    Undone,
)
from assistant.errors import NotFoundError
from assistant.log.facts import Entry, Fact
from assistant.log.store import Log
from assistant.transmissions.facts import Heard


@dataclass(frozen=True)
class History:
    entries: list[Entry]
    """From its opening on, in the log's order."""
    undone: frozenset[int]

    @property
    def details(self) -> IncidentDetails:
        facts = (entry.fact for entry in reversed(self.entries))
        return next(f.details for f in facts if isinstance(f, IncidentOpened | IncidentEdited))

    def standing(self) -> Iterator[Entry]:
        """What was not undone, in the order in which it happened."""
        return (e for e in sorted(self.entries, key=happened_at) if e.id not in self.undone)


def read_history(log: Log, incident: int) -> History:
    opening = log.entry(incident)
    if opening is None or not isinstance(opening.fact, IncidentOpened):
        raise NotFoundError(f"there is no incident {incident}")
    entries = [opening, *log.entries(incident=incident)]
    return History(
        entries, frozenset(e.fact.posting for e in entries if isinstance(e.fact, Undone))
    )


def happened_at(entry: Entry) -> datetime:
    """When it was spoken, for what came over the radio; else when it was recorded."""
    if isinstance(entry.fact, Heard | StatusPosted | IncidentNoted):
        return entry.fact.spoken_at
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
        case AlertRaised() | AlertRepeated():
            return fact.unit, f"{fact.type} ({fact.level}): {fact.text}"
    fields = fact.model_dump(mode="json", exclude={"incident"}, exclude_defaults=True)
    return fields.pop("unit", None), _flattened(fields)


def _flattened(value: object) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{key}: {_flattened(item)}" for key, item in value.items())
    return ", ".join(map(_flattened, value)) if isinstance(value, list) else str(value)
