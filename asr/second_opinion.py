"""Asks the stock model too, for an adapter that has lost its way or never heard real speech."""

from asr.audio import Samples
from asr.ranking import by_merit
from asr.splicing import Word, seconded, splice
from asr.whisper import Encoded, Whisper

BEAM = 5
# The stock model loops unless its window has this much silence.
TAIL_SECONDS, WINDOW_SECONDS = 6.0, 12.0


def second_opinion(
    adapted: Whisper,
    stock: Whisper,
    samples: Samples,
    clip: Encoded,
    words: list[Word],
    looped: bool,
) -> list[Word]:
    stock_clip = stock.encode(samples, max(clip.seconds + TAIL_SECONDS, WINDOW_SECONDS))
    opinion = by_merit(stock.decode(stock_clip, BEAM))[0]
    if opinion.loops or not opinion.text:
        return words
    other = stock.words(stock_clip, opinion.text)
    if looped:
        return other
    return splice(
        seconded(words, stock.words(stock_clip, " ".join(word.text for word in words))),
        seconded(other, adapted.words(clip, opinion.text)),
    )
