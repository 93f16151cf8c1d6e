"""How long each feed is usually quiet. A recorder that has died sends nothing at all."""

from collections.abc import Callable
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.desk.part import Part
from assistant.log.facts import Entry
from assistant.settings.radio import QUIET_HOUR
from assistant.transmissions.facts import CallReceived

CALLS_TO_LEARN = 30
MARGIN = 3  # Times the longest usual silence. At 2, chance alone would raise an alarm most weeks.
SHORTEST_SECONDS, LONGEST_SECONDS = 300, 86_400
HOURS_KEPT = 8 * 24
MOST_FEEDS = 500


class Habit(BaseModel):
    last_call_at: datetime
    heard_until: datetime
    """When its latest transmission ended."""
    calls: int = 0
    first_hour: int
    longest: dict[int, float] = {}
    """By hours since 1970: the longest silence that began in that hour."""
    limit: float = QUIET_HOUR
    """How long the present silence may last."""


class HabitsState(BaseModel):
    feeds: dict[str, Habit] = {}


class Habits(Part[HabitsState]):
    name = "feed_habits"

    def __init__(self) -> None:
        super().__init__(HabitsState())

    def silence_for(self, feed: str, configured: float | None) -> Callable[[], float]:
        """The seconds of silence that are an alarm: as configured, or else as learned."""

        def seconds() -> float:
            habit = self.state.feeds.get(feed)
            return configured if configured is not None else habit.limit if habit else QUIET_HOUR

        return seconds

    def heard_until(self, feed: str) -> datetime | None:
        habit = self.state.feeds.get(feed)
        return habit.heard_until if habit else None

    def apply(self, entry: Entry) -> None:
        call, feeds = entry.fact, self.state.feeds
        if not isinstance(call, CallReceived) or not call.feed or not call.clips:
            return
        ended = call.clips[-1].spoken_at + timedelta(seconds=call.clips[-1].seconds)
        if call.feed not in feeds:
            feeds[call.feed] = Habit(
                last_call_at=entry.at, heard_until=ended, first_hour=_hour(entry.at)
            )
            if len(feeds) > MOST_FEEDS:
                del feeds[min(feeds, key=lambda feed: feeds[feed].last_call_at)]
        if habit := feeds.get(call.feed):
            habit.heard_until = ended
            _learn(habit, entry.at)


def _learn(habit: Habit, now: datetime) -> None:
    began, hour = _hour(habit.last_call_at), _hour(now)
    # An outage counts only up to the limit, or it would teach that a day's silence is usual.
    silence = min((now - habit.last_call_at).total_seconds(), habit.limit)
    is_news = began != hour or silence > habit.longest.get(began, -1)
    habit.longest[began] = max(habit.longest.get(began, 0), silence)
    habit.last_call_at, habit.calls = now, habit.calls + 1
    if habit.calls == CALLS_TO_LEARN or (is_news and habit.calls > CALLS_TO_LEARN):
        habit.longest = {h: s for h, s in habit.longest.items() if hour - h < HOURS_KEPT}
        is_first_day = hour - habit.first_hour < 24
        usual = [
            s for h, s in habit.longest.items() if is_first_day or (hour - h) % 24 in (22, 23, 0, 1)
        ]
        limit = MARGIN * max(usual) if usual else QUIET_HOUR
        habit.limit = min(max(limit, SHORTEST_SECONDS), LONGEST_SECONDS)


def _hour(moment: datetime) -> int:
    return int(moment.timestamp() // 3600)
