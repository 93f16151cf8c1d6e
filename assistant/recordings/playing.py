"""Gives an excerpt to a centre, as a feed would have."""

from dataclasses import replace
from datetime import datetime

from asr.recognition import Recognition
from assistant.centre import Centre
from assistant.recordings.excerpts import Excerpt
from assistant.traffic.intake import CUT_SHORT, Source


def deliver(centre: Centre, excerpt: Excerpt, at: datetime, source: Source) -> None:
    doubt = CUT_SHORT if excerpt.is_cut_short else None
    call, source = excerpt.alone(at), replace(source, is_right=bool(excerpt.side), doubt=doubt)
    centre.intake.take_tones(excerpt.pages, call, source)
    centre.intake.take_transmission(excerpt.clip.samples, call, source)
    for burst in {burst.radio: burst for burst in excerpt.buttons}.values():
        centre.intake.take_button(burst, replace(call, emergency=False), source)


def hear_at_once(
    centre: Centre, excerpt: Excerpt, recognition: Recognition, at: datetime, source: Source
) -> None:
    """For a centre whose workers are not running."""
    deliver(centre, excerpt, at, source)
    for clip in list(centre.inbox.state.waiting.values()):
        centre.pipeline.record(clip, recognition)
