"""Writes Whisper's decoder for ONNX Runtime, from CTranslate2's file, with 8-bit weights.

One graph prepares a clip for the decoder to attend to. The other takes a step: each of its rows is
a token, and a mask hides from each the rows that are on other branches.
"""

import json
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from onnx import TensorProto, helper, numpy_helper, save_model
from tokenizers import Tokenizer

from asr.adapter.weights import HEAD_WIDTH, layers_of, map_weights
from asr.decoding import AUDIO_GRAPH, STEP_GRAPH

_BLOCK = 128  # Weights that share a scale.
_IN_INT8 = 4  # ONNX Runtime's name for the precision of the products.
_LIKELIEST = 8  # More than the widest beam can take from one branch, with the end among them.
_NEVER = -1e4

_Shape = list[int | str]


def write_graphs(folder: Path) -> None:
    weights = map_weights(folder / "model.bin")
    layers = layers_of("decoder", weights)
    _audio_graph(weights, layers).save(folder / AUDIO_GRAPH)
    _step_graph(weights, layers, _barred(folder)).save(folder / STEP_GRAPH)


def _barred(folder: Path) -> np.ndarray:
    """What to add to each token's logit. Those past the end mark are times, and are left out."""
    end = Tokenizer.from_file(str(folder / "tokenizer.json")).get_vocab()["<|endoftext|>"]
    suppressed = json.loads((folder / "config.json").read_bytes())["suppress_ids"]
    return np.where(np.isin(np.arange(end + 1), suppressed), _NEVER, 0)


def _audio_graph(weights: Mapping[str, np.ndarray], layers: list[str]) -> "_Graph":
    graph = _Graph(weights)
    states = graph.takes("states", ["frames", graph.width])
    for layer in layers:
        keys, values = graph.split(graph.linear(f"{layer}/attention/linear_1", states), 2)
        graph.gives(f"{layer}/keys", graph.by_head(keys))
        graph.gives(f"{layer}/values", graph.by_head(values))
    return graph


def _step_graph(
    weights: Mapping[str, np.ndarray], layers: list[str], barred: np.ndarray
) -> "_Graph":
    graph, memory = _Graph(weights), {}
    x, hidden = graph.takes("words", ["rows", graph.width]), graph.takes("hidden", ["rows", "all"])

    def remembered(name: str, rows: str) -> str:
        earlier = graph.takes(f"memory/{name}", [graph.heads, "earlier", HEAD_WIDTH])
        memory[name] = graph.op("Concat", earlier, graph.by_head(rows), axis=1)
        return memory[name]

    def heard(name: str) -> str:
        return graph.takes(name, [graph.heads, "frames", HEAD_WIDTH])

    for layer in layers:
        block = f"{layer}/self_attention"
        query, keys, values = graph.split(graph.opening(block, x), 3)
        keys, values = remembered(f"{layer}/keys", keys), remembered(f"{layer}/values", values)
        x = graph.added(x, f"{block}/linear_1", graph.attend(query, keys, values, hidden))

        block, keys, values = f"{layer}/attention", heard(f"{layer}/keys"), heard(f"{layer}/values")
        x = graph.added(x, f"{block}/linear_2", graph.attend(graph.opening(block, x), keys, values))

        block = f"{layer}/ffn"
        x = graph.added(x, f"{block}/linear_1", graph.op("Gelu", graph.opening(block, x)))

    vocabulary = weights["decoder/embeddings/weight"][: len(barred)]
    logits = graph.product(graph.norm("decoder", x), vocabulary, barred)
    log_chances = graph.op("LogSoftmax", logits)
    _, likeliest = graph.ops("TopK", 2, log_chances, graph.constant([_LIKELIEST], np.int64))
    graph.gives("log_chances", log_chances)
    graph.gives("likeliest", likeliest, TensorProto.INT64)
    for name, value in memory.items():
        graph.gives(f"longer/{name}", value)
    return graph


