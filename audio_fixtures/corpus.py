"""The adapter's training corpus: dry takes, each sent over the radio several different ways.

Recorded speech holds no MAYDAY, so a model could learn that people never say it. People and
synthesisers therefore share every channel, and calls for help are planted among recorded speech,
real radio included. Routine lines are planted too, so that a second voice is no clue by itself.
"""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from random import Random

import numpy as np

from audio_fixtures.labelled import Clip
from audio_fixtures.radio.acoustics import another_speaker, band_limited
from audio_fixtures.radio.channel import no_speech, transmit
from audio_fixtures.radio.garble import garbled
from audio_fixtures.radio.noise import NOISES
from audio_fixtures.radio.stream import streamed
from audio_fixtures.script.phrases import as_sentences
from audio_fixtures.sound import RATE, Samples, at_peak, read_wav, resampled, seconds, trimmed
from audio_fixtures.studio import Take, drill_line, record
from audio_fixtures.voices import Voice
from audio_fixtures.voices.kokoro import TRAINING_CAST, Kokoro
from audio_fixtures.voices.piper import piper
from audio_fixtures.voices.programs import espeak, flite
from audio_fixtures.voices.recorded import recorded_prompts

PEOPLE, RADIO = "people", "radio"
"""The voices of recorded speech: as spoken, and as it came off a real radio."""
GARBLE = "..."
"""What the adapter is taught to write for speech that cannot be made out."""

# Ordinary lines and drills for each of Kokoro's lines, and each voice's share of the corpus.
_TAKES = {"kokoro": (1, 2 / 3), "piper": (4 / 3, 2 / 3), "flite": (5, 2), "espeak": (0.25, 0.05)}
_SHARES = {"kokoro": 40, "piper": 11, "flite": 21, "espeak": 1, "prompts": 1, PEOPLE: 19, RADIO: 7}
_SHARE_OF_NOISE = 0.02
_SHARE_OF_GARBLE = 0.02
_SHARE_OF_EXTRA_MAYDAYS = 0.02
_SHARE_OF_STREAMS = 0.25
# A run costs as much as several takes, but without any the adapter stops at the first pause.
_SHARE_OF_RUNS = 0.09
_MAYDAYS_IN_RUNS = 0.2
_GARBLE_IN_RUNS = 0.15
_LONGEST_SECONDS = 24
# Prose under a mask is mostly unintelligible and teaches guessing, so people get less of it.
_TRAFFIC_CONDITIONS = {
    **{"p25": 28, "clipped": 11, "rattle": 10, "fading": 15},
    **{"digital": 7, "mask": 16, "analog": 11, "console": 2},
}
_PROSE_CONDITIONS = _TRAFFIC_CONDITIONS | {"p25": 48, "rattle": 2, "mask": 3, "console": 8}


def record_takes(folder: Path, kokoro_voices: Path, takes: int, seed: int) -> dict[str, list[Take]]:
    """Dry speech by voice. `takes` is the number in Kokoro's."""
    voices: dict[str, Callable[[], Voice]] = {
        "kokoro": lambda: Kokoro(kokoro_voices, TRAINING_CAST),
        "piper": lambda: piper,
        "flite": lambda: flite,
        "espeak": lambda: espeak,
    }
    prompts = [Take(path, as_sentences(text)) for path, text in recorded_prompts().items()]

    def takes_of(name: str, hire: Callable[[], Voice]) -> list[Take]:
        lines, drills = (max(1, round(takes * share)) for share in _TAKES[name])
        return [
            *record(folder / name, hire, lines, seed),
            *record(folder / f"{name}-drill", hire, drills, seed, drill_line),
        ]

    return {"prompts": prompts} | {name: takes_of(name, hire) for name, hire in voices.items()}


