"""`python -m audio_fixtures` makes the validation set and remakes the committed clips."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from audio_fixtures.errors import FixtureError
from audio_fixtures.scripted import write_demo_clips, write_test_clips
from audio_fixtures.validation import write_validation_set
from audio_fixtures.voices.kokoro import TRAINING_CAST, VALIDATION_CAST, Kokoro

KokoroVoices = Annotated[Path, typer.Option(help="The voices folder of npm's kokoro-js.")]

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


@app.command()
def validation(folder: Path, kokoro_voices: KokoroVoices, clips: int = 280, seed: int = 1) -> None:
    """Write a labelled folder in voices and wording that training never hears."""
    write_validation_set(folder, Kokoro(kokoro_voices, VALIDATION_CAST), clips, seed)


@app.command()
def demo(kokoro_voices: KokoroVoices) -> None:
    """Remake the demo's clips."""
    write_demo_clips(Kokoro(kokoro_voices, TRAINING_CAST))


@app.command()
def clips(kokoro_voices: KokoroVoices) -> None:
    """Remake the tests' clips."""
    write_test_clips(Kokoro(kokoro_voices, TRAINING_CAST))


if __name__ == "__main__":
    try:
        app()
    except FixtureError as error:
        sys.exit(str(error))