class _Graph:
    """Each method adds to the graph, and returns the name of its result."""

    def __init__(self, weights: Mapping[str, np.ndarray]) -> None:
        self._weights = weights
        self._proto = helper.make_graph([], "decoder", [], [])
        self.width: int = weights["decoder/embeddings/weight"].shape[1]
        self.heads = self.width // HEAD_WIDTH

    def takes(self, name: str, shape: _Shape) -> str:
        self._proto.input.append(helper.make_tensor_value_info(name, TensorProto.FLOAT, shape))
        return name

    def gives(self, name: str, value: str, kind: int = TensorProto.FLOAT) -> None:
        self._proto.node.append(helper.make_node("Identity", [value], [name]))
        self._proto.output.append(helper.make_tensor_value_info(name, kind, None))

    def save(self, path: Path) -> None:
        sets = [helper.make_opsetid("", 20), helper.make_opsetid("com.microsoft", 1)]
        save_model(helper.make_model(self._proto, opset_imports=sets, ir_version=9), path)

    def constant(self, values: object, kind: type = np.float32) -> str:
        name = f"constant{len(self._proto.initializer)}"
        self._proto.initializer.append(numpy_helper.from_array(np.asarray(values, kind), name))
        return name

    def ops(self, kind: str, results: int, *given: str, **how: object) -> list[str]:
        names = [f"{kind}{len(self._proto.node)}.{number}" for number in range(results)]
        self._proto.node.append(helper.make_node(kind, given, names, **how))
        return names

    def op(self, kind: str, *given: str, **how: object) -> str:
        return self.ops(kind, 1, *given, **how)[0]

    def split(self, x: str, parts: int) -> list[str]:
        return self.ops("Split", parts, x, axis=1, num_outputs=parts)

    def product(self, x: str, weight: np.ndarray, bias: np.ndarray) -> str:
        outputs, inputs = weight.shape
        blocks = weight.astype(np.float32).reshape(outputs, -1, _BLOCK)
        scales = np.maximum(np.abs(blocks).max(axis=2, keepdims=True), 1e-12) / 127
        levels = self.constant(np.rint(blocks / scales) + 128, np.uint8)
        how = {"K": inputs, "N": outputs, "bits": 8, "block_size": _BLOCK}
        given = (x, levels, self.constant(scales.ravel()))
        y = self.op("MatMulNBits", *given, domain="com.microsoft", accuracy_level=_IN_INT8, **how)
        return self.op("Add", y, self.constant(bias))

    def linear(self, layer: str, x: str) -> str:
        return self.product(x, self._weights[f"{layer}/weight"], self._weights[f"{layer}/bias"])

    def norm(self, block: str, x: str) -> str:
        gain, shift = (self._weights[f"{block}/layer_norm/{name}"] for name in ("gamma", "beta"))
        return self.op("LayerNormalization", x, self.constant(gain), self.constant(shift))

    def opening(self, block: str, x: str) -> str:
        return self.linear(f"{block}/linear_0", self.norm(block, x))

    def added(self, x: str, layer: str, y: str) -> str:
        return self.op("Add", x, self.linear(layer, y))

    def by_head(self, x: str) -> str:
        shape = self.constant([-1, self.heads, HEAD_WIDTH], np.int64)
        return self.op("Transpose", self.op("Reshape", x, shape), perm=[1, 0, 2])

    def attend(self, query: str, keys: str, values: str, hidden: str | None = None) -> str:
        how = {"domain": "com.microsoft", "transB": 1, "alpha": HEAD_WIDTH**-0.5}
        scores = self.op("FusedMatMul", self.by_head(query), keys, **how)
        shares = self.op("Softmax", self.op("Add", scores, hidden) if hidden else scores)
        by_row = self.op("Transpose", self.op("MatMul", shares, values), perm=[1, 0, 2])
        return self.op("Reshape", by_row, self.constant([-1, self.width], np.int64))
