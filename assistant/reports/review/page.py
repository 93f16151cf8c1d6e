"""One web page with its audio inside. It holds no script and fetches nothing."""

from base64 import b64encode
from collections.abc import Iterator
from datetime import datetime
from functools import cache
from pathlib import Path
from zoneinfo import ZoneInfo

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from asr.audio import decode
from asr.errors import AsrError
from assistant.errors import NotFoundError
from assistant.log.clips import Clips
from assistant.reports.review.mp3 import to_mp3
from assistant.reports.story import Story

PIECES_A_CHUNK = 200
MOST_PRELOADED = 500
"""Loading shows each recording's length, but a browser allows a page only so many at once."""


def review_page(
    story: Story, clips: Clips, zone: ZoneInfo, county: str, by: str, now: datetime
) -> Iterator[str]:
    """In pieces, so that a long incident's audio is never all in memory."""

    def audio(clip: str) -> str | None:
        try:
            return b64encode(to_mp3(decode(clips.read(clip)))).decode()
        except (AsrError, NotFoundError):
            return None

    def along(moment: datetime) -> float:
        whole = max((story.end - story.start).total_seconds(), 1)
        return round(100 * (moment - story.start).total_seconds() / whole, 2)

    pieces = _template().stream(
        story=story,
        county=county,
        by=by,
        now=now,
        audio=audio,
        along=along,
        local=lambda moment: moment.astimezone(zone),
        span=_span,
        most_preloaded=MOST_PRELOADED,
    )
    pieces.enable_buffering(PIECES_A_CHUNK)
    return pieces


def _span(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{rest:02}" if hours else f"{minutes}:{rest:02}"


@cache
def _template() -> Template:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("page.html")
