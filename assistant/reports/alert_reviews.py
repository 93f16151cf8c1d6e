"""Past alerts: how soon each was acknowledged, and whether a person found it real."""

from datetime import datetime

from pydantic import BaseModel

from assistant.alerts.facts import AlertAcknowledged, AlertAmended, AlertJudged, AlertRaised
from assistant.errors import DeskError, NotFoundError
from assistant.log.store import Log
from assistant.reports.log_search import Narrowing, newest_entries
from assistant.reports.plain.names import distress


class AlertReview(BaseModel):
    id: int
    raised_at: datetime
    name: str
    channel: str
    text: str
    clip: str | None
    by_hand: bool
    """A person raised it, so it says nothing of false alarms or of the time to acknowledge."""
    seconds_to_acknowledge: float | None = None
    acknowledged_by: str | None = None
    false_alarm: bool | None = None
    """Null until somebody has judged it."""
    judged_by: str | None = None


def judge(log: Log, alert: int, false_alarm: bool) -> AlertJudged:
    entry = log.entry(alert)
    if entry is None or not isinstance(entry.fact, AlertRaised):
        raise NotFoundError("there is no such alert")
    if entry.fact.test:
        raise DeskError("a test alert is neither real nor false")
    amendments = (each.fact for each in log.entries(AlertAmended, after=alert))
    reports = [
        each for each in amendments if isinstance(each, AlertAmended) and each.alert == alert
    ]
    incident = reports[-1].incident if reports else entry.fact.incident
    return AlertJudged(alert=alert, false_alarm=false_alarm, incident=incident)


def reviews_since(log: Log, since: datetime) -> list[AlertReview]:
    """Newest first, and without tests."""
    kinds = [kind.__name__ for kind in (AlertRaised, AlertAcknowledged, AlertJudged)]
    reviews: dict[int, AlertReview] = {}
    for entry in reversed(newest_entries(log, Narrowing(kinds=kinds, since=since))):
        review = reviews.get(getattr(entry.fact, "alert", 0))
        match fact := entry.fact:
            case AlertRaised(test=False):
                reviews[entry.id] = AlertReview(
                    id=entry.id,
                    raised_at=entry.at,
                    name=distress(fact),
                    by_hand=entry.by_a_person,
                    **fact.model_dump(include={"channel", "text", "clip"}),
                )
            case AlertAcknowledged() if review and review.acknowledged_by is None:
                waited = (entry.at - review.raised_at).total_seconds()
                review.seconds_to_acknowledge = max(0, round(waited, 1))
                review.acknowledged_by = entry.actor
            case AlertJudged() if review:
                review.false_alarm, review.judged_by = fact.false_alarm, entry.actor
    return list(reversed(reviews.values()))
