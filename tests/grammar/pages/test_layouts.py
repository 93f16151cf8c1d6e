from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grammar.errors import GrammarError
from grammar.pages import MAX_CHARACTERS, PageReader
from grammar.pages.check import check_pages
from grammar.profile import built_in_profiles, load_profile


@cache
def reader(profile):
    return PageReader(load_profile(profile))


BUCKS = (
    "GAS LEAK\nInc#: FD2600731\nBox: 07044\nAlrm Lvl: 1\nAddr: 212 TALLOW LA, 3C\n"
    "Place Name: CHANDLER HOUSE\nbtwn: WICK RD & TAPER CI\nPri Remarks: \n"
    "Call Text: ASK FOR ZEBULON AT 9 WICK RD\nChannel: FIRE 2\nUnits: E7 L7-1\n08:01:02\n"
    "Caller: QUIGLEY, ZEBULON\nPhone: 215-555-0142"
)
DELAWARE = (
    "0071008 212 TALLOW AV UD,3C: @CHANDLER HOUSE X1: WICK RD X2: TAPER LN Nature:ALS-EMS STROKE "
    "TIME:08:01:02 Notes:  ZEBULON 610-555-0142 Inc: F26000731 Beat: UD4 Disp: M1037A,A747"
)
BERKS = (
    "Type: SF\nAdd: 212 TALLOW LN, OLEY - APT 3C - CHANDLER HOUSE\nX-Sts: WICK RD / TAPER LN\n"
    "NOC: ZEBULON IN Unit: 9\nUnit: E5; T12;\n3/7/2026 8:01:02; 40.41,-75.81"
)
CENTRE = "FD Box:711 Dwelling Fire\n212 TALLOW LN, CT LAMAR TWP\nName: QUIGLEY, ZEBULON\nDue: E7 T7"