class Corpus:
    """Endless. A seed and a number fix each clip."""

    def __init__(self, takes: dict[str, list[Take]], seed: int) -> None:
        self._takes = {voice: each for voice, each in takes.items() if each}
        self._seed = seed
        self._maydays = [
            take
            for voice in ("kokoro", "piper")
            for take in takes.get(voice, ())
            if "mayday" in take.text.lower()
        ]

    def clips(self, numbers: Iterable[int]) -> Iterator[Clip]:
        for number in numbers:
            rng = Random(f"{self._seed}/clip/{number}")
            samples, condition, said = self._clip(rng)
            if rng.random() < _SHARE_OF_STREAMS:
                samples = streamed(samples, rng)
            yield Clip(f"{number:06}.wav", samples, {"condition": condition, "said": said})

    def _clip(self, rng: Random) -> tuple[Samples, str, str]:
        is_a_call = rng.random() < _SHARE_OF_EXTRA_MAYDAYS and self._maydays
        if rng.random() < _SHARE_OF_NOISE:
            kind = rng.choice(list(NOISES))
            return no_speech(kind, rng), kind, ""
        voice, take = ("kokoro", rng.choice(self._maydays)) if is_a_call else self._draw(rng)
        weights = _PROSE_CONDITIONS if voice == PEOPLE else _TRAFFIC_CONDITIONS
        condition = rng.choices(list(weights), list(weights.values()))[0]
        if rng.random() < _SHARE_OF_GARBLE:
            return transmit(self._garble(rng, 4), condition, rng), condition, GARBLE
        parts = [(_speech(voice, take, rng), take.text)]
        if rng.random() < _SHARE_OF_RUNS * (3 if voice == RADIO else 1):
            parts += self._company(len(parts[0][0]), rng)
        if voice == RADIO:
            # It has been over the air already, and what is planted in it has not.
            parts[1:] = [(transmit(speech, "p25", rng), text) for speech, text in parts[1:]]
        rng.shuffle(parts)
        speech, said = _joined(parts, rng)
        if voice == RADIO and rng.random() < 0.65:
            return at_peak(band_limited(speech, rng), 0.9), RADIO, said
        if voice == RADIO:
            condition = rng.choice(["console", "analog", "fading"])
        return transmit(speech, condition, rng), condition, said

    def _draw(self, rng: Random) -> tuple[str, Take]:
        voice = rng.choices(list(self._takes), [_SHARES[name] for name in self._takes])[0]
        return voice, rng.choice(self._takes[voice])

    def _company(self, length: int, rng: Random) -> Iterator[tuple[Samples, str]]:
        """What else is heard in a clip that already has `length` samples."""
        for number in range(rng.choice([1, 1, 1, 2, 2, 3])):
            if self._maydays and rng.random() < _MAYDAYS_IN_RUNS:
                voice, take = "kokoro", rng.choice(self._maydays)
            else:
                voice, take = self._draw(rng)
            part = _speech(voice, take, rng), take.text
            if number == 0 and rng.random() < _GARBLE_IN_RUNS:
                part = self._garble(rng, 1.5), GARBLE
            length += len(part[0]) + seconds(1)
            if voice != RADIO and length < seconds(_LONGEST_SECONDS):
                yield part

    def _garble(self, rng: Random, longest_seconds: float) -> Samples:
        """Never made from a MAYDAY: whatever is left of one must still be worth a guess."""
        voice, take = self._draw(rng)
        while "mayday" in take.text.lower():
            voice, take = self._draw(rng)
        speech = _speech(voice, take, rng)
        return garbled(speech[: seconds(rng.uniform(0.4, longest_seconds))], rng)


def _speech(voice: str, take: Take, rng: Random) -> Samples:
    speech = read_wav(take.path)
    if voice == RADIO:
        return at_peak(resampled(speech, RATE * rng.uniform(0.92, 1.08)), 0.9)
    return at_peak(another_speaker(trimmed(speech, 0.03 if voice == PEOPLE else 0.01), rng), 0.9)


def _joined(parts: list[tuple[Samples, str]], rng: Random) -> tuple[Samples, str]:
    pauses = [0, *(seconds(rng.uniform(0, 0.95) ** 2) for _ in parts[1:])]
    sounds = [
        np.pad(speech * rng.uniform(0.5, 1), (pause, 0))
        for (speech, _), pause in zip(parts, pauses, strict=True)
    ]
    return np.concatenate(sounds), " ".join(text for _, text in parts)
