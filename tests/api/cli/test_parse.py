import json
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from api.cli.main import build_app
from grammar.errors import GrammarError
from tests.support.radio_talk import ROSTER


def parse(text, *arguments):
    command = ["parse", "--profile", "bucks", "--roster", str(ROSTER), *map(str, arguments)]
    return CliRunner().invoke(build_app("parse"), command, text, catch_exceptions=False).stdout


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_each_line_gives_one_result_and_a_blank_line_ends_the_exchange(encoding):
    hail = "Engine 5 to Bucks County\r\nProceed\r\n"
    text = f"{hail}responding\r\n{hail} \r\nresponding"
    results = list(map(json.loads, parse(text.encode(encoding), "--json").splitlines()))
    assert len(results) == 6
    assert [(results[i]["text"], results[i]["events"][0]["unit"]) for i in (2, 5)] == [
        ("responding", "Engine 5"),
        ("responding", None),
    ]


def test_the_units_on_calls_may_be_in_short_form(tmp_path):
    (tmp_path / "active.txt").write_text("e31\n")
    result = json.loads(
        parse("Engine 31 responding", "--json", "--active", tmp_path / "active.txt")
    )
    assert result["events"][0]["action"] == "auto"


def test_without_json_it_explains_itself():
    assert parse("Engine 99 responding\nIs Engine 5 available?\n").splitlines() == [
        "Engine 99 responding",
        "  confirm status Engine 99 responding  (0.63)",
        "          why: Engine 99 is not on the roster",
        "Is Engine 5 available?",
        '  -       "available" is a question',
    ]


def test_an_endless_line_is_refused():
    with pytest.raises(GrammarError, match="standard input: a line is longer than 64 KB"):
        parse("a" * 70_000)


def test_parsing_does_not_load_pytorch():
    script = (
        "import sys; from tests.support.radio_talk import readings;"
        "print(readings('Engine 5 responding')[0].events[0].status, 'torch' in sys.modules)"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, cwd=ROSTER.parents[3]
    )
    assert done.stdout == "responding False\n"
