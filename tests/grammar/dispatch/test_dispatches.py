from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grammar.announcements.check import example_of
from grammar.announcements.script import Say
from grammar.errors import GrammarError
from grammar.interpreter import Context, Interpreter
from grammar.profile import load_profile
from grammar.roster import Roster, Unit
from tests.support.wordings import COUNTIES, formats_of

STREETS = ("Tallow Ln", "Tallow Rd", "Conshohocken Ave", "N Wick St", "S Wick St", "Taper Pike")
ROSTER = Roster(Unit(name=name) for name in ("Engine 7", "Engine 7-1", "Rescue 14", "Medic 129"))


@cache
def interpreter(profile, listed=False):
    return Interpreter(load_profile(profile), *((ROSTER, STREETS) if listed else ()))


def hear(profile, said, listed=False, **known):
    """The events of the last transmission. `//` divides them."""
    context = Context(**known)
    for text in said.split(" // "):
        reading = interpreter(profile, listed).read(text, context)
        context = Context(reading.conversation, **known)
    return reading.events


def gist(event):
    details = event.details
    return f"{', '.join(details.units or ())} | {details.address} | {details.call_type}"


SURE = [
    ("generic", "Engine 3, respond to 7, 5, 5, Wick Street for a fall, no further information",
     "Engine 3 | 755 Wick Street | fall"),
    ("generic", "Engine 3, respond to 71 Wick Street, cross street with Tallow Lane. Engine 3, "
     "respond to 71 Wick Street.", "Engine 3 | 71 Wick Street | None"),
    ("generic", "Paramedic Engine 3, respond to 71 Wick Street on a difficulty in breathing",
     "Engine 3 | 71 Wick Street | difficulty in breathing"),
    ("generic", "Engine 16, respond to 40 Tallow Lane, apartment 4, for a person down",
     "Engine 16 | 40 Tallow Lane | person down"),
    ("generic", "Engines 4 and 16, Truck 1, house fire, 12 N. 5th Street, cross of Oak and Elm",
     "Engine 4, Engine 16, Truck 1 | 12 N 5th Street | house fire"),
    ("generic", "Medic 5 123 Broadway chest pain Medic 5 123 Broadway chest pain",
     "Medic 5 | 123 Broadway | chest pain"),
    ("generic", "Medic twelve respond to four oh five east twenty first street for a sixty five "
     "year old male with trouble breathing", "Medic 12 | 405 East 21st Street | trouble breathing"),
    ("generic", "Rescue 2, Ambulance 41, crash, Rt. 9 and School Road, 0915 hours",
     "Rescue 2, Ambulance 41 | Rt 9 & School Road | crash"),
    ("generic", "Station 4, water rescue, 12 River Road. Station 4, water rescue, 12 River Road.",
     "Station 4 | 12 River Road | water rescue"),
    ("generic", "Squad 8, 2100 South 900 East, fall, respond non-emergent, 0915 hours",
     "Squad 8 | 2100 South 900 East | fall"),
    ("generic", "Squad 8, 61 Wick Way, sick person, 0915 hours on location 2100 South 900 East",
     "Squad 8 | 61 Wick Way | sick person"),
    ("generic", "Engine 7 // Respond to the 800 block of Wick Street Northeast for a cat in a tree",
     "Engine 7 | 800 block of Wick Street Northeast | cat in a tree"),
    ("generic", "Engine 5, respond to 10 Oak Lane, unit 4, a house fire, people trapped, need help",
     "Engine 5 | 10 Oak Lane | house fire"),
    ("generic", "Engine 7, can you be en route to 9 Wick Street, on a seizure",
     "Engine 7 | 9 Wick Street | seizure"),
    ("generic", "Rescue 1, 22 Wick Street, 80 year old female, not feeling well",
     "Rescue 1 | 22 Wick Street | not feeling well"),
    ("generic", "Engine 9, responding to 27 King of Wick Road, a fall. Engine 9, 27 King of Wick "
     "Road", "Engine 9 | 27 King of Wick Road | fall"),
    ("generic", "Ambulance 62, 62, 4415 North Tallow, for the person down",
     "Ambulance 62 | 4415 North Tallow | person down"),
    ("generic", "Engine 5, correction, Engine 6, respond to 8 Wick Court, make that 18 Wick Court, "
     "a fall", "Engine 6 | 18 Wick Court | fall"),
    ("generic", "Brush 5, respond to 18 County Road 12 for a grass fire, time of page 1412",
     "Brush 5 | 18 County Road 12 | grass fire"),
    ("generic", "Engine 5, take in a fire alarm at 10 Avenue of the States, the funeral home",
     "Engine 5 | 10 Avenue of the States | fire alarm"),
    ("generic", "Engine 5, check for wires down at 21B Alden King Jr. Drive",
     "Engine 5 | 21B Alden King Jr Drive | wires down"),
    ("generic", "EMS call, Engine 3, Medic 3, 8 Wick Court, apartment 12, seizure",
     "Engine 3, Medic 3 | 8 Wick Court | seizure"),
    ("generic", "Medic 1, respond with Engine 1, 8 Wick Court, a fall, patient not responding",
     "Medic 1, Engine 1 | 8 Wick Court | fall"),
    ("generic", "County to Engine 4, need you en route to 8 Wick Court for an odor of propane",
     "Engine 4 | 8 Wick Court | odor of propane"),
    ("generic", "Engine 5, Truck 5, house fire, 8 Wick Court, we have people trapped, police are "
     "also on the scene", "Engine 5, Truck 5 | 8 Wick Court | house fire"),
    ("bucks", "Medic 1291321 Tallow Road seizures Medic 129 1321 Tallow Road seizures 0915 hours",
     "Medic 129 | 1321 Tallow Road | ASEIZ"),
    ("bucks", "Local 7-2, attention letter 7, the fire is reported at 9 Wick Street, a dumpster. "
     "Local 7-2, Ladder 7, 9 Wick Street, a dumb stir, 0915 hours",
     "Ladder 7 | 9 Wick Street | FDUMP"),
    ("bucks", "Box 7-3, the fire is reported at 9 Wick Street // attention Engine 7, Ladder 3-1, "
     "// at 9 Wick Street, a school", "Engine 7, Ladder 3-1 | 9 Wick Street | FSCHOL"),
    ("bucks", "Squad 129 second ambulance needed, attention Medic 143 to cover, 9 Wick St, a CVA",
     "Medic 143 | 9 Wick St | ACVA"),
    ("bucks", "Attention Medic 129, with 1291, 20 Wick Street, at the Alden School, a burn victim",
     "Medic 129 | 20 Wick Street | ABURN"),
    ("delaware", "Companies 04 and 21 123 Wick Street a structure 0915 hours",
     "Company 04, Company 21 | 123 Wick Street | building-fire"),
    ("berks", "Oley Township, Rtes. 73 and 662, brush fire // Company 5, Oley Township, Rtes. 73 "
     "and 662, a brush fire, 0915 hours", "Company 5 | Route 73 & Route 662 | brush-fire"),
    ("centre", "Box 711, Boggs Township, 9 Wick Street, a chimney fire reported // Company 7 and "
     "Engine 18 are due, 0915 hours", "Company 7, Engine 18 | 9 Wick Street | chimney-fire"),
]  # fmt: skip


