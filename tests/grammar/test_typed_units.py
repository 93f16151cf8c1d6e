from functools import cache

import pytest

from grammar.interpreter import Interpreter
from grammar.profile import load_profile
from grammar.roster import Roster, Unit
from grammar.typed_units import TypedUnits

ROSTER = ("Engine 22", "Ladder 3", "Engine 3-1", "Captain 3", "Chief 22", "Captain 22", "Tanker 5")


@cache
def typed_in(county, listed=()):
    profile = load_profile(county)
    roster = Roster([Unit(name=name) for name in listed]) if listed else None
    return TypedUnits(profile, Interpreter(profile, roster))


@pytest.mark.parametrize(
    ("county", "listed", "typed", "units"),
    [
        ("bucks", (), "E22 L3", "Engine 22, Ladder 3"),
        ("bucks", (), "c22 tw10 sta 22", "Chief 22, Tower 10, Station 22"),
        ("bucks", (), "Engine 3-1 and Medic 108/1251; E3-1", "Engine 3-1, Medic 108, 1251"),
        ("bucks", (), "1251 1252 M186 TK5", "1251, 1252, Medic 186, Tanker 5"),
        ("bucks", (), "Montgomery County Engine 11 E22", "Montgomery County Engine 11, Engine 22"),
        ("bucks", ROSTER, "Station 22, C22, CAP3, T5", "Station 22, Chief 22, Captain 3, Tanker 5"),
        ("delaware", (), "19-1 19-7 Co. 4", "19-1, 19-7, Company 04"),
        ("delaware", (), "19 18", "Company 19, Company 18"),
    ],
)
def test_units_are_read_as_they_are_typed(county, listed, typed, units):
    assert typed_in(county, listed).read([typed]) == (units.split(", "), [])


def test_every_name_that_fits_no_unit_is_given_and_none_is_guessed():
    assert typed_in("bucks", ROSTER).read(["E22 E9, Station 41", "", "the chief"]) == (
        ["Engine 22"],
        [f"{name!r} is not on the roster" for name in ("E9", "Station 41", "the chief")],
    )
    assert typed_in("bucks").read(["T5"]) == ([], ["'T5' may be Tanker 5 or Tower 5"])


def test_a_list_past_the_limit_is_refused():
    assert "at most 100" in typed_in("bucks").read(["E1 " * 60] * 2)[1][0]
