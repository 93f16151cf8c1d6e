"""Call signs and other numbers, each as it is written and as it may be said."""

from random import Random
from typing import NamedTuple

from num2words import num2words


class Words(NamedTuple):
    written: str
    spoken: str


# Repeats are weights.
_APPARATUS = (
    *["Engine"] * 12,
    *["Chief", "Deputy", "Ladder", "Rescue"] * 4,
    *["Tower", "Tanker", "Quint", "Squirt", "Battalion", "Utility", "Field"] * 2,
    *["Special Service"] * 2,
    *["Truck", "Brush", "Squad", "Assistant", "Captain", "Lieutenant", "Marine", "Air", "Car"],
    *["Traffic", "Fire Police", "Company", "Station", "Hazmat", "Safety", "Fire Marshal"],
)
_RARE_APPARATUS = (
    *["Engine Tanker", "Engine Rescue", "Pipeline", "Snorkel", "Cascade", "Foam", "Boat", "Rehab"],
    *["Attack", "Special Unit", "Tactical", "Engineer", "Duty Officer", "Pumper", "Tender", "Unit"],
    *["Aerial", "Support", "Assistant Chief", "Deputy Chief", "Mini Pumper", "Canteen", "Medevac"],
)
_AMBULANCES = (*["Medic"] * 5, *["Squad"] * 3, "Ambulance", "Ambulance", "Chief", "Rescue")
# Pairs that a narrow channel makes alike get more than their share.
_EASILY_CONFUSED = (*range(13, 20), *range(30, 100, 10), 5, 9, 2, 3, 6, 8)


def _cardinal(number: int) -> str:
    return str(num2words(number))


def _digits(number: str, rng: Random | None) -> str:
    zero = rng.choice(["oh", "oh", "zero"]) if rng else "oh"
    return " ".join(zero if digit == "0" else _cardinal(int(digit)) for digit in number)


def _in_pairs(number: str) -> str:
    """1682 as "sixteen eighty-two", 108 as "one oh eight", 0334 as "oh three thirty-four"."""
    head, tail = number[:-2], int(number[-2:])
    first = ("oh " if head.startswith("0") else "") + _cardinal(int(head))
    return f"{first} {'oh ' if 0 < tail < 10 else ''}{_cardinal(tail) if tail else 'hundred'}"


def say_number(number: str, rng: Random | None) -> str:
    """A way to say "22", "3-1", "04-9", "108" or "1251"; with no `rng`, the usual way."""
    if "-" in number:
        company, piece = number.split("-")
        # "Thirty one" would be 31 and "twelve fifty" 1250, so those need their dash.
        needs_dash = (company.endswith("0") and company != "0") or len(piece) > 1
        joint = " dash " if needs_dash or (rng and rng.random() < 0.2) else " "
        return say_number(company, rng) + joint + say_number(piece, rng)
    if len(number) > 2:
        return _digits(number, rng) if rng and rng.random() < 0.2 else _in_pairs(number)
    if number == "0":
        return "zero"
    return _digits(number, rng) if number.startswith("0") else _cardinal(int(number))


def say_call_sign(call_sign: str, rng: Random) -> Words:
    kind, _, number = call_sign.rpartition(" ")
    return Words(call_sign, f"{kind} {say_number(number, rng)}".strip())


def _company(rng: Random) -> int:
    return rng.choice(_EASILY_CONFUSED) if rng.random() < 0.25 else rng.randrange(100)


def fire_call_sign(rng: Random) -> str:
    kind = rng.choice(_RARE_APPARATUS if rng.random() < 0.07 else _APPARATUS)
    piece = rng.choice("1111122345679")
    numbers = {
        f"{kind} {_company(rng)}": 74,
        f"{kind} {_company(rng)}-{piece}": 10,
        f"{kind} {rng.randrange(10)}-{piece}": 6,
        f"{kind} {rng.randrange(100, 2000)}": 5,
        f"{kind} {rng.randrange(1000, 10000)}": 2,
        f"{rng.randrange(1000, 10000)}": 8,
        f"{_company(rng):02}-{rng.randrange(1, 10)}": 5,
    }
    return rng.choices(list(numbers), list(numbers.values()))[0]


def ems_call_sign(rng: Random) -> str:
    kind = rng.choice(_AMBULANCES)
    numbers = {
        f"{kind} {rng.randrange(100, 200)}": 45,
        f"{kind} {rng.choice([_company(rng), rng.randrange(200, 1000)])}": 10,
        f"{rng.randrange(100, 200)}{rng.choice('1111222334567890')}": 38,
        f"{rng.randrange(200, 10000)}": 10,
        f"Medic {_company(rng)}-{rng.choice('777128')}": 3,
    }
    return rng.choices(list(numbers), list(numbers.values()))[0]


def number_slot(name: str, rng: Random) -> Words:
    """A fresh value for one of the numeric slots that phrases.yaml may use."""
    written = {
        "small": f"{rng.randrange(2, 10)}",
        "number": f"{max(2, _company(rng))}",
        "house": f"{rng.randrange(100, rng.choice([1000, 3000, 10000]))}",
        "box": f"{_company(rng)}-{rng.randrange(1, 100)}",
        "time": f"{rng.randrange(1, 24):02}{rng.randrange(60):02}",
        "other": rng.choice([fire_call_sign, fire_call_sign, ems_call_sign])(rng),
    }[name]
    return say_call_sign(written, rng)
