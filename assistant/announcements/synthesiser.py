"""Turns a script into sound."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path

from grammar.announcements.script import Cue, Page, Pause, Say, Tone
from tts import tones
from tts.audio import Audio, join, silence
from tts.loudness import levelled
from tts.voice import Delivery, Voice

# A little slower than the voice's own pace, which runs digits together.
DELIVERY = Delivery(length=1.05)
STEP_GAP_SECONDS = 0.4
PHRASE_GAP_SECONDS = 0.15
# The voice's time and memory grow faster than a sentence does, and it slurs very long ones.
LONGEST_PHRASE_CHARACTERS = 220
# Repeats and redrafts mostly say the same phrases again. Each takes up to 1.3 MB.
_REMEMBERED_PHRASES = 32


class Synthesiser:
    def __init__(self, voice: Voice) -> None:
        self._rate = voice.rate
        self._kept: dict[str, Audio] = {}
        self._speak = lru_cache(_REMEMBERED_PHRASES)(
            lambda phrase: levelled(voice.speak(_stress_teens(phrase), DELIVERY))
        )

    def keep(self, line: Say) -> None:
        """Speak it now and never forget it, so that it costs no time when it is needed."""
        self._kept |= {p: self._speak(p) for p in _phrases(line.text) if p not in self._kept}

    def record(self, steps: Sequence[Cue]) -> Audio:
        """The words of `steps` are in their spoken form already."""
        return self._spaced([self._sound(step) for step in steps], STEP_GAP_SECONDS)

    def _sound(self, step: Cue) -> Audio:
        match step:
            case Say():
                sounds = [self._kept.get(p) or self._speak(p) for p in _phrases(step.text)]
                return self._spaced(sounds, PHRASE_GAP_SECONDS)
            case Tone():
                return tones.beeps(step.hertz, step.seconds, step.times, self._rate)
            case Page():
                return tones.sequence(step.tones, self._rate)
            case Pause():
                return silence(step.seconds, self._rate)

    def _spaced(self, sounds: list[Audio], gap_seconds: float) -> Audio:
        gap = silence(gap_seconds, self._rate)
        return join([piece for sound in sounds for piece in (gap, sound)][1:], self._rate)


@cache
def synthesiser_for(voice: Path | None) -> Synthesiser:
    """A voice takes about a second and 100 MB to load, so a process does it once."""
    return Synthesiser(Voice(voice))


def _stress_teens(words: str) -> str:
    """Left alone, the voice swallows the "teen", and thirteen is heard as thirty."""
    stems = "thir|four|fif|six|seven|eigh|nine"
    return re.sub(rf"\b({stems})teen", r"\1-teen", words).replace("eigh-teen", "eight-teen")


def _phrases(line: str) -> list[str]:
    """Sentences, with long ones cut after a comma, or failing that between words."""
    most = LONGEST_PHRASE_CHARACTERS
    piece = rf"(.{{1,{most}}}$|.{{1,{most}}},|.{{1,{most}}}\b|.{{1,{most}}})\s*"
    sentences = re.split(r"(?<=[.?!]) ", line)
    return [phrase for sentence in sentences for phrase in re.findall(piece, sentence)]
