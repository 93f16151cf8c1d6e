"""A center's run cards: who is due, in order, for each box or municipality and type of call."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from grammar.errors import GrammarError
from grammar.tables import Layout, Reading, Record, Table, read_tables
from grammar.typed_units import TypedUnits

MOST_CARDS = 20_000
MOST_UNITS_A_CARD = 200
LONGEST_NAME = 60

_NUMBER = "(no|num|nbr|number|id)?"
_NTH = r"(\d+(st|nd|rd|th)?|initial|first|second|third|fourth|fifth|sixth|next|backup)"
_APPARATUS = "engine|ladder|truck|tower|rescue|tanker|brush|medic|ambulance|squad"
_WHO = f"(unit|apparatus|company|companie|station|resource|{_APPARATUS})"
_LAYOUT = Layout(
    headings={
        "box": (f"(fire|ems)?box(area|card|alarm)?{_NUMBER}", f"(fire)?(run)?card{_NUMBER}", "blk",
                f"(response)?(zone|area|district){_NUMBER}"),
        "municipality": ("municipality", "township", "town", "borough", "city"),
        "call_type": ("(call|incident|response|event)?type", "nature", "level", "service"),
        "order": ("(due|dispatch)?order", "rank", "sequence", "seq", "position", "alarm(level)?"),
        "due": (rf"{_NTH}(due|alarm)?{_WHO}?|({_WHO}s?(due)?|due|assignment)\d*|alarm\d+",),
    },
    needs=(("box", "due"), ("municipality", "due")),
    wanted='"box" or "municipality", beside one headed "units" or "1st due"',
)  # fmt: skip
_MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_DATE = re.compile(rf"\d+-({_MONTH})(-\d+)?|({_MONTH})-\d+|\d+/\d+/\d{{4}}|\d{{4}}-\d\d-\d\d", re.I)
_BETWEEN_UNITS = re.compile(r"[,;|]|(?<=\d) ?[/&+] ?|(?<=\d) (?:and )?(?![A-Za-z]\b)", re.I)
_ANY_CALL = {"", "all", "any", "default", "other", "misc", "all calls"}
_NOBODY = {"", "-", "n/a", "none", "tbd"}
_PLACES = {"twp": "township", "boro": "borough"}
_UNRANKED = -1
_ORDINALS = ("initial", "first", "second", "third", "fourth", "fifth", "sixth")


class RunCard(BaseModel):
    model_config = ConfigDict(frozen=True)

    box: str = ""
    municipality: str = ""
    call_type: str = ""
    """A call type, a level of box, or a service. Empty for any call."""
    units: tuple[str, ...]
    """In the order due, as the file names them."""


class RunCards:
    def __init__(self, cards: Iterable[RunCard]) -> None:
        self._by_place: dict[str, list[RunCard]] = {}
        for card in cards:
            place = _box_key(card.box) if card.box else _town_key(card.municipality)
            self._by_place.setdefault(place, []).append(card)

    def due(self, box: str, municipality: str, call: Sequence[str]) -> list[str]:
        """Everyone on the cards that fit, the closest fit first.

        `call` is what the call goes by, the most exact first: code, name, level, service.
        """
        town = _town_key(municipality)
        boxed = [
            card
            for card in self._by_place.get(_box_key(box), [])
            if not (card.municipality and municipality) or _town_key(card.municipality) == town
        ]
        # Towns may number their boxes alike, and then a box alone does not say which is meant.
        if len({_town_key(card.municipality) for card in boxed if card.municipality}) > 1:
            return []
        for cards in (boxed, self._by_place.get(town, [])):
            fits = [(fit, card) for card in cards if (fit := _fit(card.call_type, call))]
            if fits:
                ranked = (card for _, card in sorted(fits, key=lambda each: each[0], reverse=True))
                return list(dict.fromkeys(unit for card in ranked for unit in card.units))
        return []


def call_sign(unit: str) -> str:
    """On a card, a number by itself is a company."""
    return f"Company {unit}" if re.fullmatch(r"\d{1,3}", unit) else unit


def strange_names(cards: Iterable[RunCard], typed: TypedUnits) -> list[str]:
    """A line for each name that fits no unit. It is still offered as it is written."""
    names = dict.fromkeys(call_sign(unit) for card in cards for unit in card.units)
    return [fault for name in names if not typed.find(name) for fault in typed.read([name])[1]]


def load_run_cards(path: Path) -> list[RunCard]:
    cards, reading = read_run_cards(path)
    reading.warn()
    return cards


def read_run_cards(path: Path) -> tuple[list[RunCard], Reading]:
    """A card is one row with its units across, or several rows with a unit or an alarm in each."""
    reading = read_tables(path, _LAYOUT)
    rows: dict[tuple[str, ...], list[tuple[int, list[str]]]] = {}
    for table in reading.tables:
        above = ("", "", "")
        for record in table:
            above = place = _place(record, above)
            units = list(_units(record))
            if not units or not any(place[:2]):
                reading.skip(record, "it names no box" if units else "it names no unit")
                continue
            rows.setdefault(place, []).append((_order(record["order"]), units))
            if len(rows) > MOST_CARDS:
                raise record.fault(f"more than the limit of {MOST_CARDS:,} run cards")
    if not rows:
        raise GrammarError(f"{path}: there are no run cards in it")
    return [_card(path, place, parts) for place, parts in rows.items()], reading


def _card(path: Path, place: tuple[str, ...], rows: list[tuple[int, list[str]]]) -> RunCard:
    in_order = sorted(rows, key=lambda row: row[0])
    units = tuple(dict.fromkeys(unit for _, named in in_order for unit in named))
    if len(units) > MOST_UNITS_A_CARD:
        raise GrammarError(f"{path}: {place[0] or place[1]} has over {MOST_UNITS_A_CARD} units")
    return RunCard(box=place[0], municipality=place[1], call_type=place[2], units=units)


def _place(record: Record, above: tuple[str, str, str]) -> tuple[str, str, str]:
    """Under a merged cell the box is blank, and is the one above."""
    box, town, call = (_name(record, record[key]) for key in ("box", "municipality", "call_type"))
    if box or town:
        return box, town, call
    return above[0], above[1], call or above[2]


def _units(record: Record) -> Iterator[str]:
    for place in _in_order(record.table):
        kind = re.search(_APPARATUS, record.table.header[place], re.I)
        _name(record, record.row[place][:LONGEST_NAME])
        for part in _BETWEEN_UNITS.split(record.row[place]):
            if (name := _name(record, part.strip())).lower() not in _NOBODY:
                bare = re.fullmatch(r"\d{1,3}(-\d+)?", name)
                yield f"{kind[0].title()} {name}" if kind and bare else name


def _in_order(table: Table) -> list[int]:
    """By their headings where each has a rank of its own, and otherwise from left to right."""
    places = sorted(table.columns["due"])
    ranked = {_order(table.header[place]): place for place in places}
    each_ranked = len(ranked) == len(places) and _UNRANKED not in ranked
    return [ranked[rank] for rank in sorted(ranked)] if each_ranked else places


def _name(record: Record, text: str) -> str:
    if _DATE.fullmatch(text):
        raise record.fault(
            f"{text!r} is a number that a spreadsheet turned into a date; format the column as "
            "text and type it again"
        )
    if len(text) > LONGEST_NAME:
        raise record.fault(f"a box, call type or unit is at most {LONGEST_NAME} characters")
    return text


def _order(text: str) -> int:
    if digits := re.search(r"\d{1,4}", text):
        return int(digits[0])
    return next((n for n, word in enumerate(_ORDINALS) if word in text.lower()), _UNRANKED)


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.lower())


def _box_key(box: str) -> str:
    """Tactical Box 07-3 is box 7-3."""
    words = [word.lstrip("0") or "0" for word in _words(box)]
    after = words.index("box") + 1 if "box" in words[:-1] else 0
    return "box " + "-".join(words[after:])


def _town_key(municipality: str) -> str:
    return " ".join(_PLACES.get(word, word) for word in _words(municipality))


def _fit(heading: str, call: Sequence[str]) -> tuple[int, ...] | None:
    """A card may name a call in full, by its initials (AFA) or by part of it (Structure)."""
    wanted = _words(heading)
    if " ".join(wanted) in _ANY_CALL:
        return (0,)
    names = [_words(name) for name in call]
    if wanted in names:
        return len(names) - names.index(wanted), len(wanted) + 1
    for index, words in enumerate(names):
        if len(words) > 1 and wanted == ["".join(word[0] for word in words)]:
            return len(names) - index, len(words)
        if set(wanted) <= set(words):
            # The last word says what it is: a vehicle accident is an accident.
            return len(names) - index, len(wanted), words.index(wanted[-1])
    return None
