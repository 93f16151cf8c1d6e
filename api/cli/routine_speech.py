"""Turns folders of routine recordings into lessons, with calls for help planted among them."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random

from api.cli.recorded_speech import recordings_in
from asr.audio import SAMPLE_RATE
from asr.errors import AsrError
from asr.recogniser import Recogniser
from asr.training.examples import Example
from asr.training.routine import routine_lessons
from audio_fixtures.labelled import Clip, write_folder
from audio_fixtures.planting import with_a_line
from audio_fixtures.sound import Samples, resampled, seconds

_MOST_ORDINARY = 600  # Clips that were heard rightly teach little, so this many are enough.
_PLANT_IN_ONE_OF = 3
_LONGEST_TO_PLANT_IN = seconds(20)


def routine_examples(folders: Sequence[Path], adapter: Path, scratch: Path) -> list[Example]:
    recordings = [recording for folder in folders for recording in recordings_in(folder)]
    lessons = enumerate(_lessons(recordings, Recogniser(adapter=adapter)))
    clips = (Clip(f"{number:06}.wav", sound, {"said": said}) for number, (sound, said) in lessons)
    if not (labels := write_folder(scratch, clips)):
        raise AsrError("the routine recordings hold no speech that could be made out")
    return [Example(audio, str(label["said"])) for audio, label in labels.items()]


def _lessons(recordings: list[Path], recogniser: Recogniser) -> Iterator[tuple[Samples, str]]:
    rng, ordinary, planted = Random(1), 0, 0
    for recording in recordings:
        for samples, said, was_mistaken in routine_lessons(recording, recogniser):
            ordinary += not was_mistaken
            if ordinary > _MOST_ORDINARY and not was_mistaken:
                continue
            sound = resampled(samples, SAMPLE_RATE)
            yield sound, said
            is_due = was_mistaken or ordinary % _PLANT_IN_ONE_OF == 1
            if is_due and len(sound) <= _LONGEST_TO_PLANT_IN:
                planted += 1
                yield with_a_line(sound, said, was_mistaken or planted % 2 == 1, rng)
