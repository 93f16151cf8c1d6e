"""The lists that a center uploads, and how each is shown back."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from assistant.centre import Centre
from assistant.traffic.lists import read_talkgroups, read_unit_tags
from grammar.callsigns.directory import written_out
from grammar.check import check_roster
from grammar.procedures.run_cards import RunCard, read_run_cards
from grammar.roster import Unit, read_roster
from grammar.streets import load_streets
from grammar.tables import Reading

Rows = list[tuple[str, ...]]


@dataclass(frozen=True)
class Shown:
    rows: Rows
    notes: tuple[str, ...] = ()
    """What was not read, and what may cause trouble."""


@dataclass(frozen=True)
class ListKind:
    name: str
    key: str
    """The setting that names its file."""
    columns: tuple[str, ...]
    read: Callable[[Centre, Path], Shown]
    in_force: Callable[[Centre], Rows]


def suffix_of(content: bytes) -> str:
    """An upload has no name, and an Excel file is a ZIP."""
    return ".xlsx" if content.startswith(b"PK") else ".csv"


def _lost(reading: Reading) -> tuple[str, ...]:
    return tuple(str(row) for row in reading.skipped if not row.harmless)


def _service(unit: Unit) -> str:
    return "EMS" if unit.service == "ems" else (unit.service or "").capitalize()


def _unit_rows(units: Iterable[Unit]) -> Rows:
    return [
        (unit.name, _service(unit), unit.station or "", ", ".join(unit.radio_ids)) for unit in units
    ]


def _roster(centre: Centre, file: Path) -> Shown:
    roster, reading = read_roster(file)
    finding = check_roster(centre.profile, roster)
    notes = (*_lost(reading), *finding.faults, *finding.warnings)
    return Shown(_unit_rows(written_out(roster, centre.profile)), notes)


def _card_rows(cards: Iterable[RunCard]) -> Rows:
    return [(card.box, card.municipality, card.call_type, ", ".join(card.units)) for card in cards]


def _run_cards(_: Centre, file: Path) -> Shown:
    cards, reading = read_run_cards(file)
    return Shown(_card_rows(cards), _lost(reading))


def _talkgroups(_: Centre, file: Path | None) -> Shown:
    found, reading = read_talkgroups(file) if file else ({}, Reading())
    rows: Rows = [(number, each.name) for number, named in found.items() for each in named]
    return Shown(rows, _lost(reading))


def _unit_tags(_: Centre, file: Path | None) -> Shown:
    if file is None:
        return Shown([])
    tags, reading = read_unit_tags(file)
    rows: Rows = [(radio, name) for radio, (_, name) in tags.exact.items()]
    return Shown(rows + [(form.pattern, name) for _, form, name in tags.patterns], _lost(reading))


_KINDS = (
    ListKind(
        "roster",
        "roster",
        ("Unit", "Service", "Station", "Radio IDs"),
        _roster,
        lambda centre: _unit_rows(centre.roster_book.state.units),
    ),
    ListKind(
        "streets",
        "streets",
        ("Street",),
        lambda _, file: Shown([(street,) for street in load_streets(file)]),
        lambda centre: [(street,) for street in centre.language.streets],
    ),
    ListKind(
        "run-cards",
        "run_cards",
        ("Box", "Municipality", "Call type", "Units, in the order due"),
        _run_cards,
        lambda centre: _card_rows(centre.run_cards.state.cards),
    ),
    ListKind(
        "talkgroups",
        "radio.talkgroups",
        ("Talkgroup", "Channel"),
        _talkgroups,
        lambda centre: _talkgroups(centre, centre.settings.radio.talkgroups).rows,
    ),
    ListKind(
        "unit-tags",
        "radio.unit_tags",
        ("Radio ID", "Unit"),
        _unit_tags,
        lambda centre: _unit_tags(centre, centre.settings.radio.unit_tags).rows,
    ),
)
LISTS = {kind.name: kind for kind in _KINDS}
