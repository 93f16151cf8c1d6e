import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grammar.announcements.check import check_formats, example_of
from grammar.announcements.formats import Formats, RefusedError
from grammar.errors import GrammarError
from grammar.profile import load_profile
from tests.support.announcing import FUNERAL
from tests.support.wordings import COUNTIES, centre_of, formats_of, sound_of

CALL = {"box": "7-3", "address": "4 Mill Rd", "units": ["Engine 7"], "time": "02:55"}
BERKS_CALL = CALL | {"type": "Structure Fire", "municipality": "Oley Twp", "units": ["5"]}
PAGERS = """
pagers:
  station: {5: [600.9, 1153.4], 7: [349, 433.7], 77: [349, 433.7], 168: [1122.5]}
  siren: {5: [707.3, 746.8]}
"""


def sound(county, kind, **data):
    return sound_of(formats_of(county).complete(kind, data))


@pytest.mark.parametrize("county", COUNTIES)
def test_no_built_in_format_has_a_fault(county):
    assert check_formats(load_profile(county)) == []


def has_the_manuals_words(kind):
    is_refused = any(rule.when == "true" for rule in kind.refuse)
    return kind.source and kind.own_words is not True and not is_refused


@pytest.mark.parametrize("county", ["bucks", "delaware", "centre", "berks"])
def test_the_docs_say_which_formats_have_the_manuals_words(county):
    page = (Path(__file__).parents[3] / "docs/coverage.md").read_text(encoding="utf-8")
    listed = page.split(f"**{county.title()}:**")[1].split("\n\n")[0]
    assert dict(re.findall(r"`([\w-]+)`(\u2020?)", listed)) == {
        name: "\u2020" if kind.own_words else ""
        for name, kind in formats_of(county).kinds.items()
        if has_the_manuals_words(kind)
    }


@pytest.mark.parametrize(
    ("call_type", "opening"),
    [
        ("FAUTO", "<alert x1> Local Box 7-3, the fire is reported"),
        ("dwelling fire", "<alert x2> Tactical Box 7-3"),
        ("fschol", "<alert x3> Box 7-3"),
        ("RAUTO", "<alert x1> Rescue Box 7-3, reported at"),
        ("RMAR", "<alert x1> Marine Box 7-3"),
        ("ACARDA", "<ems x1> Engine 7, 4 Mill Rd."),
    ],
)
def test_the_call_type_sets_a_bucks_dispatchs_level_and_beeps(call_type, opening):
    assert sound("bucks", "dispatch", type=call_type, **CALL).startswith(opening)


