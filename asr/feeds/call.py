"""What a recorder says about a call. Senders differ and change, so every field may be missing."""

import math
import re
from dataclasses import dataclass
from datetime import UTC, datetime

LONGEST_LABEL = 80
EARLIEST = datetime(2000, 1, 1, tzinfo=UTC)  # Before it, the sender's clock was never set.
LATEST = datetime(2200, 1, 1, tzinfo=UTC)

_QUALIFIED = re.compile(r"[\dA-F]+\.[\dA-F]+\.(\d+)", re.I)  # P25's wacn.system.id


@dataclass(frozen=True)
class Turn:
    """One radio's transmission within a call."""

    position: float = 0
    """Seconds into the audio."""
    radio_id: str | None = None
    alias: str | None = None
    at: datetime | None = None
    """Recorders cut out the gaps, so this is later than the call's start plus `position`."""
    emergency: bool = False


@dataclass(frozen=True)
class Call:
    talkgroup: str | None = None
    label: str | None = None
    """The sender's name for the talkgroup."""
    patches: tuple[str, ...] = ()
    """The other talkgroups that carried it."""
    system: str | None = None
    network: str | None = None
    """The system's own name, where `system` adds a site or a number to it."""
    frequency: int | None = None
    started_at: datetime | None = None
    ended_at: datetime | None = None
    emergency: bool = False
    encrypted: bool = False
    turns: tuple[Turn, ...] = ()

    @property
    def system_name(self) -> str | None:
        return self.network or self.system


def as_number(value: object) -> float | None:
    if not isinstance(value, str | int | float):
        return None
    try:
        number = float(value)
    except (ValueError, OverflowError):
        return None
    return number if math.isfinite(number) else None


def as_id(value: object) -> str | None:
    """A radio's number. Senders write 0 or -1 for one that they do not know."""
    if isinstance(value, str) and (qualified := _QUALIFIED.fullmatch(value.strip())):
        value = qualified[1]
    number = as_number(value)
    return str(int(number)) if number and 1 <= number < 1e15 else None


def as_talkgroup(value: object) -> str | None:
    """trunk-recorder may give a conventional channel a negative number."""
    number = as_number(value)
    return str(int(number)) if number and -1e15 < number <= -1 else as_id(value)


def as_talkgroups(values: object, without: str | None = None) -> tuple[str, ...]:
    found = dict.fromkeys(map(as_id, values[:64] if isinstance(values, list) else ()))
    return tuple(each for each in found if each and each != without)


def as_hertz(value: object) -> int | None:
    return int(digits) if (digits := as_id(value)) else None


def as_label(value: object) -> str | None:
    if not isinstance(value, str):
        return None
    printable = "".join(c if c.isprintable() else " " for c in value[: LONGEST_LABEL * 4])
    label = " ".join(printable.split())[:LONGEST_LABEL]
    return None if label in ("", "-", "null") else label


def as_moment(value: object) -> datetime | None:
    """From Unix seconds, Unix milliseconds or RFC 3339."""
    try:
        if (number := as_number(value)) is not None:
            moment = datetime.fromtimestamp(number / 1000 if number > 1e11 else number, UTC)
        elif isinstance(value, str) and re.search(r"(Z|[+-]\d\d:?\d\d)$", value.strip(), re.I):
            moment = datetime.fromisoformat(value.strip().upper()).astimezone(UTC)
        else:
            return None
    except (ValueError, OverflowError, OSError):
        return None
    return moment if EARLIEST <= moment < LATEST else None
