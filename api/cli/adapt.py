"""`watchdesk adapt`: teaches the adapter a centre's own radio."""

import shutil
import tempfile
from pathlib import Path
from typing import Annotated

import typer
from typer import Option

from api.cli.running import ConfigFile
from asr.errors import AsrError
from asr.training.examples import Example, Recipe, require_torch

# A fifth of the rate that made the shipped adapter: enough to learn, too little to forget much.
_LEARNING_RATE = 2e-4


def run(
    data: Annotated[
        Path, Option(metavar="DIR", help="The center's data folder, or a labeled folder.")
    ],
    output: Annotated[
        Path | None, Option("--output", "-o", help="Where to save it. Default: DIR/adapter.npz.")
    ] = None,
    adapter: Annotated[
        Path | None,
        Option(help="The adapter to improve on. Default: the last one saved, or the shipped one."),
    ] = None,
    routine: Annotated[
        list[Path] | None,
        Option(metavar="DIR", help="Recordings that hold no call for help. May be repeated."),
    ] = None,
    epochs: Annotated[int, Option(min=1, help="Passes over the transmissions.")] = 3,
    config: ConfigFile = None,
) -> None:
    """Train on confirmed, corrected or routine traffic; keep the result if it is no worse."""
    require_torch()

    from api.cli.routine_speech import routine_examples
    from api.cli.training_progress import follow
    from asr.adapter import SHIPPED_ADAPTER
    from asr.training.loop import train
    from asr.training.trial import FEWEST_EXAMPLES, hold_out, score
    from audio_fixtures import TEST_CLIPS

    if not data.is_dir():
        raise AsrError(f"the folder {data} is missing")
    output = output or data / "adapter.npz"
    if output.is_dir() or not output.parent.is_dir():
        raise AsrError(f"cannot save an adapter as {output}: name a file in a folder that exists")
    current = adapter or (output if output.exists() else SHIPPED_ADAPTER)
    with tempfile.TemporaryDirectory(dir=output.parent, prefix="adapting-") as scratch:
        # A centre's own clips may hold no MAYDAY at all, so forgetting the word would go unseen.
        guards = _labelled(TEST_CLIPS)
        checked = _examples(data, config, Path(scratch))
        too_few = routine and len(checked) < FEWEST_EXAMPLES
        lessons, held_out = (checked, guards[:]) if too_few else hold_out(checked)
        if routine:
            typer.echo("Listening to the routine recordings", err=True)
            heard = routine_examples(routine, current, Path(scratch) / "routine")
            # Their words are the adapter's own, so they can show only what it makes of MAYDAY.
            more_lessons, more_guards = hold_out(heard, "routine")
            lessons, guards = lessons + more_lessons, guards + more_guards
        typer.echo(f"Training on {len(lessons)} transmissions; {len(held_out)} held out", err=True)
        before = score(current, held_out, guards)
        candidate = Path(scratch) / "candidate.npz"
        recipe = Recipe(epochs, _LEARNING_RATE, seed=1, starts=(current,))
        follow(train(lambda _: lessons, recipe, candidate))
        after = score(candidate, held_out, guards)
        if fault := after.worse_than(before):
            raise AsrError(f"the new adapter was refused and nothing has changed: {fault}")
        shutil.move(candidate, output)
    print(
        f"Word errors in {after.words} held-out words: "
        f"{before.word_errors} before, {after.word_errors} now.\n"
        f"False MAYDAYs: {before.false_maydays} before, {after.false_maydays} now.\n"
        f"Saved. To use it, give --adapter {output}"
    )


def _examples(data: Path, config: Path | None, scratch: Path) -> list[Example]:
    from assistant.reports.labels import export_labels
    from assistant.settings.file import database_url

    if (data / "labels.jsonl").exists():
        return _labelled(data)
    return _labelled(scratch) if export_labels(data, scratch, database_url(data, config)) else []


def _labelled(folder: Path) -> list[Example]:
    from assistant.recordings.labels import read_labels

    return [Example(folder / label.file, label.said) for label in read_labels(folder)]
