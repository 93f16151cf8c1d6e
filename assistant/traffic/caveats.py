"""What a feed said of a clip, applied to the words heard in it."""

from assistant.hearing.confidence import held
from assistant.traffic.inbox import Waiting
from assistant.transmissions.facts import Heard
from grammar.events import DISTRESS, Action


def with_caveats(heard: Heard, clip: Waiting) -> Heard:
    """An encrypted call may hold a radio that is in the clear, so a sure distress call stands."""
    is_distress = any(e.type in DISTRESS and e.action is Action.ALERT for e in heard.events)
    if clip.encrypted and not is_distress:
        where = heard.model_dump(include={"channel", "spoken_at", "clip", "seconds", "radio_id"})
        return Heard(text="", encrypted=True, **where)
    if clip.doubt:
        return heard.model_copy(update={"events": tuple(held(e, clip.doubt) for e in heard.events)})
    return heard
