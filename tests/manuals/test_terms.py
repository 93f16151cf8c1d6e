"""The terms, call signs and call types that each county's manual defines."""

from functools import cache

import pytest

from grammar.interpreter import Interpreter
from grammar.procedures.commands import load_commands
from grammar.profile import load_profile
from tests.support.wordings import formats_of

covers = pytest.mark.covers


@cache
def interpreter_of(county):
    return Interpreter(load_profile(county))


def row(mark, text, *events):
    return pytest.param(mark.args[0], text, list(events), marks=mark, id=f"{mark.args} {text}")


@pytest.mark.parametrize(
    ("county", "text", "events"),
    [
        row(covers("bucks", "6-606"), "Battalion 2-1 on location", "Battalion 2-1 on_location"),
        row(covers("bucks", "6-606"), "Squirt 93 returning", "Squirt 93 returning"),
        row(covers("bucks", "6-612"), "OK Tanker 41 responding at 0912", "Tanker 41 readback"),
        row(covers("bucks", "6-612"), "Field 57 to Bucks County", "Field 57 hail"),
        row(
            covers("bucks", "6-623"),
            "Mercer County Ladder 31 responding",
            "Mercer County Ladder 31 responding",
        ),
        row(covers("bucks", "7-706"), "1452 to Bucks County available", "1452 available"),
        row(covers("bucks", "7-706"), "Medic 145, 10-78", "Medic 145 priority"),
        row(covers("bucks", "7-712"), "OK 1452 on location at 0912", "1452 readback"),
        row(covers("bucks", "7-730"), "Medic 145 has a class 2 patient", "Medic 145 patient_class"),
        row(covers("bucks", "7-737"), "A1451S responding", "1451 responding"),
        row(covers("delaware", "4A"), "Company 44 off radio", "Company 44 in_quarters"),
        row(
            covers("delaware", "7.2"),
            "Medic 104-7 responding to Riddle",
            "Medic 104-7 transporting",
        ),
        row(
            covers("centre", "7.6"),
            "Centre County, Engine Tanker 16 responding",
            "Engine/Tanker 16 responding",
        ),
        row(covers("centre", "7.6"), "Centre County, Quint 5", "Quint 5 hail"),
        row(
            covers("centre", "7.13"),
            "Chief 8 on the scene, smoke showing, establishing Mill Command",
            "Chief 8 on_location",
            "Chief 8 size_up",
            "Chief 8 command",
        ),
        row(
            covers("centre", "7.13"), "Chief 8, the fire is under control", "Chief 8 under_control"
        ),
        row(
            covers("centre", "7.16"),
            "Chief 8 requesting the swift water rescue team",
            "Chief 8 request",
        ),
        row(covers("berks", "3.2"), "Berks, Brush 40 dash 6 at station", "Brush 40-6 in_quarters"),
        row(covers("berks", "3.2"), "Okay, Rescue 42 responding, 0912", "Rescue 42 readback"),
        row(covers("berks", "3.10"), "Berks, Tower 42, priority", "Tower 42 priority"),
    ],
)
def test_a_term_is_understood(county, text, events):
    heard = interpreter_of(county).read(text).events
    named = [f"{e.unit} {e.status if e.type == 'status' else e.type}" for e in heard]
    assert sorted(named) == sorted(events)


@pytest.mark.parametrize(
    ("county", "typed", "said", "level"),
    [
        pytest.param("bucks", "FNURS", "a nursing home", "box", marks=covers("bucks", "6-609")),
        pytest.param("bucks", "WIREIN", "wires inside", "tactical", marks=covers("bucks", "6-603")),
        pytest.param("bucks", "RFARM", "a farm rescue", "rescue", marks=covers("bucks", "6-609")),
        pytest.param("bucks", "AFAINT", "a syncopal episode", None, marks=covers("bucks", "7-710")),
        pytest.param(
            "delaware", "shipboard fires", "a shipboard fire", None, marks=covers("delaware", "5")
        ),
        pytest.param(
            "centre", "Rescue- Water", "a water rescue", None, marks=covers("centre", "7.25")
        ),
        pytest.param(
            "berks", "landing-zone", "a landing zone", None, marks=covers("berks", "3.6.11")
        ),
    ],
)
def test_a_call_type_is_known(county, typed, said, level):
    call = formats_of(county).describe_call(typed)
    assert (call.listed, call.said, call.level) == (True, said, level)


@covers("bucks", "6-628")
@pytest.mark.parametrize(
    ("text", "command"),
    [
        ("give me the box", "BAL"),
        ("strike the second alarm", "2A"),
        ("give me a third alarm", None),
    ],
)
def test_an_upgrade_has_its_own_command(text, command):
    [event] = interpreter_of("bucks").read(f"Chief 8, {text}").events
    commands = load_commands(load_profile("bucks"))
    assert commands.for_event(event.type, event.unit, event.details.level) == command


@covers("bucks", "6-659", "7-738", "7-741")
@pytest.mark.parametrize(
    ("unit", "service", "status", "previous", "command"),
    [
        ("Ladder 8", "fire", "out_of_service", None, "DWRN F/L8"),
        ("Ladder 8", "fire", "available", "out_of_service", "DWNX L8"),
        ("Medic 145", "ems", "out_of_service", None, "A145 T/OOS"),
        ("Medic 145", "ems", "responding", None, "A145 ER"),
    ],
)
def test_a_bucks_status_has_its_command(unit, service, status, previous, command):
    commands = load_commands(load_profile("bucks"))
    assert commands.for_status(unit, status, service, previous) == command
