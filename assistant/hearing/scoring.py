"""Compares what was heard with the labels."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from pydantic import BaseModel, ConfigDict, field_validator

from asr.wer import word_errors
from assistant.hearing.confidence import AUTO_THRESHOLD
from grammar.events import DISTRESS, Action, Event, EventType, Status

THRESHOLDS = tuple(sorted({0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, AUTO_THRESHOLD}))
FAULTS = ("wrong_auto", "false_alert", "false_possible", "text_on_noise")
FOUND_OF = {"status_right": "status", "mayday_heard": "mayday", "other_heard": "other_distress"}
MEASURES = (
    *("clips", "noise", "words", "word_errors", "status_auto"),
    *(*FOUND_OF.values(), *FOUND_OF, *FAULTS),
)


class LabelledEvent(BaseModel):
    model_config = ConfigDict(frozen=True, str_strip_whitespace=True)

    type: EventType
    unit: str | None = None
    status: Status | None = None

    @field_validator("type", "status", mode="before")
    @classmethod
    def _as_named(cls, value: object) -> object:
        """People write "On location" for on_location."""
        return "_".join(value.lower().split()) if isinstance(value, str) else value


class Label(BaseModel):
    model_config = ConfigDict(frozen=True, str_strip_whitespace=True)

    file: str
    said: str
    """Empty for noise."""
    events: tuple[LabelledEvent, ...] | None = None
    """None where only the words were labelled."""
    condition: str = "unstated"


@dataclass(frozen=True)
class Outcome:
    label: Label
    text: str
    events: tuple[Event, ...]

    def statuses(self) -> Iterator[tuple[Event, bool]]:
        """Each status heard, and whether it is right. A label is matched once at most."""
        wanted = list(self.label.events or ())
        for event in self.events if self.label.events is not None else ():
            if event.type is EventType.STATUS:
                meant = LabelledEvent(type=event.type, unit=event.unit, status=event.status)
                if right := meant in wanted:
                    wanted.remove(meant)
                yield event, right

    def counts(self) -> Counter[str]:
        errors, words = word_errors(self.label.said, self.text)
        counts = Counter(clips=1, words=words, word_errors=errors if words else 0)
        if not self.label.said:
            counts.update(noise=1, text_on_noise=int(bool(self.text)))
        for event, right in self.statuses():
            counts["status_right"] += right
            counts["status_auto" if right else "wrong_auto"] += event.action is Action.AUTO
        wanted = [event.type for event in self.label.events or ()]
        counts["status"] = wanted.count(EventType.STATUS)
        distress = [event for event in self.events if event.type in DISTRESS]
        raised = [event for event in distress if event.action is not Action.NOTE]
        for kind in DISTRESS.intersection(wanted):
            heard = int(any(event.type is kind for event in raised))
            if kind is EventType.MAYDAY:
                counts.update(mayday=1, mayday_heard=heard)
            else:
                counts.update(other_distress=1, other_heard=heard)
        if raised and self.label.events is not None and DISTRESS.isdisjoint(wanted):
            alarmed = any(event.action is Action.ALERT for event in raised)
            counts["false_alert" if alarmed else "false_possible"] += 1
        return counts

    @property
    def is_miss(self) -> bool:
        counts = self.counts()
        lost = any(counts[found] < counts[of] for found, of in FOUND_OF.items())
        return lost or any(counts[fault] for fault in FAULTS)


@dataclass(frozen=True)
class Point:
    """What would post by itself at one threshold."""

    threshold: float
    posted_share: float
    wrong: int


@dataclass(frozen=True)
class Score:
    outcomes: list[Outcome] = field(default_factory=list)

    def total(self) -> Counter[str]:
        return _summed(self.outcomes)

    def by_condition(self) -> dict[str, Counter[str]]:
        """Conditions in alphabetical order, with every kind of noise as one at the end."""
        spoken = [outcome for outcome in self.outcomes if outcome.label.said]
        groups = {
            name: [outcome for outcome in spoken if outcome.label.condition == name]
            for name in sorted({outcome.label.condition for outcome in spoken})
        }
        groups["no speech"] = [outcome for outcome in self.outcomes if not outcome.label.said]
        return {name: _summed(group) for name, group in groups.items() if group}

    def curve(self) -> list[Point]:
        """Empty when no status is labelled."""
        heard = [pair for outcome in self.outcomes for pair in outcome.statuses()]
        labelled = self.total()["status"]
        points = []
        for threshold in THRESHOLDS if labelled else ():
            posted = [
                right for event, right in heard if event.unit and event.confidence >= threshold
            ]
            points.append(Point(threshold, posted.count(True) / labelled, posted.count(False)))
        return points


def _summed(outcomes: Iterable[Outcome]) -> Counter[str]:
    total = Counter(dict.fromkeys(MEASURES, 0))
    for outcome in outcomes:
        total.update(outcome.counts())
    return total
