"""Whisper's tokenizer, with the rule that faster-whisper's copy of it lacks.

Its first merge, of a space and "t", was lost in conversion. Without it " the" is spelled in two
tokens that Whisper never writes, so one word in six is scored as impossible, and is taught wrongly.
"""

import json
from pathlib import Path

from tokenizers import Tokenizer

_LOST_MERGE = ("Ġ", "t")


def load_tokenizer(path: Path, mended: bool = True) -> Tokenizer:
    """An adapter that was taught without the rule must be scored without it."""
    described = json.loads(path.read_bytes())
    merges = described["model"]["merges"]
    lost = " ".join(_LOST_MERGE) if isinstance(merges[0], str) else list(_LOST_MERGE)
    if mended and lost not in merges:
        merges.insert(0, lost)
    return Tokenizer.from_str(json.dumps(described))
