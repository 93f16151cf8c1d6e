"""Response times and alerts, for each day and for those days together."""

import math
from collections.abc import Sequence
from datetime import date
from statistics import median
from zoneinfo import ZoneInfo

from pydantic import BaseModel

from assistant.reports.alert_reviews import AlertReview
from assistant.reports.response_times import Waits


class Spread(BaseModel):
    """In seconds. All but the count are null when there was nothing to time."""

    count: int
    median: float | None
    nine_in_ten: float | None
    """The 90th percentile, by nearest rank, so it is a time that really occurred."""
    slowest: float | None


class Figures(BaseModel):
    calls: int
    """Emergency calls, timed or not."""
    to_respond: Spread
    to_arrive: Spread
    to_acknowledge: Spread
    real: int
    false: int
    not_judged: int
    """These three are the alerts that Watchdesk raised."""
    unacknowledged: int
    by_hand: int


class DayFigures(Figures):
    date: date


def spread(seconds: Sequence[float]) -> Spread:
    if not seconds:
        return Spread(count=0, median=None, nine_in_ten=None, slowest=None)
    ordered = sorted(seconds)
    rank = math.ceil(len(ordered) * 9 / 10)
    return Spread(
        count=len(ordered),
        median=median(ordered),
        nine_in_ten=ordered[rank - 1],
        slowest=ordered[-1],
    )


def figures_for(
    dates: Sequence[date], waits: dict[date, Waits], alerts: Sequence[AlertReview], zone: ZoneInfo
) -> tuple[list[DayFigures], Figures]:
    raised: dict[date, list[AlertReview]] = {}
    for alert in alerts:
        raised.setdefault(alert.raised_at.astimezone(zone).date(), []).append(alert)
    days, together = [], Waits()
    for day in dates:
        together.add(waited := waits.get(day, Waits()))
        days.append(DayFigures(date=day, **dict(_figures(waited, raised.get(day, [])))))
    return days, _figures(together, [alert for day in dates for alert in raised.get(day, [])])


def _figures(waits: Waits, alerts: Sequence[AlertReview]) -> Figures:
    heard = [alert for alert in alerts if not alert.by_hand]
    verdicts = [alert.false_alarm for alert in heard]
    answers = [alert.seconds_to_acknowledge for alert in heard]
    return Figures(
        calls=waits.calls,
        to_respond=spread(waits.to_respond),
        to_arrive=spread(waits.to_arrive),
        to_acknowledge=spread([seconds for seconds in answers if seconds is not None]),
        real=verdicts.count(False),
        false=verdicts.count(True),
        not_judged=verdicts.count(None),
        unacknowledged=answers.count(None),
        by_hand=len(alerts) - len(heard),
    )
