"""Words in, events out."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from grammar.events import Action, Event, EventType, Status
from grammar.profile import Profile
from grammar.roster import Roster
from grammar.statuses import load_statuses

_UNIT = re.compile(r"\b(?:(special service|[a-z]+) (\d{1,3}(?:-\d)?)|(\d{4}))\b", re.I)
_STATUSES = {
    r"en route to|transporting": Status.TRANSPORTING,
    r"responding|en route": Status.RESPONDING,
    r"on location|on scene": Status.ON_LOCATION,
    r"staging": Status.STAGING,
    r"returning": Status.RETURNING,
    r"out of service": Status.OUT_OF_SERVICE,
    r"available": Status.AVAILABLE,
}
_OTHERS = {
    r"may ?day": (EventType.MAYDAY, Action.ALERT),
    r"priority": (EventType.PRIORITY, Action.ALERT),
    r"evacuate": (EventType.EVACUATE, Action.ALERT),
    r"\bpar\b": (EventType.PAR, Action.AUTO),
    r"under control": (EventType.UNDER_CONTROL, Action.AUTO),
}


@dataclass(frozen=True)
class Conversation:
    """What a channel remembers between transmissions."""

    caller: str | None = None


@dataclass(frozen=True)
class Context:
    conversation: Conversation = field(default_factory=Conversation)
    at: float = 0
    active: frozenset[str] = frozenset()
    speaker: str | None = None
    statuses: Mapping[str, Status] = field(default_factory=dict)


@dataclass(frozen=True)
class Reading:
    events: tuple[Event, ...]
    conversation: Conversation
    from_dispatcher: bool = False
    speaker: str | None = None
    addressed: tuple[str, ...] = ()


class Interpreter:
    def __init__(self, profile: Profile, roster: Roster | None = None) -> None:
        self.profile = profile
        self.roster = roster
        self.statuses = load_statuses(profile)

    def unit_named(self, text: str) -> str | None:
        name = re.sub(r"^e(?=\d)", "engine ", text.strip().lower()).title()
        return name if self.roster is None or name in self.roster else None

    def read(self, text: str, context: Context | None = None) -> Reading:
        context = context or Context()
        named = (self.unit_named(found[0]) for found in _UNIT.finditer(text))
        unit = next(filter(None, named), context.speaker)
        events = [
            Event(type=kind, unit=unit, confidence=0.95, action=action, words=text)
            for pattern, (kind, action) in _OTHERS.items()
            if re.search(pattern, text, re.I)
        ]
        status = next((s for p, s in _STATUSES.items() if re.search(p, text, re.I)), None)
        if status and "?" not in text:
            events.append(
                Event(
                    type=EventType.STATUS,
                    unit=unit,
                    status=status,
                    confidence=0.95 if unit else 0.4,
                    action=Action.AUTO if unit else Action.CONFIRM,
                    words=text,
                )
            )
        return Reading(tuple(events), context.conversation, speaker=unit)
