import json

import pytest

from asr import models
from asr.spelling import load_tokenizer
from asr.whisper import Whisper
from tests.support.sounds import clip


def pieces(tokenizer):
    return tokenizer.encode(" to the truck", add_special_tokens=False).tokens


def test_the_stock_model_finds_likely_the_words_that_it_writes():
    stock = Whisper(models.stock_folder(), "cpu", threads=1, workers=1)
    words = stock.words(
        stock.encode(clip("ordinary"), 12),
        "The neighbor says that nobody has lived there since the summer.",
    )
    assert min(word.probability for word in words if word.text.startswith("t")) > 0.5


def test_an_older_adapter_keeps_the_spelling_that_it_was_taught():
    assert len(pieces(load_tokenizer(models.stock_folder() / "tokenizer.json", mended=False))) > 3


@pytest.mark.parametrize("is_whole", [False, True])
def test_a_tokenizer_whose_merges_are_pairs_is_read_too(tmp_path, is_whole):
    described = json.loads(
        load_tokenizer(models.stock_folder() / "tokenizer.json", is_whole).to_str()
    )
    (tmp_path / "tokenizer.json").write_text(json.dumps(described))
    assert pieces(load_tokenizer(tmp_path / "tokenizer.json")) == ["Ġto", "Ġthe", "Ġtruck"]