CALLS = [
    ("bucks", BUCKS, {"number": "FD2600731", "address": "212 TALLOW LA", "apartment": "3C",
                      "box": "07044", "units": ("E7", "L7-1"), "place": "CHANDLER HOUSE"}),
    ("bucks", BUCKS.replace("\n", "\r\n"), {"call_type": "GAS LEAK", "channel": "FIRE 2"}),
    ("bucks", "CVA\nInc#: ED2600009\nAddr: 4 1/2 WICK RD\nFire Box: 07044\nEMS Box: 12901\n08:01",
     {"address": "4 1/2 WICK RD", "service": "ems", "box": "12901"}),
    ("bucks", "WIRES\nBox: 07044\nWICK RD/TAPER CI\nbtwn: \n40,-75\nText: \n08:01:02 FD2600732\n"
     "Run: E7", {"address": "WICK RD & TAPER CI", "number": "FD2600732", "units": ("E7",)}),
    ("bucks", "cad@county.example (1/2) STA7:FBRU\nadr:9 WICK RD #2 ,31 -- MILL\nbox:07044 map:1A\n"
     "tm:08:01:02 FD26007=\n33  Run: F7=",
     {"call_type": "FBRU", "address": "9 WICK RD", "number": "FD2600733", "units": ("F7",)}),
    ("bucks", "STA7:FDWL\nadr:MERCER COUNTY ,79\naai:88 TAPER RD HOPEWELL\nbox: map:\n"
     "tm:08:01:02 FD2600734", {"address": "88 TAPER RD", "box": None}),
    ("bucks", "STA7:FDWL\nadr:9 WICK RD ,31\naai:88 TAPER RD CALLED\nbox:\ntm:08:01:02 FD2600734",
     {"address": "9 WICK RD"}),
    ("bucks", "911: STA7 type:FDWL adr:9&nbsp;WICK RD ,31 btwn A ST &amp; B ST aai: box:070",
     {"address": "9 WICK RD", "cross_streets": ("A ST", "B ST"), "box": None}),
    ("berks", BERKS, {"address": "212 TALLOW LN", "municipality": "OLEY", "units": ("E5", "T12")}),
    ("berks", "CAD Incident Page: Type: MFAdd: WICK RD @ TAPER LN, BERNNOC: Unit: E5; T1...",
     {"call_type": "MF", "address": "WICK RD & TAPER LN", "units": ("E5",)}),
    ("berks", "1 of 2\nFRM:a@b.example\nSUBJ:1/2\nMSG:Unit:5QRS Status:Stand By BLS MEDICAL ; 9 WI"
     "\n(Con't) 2 of 2\nCK RD 2ND FLR ; QUIGLEY RES ; UNKNOWN ; OLEY ; ; 03/07/26 08:01=",
     {"call_type": "BLS MEDICAL", "address": "9 WICK RD", "place": None, "units": ("5QRS",)}),
    ("berks", "Unit:E5 Status:Enroute MVAENT ; N MILL RIDGE RD OLD TAPER LN ; ; ; OLEY ; ;",
     {"address": "N MILL RIDGE RD & OLD TAPER LN"}),
    ("centre", CENTRE, {"box": "711", "municipality": "LAMAR TWP", "units": ("E7", "T7")}),
    ("centre", "Box:\nTree Down\n9 WICK RD, BOGGS TWP 0\nDue: R7",
     {"box": None, "call_type": "Tree Down", "municipality": "BOGGS TWP"}),
    ("centre", "Box:711 CO Alarm Activation STORE 12 40 N  WICK RD, MILLHEIM Name: QUIGLEY,",
     {"call_type": "CO Alarm Activation", "address": "40 N WICK RD", "place": "STORE 12"}),
    ("centre", "Box:711 <<Choose Call Type>>  9 WICK RD, MILLHEIM Name:",
     {"call_type": None, "address": "9 WICK RD"}),
    ("centre", "Box:711 CVA-ALS  9 WICK RD, MILLHEIM Name:", {"call_type": "CVA-ALS"}),
    ("centre", "Box:711 Vehicle Crash  I 80 MM 158 EB, BOGGS TWP Name:",
     {"address": "I 80 MM 158 EB"}),
    ("centre", "Box: Routine Transport Name: QUIGLEY, Zebulon",
     {"call_type": "Routine Transport", "address": None, "emergency": False}),
    ("delaware", DELAWARE, {"address": "212 TALLOW AV", "place": "CHANDLER HOUSE"}),
    ("delaware", DELAWARE.replace("Nature:", "Nat#re:").replace("Inc:", "Inc;") + " -",
     {"call_type": "ALS-EMS STROKE", "number": "F26000731", "units": ("M1037A", "A747")}),
    ("delaware", DELAWARE.replace(" 212", " 08:01:40 03-07-26 212"), {"address": "212 TALLOW AV"}),
    ("delaware", DELAWARE[: DELAWARE.index("ME:")], {"call_type": "ALS-EMS STROKE"}),
    ("delaware", DELAWARE[: DELAWARE.index("731")], {"number": None}),
    ("delaware", DELAWARE[: DELAWARE.index("747")], {"units": ("M1037A",)}),
    ("delaware", "FIRE STATION DISPATCH REPORT\nUnit: LA7 Dispatched: 08:01:02\nEvent: F26000731\n"
     "Event Type: ALARM\nSub Type: SMOKE\nLocation: 9 WICK RD UD: @MILL\nCaller Name: QUIGLEY",
     {"call_type": "ALARM SMOKE", "address": "9 WICK RD", "units": ("LA7",)}),
    ("delaware", "CALL: FALL\nADDR: 9 WICK RD\nID: F26000731\nINFO: PAID: NO\nUNIT: ZEBULON",
     {"call_type": "FALL", "address": "9 WICK RD", "number": "F26000731", "units": ()}),
    ("generic", "CALL: Gas leak; ADDR: 9 Wick Rd Apt 2; CITY: Alden; ID: 26-731; UNIT: E7 Medic 12",
     {"call_type": "Gas leak", "address": "9 Wick Rd", "number": "26-731",
      "units": ("E7", "Medic 12")}),
    ("generic", "Caller Address: 1 Elm St\nlocation : Wick Rd / Taper Ln\nnature : Crash",
     {"address": "Wick Rd & Taper Ln", "call_type": "Crash"}),
    ("berks", "Problem: Fall\nAddress: 9 Wick Rd", {"address": "9 Wick Rd"}),
]  # fmt: skip


@pytest.mark.parametrize(("profile", "page", "wanted"), CALLS)
def test_a_page_gives_its_call_and_nothing_of_the_caller(profile, page, wanted):
    call = reader(profile).read(page).call
    assert {name: getattr(call, name) for name in wanted} == wanted
    assert not [word for word in ("ZEBULON", "QUIGLEY", "555") if word in call.model_dump_json()]


@pytest.mark.parametrize(
    ("profile", "page"),
    [("bucks", BUCKS), ("delaware", DELAWARE), ("berks", BERKS.replace(" IN Unit: 9", "")),
     ("centre", CENTRE)],
)  # fmt: skip
def test_a_page_cut_anywhere_never_gives_a_wrong_number_address_or_box(profile, page):
    whole = reader(profile).read(page).call
    for length in range(len(page)):
        call = reader(profile).read(page[:length]).call
        for name in ("number", "address", "box") if call else ():
            assert getattr(call, name) in (None, getattr(whole, name)), page[:length]


