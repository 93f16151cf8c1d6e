"""Profiles as a supervisor writes them, mistakes included."""

import pytest

from grammar.check import check_profile
from grammar.errors import GrammarError
from grammar.interpreter import Interpreter
from grammar.profile import built_in_profiles, load_profile
from grammar.statuses import load_statuses
from tests.support.radio_talk import write_files

HEADER = "title: Pike County\nextends: generic\n"
LAUGHS = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{b}: &{b} [{', '.join([f'*{a}'] * 9)}]\n" for a, b in zip("abcdefg", "bcdefgh", strict=True)
)


def faults_of(folder):
    return [fault for finding in check_profile(load_profile(folder)) for fault in finding.faults]


@pytest.mark.parametrize("name", built_in_profiles())
def test_a_built_in_profile_passes_its_own_examples(name):
    assert faults_of(name) == []


def test_a_county_is_added_with_data_alone(tmp_path):
    folder = write_files(
        tmp_path / "pike",
        profile=HEADER,
        callsigns="""
types:
  Wagon: {service: fire}
numbering:
  typed:
    numbers: ["{20..39}"]
short_forms:
  W: [Wagon]
examples:
  wagon thirty-three: Wagon 33
""",
        vocabulary="""
words:
  centre: [pike, pike control]
hospitals:
  Bon Secours: [bon secour]
without: [10-8]
terms:
  - means: in_quarters
    say: ["back in [the] barn", off radio]
    examples: [Wagon 33 back in the barn]
""",
        statuses="statuses:\n  in_quarters: {label: In the barn}\n",
    )
    assert faults_of(folder) == []
    pike = Interpreter(load_profile(folder))

    def read(text):
        return [(event.unit, event.status, event.action) for event in pike.read(text).events]

    assert read("Pike, W33 is off radio") == [("Wagon 33", "in_quarters", "auto")]
    assert read("Medic 21 en route to Bon Secour") == [("Medic 21", "transporting", "auto")]
    assert read("Wagon 43 responding") == [("Wagon 43", "responding", "confirm")]
    assert read("Wagon 33, 10-8") == []
    assert pike.statuses.label("in_quarters") == "In the barn"


def test_a_base_is_found_beside_the_profile_that_names_it(tmp_path):
    write_files(tmp_path / "pike", profile=HEADER)
    east = write_files(tmp_path / "east", profile="title: East\nextends: ../pike\n")
    names = [folder.name for folder in load_profile(east / "profile.yaml").folders]
    assert names == ["generic", "pike", "east"]


def test_an_edit_is_seen_by_the_next_load_in_whatever_encoding_it_was_saved(tmp_path):
    folder = write_files(tmp_path / "pike", profile=HEADER)
    for label, encoding in [("Café", "cp1252"), ("Déjà", "utf-16"), ("No", "utf-8-sig")]:
        text = f"statuses:\r\n  staging: {{label: {label}}}\r\n"
        (folder / "statuses.yaml").write_bytes(text.encode(encoding))
        assert load_statuses(load_profile(folder)).label("staging") == label


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title: A\nextends: .\n", r"profile.yaml:2: '\.' leads back to this profile"),
        ("title: A\nextends: bux\n", "profile.yaml:2: unknown profile 'bux': use berks, bucks"),
        ("title: A\ntitle: B\n", "profile.yaml:2: 'title' is given twice, first on line 1"),
        ("\ntitel: A\n", "profile.yaml:2: titel: not a known setting"),
        ("title:\n\t- A\n", "profile.yaml:2: indent with spaces"),
        ("title: [a [b] c]\n", "profile.yaml:1: not valid YAML.*put quotes"),
        ("title: A\x07\n", "profile.yaml:1: control characters"),
        ("- title\n", "profile.yaml:1: expected lines of the form"),
        ("title: " + "[" * 30 + "]" * 30, "past the limit of 20 levels deep"),
        ("title: &a [*a]\n", "past the limit of 100,000 values"),
        (LAUGHS, "past the limit of 100,000 values"),
    ],
    ids=range(11),
)
def test_a_broken_file_is_named_with_its_line(tmp_path, text, message):
    with pytest.raises(GrammarError, match=message):
        load_profile(write_files(tmp_path / "pike", profile=text))


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        (
            "vocabulary",
            "terms:\n- means: here\n",
            "2: terms.means: 'here' is not one of responding",
        ),
        (
            "vocabulary",
            "terms:\n- means: hold\n  say:\n  - ok\n  - (a|b\n",
            "5: '(a|b': '(' is not closed",
        ),
        (
            "vocabulary",
            "words:\n  centre: [<town>]\n",
            "2: '<town>': there is no list called <town>",
        ),
        ("vocabulary", f"words:\n  centre: ['{'(a|b) ' * 12}']\n", "more than 2,000 phrases"),
        ("vocabulary", "lists: {a: [<a>]}\nwords: {we: [<a>]}\n", "nested more than 8 deep"),
        (
            "vocabulary",
            "terms:\n- {means: hold, say: [sit]}\n- {means: recall, say: [sit]}\n",
            "3: 'sit' already means hold on line 2",
        ),
        (
            "vocabulary",
            "terms:\n- means: staging\n  examples:\n  - Engine 5 responding\n",
            "4: 'Engine 5 responding' should mean staging, and is read as responding",
        ),
        (
            "callsigns",
            "numbering:\n  typed:\n    numbers: [1-99]\n",
            "3: numbering.typed.numbers: '1-99' should",
        ),
        (
            "callsigns",
            "examples:\n  E5: Ladder 5\n",
            "2: 'E5' should be Ladder 5, and is read as Engine 5",
        ),
        (
            "statuses",
            "statuses:\n  staging:\n    available: maybe\n",
            "3: statuses.staging.available",
        ),
        ("procedures", "timerz: {}\n", "1: timerz: not a known setting"),
        ("vocabulery", "", "1: this file is never read; did you mean vocabulary.yaml?"),
    ],
    ids=range(12),
)
def test_check_names_the_file_and_line_of_a_fault(tmp_path, name, text, message):
    [fault] = faults_of(write_files(tmp_path / "pike", profile=HEADER, **{name: text}))
    assert f"pike/{name}.yaml:" in fault
    assert message in fault
