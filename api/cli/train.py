"""`watchdesk train`: makes the radio adapter from generated and recorded speech."""

import shutil
from pathlib import Path
from typing import TYPE_CHECKING, Annotated
from zlib import crc32

import typer
from typer import Option

from asr.errors import AsrError
from asr.training.examples import Example, Recipe, require_torch

if TYPE_CHECKING:
    from audio_fixtures.corpus import Corpus

_ROUND_CLIPS = 2000  # Made, learnt and checkpointed together.
_ONE_TAKE_IN = 40  # Is held out, to show whether more training would still help.
_HELD_OUT_CLIPS = 160


def run(
    work: Annotated[Path, Option(metavar="DIR", help="Keeps the speech, for the next run too.")],
    kokoro_voices: Annotated[
        Path, Option(metavar="DIR", help="The voices folder of npm's kokoro-js.")
    ],
    output: Annotated[Path, Option("--output", "-o", help="The adapter to write.")],
    speech: Annotated[
        list[Path] | None, Option(metavar="DIR", help="Recordings of people. May be repeated.")
    ] = None,
    radio: Annotated[
        list[Path] | None, Option(metavar="DIR", help="Recordings of routine radio. Likewise.")
    ] = None,
    teacher: Annotated[
        str | None, Option(metavar="MODEL", help="A larger model, to write down the radio.")
    ] = None,
    takes: Annotated[int, Option(min=1, help="Lines for Kokoro; other voices follow.")] = 900,
    clips: Annotated[int, Option(min=1, help="Radio clips to make from them.")] = 24000,
    epochs: Annotated[int, Option(min=1, help="Passes over the clips.")] = 1,
    learning_rate: Annotated[float, Option(min=0, help="The encoder's, at its peak.")] = 1e-3,
    minutes: Annotated[float | None, Option(min=0.01, help="End training by then.")] = None,
    start: Annotated[
        list[Path] | None, Option("--from", help="An adapter to carry on from. Two are averaged.")
    ] = None,
    seed: Annotated[int, Option(help="Fixes the lines, voices, channels and order.")] = 1,
) -> None:
    """Train an adapter, as the shipped one was. A stopped run goes on from where it was."""
    require_torch()

    from api.cli.recorded_speech import recorded_takes
    from api.cli.training_progress import follow
    from asr.training.loop import train
    from audio_fixtures.corpus import PEOPLE, RADIO, Corpus, record_takes
    from audio_fixtures.errors import FixtureError

    # Said now, and not after an hour of synthesis.
    earlier = tuple(start or ())
    if missing := [path for path in earlier if not path.is_file()]:
        raise AsrError(f"the adapter {missing[0]} is missing")
    output.parent.mkdir(parents=True, exist_ok=True)
    try:
        typer.echo(f"Preparing speech in {work}", err=True)
        kept = work / "recorded"
        voices = {
            voice: [take for each in folders or () for take in recorded_takes(each, kept, model)]
            for voice, folders, model in ((PEOPLE, speech, None), (RADIO, radio, teacher))
        }
        voices |= record_takes(work / "dry", kokoro_voices, takes, seed)
        unseen = {voice: each[1::_ONE_TAKE_IN] for voice, each in voices.items()}
        seen = {
            voice: [take for n, take in enumerate(each) if n % _ONE_TAKE_IN != 1]
            for voice, each in voices.items()
        }
        # An adapter that is carried on from may have had this seed's clips already.
        corpus = Corpus(seen, seed + sum(crc32(path.read_bytes()) for path in earlier))
        starts = list(range(0, clips, _ROUND_CLIPS)) * epochs

        def lessons(number: int) -> list[Example]:
            numbers = range(starts[number], min(starts[number] + _ROUND_CLIPS, clips))
            return _examples(corpus, numbers, work / "clips")

        held_out = _examples(
            Corpus(unseen, seed), range(min(_HELD_OUT_CLIPS, clips)), work / "held-out"
        )
        recipe = Recipe(len(starts), learning_rate, seed, earlier, minutes, bool(speech or radio))
        follow(train(lessons, recipe, output, held_out, work / "checkpoint.pt"))
    except FixtureError as error:
        raise AsrError(str(error)) from error
    print(f"Wrote {output}")


def _examples(corpus: "Corpus", numbers: range, folder: Path) -> list[Example]:
    from audio_fixtures.labelled import write_folder

    shutil.rmtree(folder, ignore_errors=True)
    labels = write_folder(folder, corpus.clips(numbers))
    return [Example(audio, str(label["said"])) for audio, label in labels.items()]
