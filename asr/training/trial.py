"""Decides whether a newly trained adapter may replace the current one."""

import hashlib
import shutil
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from asr.adapter import merge
from asr.audio import decode
from asr.errors import AsrError
from asr.models import stock_folder
from asr.recogniser import default_threads
from asr.recognition import says_mayday
from asr.training.examples import Example
from asr.wer import word_errors
from asr.whisper import Whisper

# With fewer, the part held out is too small to show that an adapter got worse.
FEWEST_EXAMPLES = 25
_SHARE_HELD_OUT = 0.2


@dataclass(frozen=True)
class Score:
    words: int
    word_errors: int
    missed_maydays: int
    false_maydays: int

    def worse_than(self, current: "Score") -> str | None:
        """How this is worse, if in any way. Fewer word errors do not buy a missed MAYDAY."""
        measures = {
            "missed MAYDAYs": (self.missed_maydays, current.missed_maydays),
            "false MAYDAYs": (self.false_maydays, current.false_maydays),
            "word errors": (self.word_errors, current.word_errors),
        }
        worse = [
            f"{name} rose from {old} to {new}" for name, (new, old) in measures.items() if new > old
        ]
        return ", ".join(worse) or None


def hold_out(
    examples: Sequence[Example], what: str = "confirmed or corrected"
) -> tuple[list[Example], list[Example]]:
    """The examples to train on, and those to score on.

    The split goes by the audio's digest. A copy of a clip counts once, and a clip nearly always
    stays on its side when more are added.
    """
    by_digest = {hashlib.sha256(each.audio.read_bytes()).digest(): each for each in examples}
    if len(by_digest) < FEWEST_EXAMPLES:
        raise AsrError(
            f"adapting needs {FEWEST_EXAMPLES} different {what} transmissions, "
            f"and found {len(by_digest)}"
        )
    ordered = [by_digest[digest] for digest in sorted(by_digest)]
    held = round(len(ordered) * _SHARE_HELD_OUT)
    return ordered[held:], ordered[:held]


def score(adapter: Path, held_out: Sequence[Example], guards: Sequence[Example]) -> Score:
    """The adapter alone, with no second opinion. `guards` count only towards the MAYDAY figures."""
    heard = _transcripts(adapter, [*held_out, *guards])
    counts = [word_errors(example.said, heard[example]) for example in held_out]
    maydays = [(says_mayday(example.said), says_mayday(text)) for example, text in heard.items()]
    return Score(
        words=sum(words for _, words in counts),
        word_errors=sum(errors for errors, _ in counts),
        missed_maydays=maydays.count((True, False)),
        false_maydays=maydays.count((False, True)),
    )


def _transcripts(adapter: Path, examples: Sequence[Example]) -> dict[Example, str]:
    # Merged outside the model cache, which a refused adapter should not fill.
    stock = stock_folder()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        shutil.copytree(stock, folder, ignore=shutil.ignore_patterns("*.bin"), dirs_exist_ok=True)
        merge(stock / "model.bin", adapter, folder / "model.bin")
        whisper = Whisper(folder, "cpu", default_threads(), workers=1)
    return {
        example: whisper.decode(whisper.encode(decode(example.audio)), beam=1)[0].text
        for example in examples
    }
