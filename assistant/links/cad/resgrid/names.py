"""Resgrid's units and statuses in Watchdesk's terms."""

from collections.abc import Callable, Iterable

from assistant.links.cad.resgrid.api import Unit
from assistant.settings.links import ResgridSettings
from grammar.events import Status
from grammar.statuses import StatusVocabulary

AVAILABLE, UNAVAILABLE, COMMITTED = 0, 2, 3

_BUILT_IN = {
    Status.RESPONDING: 5,
    Status.ON_LOCATION: 6,
    Status.STAGING: 7,
    Status.RETURNING: 8,
    Status.OUT_OF_SERVICE: 4,
    Status.TRANSPORTING: COMMITTED,
    Status.AT_HOSPITAL: COMMITTED,
}

UnitNamed = Callable[[str], str | None]


def status_ids(settings: ResgridSettings, statuses: StatusVocabulary) -> dict[Status, int]:
    """Where Resgrid has no such status, the county's view of it decides: "off radio" varies."""
    nearest = {s: AVAILABLE if statuses.is_available(s) else UNAVAILABLE for s in Status}
    return nearest | _BUILT_IN | settings.statuses


def by_call_sign(
    units: Iterable[Unit], settings: ResgridSettings, unit_named: UnitNamed
) -> dict[str, list[Unit]]:
    """Resgrid's "E22" is Engine 22. A call sign that fits two units has both."""
    chosen = {_plain(theirs): unit_named(ours) or ours for ours, theirs in settings.units.items()}
    matched: dict[str, list[Unit]] = {}
    for unit in units:
        name = (unit.name or "")[:200]
        own = unit_named(name) if name else None
        if sign := chosen.get(_plain(name)) or (None if own in chosen.values() else own):
            matched.setdefault(sign, []).append(unit)
    return matched


def _plain(name: str) -> str:
    return " ".join(name.casefold().split())