@pytest.mark.parametrize(
    ("county", "kind", "data", "words"),
    [
        (
            "bucks",
            "dispatch",
            {"type": "FAUTO", "extinguished": True},
            "an extinguished automobile",
        ),
        ("bucks", "dispatch", {"type": "FDWL", "box": "box 7-3"}, "<alert x3> Box 7-3"),
        ("bucks", "dispatch", {"type": "FDWL", "channel": "East"}, "the East band, 0255 hours."),
        ("bucks", "dispatch", {"type": "FDWL", "units": "e7, L3-1"}, "Engine 7, Ladder 3-1, the"),
        ("bucks", "dispatch", {"type": "RAUTO", "units": ["M186S"]}, "<ems x1> Medic 186, 4 Mill"),
        ("bucks", "dispatch", {"type": "FDWL", "drill": True}, "is a training exercise"),
        ("bucks", "under-control", {"type": "FHAZ"}, "The incident is under control on Tactical"),
        ("bucks", "under-control", {"box": "Rescue Box 0-1"}, "The extrication is complete"),
        ("bucks", "under-control", {"type": "RAUTO", "extricating": True}, "The incident is under"),
        ("bucks", "mayday", {"unit": "Medic 168", "type": "FDWL"}, "P.A.R. count to command"),
        ("bucks", "mayday", {"unit": "Engine 7", "incident_service": "EMS"}, "all squads"),
        ("bucks", "equipment-report", {"units": [], "all_in_service": True}, "no apparatus"),
        ("bucks", "recall", {"exceptions": ["Engine 8"]}, "Engine 8, recall. Attention all"),
        ("bucks", "extra-alarm", {"alarm": 3, "channel": "South"}, "<long x3> The third alarm"),
        ("bucks", "mayday", {"unit": "1682", "command": "Mill Command"}, "count to Mill Command"),
        ("bucks", "mayday", {"type": "ASHER"}, "All squads, standby"),
        ("delaware", "dispatch", {"type": "Fall"}, "emergency transport for a fall, 0255"),
        ("bucks", "dispatch", {"type": "CO alarm"}, "Local Box 7-3, reported at"),
        ("bucks", "dispatch", {"type": "FPOL", "reason": "traffic"}, "Station 7 fire police"),
        ("delaware", "tone-test", {"station": "4"}, "Company 04 fire alarm test"),
        ("delaware", "recall", {"authority": "23-9"}, "Engine 07, authority 23-9, recall."),
        ("berks", "dispatch", BERKS_CALL | {"covering": "4"}, "fire, covering for Company 4, 0255"),
    ],
)
def test_a_format_bends_to_its_circumstances(county, kind, data, words):
    assert words in sound(county, kind, **CALL | data)


@pytest.mark.parametrize("nature", ["Bomb Threat", "bomb threats", "Hostage", "possible BOMB"])
@pytest.mark.parametrize("more", [{}, {"non_emergency": True}, {"first_due": "7"}])
def test_berks_keeps_a_sensitive_calls_nature_and_address_off_every_path(nature, more):
    formats = formats_of("berks")
    for kind in formats.offered():
        if formats.kinds[kind].priority == "emergency" or kind == "size-up":  # which is refused
            continue
        needs = {field.name: example_of(field) for field in formats.form(kind) if field.required}
        data = needs | BERKS_CALL | {"type": nature, "incident": "Mill Rd", "place": "Mill Inn"}
        said = formats.complete(kind, data | more).text
        assert not re.search("bomb|hostage|mill|oley", said, re.IGNORECASE), kind


@pytest.mark.parametrize("call_type", ["GASL", "ELEVAT", "COALRM", "FHAZ", "RTRENC"])
@pytest.mark.parametrize("kind", ["dispatch", "extra-alarm", "added-unit", "zone-announcement"])
def test_bucks_speaks_of_no_fire_where_there_is_none_and_owns_the_words(kind, call_type):
    data = CALL | {"type": call_type, "alarm": 2, "channel": "East"}
    script = formats_of("bucks").complete(kind, data)
    assert "fire" not in script.text
    assert script.own_words


@pytest.mark.parametrize("county", COUNTIES)
def test_a_mayday_can_air_with_nothing_known(county):
    for data in ({}, {"unit": "Medic 168"}, {"unit": "Engine 7", "box": "7-3"}):
        assert "mayday" in formats_of(county).complete("mayday", data).text.lower()


@pytest.mark.parametrize("county", COUNTIES)
@pytest.mark.parametrize("kind", ["evacuate", "ems-assist", "emergency-id-command"])
def test_no_emergency_waits_for_a_field_that_the_board_lacks(county, kind):
    script = formats_of(county).complete(kind, {"unit": "Medic 168"})
    assert "Medic 168" in script.text
    assert script.own_words or kind == "emergency-id-command"


def test_an_evacuation_of_no_known_place_is_not_for_every_unit():
    assert "Companies operating on this channel, all personnel" in sound("bucks", "evacuate")
    assert "operating at 4 Mill Rd, evacuate" in sound("berks", "evacuate", address="4 Mill Rd")


