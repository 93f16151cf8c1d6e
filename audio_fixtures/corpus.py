"""The adapter's training corpus: dry takes, each sent over the radio several different ways."""

from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random

import numpy as np

from audio_fixtures.labelled import Clip
from audio_fixtures.radio.channel import CONDITIONS, another_speaker, no_speech, transmit
from audio_fixtures.radio.noise import NOISES
from audio_fixtures.script.phrases import as_sentences
from audio_fixtures.sound import Samples, at_peak, read_wav, seconds
from audio_fixtures.studio import Take, record
from audio_fixtures.voices import Voice
from audio_fixtures.voices.kokoro import TRAINING_CAST, Kokoro
from audio_fixtures.voices.piper import piper
from audio_fixtures.voices.programs import espeak, flite
from audio_fixtures.voices.recorded import recorded_prompts

# Takes recorded for each of Kokoro's, and the share of the corpus that each voice then fills.
_TAKES = {"kokoro": 1, "piper": 0.8, "flite": 4, "espeak": 0.5}
_SHARES = {"kokoro": 57, "piper": 14, "flite": 21, "espeak": 2, "recorded": 6}
_SHARE_OF_NOISE = 0.03
# A long clip costs as much as five short ones, but without any the adapter garbles them.
_SHARE_OF_LONG = 0.04
_LONGEST_SECONDS = 28
# In the order of CONDITIONS. Prose under a mask is mostly unintelligible and teaches guessing.
_TRAFFIC_CONDITIONS = (10, 30, 20, 40)
_PROSE_CONDITIONS = (28, 40, 20, 12)


def record_takes(folder: Path, kokoro_voices: Path, takes: int, seed: int) -> dict[str, list[Take]]:
    """Dry speech by voice. `takes` is the number in Kokoro's."""
    voices: dict[str, Callable[[], Voice]] = {
        "kokoro": lambda: Kokoro(kokoro_voices, TRAINING_CAST),
        "piper": lambda: piper,
        "flite": lambda: flite,
        "espeak": lambda: espeak,
    }
    prompts = [Take(path, as_sentences(text), True) for path, text in recorded_prompts().items()]
    return {"recorded": prompts} | {
        name: list(record(folder / name, hire, max(1, round(takes * _TAKES[name])), seed))
        for name, hire in voices.items()
    }


def training_clips(takes: dict[str, list[Take]], count: int, seed: int) -> Iterator[Clip]:
    """`anchor` marks ordinary speech, on which the adapter is to stay near the stock model."""
    for number in range(count):
        rng = Random(f"{seed}/clip/{number}")
        file = f"{number:06}.wav"
        if rng.random() < _SHARE_OF_NOISE:
            kind = rng.choice(list(NOISES))
            yield Clip(file, no_speech(kind, rng), {"condition": kind, "said": ""})
            continue
        voice = rng.choices(list(takes), [_SHARES[name] for name in takes])[0]
        chosen, speech = _speech(takes[voice], rng)
        is_prose = any(take.is_prose for take in chosen)
        weights = _PROSE_CONDITIONS if is_prose else _TRAFFIC_CONDITIONS
        condition = rng.choices(CONDITIONS, weights)[0]
        said = " ".join(take.text for take in chosen)
        label = {"condition": condition, "said": said, "anchor": is_prose}
        yield Clip(file, transmit(speech, condition, rng), label)


def _speech(takes: list[Take], rng: Random) -> tuple[list[Take], Samples]:
    """One take, or now and then a run of them, mostly prose."""
    wanted = rng.choice([2, 2, 2, 3, 3, 4, 6, 10]) if rng.random() < _SHARE_OF_LONG else 1
    chosen: list[Take] = []
    speech = np.zeros(0, np.float32)
    for _ in range(wanted):
        take = max(rng.choices(takes, k=min(wanted, 3)), key=lambda take: take.is_prose)
        pause = seconds(rng.uniform(0.05, 0.9)) if chosen else 0
        more = np.pad(at_peak(another_speaker(read_wav(take.path), rng), 0.9), (pause, 0))
        if chosen and len(speech) + len(more) > seconds(_LONGEST_SECONDS):
            break
        chosen.append(take)
        speech = np.concatenate([speech, more])
    return chosen, speech
