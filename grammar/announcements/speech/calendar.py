"""Months, weekdays and spans of time, as people shorten them in a notice."""

import re

from grammar.announcements.model import WEEKDAYS

MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
)

_IN_FULL = {name[:3].lower(): name for name in (*MONTHS, *WEEKDAYS)}
_MONTH = "|".join(MONTHS)
_WEEKDAY = "|".join(WEEKDAYS)
_SHORT_DAY = "Mon|Tues?|Weds?|Thu(?:rs?)?|Fri|Sat|Sun"
_HALF = r"(?i:[ap](?:m\b|\.m\.))"
_HOUR = r"\d\d?(?::[0-5]\d)?"
_CLOCK = r"(?:[01]\d|2[0-3])[03]0"

# Jan, Mar, Sat and Sun are names or words too, so they need a date or a time beside them.
_SHORTENED = (
    r"(?i:\b(jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)\b)\.?(?= ?\d)",
    r"\b(Feb|Apr|Aug|Sept|Oct|Nov|Dec)\b(?:\.(?= [a-z]))?",
    rf"\b({_SHORT_DAY})\b\.?(?=,? (?:{_MONTH}|\d|at \d|the \d)| ?- ?(?:{_SHORT_DAY})\b)",
    rf"(?<=day-)({_SHORT_DAY})\b",
    r"\b(Tues?|Weds|Thurs?|Fri)\b(?:\.(?= [a-z]))?",
)
_CLIPPED_SPAN = re.compile(rf"\b{_HOUR}[ap]? ?- ?{_HOUR}p\b")
# With no year, 1/2 may be a fraction, so it needs a word before it that leads to a date.
_DAY_IN_FIGURES = (
    rf"\b((?:{_WEEKDAY}|until|through|thru|starting|beginning),? )"
    r"(1[0-2]|0?[1-9])/([12]\d|3[01]|0?[1-9])\b(?!/)"
)
_SPANS = (
    rf"(?<![\d-])({_HOUR}(?: ?{_HALF})?) ?- ?(?={_HOUR} ?{_HALF})",
    rf"(?<![\d-])({_HOUR} ?{_HALF}|\d\d?:\d\d) ?- ?(?=\d\d?:\d\d|noon|midnight)",
    r"\b(\d{4}|noon) ?- ?(?=\d{4} hours|\d\d?(?::\d\d)? ?[pP])",
    rf"\b({_CLOCK}) ?- ?(?={_CLOCK}\b(?!-))",
    rf"\b({_WEEKDAY}) ?- ?(?={_WEEKDAY})",
)


def expand_calendar(text: str) -> str:
    for pattern in _SHORTENED:
        text = re.sub(pattern, lambda found: _IN_FULL[found[1][:3].lower()], text)
    text = _CLIPPED_SPAN.sub(lambda found: re.sub("([ap])", r"\1m", found[0]), text)
    text = re.sub(_DAY_IN_FIGURES, lambda m: f"{m[1]}{MONTHS[int(m[2]) - 1]} {int(m[3])}", text)
    for pattern in _SPANS:
        text = re.sub(pattern, r"\1 to ", text)
    return re.sub(rf"\b({_MONTH}) (\d\d?) ?- ?(\d\d?)\b", r"\1 \2 to \1 \3", text)
