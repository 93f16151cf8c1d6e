"""The feeds' health, and the clips that could not be recognised."""

from fastapi import APIRouter

from api.http.guards import Cursor, Dispatcher, Limit, TheCentre
from api.http.shapes import Page, Recorded, page_of, recorded
from assistant.feeds.health import FeedView
from assistant.traffic.inbox import SetAside

router = APIRouter(prefix="/api/v1", tags=["radio"])


@router.get("/feeds")
def list_feeds(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[FeedView]:
    return page_of(centre.monitor.view(), cursor, limit)


@router.get("/set-aside")
def list_set_aside(
    centre: TheCentre, _: Dispatcher, cursor: Cursor = None, limit: Limit = 100
) -> Page[SetAside]:
    """Newest first."""
    with centre.desk.locked():
        clips = list(reversed(centre.inbox.state.set_aside.values()))
    return page_of(clips, cursor, limit)


@router.post("/set-aside/replay")
def replay_all(centre: TheCentre, who: Dispatcher) -> Recorded:
    return recorded(centre.desk.do(who.name, lambda _: centre.inbox.replay_all()))


@router.post("/set-aside/{clip}/replay")
def replay(clip: str, centre: TheCentre, who: Dispatcher) -> Recorded:
    """Give the clip to the recognizer again."""
    return recorded(centre.desk.do(who.name, lambda _: centre.inbox.replay(clip)))


@router.post("/set-aside/{clip}/dismiss")
def dismiss(clip: str, centre: TheCentre, who: Dispatcher) -> Recorded:
    """Say that a person has listened to it."""
    return recorded(centre.desk.do(who.name, lambda _: centre.inbox.dismiss(clip)))