def test_the_last_unit_of_a_text_message_at_its_limit_may_be_cut_short():
    page = "911: STA7 type:FDWL adr:9 WICK RD ,31 aai:{} box:07044 tm:08:01:02 FD2600734 Run: E7 L4"
    assert reader("bucks").read(page.format("")).call.units == ("E7", "L4")
    assert reader("bucks").read(page.format("X" * (162 - len(page)))).call.units == ("E7",)


@pytest.mark.parametrize(
    ("profile", "page", "notice"),
    [
        ("delaware", DELAWARE.replace("ALS-EMS STROKE", "STREET STREET CLOSED"), "street-closing"),
        ("delaware", DELAWARE.replace("ALS-EMS STROKE", "TEST PRINTER TEST"), "printer-test"),
        ("generic", "Call Closed Report\nNature: Fall\nAddress: 9 Wick Rd", "closing-report"),
    ],
)
def test_a_known_notice_is_no_call(profile, page, notice):
    assert reader(profile).read(page).model_dump(exclude_none=True) == {"layout": notice}


def test_a_page_that_is_not_understood_is_shown_without_names_notes_or_numbers():
    page = "Wick Rd flooded, ring (610) 555-0142\nCaller: Z Quigley\nNotes: deaf,\nlives alone"
    assert reader("generic").read(page).text == (
        "Wick Rd flooded, ring [not kept]\nCaller: [not kept]\nNotes: [not kept]"
    )


@pytest.mark.parametrize(
    "page",
    [
        "Nature=Fall\nAddress=9 Wick Rd\nUnits=M1\nCaller=Quigley",
        "Nature - Fall\nAddress - 9 Wick Rd\nUnits - M1",
        "Call Type:\nFall\nPlace:\nAddress:\n9 Wick Rd\nUnits Dispatched:\nM1",
        "Nature: Fall Address: 9 Wick Rd Informant: Quigley Units: M1",
        "Notes: Quigley's own Address: 7 Oak St\nType: Fall\nLocation: 9 Wick Rd\nUnits: M1",
    ],
)
def test_labelled_fields_are_read_however_they_are_set_out(page):
    call = reader("generic").read(page).call
    assert call.model_dump(exclude_defaults=True) == {
        "call_type": "Fall",
        "address": "9 Wick Rd",
        "units": ("M1",),
    }


def test_an_intersection_in_words_is_joined_and_an_unread_pages_caller_is_hidden():
    assert reader("generic").read("Type: MVA\nLoc: Wick Rd and Oak Ave").call.address == (
        "Wick Rd & Oak Ave"
    )
    assert "Quigley" not in reader("generic").read("Nature=Fall\nCaller=Quigley").text


def test_a_page_with_no_body_is_read_from_its_subject():
    assert reader("delaware").read(" ", DELAWARE).call.number == "F26000731"


def test_an_overlong_page_is_refused():
    with pytest.raises(GrammarError, match="longer than 8,000 characters"):
        reader("generic").read("x" * (MAX_CHARACTERS + 1))


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.sampled_from(CALLS), st.integers(0, 200), st.text(st.characters(), max_size=12))
def test_any_damage_to_a_page_leaves_something_that_can_be_stored(case, place, damage):
    profile, page, _ = case
    read = reader(profile).read(page[:place] + damage + page[place:])
    assert read.call or read.layout or read.text
    assert type(read).model_validate_json(read.model_dump_json()) == read


@pytest.mark.parametrize("profile", built_in_profiles())
def test_the_examples_of_each_profile_hold(profile):
    assert check_pages(load_profile(profile))[1] == []


def test_a_centre_adds_a_layout_and_is_told_of_its_faults(tmp_path):
    (tmp_path / "profile.yaml").write_text("title: Alden\nextends: generic")
    pages = tmp_path / "pages.yaml"
    pages.write_text(
        "layouts:\n  stars:\n    when: '\\*'\n"
        "    patterns: ['(?P<call_type>.*)\\*(?P<address>.*)\\*']\n"
        "examples:\n  - {page: FALL*9 WICK RD*, gives: {address: 9 WICK RD, box: '7'}}\n"
    )
    assert check_pages(load_profile(tmp_path))[1] == [
        f"{pages}:6: box should be '7', and is read as ''"
    ]
    pages.write_text("layouts:\n  stars:\n    patterns: ['(?P<caller>.*)']\n")
    with pytest.raises(GrammarError, match=r"pages.yaml:3: .*caller is not one of number"):
        check_pages(load_profile(tmp_path))
