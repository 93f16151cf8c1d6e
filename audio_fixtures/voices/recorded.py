"""A living speaker: Asterisk's telephone prompts, so that not all training speech is synthetic."""

import gzip
import re
from pathlib import Path

from audio_fixtures.errors import FixtureError

_SOUNDS = Path("/usr/share/asterisk/sounds/en_US_f_Allison")
_TRANSCRIPTS = Path("/usr/share/doc/asterisk-core-sounds-en/core-sounds-en.txt.gz")
_PLAIN_SENTENCE = re.compile(r"^([\w/-]+): ([A-Za-z][\w ,.?!'-]{14,200})$", re.MULTILINE)


def recorded_prompts() -> dict[Path, str]:
    """Each recording of a sentence or more, with its words."""
    if not (_SOUNDS.is_dir() and _TRANSCRIPTS.exists()):
        raise FixtureError("Recorded speech is missing: install asterisk-core-sounds-en-wav")
    listed = _PLAIN_SENTENCE.findall(gzip.decompress(_TRANSCRIPTS.read_bytes()).decode())
    prompts = {_SOUNDS / f"{name}.wav": text for name, text in listed if "..." not in text}
    return {path: text for path, text in prompts.items() if path.exists()}
