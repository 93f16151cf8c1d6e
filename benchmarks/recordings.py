"""Draws transmissions from a folder of real recordings."""

from pathlib import Path
from random import Random

from api.cli.recorded_speech import recordings_in
from asr.audio import Samples, decode
from asr.feeds.recordings import describe, split_call
from asr.recogniser import CLEAR_VOICE
from asr.voicing import voice_score


def real_transmissions(folder: Path, most: int) -> list[Samples]:
    """Those with a voice in them, cut as Watchdesk cuts them. A folder always gives the same."""
    files = recordings_in(folder)
    clips = [clip.samples for f in files for clip, _ in split_call([decode(f)], describe(f))]
    Random(1).shuffle(clips)
    spoken = (samples for samples in clips if voice_score(samples) >= CLEAR_VOICE)
    return [samples for _, samples in zip(range(most), spoken, strict=False)]
