import json
import shutil

import pytest
from typer.testing import CliRunner

from api.cli.main import build_app
from assistant.errors import DeskError
from audio_fixtures.demo import DEMO_ROSTER
from tests.support.sounds import CLIPS, clip_labels


def evaluate(folder, *options):
    command = ["eval", str(folder), "--profile", "bucks", *map(str, options)]
    return CliRunner().invoke(build_app("eval"), command, catch_exceptions=False)


def test_every_kind_of_clip_is_heard_right_through_the_real_model():
    figures = json.loads(evaluate(CLIPS, "--roster", DEMO_ROSTER, "--json").stdout)
    total = figures["total"]
    assert figures["misses"] == []
    assert total["clips"] == len(clip_labels())
    assert total["status_right"] == total["status"]
    assert total["status_auto"] > total["status"] / 2
    assert total["mayday_heard"] == total["mayday"] > 0
    assert total["noise"] > 0


def test_a_miss_is_shown_with_the_figures_and_the_curve(tmp_path):
    shutil.copy(CLIPS / "responding.wav", tmp_path)
    meant = {"type": "status", "unit": "Engine 28", "status": "responding"}
    label = {"file": "responding.wav", "said": "Engine 28 responding.", "events": [meant]}
    (tmp_path / "labels.jsonl").write_text(json.dumps(label))
    shown = " ".join(evaluate(tmp_path, "--chart", tmp_path / "curve.svg").stdout.split())
    assert "said Engine 28 responding. heard Engine 22" in shown
    assert "Wrong, posted by itself 1 1" in shown
    assert "in use 0% 1 x" in shown
    assert (tmp_path / "curve.svg").read_text().startswith("<svg")


def test_a_folder_with_no_labels_is_named(tmp_path):
    with pytest.raises(DeskError, match=r"has no labels\.jsonl"):
        evaluate(tmp_path)
