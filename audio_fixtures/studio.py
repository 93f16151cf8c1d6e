"""Records dry speech once and keeps it, because synthesis costs far more than the channel."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random

from audio_fixtures.script.phrases import Line, training_line
from audio_fixtures.script.prose import prose_line
from audio_fixtures.sound import at_peak, trimmed, write_wav
from audio_fixtures.voices import Voice

_SHARE_OF_PROSE = 0.15


@dataclass(frozen=True)
class Take:
    """A line as one voice said it, before the radio."""

    path: Path
    text: str


def any_line(rng: Random) -> Line:
    return (prose_line if rng.random() < _SHARE_OF_PROSE else training_line)(rng)


def drill_line(rng: Random) -> Line:
    """One of the kinds that are hardest to tell apart, and too rare among ordinary lines."""
    return training_line(rng, "drill")


def record(
    folder: Path,
    hire: Callable[[], Voice],
    count: int,
    seed: int,
    draw: Callable[[Random], Line] = any_line,
) -> Iterator[Take]:
    """`count` takes by one voice, which is loaded only if the folder lacks any of them."""
    folder.mkdir(parents=True, exist_ok=True)
    voice = None
    for number in range(count):
        rng = Random(f"{seed}/{folder.name}/{number}")
        sound, words = (folder / f"{seed}-{number}.{suffix}" for suffix in ("wav", "txt"))
        if not words.exists():
            voice = voice or hire()
            line = draw(rng)
            write_wav(sound, at_peak(trimmed(voice(line, rng)), 0.9))
            words.write_text(line.text, encoding="utf-8")
        yield Take(sound, words.read_text(encoding="utf-8"))