def test_a_centers_own_mayday_keeps_the_needs_that_it_was_written_for(tmp_path):
    own = "kinds: {mayday: {script: [{say: 'Mayday on {{ box }}, report to {{ command }}'}]}}"
    profile = centre_of(tmp_path, "bucks", formats=own)
    assert check_formats(profile) == []
    assert Formats(profile).compose("mayday", {}).missing == ("box", "command")


@pytest.mark.parametrize(
    ("kind", "data"),
    [
        ("size-up", {"type": "Hostage", "report": "police are at the door"}),
        ("size-up", {"type": "Police Assist", "report": "a suspicious package"}),
        ("information", {"message": "a hostage is held upstairs"}),
    ],
)
def test_berks_relays_nothing_about_a_sensitive_call(kind, data):
    with pytest.raises(RefusedError, match="by telephone"):
        formats_of("berks").compose(kind, BERKS_CALL | data)


def test_berks_keeps_a_sensitive_calls_hazard_and_command_post_off_the_air():
    call = BERKS_CALL | {"type": "Bomb Threat", "unit": "5-10", "command": "Mill Command"}
    said = sound("berks", "standing-order", **call, caution="a second device")
    assert "device" not in said
    assert "Call Berks by telephone" in said
    assert sound("berks", "time-check", **call) == "Command, Berks, condition check."


@pytest.mark.parametrize(
    ("data", "ending"),
    [
        ({"viewing": "No viewing", "viewing_place": None}, "March 1. Funeral services will be"),
        ({"viewing": "Private viewing", "viewing_place": None}, "The viewing will be private."),
        ({"interment_place": "Cremation"}, "Saturday, March 7 at 1000 hours."),
        ({"viewing": None, "viewing_place": None}, "March 1. Funeral services will be held Sat"),
        ({"viewing": "none", "viewing_place": "N/A"}, "March 1. Funeral services will be held Sat"),
        ({"interment_place": "private"}, "at 1000 hours. Interment will be private."),
        ({"interment_place": "Burial is private"}, "at 1000 hours. Interment will be private."),
        ({"service": "Private"}, "Mary's Cemetery. Funeral services will be private."),
    ],
)
def test_a_funeral_may_have_no_viewing_or_a_private_burial(data, ending):
    assert ending in sound("bucks", "funeral", **FUNERAL | data)
    assert not re.search(
        "(at|on) (the )?(private|none|N/A)", sound("berks", "funeral", **FUNERAL | data)
    )


def test_another_run_is_read_out_whole_with_a_pause_for_the_answer():
    data = CALL | {"unit": "Engine 5", "type": "FDWL"}
    said = sound_of(formats_of("bucks").exchange("another-run", data))
    assert "another run. <pause 4> Transmitting Tactical Box 7-3" in said


def test_a_code_that_is_not_listed_is_flagged():
    script = formats_of("bucks").complete("ems-dispatch", CALL | {"type": "AXYZZY"})
    assert "AXYZZY is not a known call type" in script.warnings[0]


@pytest.mark.parametrize(
    ("county", "kind", "data", "rule"),
    [
        ("berks", "road-closing", {"anything": 1}, "street closings"),
        ("berks", "special-notice", {"category": "hydrant"}, "hydrants"),
        ("berks", "funeral", {"title": "Social Member"}, "social members"),
        ("bucks", "under-control", {"box": "Local Box 7-3"}, "local alarms"),
        ("bucks", "under-control", {"box": "7-3", "type": "FBRU"}, "local alarms"),
        ("bucks", "size-up", {"report": "Investigating."}, "conditions are visible"),
        ("bucks", "drill", {"station_tones": True}, "station tones"),
        ("bucks", "dispatch", {"drill": True, "station_tones": "yes"}, "station tones"),
        ("bucks", "dispatch", {"type": "BOMB"}, "not dispatched"),
        ("bucks", "time-check", {"storm": True}, "storm emergency"),
        ("bucks", "funeral", {"title": "Life Member", "ems_agency": True}, "EMS agency"),
        ("centre", "funeral", FUNERAL, "line of duty"),
        ("centre", "special-notice", {"category": "Social event"}, "social events"),
        ("delaware", "special-notice", {}, "only deaths"),
    ],
)
def test_what_a_county_forbids_is_refused_with_its_rule(county, kind, data, rule):
    with pytest.raises(RefusedError, match=rule):
        formats_of(county).compose(kind, data)


