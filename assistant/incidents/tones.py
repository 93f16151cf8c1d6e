"""Which stations have just been paged on each channel."""

from collections.abc import Iterable
from datetime import datetime, timedelta

from pydantic import BaseModel

from asr.pagers import PagerTones
from assistant.desk.part import Part
from assistant.incidents.facts import PagerTonesHeard
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.announcements.paging import Paging
from grammar.events import Action, EventType

BEFORE_THE_VOICE = timedelta(seconds=60)
"""The first tones of a large assignment sound this long before its dispatch is spoken."""
TONES_KEPT = 100


class TonesState(BaseModel):
    unexplained: list[PagerTonesHeard] = []
    """Those that no dispatch has followed yet."""


class PagedStations(Part[TonesState]):
    name = "paged_stations"

    def __init__(self, paging: Paging) -> None:
        super().__init__(TonesState())
        self._paging = paging

    def facts_for(self, pages: Iterable[PagerTones], channel: str, zero: datetime) -> list[Fact]:
        """The audio that they were decoded from began at `zero`."""
        return [
            PagerTonesHeard(
                channel=channel,
                sounded_at=zero + timedelta(seconds=page.start),
                hertz=page.hertz,
                stations=self._paging.stations_opened_by(page.hertz),
            )
            for page in pages
        ]

    def before(self, channel: str, spoken_at: datetime, seconds: float) -> tuple[str, ...]:
        """Tones may also sound inside a transmission, after a first announcement."""
        earliest, latest = spoken_at - BEFORE_THE_VOICE, spoken_at + timedelta(seconds=seconds)
        tones = (t for t in self.state.unexplained if t.channel == channel)
        recent = (each for each in tones if earliest <= each.sounded_at <= latest)
        return tuple(dict.fromkeys(station for each in recent for station in each.stations))

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case PagerTonesHeard() if fact.stations:
                state.unexplained = [*state.unexplained, fact][-TONES_KEPT:]
            case Heard() if state.unexplained and (fact.own_voice or _is_whole_dispatch(fact)):
                end = fact.spoken_at + timedelta(seconds=fact.seconds)
                state.unexplained = [
                    t for t in state.unexplained if t.channel != fact.channel or t.sounded_at > end
                ]


def _is_whole_dispatch(heard: Heard) -> bool:
    return any(
        event.type is EventType.DISPATCH
        and (event.action is Action.AUTO or event.details.call_type)
        for event in heard.events
    )
