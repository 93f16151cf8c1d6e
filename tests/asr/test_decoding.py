"""The decoder that shares its steps, held against CTranslate2's."""

import math

import pytest

from asr import models, whisper
from asr.adapter import SHIPPED_ADAPTER
from asr.decoding.plain import PlainDecoder
from asr.decoding.tree import TreeDecoder, is_quick_here
from asr.wer import plain_words
from asr.whisper import Whisper
from tests.support.sounds import clip, joined

pytestmark = pytest.mark.skipif(not is_quick_here(), reason="the processor has no AVX2")


def load():
    return Whisper(models.adapted_folder(SHIPPED_ADAPTER), "cpu", threads=1, workers=1)


@pytest.fixture(scope="module")
def quick():
    return load()


@pytest.fixture(scope="module")
def plain():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(whisper, "is_quick_here", lambda: False)
        return load()


def likeliest_words(found):
    """However they are punctuated, since rounding can swing a comma."""
    words = plain_words(found[0].text)
    return words, sum(each.probability for each in found if plain_words(each.text) == words)


@pytest.mark.parametrize("name", ["responding", "transporting", "mayday_alone"])
def test_both_hear_the_same_words_as_surely(quick, plain, name):
    ours, theirs = quick.encode(clip(name)), plain.encode(clip(name))
    assert (type(ours.decoder), type(theirs.decoder)) == (TreeDecoder, PlainDecoder)
    words, chance = likeliest_words(quick.decode(ours, 5))
    assert likeliest_words(plain.decode(theirs, 5)) == (words, pytest.approx(chance, abs=0.1))
    assert quick.spot(ours)[1] == pytest.approx(plain.spot(theirs)[1], abs=0.05)
    wrong = "Tanker 94 is available"
    assert quick.score(ours, wrong) == pytest.approx(plain.score(theirs, wrong), rel=0.1)


def test_one_branch_cannot_see_another(quick):
    text = "Engine 20 returning"
    alone = quick.score(quick.encode(clip("responding")), text)
    among_others = quick.encode(clip("responding"))
    quick.decode(among_others, 5)
    assert quick.score(among_others, text) == pytest.approx(alone, rel=0.02)


def test_a_search_that_runs_into_its_limit_gives_what_it_has(quick):
    decoder = quick.encode(joined(clip("ordinary"), clip("chatter"))).decoder
    found = decoder.search(beam=3, limit=4)
    assert [len(each.tokens) for each in found] == [4] * 3
    forced = sum(map(math.log, decoder.force(found[0].tokens)))
    assert found[0].log_probability == pytest.approx(forced, abs=0.05)
    assert len(decoder.greedy(limit=4, watched=[0])[0].tokens) == 4
