"""A decoder that keeps every step that it takes on a clip, as a tree of tokens.

The beam, the greedy pass and each call sign that is tried mostly walk the same branches, so they
share the work. CTranslate2 starts each afresh, and that doubles the cost of real radio.
"""

import math
import platform
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import onnxruntime
from numpy.typing import NDArray

from asr.adapter.weights import map_weights
from asr.decoding import GRAPHS, Found, Tokens

Floats = NDArray[np.float32]

HOPELESS = math.log(1e-3)
"""So far behind the best transcript, a guess could change no decision, and is not pursued."""


def is_quick_here() -> bool:
    """On an x86 processor with no AVX2, ONNX Runtime would unpack the weights at every step."""
    found = np.show_config("dicts").get("SIMD Extensions", {})
    has_avx2 = {"AVX2", "X86_V3"} & {*found.get("baseline", ()), *found.get("found", ())}
    return bool(has_avx2) or platform.machine().lower() not in ("x86_64", "amd64")


class Graphs:
    """What `asr.decoding.graph` wrote beside a model. Thread-safe."""

    def __init__(self, folder: Path, threads: int) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        options.enable_cpu_mem_arena = False  # It would keep the memory of the longest clip.
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        self.audio, self.step = (
            onnxruntime.InferenceSession(folder / name, options, ["CPUExecutionProvider"])
            for name in GRAPHS
        )
        weights = map_weights(folder / "model.bin")
        self.embeddings = weights["decoder/embeddings/weight"]
        self.positions = weights["decoder/position_encodings/encodings"]


@dataclass(frozen=True)
class _Node:
    path: list[int]
    """Where it and the tokens before it are in the memory."""
    log_chances: Floats
    """Of each token that may follow. The last is the end."""
    likeliest: list[int]


class TreeDecoder:
    def __init__(self, graphs: Graphs, prompt: Tokens, states: Floats) -> None:
        self._graphs = graphs
        self._prompt = prompt
        names = [each.name for each in graphs.audio.get_outputs()]
        self._audio = dict(zip(names, graphs.audio.run(None, {"states": states}), strict=True))
        self._memory = {
            each.name: np.zeros([size if isinstance(size, int) else 0 for size in each.shape], "f")
            for each in graphs.step.get_inputs()
            if each.name.startswith("memory")
        }
        self._nodes: dict[Tokens, _Node] = {}
        self._end = len(self._after([()])[0].log_chances) - 1

    def search(self, beam: int, limit: int) -> list[Found]:
        growing = [Found((), -math.log(self._goes_on(self._after([()])[0])))]
        ended: list[Found] = []
        while len(ended) < beam and len(growing[0].tokens) < limit:
            nodes = self._after([each.tokens for each in growing])
            longer = [
                Found((*tokens, token), so_far + float(node.log_chances[token]))
                for (tokens, so_far), node in zip(growing, nodes, strict=True)
                for token in node.likeliest
                if tokens or token != self._end
            ]
            longer.sort(key=lambda each: -each.log_probability)
            ended += [Found(t[:-1], score) for t, score in longer[:beam] if t[-1] == self._end]
            growing = [each for each in longer if each.tokens[-1] != self._end][:beam]
            if ended and growing[0].merit < max(each.merit for each in ended) + HOPELESS:
                growing = []
                break
        ended += growing if len(ended) < beam else []
        return sorted(ended, key=lambda each: -each.log_probability / len(each.tokens))[:beam]

    def greedy(self, limit: int, watched: Sequence[int]) -> tuple[Found, Floats]:
        tokens: Tokens = ()
        log_probability, steps = 0.0, []
        while len(tokens) < limit:
            [node] = self._after([tokens])
            log_probability += float(node.log_chances[node.likeliest[0]])
            steps.append(node.log_chances[list(watched)])
            if node.likeliest[0] == self._end:
                break
            tokens += (node.likeliest[0],)
        return Found(tokens, log_probability), np.exp(steps)

    def force(self, tokens: Tokens) -> list[float]:
        nodes = self._after([tokens[:length] for length in range(len(tokens))])
        return [
            min(math.exp(node.log_chances[token]) / self._goes_on(node), 1)
            for token, node in zip(tokens, nodes, strict=True)
        ]

    def _goes_on(self, node: _Node) -> float:
        return max(-math.expm1(node.log_chances[-1]), 1e-7)

    def _after(self, branches: Sequence[Tokens]) -> list[_Node]:
        """Whatever of them is not yet known takes one step of the network, however much it is."""
        whole = [self._prompt + branch for branch in branches]
        if new := list(dict.fromkeys(start for each in whole for start in self._unknown(each))):
            self._grow(new)
        return [self._nodes[each] for each in whole]

    def _unknown(self, tokens: Tokens) -> Iterable[Tokens]:
        known = len(tokens)
        while known and tokens[:known] not in self._nodes:
            known -= 1
        return (tokens[:length] for length in range(known + 1, len(tokens) + 1))

    def _grow(self, new: list[Tokens]) -> None:
        """Each comes after the one that it grows from, or that one is known."""
        size = len(self._nodes) + len(new)
        hidden = np.full((len(new), size), -np.inf, np.float32)
        paths: dict[Tokens, list[int]] = {(): []}
        for row, tokens in enumerate(new):
            before = paths[tokens[:-1]] if tokens[:-1] in paths else self._nodes[tokens[:-1]].path
            paths[tokens] = [*before, len(self._nodes) + row]
            hidden[row, paths[tokens]] = 0
        words = self._graphs.embeddings[[tokens[-1] for tokens in new]].astype(np.float32)
        words += self._graphs.positions[[len(tokens) - 1 for tokens in new]]
        given = {"words": words, "hidden": hidden, **self._audio, **self._memory}
        log_chances, likeliest, *memory = self._graphs.step.run(None, given)
        self._memory = dict(zip(self._memory, memory, strict=True))
        for tokens, row, best in zip(new, log_chances, likeliest.tolist(), strict=True):
            self._nodes[tokens] = _Node(paths[tokens], row, best)
