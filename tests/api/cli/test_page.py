import json

import pytest
from typer.testing import CliRunner

from api.cli.main import build_app
from grammar.errors import GrammarError

PAGE = "Type: SF\nAdd: 7 TALLOW LN, OLEY\nUnit: E5; T5;\n"


def page(body, *arguments):
    command = ["page", "--profile", "berks", *arguments]
    return CliRunner().invoke(build_app("page"), command, body, catch_exceptions=False).stdout


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_page_gives_one_object(encoding):
    call = json.loads(page(PAGE.encode(encoding), "--json"))["call"]
    assert [call[name] for name in ("number", "call_type", "address", "box", "units")] == [
        *(None, "SF", "7 TALLOW LN", None),
        ["E5", "T5"],
    ]


def test_a_person_is_told_what_was_read_or_what_would_be_shown():
    assert "units          E5, T5" in page(PAGE)
    assert page("Drill tonight").endswith("would be shown:\nDrill tonight\n")
    assert json.loads(page("Drill tonight", "--json"))["call"] is None


def test_a_huge_input_is_refused():
    with pytest.raises(GrammarError, match="longer than"):
        page("x" * 1_000_000)