@pytest.mark.parametrize(
    ("titles", "airings"),
    [
        (["Chief", "past chief", "Ex-Chief", "Past President", "Life Member and Past Chief"], 2),
        (["Deputy Chief", "Past Assistant Fire Chief", "Battalion Chief", "Life Member"], 1),
        (["Firefighter", "Captain", "Vice President", "Chief Engineer", "Assistant Engineer"], 0),
    ],
)
def test_who_qualifies_for_a_bucks_funeral(titles, airings):
    formats = formats_of("bucks")
    for title in titles:
        try:
            formats.complete("funeral", FUNERAL | {"title": title})
            found = formats.repeats("funeral", FUNERAL | {"title": title}).count
        except RefusedError:
            found = 0
        assert found == airings, title


@pytest.mark.parametrize("time", ["14:05", "1405", 1405, "2:05 PM", "14:05:30", "1405 hours"])
def test_a_time_is_read_however_it_is_typed(time):
    assert "1405 hours" in sound("generic", "in-service", unit="Engine 7", time=time)


@pytest.mark.parametrize(
    ("kind", "data", "message"),
    [
        ("maday", {}, "unknown kind of announcement 'maday': did you mean mayday"),
        ("recall", {"adress": "x"}, "unknown field 'adress': did you mean address"),
        ("recall", {"box": "7-3", "address": " "}, r"recall needs address \(Address\)"),
        ("recall", {"time": "25:00"}, "time: must be a time"),
        ("recall", {"address": {"street": 1}}, "address: must be text"),
        ("recall", {"address": "x" * 201}, "address: must be at most 200"),
        ("funeral", {"died": "2026-02-30"}, "died: must be a date"),
        ("funeral", {"viewing": "2026-03-06"}, "viewing: must be a date and time"),
        ("ems-code", {"colour": "mauve"}, "colour: must be one of Green"),
        ("extra-alarm", {"alarm": 99}, "alarm: must be a number"),
    ],
)
def test_bad_input_is_named(kind, data, message):
    with pytest.raises(GrammarError, match=message):
        formats_of("bucks").complete(kind, data)


@given(st.dictionaries(st.sampled_from([*CALL, "type", "details"]), st.text(max_size=20)))
def test_any_text_gives_a_script_or_a_plain_refusal(data):
    try:
        script = formats_of("bucks").compose("dispatch", data)
    except GrammarError as error:
        assert "template" not in str(error)
    else:
        assert ("[" in script.text) == bool(script.missing)


def test_a_value_is_never_run_as_a_template():
    assert "{{ 7 * 7 }}" in sound("generic", "special-notice", message="{{ 7 * 7 }}")


def test_stations_are_paged_in_the_order_due_and_a_shared_tone_once(tmp_path):
    formats = Formats(centre_of(tmp_path, "bucks", paging=PAGERS))
    units = ["Engine 7-1", "Ladder 77", "Engine 5", "Tanker 9", "1682"]
    script = formats.complete("dispatch", CALL | {"type": "FDWL", "units": units})
    assert "Rd. <station 7> <station 5> <station 168> Tactical" in sound_of(script)
    assert [step.tones for step in script.steps[3:5]] == [
        ((600.9, 1), (1153.4, 3)),
        ((1122.5, 8),),
    ]
    assert script.warnings == ("No station tones for 9: page by hand.",)
    assert "<station" not in sound_of(formats.complete("drill", CALL | {"type": "FDWL"}))


