"""How far training has got, on standard error."""

from collections.abc import Iterable
from statistics import mean

import typer

from asr.training.examples import Step

_REPORTS = 50


def follow(steps: Iterable[Step]) -> None:
    """Runs training to its end, with a line at each fiftieth and at each held-out loss."""
    clips, reported, losses = 0, 0, []
    for step in steps:
        clips += step.clips
        losses.append(step.loss)
        reached = int(step.done * _REPORTS)
        if reached > reported or step.held_out_loss is not None:
            held = "" if step.held_out_loss is None else f", held out {step.held_out_loss:.3f}"
            typer.echo(
                f"Training {step.done:4.0%}: {clips} clips, loss {mean(losses):.3f}{held}", err=True
            )
            reported, losses = reached, []
