"""Whisper in PyTorch, read from CTranslate2's own file, with trainable low-rank factors."""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from asr.adapter.file import Adapter, Factors, Schooling
from asr.adapter.weights import HEAD_WIDTH, digest, layers_of, map_weights

# Radio changes how speech sounds more than how it is worded, so the encoder gets more room.
_RANKS = {"encoder": 32, "decoder": 16}


class Network:
    def __init__(self, model_bin: Path, start: Adapter | None) -> None:
        # bfloat16 is three times as fast where the processor has it, and very slow elsewhere.
        is_native = torch.cpu._is_avx512_bf16_supported()
        self._type = torch.bfloat16 if is_native else torch.float32
        self._digest = digest(model_bin)
        self._frozen = {
            name: torch.from_numpy(np.array(array, np.float32)).to(self._type)
            for name, array in map_weights(model_bin).items()
            if array.ndim
        }
        self._factors = {
            layer: (_trainable(up), _trainable(down))
            for layer, (up, down) in (start.layers if start else self._no_change()).items()
        }

    def parameters(self, part: str) -> list[Tensor]:
        """The factors of the "encoder", or of the decoder's "listening" or "wording"."""
        return [x for name, pair in self._factors.items() if _part(name) == part for x in pair]

    def adapter(self, schooling: Schooling) -> Adapter:
        layers = {
            layer: Factors(up.detach().numpy().copy(), down.detach().numpy().copy())
            for layer, (up, down) in self._factors.items()
        }
        return Adapter(self._digest, layers, schooling)

    def predict(self, features: Tensor, tokens: Tensor, wanted: Tensor) -> Tensor:
        """Logits of the next token, at the positions where `wanted` is true."""
        states = self._decode(tokens, self._encode(features.to(self._type)))
        logits = functional.linear(states[wanted], self._frozen["decoder/embeddings/weight"])
        return logits.float()

    def _no_change(self) -> dict[str, Factors]:
        layers = {}
        for name, weight in self._frozen.items():
            if "/linear_" in name and name.endswith("/weight"):
                rank, (outputs, inputs) = _RANKS[name.partition("/")[0]], weight.shape
                down = torch.randn(rank, inputs) / (3 * inputs) ** 0.5
                layers[name.removesuffix("/weight")] = Factors(
                    np.zeros((outputs, rank)), down.numpy()
                )
        return layers

    def _encode(self, x: Tensor) -> Tensor:
        for name, stride in (("encoder/conv1", 1), ("encoder/conv2", 2)):
            weight, bias = self._frozen[f"{name}/weight"], self._frozen[f"{name}/bias"]
            x = functional.gelu(functional.conv1d(x, weight, bias, stride, padding=1))
        x = self._positioned("encoder", x.transpose(1, 2).contiguous())
        for layer in layers_of("encoder", self._frozen):
            x = x + self._self_attention(f"{layer}/self_attention", x, causal=False)
            x = x + self._feed_forward(f"{layer}/ffn", x)
        return self._norm("encoder", x)

    def _decode(self, tokens: Tensor, audio: Tensor) -> Tensor:
        x = self._positioned("decoder", self._frozen["decoder/embeddings/weight"][tokens])
        for layer in layers_of("decoder", self._frozen):
            x = x + self._self_attention(f"{layer}/self_attention", x, causal=True)
            x = x + self._cross_attention(f"{layer}/attention", x, audio)
            x = x + self._feed_forward(f"{layer}/ffn", x)
        return self._norm("decoder", x)

    def _positioned(self, half: str, x: Tensor) -> Tensor:
        return x + self._frozen[f"{half}/position_encodings/encodings"][: x.shape[1]]

    def _self_attention(self, block: str, x: Tensor, *, causal: bool) -> Tensor:
        query, key, value = self._linear(f"{block}/linear_0", self._norm(block, x)).chunk(3, -1)
        return self._linear(f"{block}/linear_1", _attend(query, key, value, causal=causal))

    def _cross_attention(self, block: str, x: Tensor, audio: Tensor) -> Tensor:
        query = self._linear(f"{block}/linear_0", self._norm(block, x))
        key, value = self._linear(f"{block}/linear_1", audio).chunk(2, -1)
        return self._linear(f"{block}/linear_2", _attend(query, key, value, causal=False))

    def _feed_forward(self, block: str, x: Tensor) -> Tensor:
        hidden = functional.gelu(self._linear(f"{block}/linear_0", self._norm(block, x)))
        return self._linear(f"{block}/linear_1", hidden)

    def _norm(self, block: str, x: Tensor) -> Tensor:
        gain, shift = (self._frozen[f"{block}/layer_norm/{name}"] for name in ("gamma", "beta"))
        return functional.layer_norm(x, gain.shape, gain, shift)

    def _linear(self, layer: str, x: Tensor) -> Tensor:
        rows = x.flatten(0, 1)
        y = functional.linear(rows, self._frozen[f"{layer}/weight"], self._frozen[f"{layer}/bias"])
        up, down = (factor.to(self._type) for factor in self._factors[layer])
        return y.addmm_(rows @ down.T, up.T).view(*x.shape[:2], -1)


def _part(layer: str) -> str:
    if layer.startswith("encoder"):
        return "encoder"
    return "listening" if "/attention/" in layer else "wording"


def _trainable(array: np.ndarray) -> Tensor:
    return torch.tensor(array, dtype=torch.float32, requires_grad=True)


def _attend(query: Tensor, key: Tensor, value: Tensor, *, causal: bool) -> Tensor:
    query, key, value = (
        torch.unflatten(x, -1, (-1, HEAD_WIDTH)).transpose(1, 2) for x in (query, key, value)
    )
    # Spelt out, because PyTorch's fused CPU kernel takes half a second to compile for each shape.
    scores = (query * HEAD_WIDTH**-0.5) @ key.transpose(2, 3)
    if causal:
        scores = scores + scores.new_full(scores.shape[2:], -torch.inf).triu(1)
    return torch.matmul(scores.softmax(-1), value).transpose(1, 2).flatten(2)
