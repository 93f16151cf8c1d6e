import importlib
import shutil

import pytest

from asr.adapter import merge
from asr.adapter.file import schooling_of
from asr.audio import decode
from asr.models import stock_folder
from asr.training.examples import Example, Recipe
from asr.whisper import Whisper
from audio_fixtures import TEST_CLIPS

pytestmark = pytest.mark.training
pytest.importorskip("torch")
loop = importlib.import_module("asr.training.loop")
WORD = TEST_CLIPS / "mayday_alone.wav"


def test_what_pytorch_learns_is_what_the_merged_model_hears(tmp_path):
    adapter = tmp_path / "adapter.npz"
    lessons = [Example(WORD, "Quakertown.")]
    steps = list(loop.train(lambda _: lessons, Recipe(10, 4e-3, seed=1), adapter))
    assert steps[-1].loss < steps[0].loss / 10

    shutil.copy(stock_folder() / "tokenizer.json", tmp_path)
    shutil.copy(stock_folder() / "config.json", tmp_path)
    shutil.copy(stock_folder() / "vocabulary.txt", tmp_path)
    merge(stock_folder() / "model.bin", adapter, tmp_path / "model.bin")
    whisper = Whisper(tmp_path, "cpu", threads=1, workers=1)
    assert whisper.decode(whisper.encode(decode(WORD)), beam=1)[0].text == "Quakertown."


def test_a_time_limit_ends_training_and_saves_it(tmp_path):
    recipe = Recipe(rounds=50, learning_rate=1e-3, seed=1, minutes=1e-9)
    steps = list(loop.train(lambda _: [Example(WORD, "Mayday!")], recipe, tmp_path / "a.npz"))
    assert [step.done for step in steps] == [1]
    assert not schooling_of(tmp_path / "a.npz").stands_alone


def test_a_stopped_run_goes_on_and_ends_as_it_would_have(tmp_path):
    recipe = Recipe(rounds=3, learning_rate=1e-3, seed=1, has_recorded_speech=True)
    adapter, checkpoint = tmp_path / "a.npz", tmp_path / "checkpoint.pt"

    def run():
        return loop.train(lambda _: [Example(WORD, "Perkasie.")], recipe, adapter, (), checkpoint)

    whole = list(run())
    next(run())
    assert list(run()) == whole[1:]
    assert schooling_of(adapter).stands_alone
    assert not checkpoint.exists()
