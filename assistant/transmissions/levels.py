"""The three levels of distress, by the names that people and programs are given."""

from collections.abc import Iterable
from typing import Literal

from grammar.events import DISTRESS, Action, Event

DistressLevel = Literal["alert", "possible", "worth_a_listen"]

LEVELS: dict[Action, DistressLevel] = {
    Action.ALERT: "alert",
    Action.CONFIRM: "possible",
    Action.NOTE: "worth_a_listen",
}


def distress_in(events: Iterable[Event]) -> list[tuple[Event, DistressLevel]]:
    return [(event, LEVELS[event.action]) for event in events if event.type in DISTRESS]
