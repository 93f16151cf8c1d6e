"""Every "Covered" cell of docs/coverage.md has a test behind it.

A test claims a row with `pytest.mark.covers(county, section)`, by the row's first section. A row
that claims no more than wording may rest on a case of `tests/grammar/announcements/prescribed`.
"""

import ast
import re
from pathlib import Path

from grammar.yamlfile import read_yaml

ROOT = Path(__file__).parents[2]
ONLY_WORDING = re.compile(r"Wording(?: and tones)?(?:, on request)?")


def covered_rows(page):
    for part in page.split("\n## ")[1:]:
        for line in re.findall(r"(?m)^\| \d.*", part):
            sections, _, covered, _ = (cell.strip() for cell in line.split("|")[1:-1])
            if covered:
                yield part.split()[0].lower(), re.match(r"[^ ,]+", sections)[0], covered


def claims_in(source):
    tests = (node for node in ast.parse(source).body if isinstance(node, ast.FunctionDef))
    for test in (test for test in tests if test.name.startswith("test_")):
        for node in (node for mark in test.decorator_list for node in ast.walk(mark)):
            if isinstance(node, ast.Call) and ast.unparse(node.func).endswith("covers"):
                county, *sections = map(ast.literal_eval, node.args)
                yield from ((county, section) for section in sections)


def claims():
    sources = (file.read_text() for file in (ROOT / "tests").rglob("test_*.py"))
    return {claim for source in sources if "covers(" in source for claim in claims_in(source)}


def worded():
    return {
        (file.stem, section)
        for file in (ROOT / "tests/grammar/announcements/prescribed").iterdir()
        for case in read_yaml(file).data["cases"]
        for section in case["section"].split(", ")
    }


def untested(page):
    tested, prescribed = claims(), worded()
    return [
        (county, section)
        for county, section, covered in covered_rows(page)
        if (county, section) not in tested
        and not (ONLY_WORDING.fullmatch(covered) and (county, section) in prescribed)
    ]


PAGE = (ROOT / "docs/coverage.md").read_text()


def test_every_covered_cell_has_a_test():
    assert untested(PAGE) == []


def test_every_claim_is_to_a_covered_cell():
    assert claims() <= {(county, section) for county, section, _ in covered_rows(PAGE)}


def test_a_cell_with_no_test_is_found():
    page = PAGE + "\n## Berks County\n| 9.1 | Parades | Wording | |\n| 9.2 | Picnics | | All |\n"
    assert untested(page) == [("berks", "9.1")]
