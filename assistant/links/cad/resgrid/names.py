"""Resgrid's units in Watchdesk's terms."""

from collections.abc import Callable, Iterable

from assistant.links.cad.resgrid.shapes import Unit
from assistant.settings.links import ResgridSettings

UnitNamed = Callable[[str], str | None]


def by_call_sign(
    units: Iterable[Unit], settings: ResgridSettings, unit_named: UnitNamed
) -> dict[str, list[Unit]]:
    """Resgrid's "E22" is Engine 22. A call sign that fits two units has both."""
    chosen = {_plain(theirs): unit_named(ours) or ours for ours, theirs in settings.units.items()}
    matched: dict[str, list[Unit]] = {}
    for unit in units:
        name = unit.name[:200]
        own = unit_named(name) if name else None
        if sign := chosen.get(_plain(name)) or (None if own in chosen.values() else own):
            matched.setdefault(sign, []).append(unit)
    return matched


def _plain(name: str) -> str:
    return " ".join(name.casefold().split())
