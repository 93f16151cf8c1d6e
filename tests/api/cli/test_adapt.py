import importlib.util
import json
from random import Random

import pytest

from api.cli import adapt, train
from asr.adapter import SHIPPED_ADAPTER
from asr.errors import AsrError
from audio_fixtures import TEST_CLIPS
from audio_fixtures.labelled import Clip, write_folder
from audio_fixtures.radio.channel import transmit
from audio_fixtures.sound import read_wav

pytestmark = pytest.mark.training
pytest.importorskip("torch")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """Five short clips, which also serve as the guards, to keep the run short."""
    monkeypatch.setattr("asr.training.trial.FEWEST_EXAMPLES", 5)
    monkeypatch.setattr("audio_fixtures.TEST_CLIPS", tmp_path)
    word = read_wav(TEST_CLIPS / "mayday_alone.wav")
    clips = [
        Clip(f"{seed}.wav", transmit(word, "console", Random(seed)), {"said": "Mayday!"})
        for seed in range(5)
    ]
    write_folder(tmp_path, clips)
    return tmp_path


def test_an_adapter_that_is_no_worse_is_saved(folder, capsys):
    adapt.run(folder, epochs=1)
    assert f"--adapter {folder / 'adapter.npz'}" in capsys.readouterr().out
    assert (folder / "adapter.npz").read_bytes() != SHIPPED_ADAPTER.read_bytes()


def test_a_worse_adapter_is_refused_and_the_last_one_kept(folder, monkeypatch):
    (folder / "adapter.npz").write_bytes(SHIPPED_ADAPTER.read_bytes())
    before = set(folder.iterdir())
    monkeypatch.setattr(adapt, "_LEARNING_RATE", 0.1)
    with pytest.raises(AsrError, match=r"refused.* rose from"):
        adapt.run(folder, epochs=1)
    assert (folder / "adapter.npz").read_bytes() == SHIPPED_ADAPTER.read_bytes()
    assert set(folder.iterdir()) == before


def test_a_centre_with_nothing_confirmed_is_told_how_much_it_needs(tmp_path):
    with pytest.raises(AsrError, match=r"needs 25 .* found 0"):
        adapt.run(tmp_path)


def test_a_missing_clip_is_named(tmp_path):
    (tmp_path / "labels.jsonl").write_text(json.dumps({"file": "gone.wav", "said": ""}))
    with pytest.raises(FileNotFoundError, match=r"gone\.wav"):
        adapt.run(tmp_path)


def test_without_pytorch_both_commands_name_the_extra(tmp_path, monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda _: None)
    with pytest.raises(AsrError, match="adapt extra"):
        adapt.run(tmp_path)
    with pytest.raises(AsrError, match="adapt extra"):
        train.run(tmp_path, tmp_path, tmp_path / "adapter.npz")
