"""The ways that a call sign is said on the air."""

import re
from itertools import product

SMALL = (
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
    "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen",
    "nineteen",
)  # fmt: skip
TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")


def spoken_forms(call_sign: str) -> tuple[str, ...]:
    """Each usual way to say a call sign, in lower-case words, the commonest first.

    "Medic 108" gives "medic one oh eight", "medic one zero eight", "medic one hundred eight"...
    """
    parts = re.findall(r"\d+(?:-\d+)*|[^\W\d_]+", call_sign.lower())
    choices = [_numbers(part) if part[0].isdigit() else [part] for part in parts]
    return tuple(dict.fromkeys(" ".join(words) for words in product(*choices)))


def _numbers(number: str) -> list[str]:
    groups = list(product(*map(_group, number.split("-"))))
    bare = [" ".join(group) for group in groups if not _runs_together(group)]
    return [*bare, *(" dash ".join(group) for group in groups)]


def _runs_together(group: tuple[str, ...]) -> bool:
    """Without its dash, 20-1 would be twenty-one."""
    last, following = group[0].split()[-1], group[-1].split()[0]
    return len(group) > 1 and (last == "hundred" or (last in TENS and following in SMALL[1:10]))


def _group(digits: str) -> list[str]:
    one_by_one = " ".join(SMALL[int(digit)] for digit in digits)
    if len(digits) == 1 or len(digits) > 4:
        return [one_by_one]
    forms = [one_by_one.replace("zero", "oh"), one_by_one]
    head, tail = digits[:-2], digits[-2:]
    if not head:
        return [_pair(tail), one_by_one]
    if head[0] == "0":
        return forms
    lead = _pair(head) if len(head) == 2 else SMALL[int(head)]
    if tail == "00":
        return [f"{lead} hundred", *forms]
    in_full = [f"{lead} hundred {_pair(tail).removeprefix('oh ')}"] if len(head) == 1 else []
    return [f"{lead} {_pair(tail)}", *forms, *in_full]


def _pair(digits: str) -> str:
    tens, ones = int(digits[0]), int(digits[1])
    if tens == 0:
        return f"oh {SMALL[ones]}"
    if tens == 1:
        return SMALL[10 + ones]
    return f"{TENS[tens - 2]} {SMALL[ones]}" if ones else TENS[tens - 2]
