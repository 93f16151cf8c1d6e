import random
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import pytest

from assistant.feeds.habits import Habits
from assistant.transmissions.facts import CallReceived, WaitingClip
from tests.support.radio import alarms

MIDNIGHT = datetime(2026, 3, 2, tzinfo=UTC)
CLIP = WaitingClip(clip="c", spoken_at=MIDNIGHT, seconds=2)
CALL = CallReceived(key="k", channel="Fire 1", clips=(CLIP,), feed="feed")


def simulate(days, minutes_by_day, minutes_by_night):
    """Calls at random. Returns the false alarms, and the last limit of each hour in minutes."""
    habits, chance, now = Habits(), random.Random(1), MIDNIGHT
    limit, false_alarms, limits = habits.silence_for("feed", None), 0, {}
    while now < MIDNIGHT + timedelta(days=days):
        habits.apply(SimpleNamespace(fact=CALL, at=now))
        limits[now.hour] = limit() / 60
        silence = 60 * chance.expovariate(
            1 / (minutes_by_night if now.hour < 6 else minutes_by_day)
        )
        false_alarms += silence > limit() and now > MIDNIGHT + timedelta(days=2)
        now += timedelta(seconds=silence)
    return false_alarms, limits


def test_a_busy_feed_is_missed_in_minutes_by_day_and_given_longer_by_night():
    false_alarms, limits = simulate(14, 0.5, 10)
    assert false_alarms == 0
    assert limits[14] < 20 < 60 < limits[3]


def test_a_quiet_feed_is_not_missed_every_night():
    false_alarms, _ = simulate(30, 20, 90)
    assert false_alarms <= 2


@pytest.mark.parametrize(("configured", "minutes"), [(None, 5), (1800, 30)])
def test_the_alarm_follows_the_traffic_unless_a_limit_is_set(radio_room, configured, minutes):
    room = radio_room.open()
    for _ in range(31):
        room.call("Engine 22 responding")
        room.clock.advance(seconds=20)
    room.open().centre.monitor.watch("feed", "simplestream", configured)
    for wait in (0, minutes - 1, 2):
        assert "feed:feed" not in alarms(room.centre)
        room.clock.advance(minutes=wait)
        room.centre.monitor.step()
        room.clock.jump(hours=-1)
    assert alarms(room.centre)["feed:feed"] == f"feed: no sound for {minutes} minutes"
