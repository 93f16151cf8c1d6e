"""A small classifier beside the rules, for the calls for help that no list of phrases reaches.

It is logistic regression on words, pairs of words, and the roles that the rules give them.
`python -m benchmarks.distress` measures it and writes its weights.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from grammar.analysis.line import Line
from grammar.errors import GrammarError
from grammar.profile import Profile
from grammar.textfile import read_text
from grammar.trouble.lexicon import Role
from grammar.trouble.signals import Signal
from grammar.vocabulary.cues import Cue

WEIGHTS_FILE = "troubles.weights"
MAX_BYTES = 4 * 1024 * 1024
ALWAYS = "*"
"""The feature that every transmission has."""
STEM = 4
"""In letters. It lets "choking" learn from "choked"."""


def features(line: Line, signals: Sequence[Signal]) -> frozenset[str]:
    """Punctuation and call signs are left out, so that a call counts the same without them."""
    words = list(_words(line))
    roles = [
        _role(signal) for signal in signals if not signal.sign and signal.role is not Role.LINK
    ]
    pairs = (" ".join(pair) for row in (words, roles) for pair in pairwise(row))
    stems = (f"{word[:STEM]}-" for word in words)
    return frozenset((ALWAYS, *words, *stems, *roles, *pairs))


def _words(line: Line) -> Iterator[str]:
    for piece in line:
        if not (piece.signs or piece.has(Cue.CENTRE)):
            yield from ("#" if word.isdigit() else word for word in piece.text.split())


def _role(signal: Signal) -> str:
    if signal.trouble:
        return f"<{signal.trouble.kind}{signal.trouble.weight}>"
    return f"<{signal.role or ''}>"


class Wording:
    def __init__(self, weights: Mapping[str, float]) -> None:
        self._weights = weights

    def chance(self, found: frozenset[str]) -> float | None:
        """Of being a call for help. None for a profile that has no weights."""
        if not self._weights:
            return None
        total = math.fsum(self._weights.get(feature, 0) for feature in found)
        return (1 + math.tanh(total / 2)) / 2


def load_wording(profile: Profile) -> Wording:
    """The newest file's weights: a weight, a space and its feature on each line."""
    paths = [path for folder in profile.folders if (path := folder / WEIGHTS_FILE).is_file()]
    weights: dict[str, float] = {}
    for path in paths[-1:]:
        for number, row in enumerate(read_text(path, MAX_BYTES).splitlines(), 1):
            weight, _, feature = row.strip().partition(" ")
            try:
                weights |= {feature: float(weight)} if weight and weight != "#" else {}
            except ValueError:
                raise GrammarError(f"{path}:{number}: expected a weight and a feature") from None
    return Wording(weights)
