"""Turns the decoder's searches into a `Recognition`."""

import math
from collections.abc import Iterable, Sequence

from asr.decoding import TOKEN_BONUS
from asr.recognition import Hypothesis, Recognition, says_mayday
from asr.splicing import Word
from asr.whisper import Decoded

SPLICED_SHARE = 1 / 3  # Low enough that a status which only the adapter heard still makes a card.


def mass(found: Iterable[Decoded]) -> float:
    return min(sum(decoded.probability for decoded in found), 1.0)


def by_merit(found: Iterable[Decoded]) -> list[Decoded]:
    """Each wording once, the best first. One that loops goes last, however fluent."""
    rising = sorted(found, key=lambda decoded: decoded.probability)
    distinct = {decoded.text: decoded for decoded in rising}.values()
    return sorted(distinct, key=lambda decoded: (not decoded.loops, _merit(decoded)), reverse=True)


def _merit(decoded: Decoded) -> float:
    return decoded.log_probability + TOKEN_BONUS * decoded.tokens


def as_found(found: Sequence[Decoded]) -> list[Hypothesis]:
    return [Hypothesis(text=decoded.text, probability=decoded.probability) for decoded in found]


def evened(ranked: Sequence[Decoded]) -> list[Hypothesis]:
    """The same total, shared by merit, so that none gains by stopping early."""
    odds = [math.exp(min(_merit(decoded) - _merit(ranked[0]), 0)) for decoded in ranked]
    scale = mass(ranked) / sum(odds)
    return [
        Hypothesis(text=d.text, probability=o * scale) for d, o in zip(ranked, odds, strict=True)
    ]


def headed_by(text: str, hypotheses: Sequence[Hypothesis]) -> list[Hypothesis]:
    """With the spliced transcript first, and the same total."""
    chances = {text: SPLICED_SHARE * math.fsum(h.probability for h in hypotheses)}
    for h in hypotheses:
        chances[h.text] = chances.get(h.text, 0) + (1 - SPLICED_SHARE) * h.probability
    return [Hypothesis(text=words, probability=min(p, 1)) for words, p in chances.items()]


def mayday_share(hypotheses: Sequence[Hypothesis]) -> float:
    total = math.fsum(h.probability for h in hypotheses) or 1
    return min(math.fsum(h.probability for h in hypotheses if says_mayday(h.text)) / total, 1)


def conclude(
    hypotheses: Sequence[Hypothesis], distress: float, words: Sequence[Word] = ()
) -> Recognition:
    return Recognition(
        text=hypotheses[0].text,
        hypotheses=tuple(hypotheses),
        word_probabilities=tuple(word.probability for word in words),
        distress=distress,
    )
