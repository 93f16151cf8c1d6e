"""Writes down recordings that a centre declares to hold no call for help."""

from collections.abc import Iterator
from pathlib import Path

from asr.audio import Samples, decode
from asr.feeds.recordings import describe, split_call
from asr.recogniser import Recogniser
from asr.recognition import SUSPECT, UNCLEAR, Recognition, says_mayday

# Of the best transcript. Below it a clip would mostly teach the adapter its own mistakes.
_TRUSTED = 0.05
_TRUSTED_WORD = 0.6


def routine_lessons(recording: Path, recogniser: Recogniser) -> Iterator[tuple[Samples, str, bool]]:
    """Each transmission, its words, and whether the recogniser took it for a MAYDAY."""
    for clip, _ in split_call([decode(recording)], describe(recording)):
        heard = recogniser.recognise(clip.samples)
        if heard.distress >= SUSPECT or says_mayday(heard.text):
            yield clip.samples, _without_mayday(heard), True
        elif heard.text and _is_trusted(heard):
            yield clip.samples, heard.text, False


def _without_mayday(heard: Recognition) -> str:
    others = (h.text for h in heard.hypotheses if h.probability >= _TRUSTED)
    return next((text for text in others if not says_mayday(text)), UNCLEAR)


def _is_trusted(heard: Recognition) -> bool:
    words = heard.word_probabilities
    return heard.hypotheses[0].probability >= _TRUSTED or sum(words) > _TRUSTED_WORD * len(words)
