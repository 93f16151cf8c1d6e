"""Writes down recordings that came without their words, by the stock model at its most careful."""

from collections.abc import Iterator
from pathlib import Path

from asr.audio import SAMPLE_RATE, Samples, decode
from asr.feeds.recordings import describe, split_call
from asr.models import stock_folder
from asr.recognition import UNCLEAR, says_mayday
from asr.voicing import voice_score
from asr.whisper import Whisper

_BEAM = 4
# The stock model loops unless its window has this much silence.
_TAIL_SECONDS, _WINDOW_SECONDS = 8.0, 18.0
_CLEAR_VOICE = 0.5
# Below it the transcript is mostly wrong, and would teach mistakes.
_TRUSTED_FLUENCY = 0.45


class Teacher:
    def __init__(self, threads: int) -> None:
        self._stock = Whisper(stock_folder(), "cpu", threads, workers=1)

    def transcribe(self, recording: Path) -> Iterator[tuple[Samples, str]]:
        """The transmissions that it is sure enough of. None says MAYDAY, since nobody checked."""
        for clip, _ in split_call([decode(recording)], describe(recording)):
            if voice_score(clip.samples) < _CLEAR_VOICE:
                continue
            window = max(len(clip.samples) / SAMPLE_RATE + _TAIL_SECONDS, _WINDOW_SECONDS)
            best = self._stock.decode(self._stock.encode(clip.samples, window), _BEAM)[0]
            is_doubtful = best.fluency < _TRUSTED_FLUENCY or best.loops or UNCLEAR in best.text
            if not is_doubtful and not says_mayday(best.text):
                yield clip.samples, best.text.replace("...", ".")
