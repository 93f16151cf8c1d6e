"""Writes down recordings that came without their words, by a stock model at its most careful."""

from collections.abc import Iterator
from pathlib import Path

from asr.audio import SAMPLE_RATE, Samples, decode
from asr.feeds.recordings import describe, split_call
from asr.models import named_folder, stock_folder
from asr.recogniser import CLEAR_VOICE
from asr.recognition import UNCLEAR, says_mayday
from asr.voicing import voice_score
from asr.whisper import Whisper

_BEAM = 4
# The stock model loops unless its window has this much silence.
_TAIL_SECONDS, _WINDOW_SECONDS = 8.0, 18.0
# Below it the transcript is mostly wrong, and would teach mistakes.
_TRUSTED_FLUENCY = 0.45
# A word or two that nobody can make out is where a false MAYDAY is heard.
_LONGEST_GARBLE_SECONDS = 3.0


class Teacher:
    def __init__(self, threads: int, model: str | None = None) -> None:
        folder = named_folder(model) if model else stock_folder()
        self._stock = Whisper(folder, "cpu", threads, workers=1)

    def transcribe(self, recording: Path) -> Iterator[tuple[Samples, str]]:
        """Each transmission with its words, or as unclear. None says MAYDAY: nobody checked."""
        for clip, _ in split_call([decode(recording)], describe(recording)):
            if voice_score(clip.samples) < CLEAR_VOICE:
                continue
            seconds = len(clip.samples) / SAMPLE_RATE
            window = max(seconds + _TAIL_SECONDS, _WINDOW_SECONDS)
            best = self._stock.decode(self._stock.encode(clip.samples, window), _BEAM)[0]
            is_doubtful = best.fluency < _TRUSTED_FLUENCY or best.loops or UNCLEAR in best.text
            if says_mayday(best.text):
                continue
            if not is_doubtful:
                yield clip.samples, best.text.replace("...", ".")
            elif seconds <= _LONGEST_GARBLE_SECONDS:
                yield clip.samples, UNCLEAR
