"""The training loop."""

import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random

import torch
from torch import Tensor

from asr.adapter.file import load_adapter, save_adapter
from asr.models import stock_folder
from asr.training.batches import Batch, Batcher
from asr.training.examples import Example, Recipe, Step
from asr.training.network import Network

# A decoder that learns as fast as the encoder learns the templates, and then hears them anywhere.
_DECODER_RATE = 0.4
# On an anchor, the part of the target that is the stock model's opinion and not the label.
_STOCK_SHARE = 0.5
_WARM_UP = 0.02
_STEPS_BETWEEN_SAVES = 100


def train(examples: Sequence[Example], recipe: Recipe, output: Path) -> Iterator[Step]:
    """Trains as it is iterated. `output` is saved along the way, so a stopped run is not lost."""
    torch.manual_seed(recipe.seed)
    stock = stock_folder()
    start = load_adapter(recipe.start, stock / "model.bin") if recipe.start else None
    network = Network(stock / "model.bin", start)
    batcher = Batcher(examples, stock / "tokenizer.json", Random(recipe.seed))
    groups = [group for _ in range(recipe.epochs) for group in batcher.epoch()]
    encoder, decoder = network.parameters("encoder"), network.parameters("decoder")
    optimiser = torch.optim.AdamW(
        [{"params": encoder}, {"params": decoder}], betas=(0.9, 0.98), fused=True
    )
    began, done = time.monotonic(), 0.0
    for number, group in enumerate(groups, 1):
        rate = recipe.learning_rate * min(1 - done, (done + 1 / len(groups)) / _WARM_UP)
        for settings, share in zip(optimiser.param_groups, (1, _DECODER_RATE), strict=True):
            settings["lr"] = rate * share
        loss = _loss(network, batcher.load(group))
        torch.autograd.backward(loss)
        torch.nn.utils.clip_grad_norm_(encoder + decoder, 1.0, foreach=True)
        optimiser.step()
        optimiser.zero_grad()
        time_used = (time.monotonic() - began) / 60 / recipe.minutes if recipe.minutes else 0
        done = min(max(number / len(groups), time_used), 1)
        if done == 1 or number % _STEPS_BETWEEN_SAVES == 0:
            save_adapter(network.adapter(), output)
        yield Step(done, len(group), loss.item())
        if done == 1:
            return


def _loss(network: Network, batch: Batch) -> Tensor:
    inputs = (batch.features, batch.tokens[:, :-1], batch.scored)
    targets = batch.tokens[:, 1:][batch.scored]
    predicted = network.predict(*inputs, stock=False)
    loss = torch.nn.functional.nll_loss(predicted, targets, reduction="none")
    if batch.anchor:
        with torch.no_grad():
            stock = network.predict(*inputs, stock=True)
        divergence = (stock.exp() * (stock - predicted)).sum(-1)
        # In a short window the stock model does not know when to stop, so it has no say in that.
        loss = torch.lerp(loss, divergence, _STOCK_SHARE * (targets != batch.end))
    return loss.mean()
