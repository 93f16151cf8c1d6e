"""Turns the decoder's searches into a `Recognition`."""

import math
from collections.abc import Iterable, Sequence

from asr.recognition import Hypothesis, Recognition, says_mayday
from asr.splicing import Word
from asr.whisper import Decoded

SPLICED_SHARE = 1 / 3  # Low enough that a status which only the adapter heard still makes a card.


def mass(found: Iterable[Decoded]) -> float:
    return min(sum(decoded.probability for decoded in found), 1.0)


def by_fluency(found: Iterable[Decoded]) -> list[Decoded]:
    """Each wording once, the most fluent first. One that loops goes last, however fluent."""
    distinct = {decoded.text: decoded for decoded in found}.values()
    return sorted(distinct, key=lambda decoded: (decoded.finished, decoded.fluency), reverse=True)


def as_found(found: Sequence[Decoded]) -> list[Hypothesis]:
    return [Hypothesis(text=decoded.text, probability=decoded.probability) for decoded in found]


def evened(ranked: Sequence[Decoded]) -> list[Hypothesis]:
    """The same total, shared as if each were as long as the first, so none gains by stopping."""
    best = ranked[0]
    odds = [min(decoded.fluency / best.fluency, 1) ** (best.tokens + 1) for decoded in ranked]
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


def conclude(
    hypotheses: Sequence[Hypothesis], words: Sequence[Word] = (), distress: float | None = None
) -> Recognition:
    """Unless it is given, the distress is the share of the hypotheses that say MAYDAY."""
    if distress is None:
        total = math.fsum(h.probability for h in hypotheses) or 1
        distress = math.fsum(h.probability for h in hypotheses if says_mayday(h.text)) / total
    return Recognition(
        text=hypotheses[0].text,
        hypotheses=tuple(hypotheses),
        word_probabilities=tuple(word.probability for word in words),
        distress=min(distress, 1),
    )