@pytest.mark.parametrize(("profile", "said", "wanted"), SURE)
def test_a_dispatch_is_one_event_and_no_status_order_or_distress(profile, said, wanted):
    [event] = hear(profile, said)
    assert (event.type, gist(event), event.action) == ("dispatch", wanted, "auto")


@pytest.mark.parametrize("county", COUNTIES)
def test_a_countys_own_dispatch_is_heard_and_its_other_announcements_are_not(county):
    formats = formats_of(county)
    for kind in formats.offered():
        data = {field.name: example_of(field) for field in formats.form(kind) if field.required}
        try:
            steps = formats.complete(kind, data).steps
        except GrammarError:  # the county refuses this kind for the example's call
            assert kind != "dispatch"
            continue
        text = " ".join(step.text for step in steps if isinstance(step, Say))
        found = [event for event in hear(county, text) if event.type == "dispatch"]
        if kind == "dispatch":
            assert found[0].details.address == "135 N Main St"
        elif found:
            assert formats.kinds[kind].priority == "dispatch", kind


@pytest.mark.parametrize(
    "said",
    [
        "Engine 7 responding to a dwelling fire, 9 Wick Street",
        "Engine 7 on location 9 Wick Street, dwelling fire, have Ladder 3 respond to the rear",
        "Dispatch, Engine 7, we have a vehicle fire at 9 Wick Street",
        "Engine 7 responding 9 Wick Street. Engine 7 responding, 9 Wick Street, 0915 hours",
        "Medic 129 transporting from 9 Wick Street, chest pain",
        "Engine 7, did you respond to 9 Wick Street for a fall?",
        "Engine 7, do not respond to 9 Wick Street, the fire alarm is a test",
        "Chief 7 to county, have Engine 7 respond to 9 Wick Street for a structure fire",
        "Medic 3 to Mercy, 80 year old female from 9 Wick Street, chest pain, ETA five minutes",
        "Engine 7, 2 cars involved, vehicle fire, 0915 hours",
        "Engine 7, respond to 9 Wick Street for a fall // Engine 7, the fall victim is upstairs",
    ],
)
def test_talk_about_a_call_is_no_dispatch(said):
    assert "dispatch" not in [event.type for event in hear("generic", said)]


