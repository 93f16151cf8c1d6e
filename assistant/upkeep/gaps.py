"""What a center has yet to set up. None of it is a fault: Watchdesk runs without."""

from collections.abc import Iterable
from typing import Literal

from pydantic import BaseModel

from assistant.access.accounts import Token
from assistant.access.identity import Role
from assistant.settings import Settings
from grammar.announcements.paging import Paging
from grammar.procedures.hospitals import hospitals_of
from grammar.profile import Profile

Topic = Literal["roster", "streets", "feed", "tones", "output", "hospitals", "cad", "alerts"]


class Gap(BaseModel):
    topic: Topic
    subject: str
    cost: str
    """What the center goes without."""


_GAPS: dict[Topic, tuple[str, str]] = {
    "roster": ("Roster", "any call sign is accepted, and more are misheard"),
    "streets": ("Street list", "a spoken address is spelled as it sounds"),
    "feed": ("Radio feed", "no radio is heard"),
    "tones": ("Station tones", "a dispatch opens no pagers"),
    "output": ("Output", "announcements play on a console, and reach no transmitter"),
    "hospitals": ("Hospitals", "most destinations will be questions for the dispatcher"),
    "cad": ("CAD link", "calls and statuses are copied by hand"),
    "alerts": ("Alerts to supervisors", "a MAYDAY reaches no phone"),
}


def gaps_in(
    settings: Settings, profile: Profile, has_roster: bool, tokens: Iterable[Token]
) -> list[Gap]:
    radio, cad = settings.radio, settings.cad
    feeds = (radio.sound_cards, radio.streams, radio.simplestreams, radio.folders)
    present: dict[Topic, object] = {
        "roster": has_roster,
        "streets": settings.streets,
        "feed": any(feeds) or any(token.role == Role.FEED for token in tokens),
        "tones": any(profile.section("announcements/paging", Paging).pagers.values()),
        "output": settings.air.device is not None,
        "hospitals": hospitals_of(profile),
        "cad": cad.webhook or cad.resgrid or any(dict(cad.pages).values()),
        "alerts": settings.notify.links,
    }
    return [
        Gap(topic=topic, subject=subject, cost=cost)
        for topic, (subject, cost) in _GAPS.items()
        if not present[topic]
    ]
