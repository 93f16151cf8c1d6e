"""The training loop."""

import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from random import Random

import torch
from tokenizers import Tokenizer
from torch import Tensor

from asr.adapter.file import Schooling, averaged, load_adapter, save_adapter
from asr.models import stock_folder
from asr.spelling import load_tokenizer
from asr.training.batches import Batch, Batcher
from asr.training.examples import Example, Recipe, Step
from asr.training.network import Network

# How fast each part learns. A decoder that keeps pace with the encoder learns the templates, then
# hears them anywhere, and forgets the English that it knew.
_RATES = {"encoder": 1.0, "listening": 0.4, "wording": 0.2}
_WARM_UP = 0.02


def train(
    lessons: Callable[[int], Sequence[Example]],
    recipe: Recipe,
    output: Path,
    held_out: Sequence[Example] = (),
    checkpoint: Path | None = None,
) -> Iterator[Step]:
    """Trains as it is iterated, on `lessons(round)`, and saves `output` after every round.

    A run that is stopped goes on from its `checkpoint`, and ends as it would have.
    """
    torch.manual_seed(recipe.seed)
    stock = stock_folder()
    starts = [load_adapter(path, stock / "model.bin") for path in recipe.starts]
    start = averaged(starts) if starts else None
    network = Network(stock / "model.bin", start)
    # A centre's few clips are too few to unlearn a spelling.
    schooling = start.schooling if start else Schooling(mended_spelling=True)
    if recipe.has_recorded_speech:
        schooling = Schooling(stands_alone=True, mended_spelling=True)
    tokenizer = load_tokenizer(stock / "tokenizer.json", schooling.mended_spelling)
    optimiser = torch.optim.AdamW(
        [{"params": network.parameters(part)} for part in _RATES], betas=(0.9, 0.98), fused=True
    )
    factors = [factor for part in _RATES for factor in network.parameters(part)]
    first = _resume(checkpoint, recipe, factors, optimiser) if checkpoint else 0
    began, done = time.monotonic(), first / recipe.rounds
    for number in range(first, recipe.rounds):
        rng = Random(f"{recipe.seed}/{number}")
        batcher = Batcher(lessons(number), tokenizer, rng)
        groups = batcher.groups()
        step = 1 / len(groups) / recipe.rounds
        for place, group in enumerate(groups, 1):
            rate = recipe.learning_rate * min(1 - done, (done + step) / _WARM_UP)
            for settings, share in zip(optimiser.param_groups, _RATES.values(), strict=True):
                settings["lr"] = rate * share
            loss = _losses(network, batcher.load(group)).mean()
            torch.autograd.backward(loss)
            torch.nn.utils.clip_grad_norm_(factors, 1.0, foreach=True)
            optimiser.step()
            optimiser.zero_grad()
            time_used = (time.monotonic() - began) / 60 / recipe.minutes if recipe.minutes else 0
            done = min(max((number + place / len(groups)) / recipe.rounds, time_used), 1)
            if done == 1 or place == len(groups):
                break
            yield Step(done, len(group), loss.item())
        save_adapter(network.adapter(schooling), output)
        if checkpoint:
            _keep(checkpoint, recipe, number + 1, factors, optimiser)
        yield Step(done, len(group), loss.item(), _held_out_loss(network, held_out, tokenizer))
        if done == 1:
            break
    if checkpoint:
        checkpoint.unlink(missing_ok=True)


def _losses(network: Network, batch: Batch) -> Tensor:
    logits = network.predict(batch.features, batch.tokens[:, :-1], batch.scored)
    targets = batch.tokens[:, 1:][batch.scored]
    return torch.nn.functional.cross_entropy(logits, targets, reduction="none")


def _held_out_loss(
    network: Network, examples: Sequence[Example], tokenizer: Tokenizer
) -> float | None:
    if not examples:
        return None
    batcher = Batcher(examples, tokenizer, Random(0))
    with torch.no_grad():
        losses = [_losses(network, batcher.load(group)) for group in batcher.groups()]
    return torch.cat(losses).mean().item()


def _keep(
    path: Path, recipe: Recipe, rounds: int, factors: list[Tensor], optimiser: torch.optim.AdamW
) -> None:
    unfinished = path.with_suffix(".part")
    torch.save((repr(recipe), rounds, factors, optimiser.state_dict()), unfinished)
    unfinished.replace(path)


def _resume(path: Path, recipe: Recipe, factors: list[Tensor], optimiser: torch.optim.AdamW) -> int:
    """The rounds that are done already. A checkpoint of another recipe counts for nothing."""
    if not path.exists():
        return 0
    made_by, rounds, saved, state = torch.load(path)
    if made_by != repr(recipe) or rounds >= recipe.rounds:
        return 0
    with torch.no_grad():
        for factor, value in zip(factors, saved, strict=True):
            factor.copy_(value)
    optimiser.load_state_dict(state)
    return int(rounds)
