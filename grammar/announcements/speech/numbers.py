"""Numbers as they are said on the radio: in pairs of digits, never in thousands."""

import re

from num2words import num2words

from grammar.announcements.speech.calendar import MONTHS

_MONTHS = "|".join(MONTHS)
_MEASURES = (
    "gallons?|feet|foot|pounds?|acres?|miles?|yards?|people|persons|patients?|volts?|degrees?"
    "|percent|inch(?:es)?|minutes?|years?"
)


def say_quantity(number: int) -> str:
    return _plain(num2words(number))


def say_ordinal(number: int) -> str:
    return _plain(num2words(number, to="ordinal"))


def say_digits(digits: str) -> str:
    return " ".join(say_quantity(int(digit)) for digit in digits)


def say_label(digits: str) -> str:
    """A number that names something: 108 is "one oh eight" and 1682 "sixteen eighty two"."""
    if len(digits) == 1 or len(digits) > 4:
        return say_digits(digits)
    if digits[0] == "0":
        return f"zero {say_label(digits[1:])}" if len(digits) < 4 else say_time(digits)
    if len(digits) == 2 or digits.endswith("000"):
        return say_quantity(int(digits))
    return f"{say_quantity(int(digits[:-2]))} {_say_last_pair(digits[-2:])}"


def say_time(digits: str) -> str:
    """Four digits of the 24-hour clock: 0334 is "zero three thirty four"."""
    hours = say_digits(digits[:2]) if digits[0] == "0" else say_quantity(int(digits[:2]))
    return f"{hours} {_say_last_pair(digits[2:])}"


def _say_last_pair(pair: str) -> str:
    if pair == "00":
        return "hundred"
    return f"oh {say_digits(pair[1])}" if pair[0] == "0" else say_quantity(int(pair))


def _plain(words: str) -> str:
    return words.replace("-", " ").replace(",", "").replace(" and ", " ")


def _say_dashed(written: str, dash_after_zero: bool) -> str:
    first, *suffixes = written.split("-")
    said = say_label(first)
    for before, suffix in zip([first, *suffixes], suffixes, strict=False):
        # Without the word, 90-1 would be heard as 91.
        would_merge = len(suffix) == 1 and re.search(r"[2-9]0$|00$", before)
        dash = would_merge or (dash_after_zero and before.endswith("0"))
        said += f"{' dash' if dash else ''} {say_label(suffix)}"
    return said


def _say_clock(match: re.Match[str]) -> str:
    hours, minutes, half = match.groups()
    if not half:
        return say_time(hours.zfill(2) + minutes)
    past = "" if minutes in (None, "00") else f" {_say_last_pair(minutes)}"
    return f"{say_quantity(int(hours))}{past} {half.upper()}-M"


def _say_slashed_date(match: re.Match[str]) -> str:
    year = f" {match[3]}" if match[3] else ""
    return f"{MONTHS[int(match[1]) - 1]} {match[2]}{year}"


def _say_money(match: re.Match[str]) -> str:
    dollars, cents = int(match[1].replace(",", "")), int(match[2] or 0)
    said = f"{say_quantity(dollars)} dollar{'' if dollars == 1 else 's'}"
    return f"{said} and {say_quantity(cents)} cents" if cents else said


_RULES = [
    (r"\b9-?1-?1(?= (?i:call|cent|hang|line))|\b9-1-1\b", lambda m: "nine one one"),
    (
        r"\(?\b(\d{3})\)?[-. ](\d{3})[-.](\d{4})\b",
        lambda m: ", ".join(map(say_digits, m.groups())),
    ),
    (r"\b(\d{3})-(\d{4})\b", lambda m: ", ".join(map(say_digits, m.groups()))),
    (r"\$(\d{1,3}(?:,\d{3}){1,2}|\d{1,9})(?:\.(\d\d))?\b", _say_money),
    (r"(?<=\d) 1/2\b", lambda m: " and a half"),
    (r"\b1/2\b(?!/)", lambda m: "half"),
    (r"\b(1[0-2]|0?[1-9])/([12]\d|3[01]|0?[1-9])/(\d{4}|\d\d)\b", _say_slashed_date),
    (r"(?<=\bon )(1[0-2]|0?[1-9])/([12]\d|3[01]|0?[1-9])\b()", _say_slashed_date),
    (rf"\b({_MONTHS}) (\d\d?)\b(?![-:]\d)", lambda m: f"{m[1]} {say_ordinal(int(m[2]))}"),
    (r"\b(\d\d?)(?::([0-5]\d))? ?(?i:([ap])(?:m\b|\.m\.))", _say_clock),
    (r"\b([01]?\d|2[0-3]):([0-5]\d)\b()", _say_clock),
    # 2000 is "two thousand" in an address or as a box, and "twenty hundred" on the clock.
    (r"(?<!Box )\b[12]000(?= hours|[,.](?!\d)|$)", lambda m: say_time(m[0])),
    (r"\b(\d{1,4})(?i:st|nd|rd|th)\b", lambda m: say_ordinal(int(m[1]))),
    (r"\b\d{1,3}(?:,000|,\d00)\b", lambda m: say_quantity(int(m[0].replace(",", "")))),
    (r"(?<=\d)\.(\d+)", lambda m: f" point {say_digits(m[1])}"),
    (rf"(?<![\d-])\d{{1,6}}(?=[ -](?:{_MEASURES})\b)", lambda m: say_quantity(int(m[0]))),
]


def spell_numbers(text: str, *, dash_after_zero: bool = False) -> str:
    """Leave no digit in the text."""
    for pattern, say in _RULES:
        text = re.sub(pattern, say, text)
    return re.sub(r"\d+(?:-\d+)*", lambda m: f" {_say_dashed(m[0], dash_after_zero)} ", text)
