import json

import pytest
from typer.testing import CliRunner

from api.cli.main import build_app
from grammar.errors import GrammarError
from tts.audio import Audio


def announce(*arguments):
    command = ["announce", "--profile", "berks", *map(str, arguments)]
    return CliRunner().invoke(build_app("announce"), command, catch_exceptions=False).stdout


def test_it_prints_one_object_and_writes_the_audio(tmp_path):
    data = json.dumps({"units": ["20"], "authority": "20-11", "time": "21:40"})
    assert json.loads(announce("recall", "--data", data, "--json", "-o", tmp_path / "a.wav")) == {
        "kind": "recall",
        "text": "Company 20, recall per 20-11, 2140 hours.",
        "spoken": "Company twenty, recall per twenty dash eleven, twenty one forty hours.",
    }
    assert Audio.from_wav((tmp_path / "a.wav").read_bytes()).seconds > 4


def test_data_may_have_a_byte_order_mark_and_a_time_in_words():
    data = "\ufeff" + json.dumps({"units": ["20"], "authority": "20-11", "time": "noon"})
    assert announce("recall", "--data", data).endswith("1200 hours.\n")


def test_with_no_kind_it_lists_those_that_the_county_allows():
    kinds = dict(line.partition(" ")[::2] for line in announce().splitlines())
    assert kinds["recall"].split()[:3] == ["units", "authority", "time"]
    assert "road-closing" not in kinds


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("{units", "not JSON"),
        ("[]", "JSON object"),
        ("[" * 9999, "not JSON"),
        ("{}", "needs units"),
    ],
    ids=["broken", "list", "deep", "empty"],
)
def test_bad_data_is_named(data, message):
    with pytest.raises(GrammarError, match=message):
        announce("recall", "--data", data)