def test_a_units_own_radio_does_not_dispatch():
    said = "Engine 7, 9 Wick Street, a dwelling fire, 0915 hours"
    assert "dispatch" not in [event.type for event in hear("generic", said, speaker="Engine 7")]


@pytest.mark.parametrize(
    ("said", "wanted", "doubt"),
    [
        ("Medic 129, 9 Concha Hocking Avenue, a stroke", "9 Conshohocken Ave", None),
        ("Medic 129, 9 Conshohock and Avenue, a stroke", "9 Conshohocken Ave", None),
        ("Station 7, 9 Tallow Road, a barn", "9 Tallow Rd", None),
        ("Medic 129, 9 tape her bike, a stroke", "9 Taper Pike", None),
        ("Medic 129, 9 [unclear], a stroke. Medic 129, 9 Tallow Lane", "9 Tallow Ln", None),
        ("Medic 129, 9 Wick Street, a stroke", "9 N Wick St", "The street may have been S Wick St"),
        (
            "Medic 129, 9 Zimmerman Boulevard, a stroke",
            "9 Zimmerman Boulevard",
            "not in the street",
        ),
        ("Medic 129, 16 Tallow Road, a stroke. 60 Tallow Road", "16 Tallow Rd", "as 16 and as 60"),
        ("Medic 129, Medic 151, 9 Tallow Road, a stroke", "9 Tallow Rd", "not on the roster"),
        ("Medic 129, 9 Tallow Road. Medic 129, 9 Tallow Road", "9 Tallow Rd", "No call type"),
    ],
)
def test_the_street_list_spells_the_address_and_a_doubt_makes_a_card(said, wanted, doubt):
    [event] = hear("bucks", f"{said}, time out 0915 hours", listed=True)
    assert (event.details.address, event.action) == (wanted, "confirm" if doubt else "auto")
    assert (doubt or "") in event.reasons[0]


def test_the_repeat_the_roster_and_the_tones_settle_a_unit():
    said = "Rescue {}, 9 Tallow Road, a barn. Rescue {}, 9 Tallow Road, a barn, 0915 hours"
    [by_roster] = hear("bucks", said.format(40, 14), listed=True)
    [by_tones] = hear("bucks", said.format(40, 14), paged=("14",))
    [unsettled] = hear("bucks", said.format(40, 14))
    assert [(e.details.units, e.action) for e in (by_roster, by_tones, unsettled)] == [
        (("Rescue 14",), "auto"),
        (("Rescue 14",), "auto"),
        (("Rescue 40",), "confirm"),
    ]


@pytest.mark.parametrize(
    ("said", "wanted"),
    [
        ("Medic 9, 27 Wick Street, a bee sting. " * 2, "Medic 9 | 27 Wick Street | bee sting"),
        ("Medic 9, 27 Wick Street, Shady Acres. " * 2, "Medic 9 | 27 Wick Street | None"),
        ("Medic 9, respond to Wick Street for a fall. " * 2, "Medic 9 | Wick Street | fall"),
        ("Medic 9, bee sting, 27 Wick Street", "Medic 9 | 27 Wick Street | bee sting"),
        ("Medic 9, 27 Wick Street, a bee sting", "Medic 9 | 27 Wick Street | bee sting"),
        ("Engine 9, car fire, Route 7 eastbound", "Engine 9 | Route 7 Eastbound | car fire"),
        ("Medic 9, respond to 31422 Street, a fall", "Medic 9 | 314 22 Street | fall"),
    ],
)
def test_what_is_only_pieced_together_is_a_card(said, wanted):
    [event] = hear("generic", said)
    assert (gist(event), event.action) == (wanted, "confirm")