@pytest.mark.parametrize(
    ("county", "unit"),
    [
        ("bucks", "Montgomery County Engine 7"),
        ("bucks", "ME7"),
        ("bucks", "Philadelphia Ladder 5"),
        ("bucks", "Valley Medflight 5"),
        ("bucks", "Oak Hill Engine 7"),
        ("delaware", "Chester County Co. 5"),
        ("delaware", "CC5"),
        ("centre", "Blair County Tanker 7"),
    ],
)
def test_another_agencys_unit_does_not_page_the_local_station_of_its_number(tmp_path, county, unit):
    formats = Formats(centre_of(tmp_path, county, paging=PAGERS))
    script = formats.complete("cover", CALL | {"units": [unit], "covering": "9"})
    assert "<station" not in sound_of(script)
    assert "page by hand" in script.warnings[0]


def test_a_rosters_own_type_of_unit_or_a_unit_listed_by_name_is_paged(tmp_path):
    pagers = "pagers: {station: {5: [500], 7: [700], Oak Hill Engine 9: [900]}}"
    formats = Formats(centre_of(tmp_path, "bucks", paging=pagers))
    units = ["Gator 5", "Light Rescue 7", "Oak Hill Engine 9"]
    said = sound_of(formats.complete("cover", CALL | {"units": units, "covering": "9"}))
    assert "<station 5> <station 7> <station Oak Hill Engine 9>" in said


def test_berks_pauses_only_for_a_company_with_no_siren(tmp_path):
    formats = Formats(centre_of(tmp_path, "berks", paging=PAGERS))
    assert "hours. <siren 5> Company 5" in sound_of(formats.complete("dispatch", BERKS_CALL))
    no_siren = formats.complete("dispatch", BERKS_CALL | {"units": ["7"]})
    assert "hours. <pause 5> Company 7" in sound_of(no_siren)


@pytest.mark.covers("centre", "7.1", "7.32")
@pytest.mark.parametrize(
    ("data", "sounds"),
    [
        ({"type": "Automatic Fire Alarm"}, True),
        ({"type": "Automatic Fire Alarm", "storm": True}, False),
        ({"type": "Dwelling Fire", "storm": True}, True),
        ({"type": "Tree Down"}, False),
        ({"type": "Stand-by (Fire)"}, False),
        ({"type": "Fire, Nuisance", "storm": True}, False),
        ({"type": "Fire, Wildland", "storm": True}, False),
        ({"type": "Chiefs Call", "storm": True}, False),
        ({"type": "Fire, Unknown Outside", "storm": True}, False),
        ({"type": "Accident, Vehicle no injury no hazard", "storm": True}, False),
        ({"type": "Accident, Vehicle w/hazards-no injury", "storm": True}, False),
        ({"type": "Accident, Vehicle w/entrapment", "storm": True}, True),
    ],
)
def test_centre_sounds_sirens_only_for_the_calls_that_get_them(tmp_path, data, sounds):
    formats = Formats(centre_of(tmp_path, "centre", paging=PAGERS))
    assert ("<siren 5>" in sound_of(formats.complete("dispatch", BERKS_CALL | data))) == sounds


@pytest.mark.parametrize(
    ("step", "fault"),
    [
        ("say: '{{ unti }}'", "'unti' is neither a field nor a phrase"),
        ("say: '{{ address }}'", "would be spoken as a blank"),
        ("say: '{% if %}'", "Expected an expression"),
        ("say: '{{ unit.__class__ }}'", "unsafe"),
        ("say: '{{ \" \" }}'", "says nothing"),
        ("tone: klaxon", "unknown tone 'klaxon'"),
    ],
)
def test_a_fault_in_a_centres_own_format_is_found_with_its_line(tmp_path, step, fault):
    text = f"kinds:\n  go-ahead:\n    script:\n      - {step}\n"
    [found] = check_formats(centre_of(tmp_path, "generic", formats=text))
    assert "formats.yaml:2" in found
    assert fault in found
