"""Puts an excerpt through a centre whose workers are not running, at the time of its choosing."""

from datetime import datetime

from asr.recognition import Recognition
from assistant.centre import Centre
from assistant.recordings.excerpts import Excerpt
from assistant.traffic.intake import Source


def hear_at_once(
    centre: Centre, excerpt: Excerpt, recognition: Recognition, at: datetime, source: Source
) -> None:
    centre.intake.take_transmission(excerpt.clip.samples, excerpt.alone(at), source)
    for clip in list(centre.inbox.state.waiting.values()):
        centre.pipeline.record(clip, recognition)
