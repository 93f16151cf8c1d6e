"""How many recorded MAYDAYs are heard, as they are and through each simulated radio channel.

    python -m benchmarks.maydays FOLDER

Run it on people's voices after every training run: a model that has learnt from routine radio may
have learnt that people never say the word.
"""

import argparse
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from api.cli.recorded_speech import recordings_in
from asr.audio import SAMPLE_RATE, decode
from assistant.recordings.files import Transcribed, hear_recordings
from assistant.recordings.listener import Listener, load_listener
from assistant.transmissions.levels import LEVELS
from audio_fixtures.radio.channel import CONDITIONS, transmit
from audio_fixtures.sound import at_peak, resampled, trimmed, write_wav
from grammar.events import Action, EventType


def levels(files: Iterable[Path], listener: Listener) -> Counter[str]:
    """Each file counts once, at its highest level."""
    counts: Counter[str] = Counter()
    found: set[Action] = set()
    for item in hear_recordings(files, listener):
        if isinstance(item, Transcribed):
            found |= {event.action for event in item.events if event.type is EventType.MAYDAY}
        else:
            counts[next((name for level, name in LEVELS.items() if level in found), "missed")] += 1
            found = set()
    return counts


def over_the_air(recording: Path, condition: str, folder: Path, seed: int) -> Path:
    speech = at_peak(trimmed(resampled(decode(recording), SAMPLE_RATE)), 0.9)
    rng = Random(f"{seed}/{condition}/{recording.name}")
    write_wav(path := folder / f"{recording.name}.wav", transmit(speech, condition, rng))
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="recordings that each hold a MAYDAY")
    parser.add_argument("--adapter", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    asked = parser.parse_args()
    recordings = recordings_in(asked.folder)
    listener = load_listener("generic", adapter=asked.adapter)
    with TemporaryDirectory() as scratch:
        for condition in ("as recorded", *CONDITIONS):
            files = recordings
            if condition in CONDITIONS:
                files = [over_the_air(each, condition, Path(scratch), asked.seed) for each in files]
            counts = levels(files, listener)
            figures = ", ".join(f"{counts[name]} {name}" for name in (*LEVELS.values(), "missed"))
            print(f"{condition}: {figures.replace('_', ' ')}", flush=True)


if __name__ == "__main__":
    main()
