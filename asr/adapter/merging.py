"""Folds an adapter into a copy of its model, so that it costs nothing at run time."""

import shutil
import tempfile
from pathlib import Path

import numpy as np

from asr.adapter.file import load_adapter
from asr.adapter.weights import map_weights
from asr.errors import AsrError


def merge(model_bin: Path, adapter: Path, output: Path) -> None:
    """Writes `output` whole or not at all."""
    layers = load_adapter(adapter, model_bin).layers
    with tempfile.TemporaryDirectory(dir=output.parent) as folder:
        unfinished = Path(shutil.copyfile(model_bin, Path(folder) / output.name))
        weights = map_weights(unfinished, "r+")
        try:
            for layer, (up, down) in layers.items():
                change = up.astype(np.float32) @ down.astype(np.float32)
                weights[f"{layer}/weight"] += change
        except (KeyError, ValueError) as error:
            raise AsrError(f"the adapter {adapter} does not fit the model at {layer}") from error
        del weights  # Windows cannot rename a file while it is mapped.
        unfinished.replace(output)
