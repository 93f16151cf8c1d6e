"""Finds the named arrays in a CTranslate2 model.bin, so they can be read or changed in place."""

import hashlib
import struct
from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO, Literal

import numpy as np

from asr.errors import AsrError

HEAD_WIDTH = 64

_FORMAT_VERSION = 6
_TYPES = ("<f4", "i1", "<i2", "<i4", "<f2")


def map_weights(model_bin: Path, mode: Literal["r", "r+"] = "r") -> dict[str, np.ndarray]:
    """Views onto the file. With "r+", writing to one writes to the file."""
    weights = {}
    try:
        content = np.memmap(model_bin, np.uint8, mode)
        with model_bin.open("rb") as file:
            if _number(file, "I") != _FORMAT_VERSION:
                raise ValueError("unknown format")
            _name(file), _number(file, "I")  # The architecture and its revision.
            for _ in range(_number(file, "I")):
                name = _name(file)
                shape = [_number(file, "I") for _ in range(_number(file, "B"))]
                kind, size = _TYPES[_number(file, "B")], _number(file, "I")
                start = file.tell()
                weights[name] = content[start : file.seek(size, 1)].view(kind).reshape(shape)
    except (OSError, ValueError, IndexError, struct.error) as error:
        raise AsrError(f"{model_bin} cannot be read as a CTranslate2 model: {error}") from error
    return weights


def layers_of(half: str, names: Iterable[str]) -> list[str]:
    """Of the "encoder" or the "decoder", in order."""
    count = sum(name.startswith(half) and name.endswith("/ffn/linear_1/weight") for name in names)
    return [f"{half}/layer_{number}" for number in range(count)]


def digest(model_bin: Path) -> str:
    with model_bin.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _number(file: BinaryIO, code: str) -> int:
    return int(struct.unpack(f"<{code}", file.read(struct.calcsize(code)))[0])


def _name(file: BinaryIO) -> str:
    return file.read(_number(file, "H")).rstrip(b"\0").decode()
