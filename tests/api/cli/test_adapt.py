import importlib.util
import json
import shutil
from random import Random

import pytest

from api.cli import adapt, train
from api.cli.recorded_speech import recorded_takes
from api.cli.routine_speech import routine_examples
from asr.adapter import SHIPPED_ADAPTER
from asr.errors import AsrError
from assistant.errors import DeskError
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


def test_routine_recordings_teach_that_what_sounded_like_mayday_was_not(folder, tmp_path_factory):
    lessons = routine_examples([folder], SHIPPED_ADAPTER, tmp_path_factory.mktemp("lessons"))
    corrected, planted = lessons[::2], lessons[1::2]
    assert [lesson.said for lesson in corrected] == ["[unclear]"] * 5
    assert all("mayday" in lesson.said.lower() for lesson in planted)


def test_routine_recordings_are_enough_to_adapt_on(folder, tmp_path_factory, capsys):
    routine, data = tmp_path_factory.mktemp("routine"), tmp_path_factory.mktemp("data")
    for name in ("responding", "returning", "chatter", "available"):
        shutil.copy(TEST_CLIPS / f"{name}.wav", routine)
    adapt.run(data, routine=[routine], epochs=1)
    assert "False MAYDAYs: 0 before, 0 now" in capsys.readouterr().out
    assert (data / "adapter.npz").exists()


def test_a_fault_in_the_labels_of_recorded_speech_is_placed(tmp_path):
    shutil.copy(TEST_CLIPS / "chatter.wav", tmp_path)
    (tmp_path / "labels.jsonl").write_text('{"file": "chatter.wav"}\n{"said": "No file"}')
    with pytest.raises(DeskError, match=":2: file"):
        recorded_takes(tmp_path, tmp_path / "work")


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
