import pytest

from grammar.errors import GrammarError
from grammar.procedures.check import check_procedures
from grammar.procedures.commands import load_commands
from grammar.profile import built_in_profiles, load_profile


def county(folder, **files):
    (folder / "profile.yaml").write_text("title: Example County\nextends: bucks\n")
    for name, text in files.items():
        (folder / f"{name}.yaml").write_text(text)
    return load_profile(folder)


@pytest.mark.parametrize("name", built_in_profiles())
def test_every_built_in_profile_is_sound(name):
    assert check_procedures(load_profile(name)) == []


def test_a_name_that_the_profile_does_not_know_is_found_with_its_line(tmp_path):
    text = """timers:
  hail:
    - when: {mode: blizzard}
      steps: [{minutes: 1, do: Answer., announce: [go-on]}]
checklists:
  mayday:
    - steps:
        cad: {do: Enter it., cad: distress}
"""
    faults = check_procedures(county(tmp_path, procedures=text))
    assert [fault.partition("procedures.yaml:")[2] for fault in faults] == [
        "3: 'blizzard' is no mode",
        "4: 'go-on' is no kind of announcement",
        "8: 'distress' is no event of cad.yaml",
    ]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        (
            "procedures",
            "timers: {hail: [steps: [{minutes: 2, do: a}, {minutes: 1, do: b}]]}",
            "later",
        ),
        ("procedures", "timers: {hail: [steps: [{minutes: 0, do: a}]]}", "minutes"),
        ("procedures", "timers: {lunch: []}", "lunch"),
        ("procedures", "working_fire: '(smoke'", "regular expression"),
        ("procedures", "dispositions: {fire: [FEX, XYZ]}", "code XYZ"),
        ("cad", "events: {mayday: '{units} MAYDAY'}", "only {unit}"),
    ],
)
def test_a_file_that_cannot_work_is_refused(tmp_path, name, text, cause):
    with pytest.raises(GrammarError) as error:
        check_procedures(county(tmp_path, **{name: text}))
    assert f"{name}.yaml:1" in str(error.value)
    assert cause in str(error.value)


@pytest.mark.parametrize(
    ("profile", "unit", "status", "previous", "command"),
    [
        ("bucks", "Engine 3-1", "responding", None, "E3-1 ER"),
        ("bucks", "Special Service 93", "on_location", None, "SS93 OS"),
        ("bucks", "1861", "available", None, "A1861 AOR"),
        ("bucks", "Medic 168", "in_quarters", None, "A168 AIQ"),
        ("bucks", "Medic 168", "available_on_scene", None, "A168 AVL"),
        ("bucks", "Medic 168", "returning", "at_hospital", "A168 MOVX"),
        ("bucks", "Engine 22", "returning", "on_location", None),
        ("bucks", "Deputy 29", "responding", None, "Deputy 29 ER"),
        ("berks", "Engine 7", "responding", None, "FE E7"),
        ("berks", "Tanker 34", "on_location", None, "FA T34"),
        ("berks", "11-12", "in_quarters", "returning", "FC 11-12"),
        ("berks", "Company 68", "available", None, "FAR CO68"),
        ("berks", "Medic 58", "transporting", None, "FEH M58"),
        ("berks", "Medic 58", "at_hospital", None, "FAH M58"),
        ("berks", "Medic 58", "returning", "at_hospital", "FLH M58"),
        ("berks", "Truck 64", "returning", "on_location", "FRS TR64"),
        ("berks", "Brush 70-5", "out_of_service", None, "FUU B70-5"),
        ("berks", "Brush 70-5", "available", "out_of_service", "FUC B70-5"),
        ("centre", "Engine 18", "responding", None, None),
    ],
)
def test_a_status_has_the_countys_command_or_none(profile, unit, status, previous, command):
    assert (
        load_commands(load_profile(profile)).for_status(unit, status, "fire", previous) == command
    )
