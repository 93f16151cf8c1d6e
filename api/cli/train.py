"""`watchdesk train`: makes the radio adapter from generated speech."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Option


def run(
    work: Annotated[Path, Option(metavar="DIR", help="Keeps the speech, for the next run too.")],
    kokoro_voices: Annotated[
        Path, Option(metavar="DIR", help="The voices folder of npm's kokoro-js.")
    ],
    output: Annotated[Path, Option("--output", "-o", help="The adapter to write.")],
    takes: Annotated[int, Option(min=1, help="Lines for Kokoro; other voices follow.")] = 900,
    clips: Annotated[int, Option(min=1, help="Radio clips to make from them.")] = 12000,
    epochs: Annotated[int, Option(min=1, help="Passes over the clips.")] = 1,
    learning_rate: Annotated[float, Option(min=0, help="The encoder's, at its peak.")] = 1e-3,
    minutes: Annotated[float | None, Option(min=0.01, help="End training by then.")] = None,
    start: Annotated[Path | None, Option("--from", help="An adapter to carry on from.")] = None,
    seed: Annotated[int, Option(help="Fixes the lines, voices, channels and order.")] = 1,
) -> None:
    """Generate radio speech and train an adapter on it, as the shipped one was."""
    from asr.training.examples import Example, Recipe, require_torch

    require_torch()

    from api.cli.training_progress import follow
    from asr.errors import AsrError
    from asr.training.loop import train
    from audio_fixtures.corpus import record_takes, training_clips
    from audio_fixtures.errors import FixtureError
    from audio_fixtures.labelled import write_folder

    # Said now, and not after an hour of synthesis.
    if start and not start.is_file():
        raise AsrError(f"the adapter {start} is missing")
    output.parent.mkdir(parents=True, exist_ok=True)
    try:
        typer.echo(f"Recording speech in {work / 'dry'}", err=True)
        recorded = record_takes(work / "dry", kokoro_voices, takes, seed)
        typer.echo(f"Making {clips} radio clips in {work / 'clips'}", err=True)
        labels = write_folder(work / "clips", training_clips(recorded, clips, seed))
    except FixtureError as error:
        raise AsrError(str(error)) from error
    examples = [
        Example(audio, str(label["said"]), bool(label.get("anchor")))
        for audio, label in labels.items()
    ]
    follow(train(examples, Recipe(epochs, learning_rate, seed, start, minutes), output))
    print(f"Wrote {output}")
