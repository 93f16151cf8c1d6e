"""Units that go by four digits, which a recogniser breaks wherever it likes."""

from functools import cache

import pytest

from grammar.interpreter import Interpreter
from grammar.profile import load_profile
from grammar.roster import Roster, Unit


@cache
def interpreter():
    names = ["4712", "Ambulance 4786", "Engine 4750", "Truck 4750", "Engine 4886"]
    return Interpreter(load_profile("generic"), Roster(Unit(name=name) for name in names))


def outcome(said):
    [event] = interpreter().read(f"{said} responding").events
    return event.unit, event.action, event.alternatives


@pytest.mark.parametrize("unit", ["4712", "Ambulance 4786"])
@pytest.mark.parametrize(
    "shape",
    ["{}{}{}{}", "{}-{}{}{}", "{}{}{}-{}", "{}{} {}{}", "{}{}, {}{},", "{} {}{}{}", "{}-{}-{}{}"],
)
def test_the_roster_s_unit_is_found_wherever_its_number_breaks(unit, shape):
    number = shape.format(*unit[-4:])
    assert outcome(number) == outcome(f"Ambulance {number}") == (unit, "auto", ())


def test_a_number_that_two_units_share_is_a_question():
    assert outcome("4750")[1] == "confirm"


def test_another_type_is_never_taken_for_the_roster_s():
    assert outcome("Engine 4786") == ("Engine 4786", "confirm", ())


def test_the_last_two_digits_offer_the_units_that_end_in_them():
    assert outcome("86") == ("Ambulance 4786", "confirm", ("Engine 4886",))
