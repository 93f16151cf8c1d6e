"""The adapter's file: a NumPy archive of float16 factors, with the digest of its base model."""

import zipfile
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from asr.adapter.weights import digest
from asr.errors import AsrError

SHIPPED_ADAPTER = Path(__file__).with_name("radio.npz")
# Unpacked. Twelve times the shipped adapter, and still far less than the model.
_LARGEST_BYTES = 64 * 2**20


class Factors(NamedTuple):
    """A layer's weight changes by `up @ down`."""

    up: np.ndarray
    down: np.ndarray


class Schooling(NamedTuple):
    """How an adapter was taught. The first release's has neither, and hands that down."""

    stands_alone: bool = False
    """It has heard recorded speech, and needs no second opinion."""
    mended_spelling: bool = False
    """See `asr.spelling`."""


@dataclass(frozen=True)
class Adapter:
    base_digest: str
    layers: dict[str, Factors]
    schooling: Schooling = field(default_factory=Schooling)


def averaged(adapters: Sequence[Adapter]) -> Adapter:
    """Of one base model. It keeps much of what each has learnt, and its rank is their sum."""
    scale = len(adapters) ** -0.5
    layers = {
        layer: Factors(
            scale * np.hstack([adapter.layers[layer].up for adapter in adapters]),
            scale * np.vstack([adapter.layers[layer].down for adapter in adapters]),
        )
        for layer in adapters[0].layers
    }
    schooling = Schooling(*map(any, zip(*(each.schooling for each in adapters), strict=True)))
    return Adapter(adapters[0].base_digest, layers, schooling)


def save_adapter(adapter: Adapter, path: Path) -> None:
    arrays: dict[str, Any] = {
        f"{layer}/{side}": _shortened(factor)
        for layer, factors in adapter.layers.items()
        for side, factor in factors._asdict().items()
    }
    arrays |= {name: np.array(flag) for name, flag in adapter.schooling._asdict().items()}
    unfinished = path.with_name(f"{path.name}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with unfinished.open("wb") as file:
            np.savez_compressed(file, base=adapter.base_digest, **arrays)
        unfinished.replace(path)
    except OSError as error:
        raise AsrError(f"cannot write the adapter {path}: {error.strerror}") from error


def load_adapter(path: Path, model_bin: Path) -> Adapter:
    """The adapter at `path`, provided that it is whole and was trained on `model_bin`."""
    try:
        adapter = _read(path)
    except OSError as error:
        raise AsrError(f"cannot read the adapter {path}: {error.strerror}") from error
    except (ValueError, TypeError, KeyError, EOFError, zipfile.BadZipFile, zlib.error) as error:
        raise AsrError(f"{path} is damaged or is not a Watchdesk adapter") from error
    if adapter.base_digest != digest(model_bin):
        raise AsrError(f"the adapter {path} was trained for a different model")
    return adapter


def schooling_of(path: Path) -> Schooling:
    """Of an adapter that has been loaded once, and so is known to be whole."""
    with np.load(path) as arrays:
        return Schooling(*(bool(arrays.get(name, False)) for name in Schooling._fields))


def _shortened(factor: np.ndarray) -> np.ndarray:
    """Without its last bit, which is finer than training works to and does not compress."""
    return np.asarray(factor.astype(np.float16).view(np.uint16) & 0xFFFE).view(np.float16)


def _read(path: Path) -> Adapter:
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > _LARGEST_BYTES:
            raise AsrError(f"{path} is too large for an adapter: over {_LARGEST_BYTES >> 20} MB")
    with np.load(path) as arrays:
        names = [name.removesuffix("/up") for name in arrays if name.endswith("/up")]
        layers = {name: Factors(arrays[f"{name}/up"], arrays[f"{name}/down"]) for name in names}
        if not layers or not all(np.isfinite(x).all() for pair in layers.values() for x in pair):
            raise ValueError("no usable weights")
        return Adapter(str(arrays["base"]), layers, schooling_of(path))
