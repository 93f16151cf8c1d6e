"""Whether a call for help belongs to an open alert, and whether it must sound again.

A wrong join hides a second emergency, and a needless alert costs one key, so doubt means apart.
"""

from collections.abc import Iterable
from datetime import timedelta

from rapidfuzz import fuzz
from rapidfuzz.utils import default_process

from assistant.alerts.facts import DistressReport
from assistant.alerts.model import Alert, Report
from grammar.events import DISTRESS, EventType

SAME_INSTANT = timedelta(seconds=3)
"""Two recorders stamp one transmission this far apart."""
SAME_WORDS = 70  # Of 100.
SAME_CRY = timedelta(seconds=60)
"""A caller's repeat within it of the last sounding is quiet, and a nameless call may be theirs."""
SAME_EMERGENCY = timedelta(minutes=30)
"""A caller who has been silent for longer has a new emergency, at a place that may be new."""


def alert_to_join(alerts: Iterable[Alert], fact: DistressReport, report: Report) -> Alert | None:
    """`alerts` are the open ones, newest first."""
    possible = [alert for alert in alerts if _may_hold(alert, fact, report)]
    for belongs in (_is_heard_twice, _is_same_caller, _follows_on_its_channel):
        if alert := next((alert for alert in possible if belongs(alert, report)), None):
            return alert
    return None


def is_news(alert: Alert, report: Report) -> bool:
    if alert.level == "possible" and report.level == "alert":
        return True
    is_late = report.at - alert.sounded_at > SAME_CRY
    if _is_heard_twice(alert, report):
        # Copies come before anyone can answer. Later, other words may be another voice.
        said = {default_process(each.text) for each in alert.reports} - {""}
        differs = bool(said and report.text) and default_process(report.text) not in said
        is_quiet = bool(alert.acknowledged_at or alert.clearance_heard_at)
        return differs and (is_late or (is_quiet and not report.shares_a_caller_with(alert)))
    if alert.clearance_heard_at or is_late:
        return True
    if alert.apart_from(report) > SAME_CRY or _is_another_radio(alert, report):
        return True
    if report.shares_a_caller_with(alert) or alert.type == EventType.EVACUATE:
        return False
    # It may be somebody else. While the alert is still sounding, only new words add to that.
    return alert.acknowledged_at is not None or (not report.unit and bool(report.details.said()))


def _may_hold(alert: Alert, fact: DistressReport, report: Report) -> bool:
    if alert.test or alert.type != fact.type or alert.apart_from(report) > SAME_EMERGENCY:
        return False
    ours = {alert.unit} if alert.unit else set(alert.likely_units)
    theirs = {fact.unit} if fact.unit else set(fact.likely_units)
    if ours and theirs and ours.isdisjoint(theirs):
        return False
    # A crew's other radios may repeat its call, but each button is pressed by one person.
    by_its_crew = alert.type in DISTRESS and report.unit and report.unit == alert.unit
    if _is_another_radio(alert, report) and not by_its_crew:
        return False
    if alert.incident is None or alert.incident == fact.incident:
        return True
    may_have_left = report.unit and not alert.amended_by and alert.apart_from(report) > SAME_CRY
    return fact.incident is None and not may_have_left


def _is_another_radio(alert: Alert, report: Report) -> bool:
    radios = {each.radio_id for each in alert.reports} | {alert.radio_id}
    return bool(report.radio_id and radios - {None} and report.radio_id not in radios)


def _is_heard_twice(alert: Alert, report: Report) -> bool:
    """While the key was down and again after it, or under several talkgroups."""
    return any(_is_one_transmission(earlier, report) for earlier in alert.reports)


def _is_one_transmission(earlier: Report, report: Report) -> bool:
    if not (earlier.clip and report.clip):
        return False
    lead = earlier.spoken_at - report.spoken_at
    if earlier.channel == report.channel and report.text and not earlier.text:
        return -SAME_INSTANT <= lead <= SAME_INSTANT + timedelta(seconds=report.seconds)
    # Allowing for a recorder's clock can date at one moment the calls that it stamped apart.
    if abs(earlier.ahead_seconds - report.ahead_seconds) > SAME_INSTANT.total_seconds():
        return False
    if earlier.text and report.text:
        alike = fuzz.ratio(earlier.text, report.text, processor=default_process) >= SAME_WORDS
        return alike and abs(lead) <= SAME_INSTANT
    return abs(lead) <= SAME_INSTANT


def _is_same_caller(alert: Alert, report: Report) -> bool:
    return report.shares_a_caller_with(alert)


def _follows_on_its_channel(alert: Alert, report: Report) -> bool:
    nobody_is_named = not (alert.unit or report.unit)
    soon = nobody_is_named or alert.apart_from(report) <= SAME_CRY
    return soon and alert.is_at(None, report.channel)
