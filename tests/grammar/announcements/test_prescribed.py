"""Each format against the words, tones and order that its county's manual prescribes."""

from pathlib import Path

import pytest

from grammar.announcements.check import example_of
from grammar.announcements.formats import Formats
from grammar.yamlfile import read_yaml
from tests.support.wordings import COUNTIES, centre_of, formats_of, sound_of

MANUALS = {file.stem: read_yaml(file).data for file in Path(__file__).parent.glob("prescribed/*")}
PAGERS = """
pagers:
  station: {5: [500], 7: [700], 11: [1100], 25: [2500], 125: [1250], 168: [1680]}
  siren: {5: [550]}
  officer: {7: [770]}
  fire-police: {7: [780], 799: [799]}
  all-call: {888: [888], storm: [900], weather: [950]}
"""


@pytest.fixture(scope="module")
def with_pagers(tmp_path_factory):
    return {
        county: Formats(centre_of(tmp_path_factory.mktemp(county), county, paging=PAGERS))
        for county in MANUALS
    }


@pytest.mark.parametrize(
    ("county", "case"),
    [
        pytest.param(county, case, id=f"{county} {case['section']} {case['kind']}")
        for county, manual in sorted(MANUALS.items())
        for case in manual["cases"]
    ],
)
def test_it_is_heard_as_the_manual_prescribes(with_pagers, county, case):
    data = MANUALS[county]["given"] | case.get("data", {})
    script = with_pagers[county].complete(case["kind"], data)
    assert sound_of(script) == case["heard"]
    assert not script.own_words


@pytest.mark.parametrize("county", MANUALS)
def test_every_format_that_claims_the_manuals_words_is_held_to_them(county):
    formats = formats_of(county)
    kinds = {name: formats.kinds[name] for name in formats.offered()}
    claimed = {name for name, kind in kinds.items() if kind.source and kind.own_words is not True}
    assert claimed == {case["kind"] for case in MANUALS[county]["cases"]}


@pytest.mark.parametrize("county", COUNTIES)
def test_our_own_words_are_marked_and_say_every_name_that_they_need(county):
    formats = formats_of(county)
    for name in formats.offered():
        kind = formats.kinds[name]
        if kind.source and kind.own_words is not True:
            continue
        needed = [field for field in formats.form(name) if field.required]
        data = {field.name: example_of(field) for field in needed}
        script = formats.complete(name, data | {"line_of_duty": True})
        assert script.own_words, name
        for field in ("address", "name", "message", "command", "hospital", "incident"):
            assert data.get(field, "") in script.text, name