@pytest.mark.parametrize(
    ("said", "kind"),
    [
        ("Engine 9, pulling up, 27 Wick Street", "status"),
        ("Engine 9, Ladder 2, somebody help me, 27 Wick Street, 0915 hours", "mayday"),
    ],
)
def test_words_beside_an_address_are_no_nature_if_they_mean_something_else(said, kind):
    assert {event.type for event in hear("generic", said)} == {kind}


def test_a_word_that_may_call_it_off_makes_a_card_and_an_evacuation_still_counts():
    sent = "Engine 5, respond to 8 Wick Court for a fire alarm"
    [event] = hear("generic", f"{sent}, the alarm company wants to cancel")
    assert (event.action, event.reasons) == ("confirm", ('It also says "cancel"',))
    assert hear("generic", f"{sent}. All units evacuate the building")[0].type == "evacuate"


def test_the_address_after_the_time_settles_the_one_before():
    said = "Medic 129, a stroke, 9 tape her bike, 0915 hours, location 9 Taper Pike"
    [event] = hear("bucks", said, listed=True)
    assert (event.details.address, event.action) == ("9 Taper Pike", "auto")


def test_the_stations_paged_stand_in_for_units_that_were_not_heard():
    [event] = hear("bucks", "[unclear], 9 Tallow Road, a barn", paged=("7", "14"))
    assert (event.details.units, event.action) == (("Station 7", "Station 14"), "auto")
    [event] = hear("bucks", "Engine 7, 9 Tallow Road, a barn", paged=("7", "14"))
    assert event.reasons == ("Station 14 was paged, and no unit of it was heard",)


def test_other_talk_in_the_same_clip_is_still_heard():
    events = hear(
        "generic",
        "Medic 3 available. Engine 5, respond to 10 Oak Lane for a fire alarm, 0915 hours. "
        "Engine 9, respond to 77 Elm Street for a fall. Engine 5 responding.",
    )
    assert [event.status or gist(event) for event in events] == [
        "available",
        "Engine 5 | 10 Oak Lane | fire alarm",
        "Engine 9 | 77 Elm Street | fall",
        "responding",
    ]


@pytest.mark.parametrize(
    "said",
    [
        "Engine 5, respond to 10 Oak Lane, mayday, mayday, for a house fire, 0915 hours",
        "Engine 5, respond to 10 Oak Lane for a house fire. Mayday, Ladder 3, trapped",
        "Engine 5, respond to 10 Oak Lane for a house fire // 10 Oak Lane, firefighter down",
    ],
)
def test_a_call_for_help_counts_in_or_after_a_dispatch(said):
    first = hear("generic", said)[0]
    assert first.type in ("mayday", "priority") and first.action != "note"


WORDS = st.sampled_from(sorted({word for _, said, _ in SURE for word in said.split()}))


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(WORDS, max_size=25))
def test_any_jumble_of_dispatch_words_is_read_with_spans_inside_the_text(words):
    said = " ".join(words)
    length = len(said.split(" // ")[-1])
    for event in hear("bucks", said, listed=True):
        assert all(0 <= start <= end <= length for start, end in event.spans)


@pytest.mark.parametrize(
    ("directions", "kind"),
    [("", "status"), (", cross Tallow Lane", "dispatch"), (", near Tallow Lane", "dispatch")],
)
def test_responding_said_twice_is_a_dispatch_only_if_it_gives_directions(directions, kind):
    said = f"Engine 3, responding to 71 Wick Street{directions}."
    assert hear("generic", f"{said} {said}")[0].type == kind


@pytest.mark.parametrize(("times", "action"), [(1, "confirm"), (2, "auto")])
def test_a_dispatch_with_garble_in_it_is_sure_only_if_its_address_is_repeated(times, action):
    said = "Engine 3, respond to 71 Wick Street, [unclear] for a fall. " * times
    assert [event.action for event in hear("generic", said)] == [action]


def test_of_two_house_numbers_the_one_of_five_digits_is_not_the_one_offered():
    [event] = hear("generic", "Medic 5, 21640 Wick Way, a fall. Medic 5, 640 Wick Way, a fall.")
    assert (event.details.address, event.action) == ("640 Wick Way", "confirm")
