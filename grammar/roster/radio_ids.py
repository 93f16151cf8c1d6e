"""Radio IDs, as people write them in a cell."""

import re

from grammar.errors import GrammarError

LONGEST_RANGE = 1000

_RANGE = re.compile(
    r"(?<![\w-])(\d+) ?(?:[-\u2013\u2014]|\.\.|to|thru|through) ?(\d+)(?![\w-])", re.I
)
# "APX 6000" and "NX-5200", but not "ID 6000" or the hexadecimal "AB12".
_MODEL = re.compile(
    r"\b(?!(?:R?ID|MDC|MOB|PORT|AND|OR|NO)[ -]?\d|[A-F\d]{4}\b)[A-Z]{2,4}[ -]?\d{2,4}[A-Z]{0,3}\b",
    re.I,
)


def models_in(cell: str) -> list[str]:
    """A column headed "Radio" often holds the make of radio."""
    return _MODEL.findall(_RANGE.sub(" ", cell))


def radio_ids_in(cell: str) -> list[str]:
    if re.fullmatch(r"\d[.,]\d+e\+?\d{1,2}", cell, re.I):
        raise GrammarError(f"radio ID {cell} has lost digits; format the column as text")
    if re.fullmatch(r"\d{1,3}([,. ]\d{3}){2}", cell):
        return [re.sub(r"\D", "", cell)]
    parts = re.split(r"[\s,;|/]+", _MODEL.sub(" ", _RANGE.sub(_written_out, cell)))
    return [part for part in parts if re.search(r"\d", part) or re.fullmatch("[A-F]{4}", part)]


def _written_out(found: re.Match[str]) -> str:
    first, last = found.groups()
    if len(last) < len(first) >= 5:  # 7100221-24
        last = first[: -len(last)] + last
    if len(last) != len(first):  # a fleet and a radio, as in Kenwood's 100-1001
        return found[0]
    if len(first) > 12 or not 0 <= int(last) - int(first) < LONGEST_RANGE:
        raise GrammarError(
            f"{found[0][:40]} is not a rising range of at most {LONGEST_RANGE:,} radio IDs"
        )
    return " ".join(str(radio).zfill(len(first)) for radio in range(int(first), int(last) + 1))
