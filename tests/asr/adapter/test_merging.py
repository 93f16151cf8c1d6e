import struct

import numpy as np
import pytest

from asr.adapter import SHIPPED_ADAPTER, merge
from asr.adapter.file import Adapter, Factors, averaged, save_adapter
from asr.adapter.weights import digest, map_weights
from asr.errors import AsrError

CHANGE = Factors(up=np.array([[1], [2]]), down=np.array([[1, 0, -1]]))


def write_model(path, fill=1):
    def name(text):
        return struct.pack("<H", len(text) + 1) + text.encode() + b"\0"

    array = struct.pack("<BIIBI", 2, 2, 3, 4, 12) + np.full(6, fill, "<f2").tobytes()
    header = struct.pack("<I", 6) + name("WhisperSpec") + struct.pack("<II", 3, 2)
    path.write_bytes(header + name("first/weight") + array + name("second/weight") + array)
    return path


@pytest.fixture
def model(tmp_path):
    return write_model(tmp_path / "model.bin")


@pytest.fixture
def adapter(tmp_path, model):
    save_adapter(Adapter(digest(model), {"second": CHANGE}), tmp_path / "adapter.npz")
    return tmp_path / "adapter.npz"


def test_merging_changes_only_the_adapted_layer_of_a_copy(model, adapter, tmp_path):
    before = model.read_bytes()
    merge(model, adapter, tmp_path / "merged.bin")
    weights = map_weights(tmp_path / "merged.bin")
    assert weights["first/weight"].tolist() == [[1, 1, 1], [1, 1, 1]]
    assert weights["second/weight"].tolist() == [[2, 1, 0], [3, 1, -1]]
    assert model.read_bytes() == before


def test_the_average_of_two_adapters_changes_a_layer_by_their_mean():
    other = Factors(up=np.array([[3], [0]]), down=np.array([[1, 1, 1]]))
    up, down = averaged([Adapter("", {"a": CHANGE}), Adapter("", {"a": other})]).layers["a"]
    assert up @ down == pytest.approx(np.array([[2, 1.5, 1], [1, 0, -1]]))


def resaved(layers):
    return lambda adapter, model: save_adapter(Adapter(digest(model), layers), adapter)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda adapter, _: adapter.unlink(), "No such file"),
        (lambda adapter, _: adapter.write_bytes(b""), "damaged"),
        (lambda adapter, _: adapter.write_bytes(adapter.read_bytes()[:-40]), "damaged"),
        (lambda adapter, _: np.savez(adapter, other=[1]), "not a Watchdesk adapter"),
        (lambda adapter, _: np.savez_compressed(adapter, x=np.zeros(9_000_000)), "too large"),
        (lambda _, model: write_model(model, fill=2), "different model"),
        (resaved({"second": CHANGE._replace(up=np.full((2, 1), np.nan))}), "damaged"),
        (resaved({"third": CHANGE}), "does not fit"),
        (resaved({"second": CHANGE._replace(down=np.ones((1, 4)))}), "does not fit"),
    ],
)
def test_a_bad_adapter_is_refused_and_leaves_nothing(model, adapter, tmp_path, spoil, cause):
    spoil(adapter, model)
    with pytest.raises(AsrError, match=cause):
        merge(model, adapter, tmp_path / "merged.bin")
    assert set(tmp_path.iterdir()) <= {model, adapter}


def test_the_shipped_adapter_is_under_ten_megabytes():
    assert SHIPPED_ADAPTER.stat().st_size < 10_000_000
