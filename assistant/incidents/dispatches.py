"""A spoken dispatch opens its incident, or is put to the dispatcher."""

from collections.abc import Iterator
from datetime import timedelta

from assistant.board.facts import IncidentDetails
from assistant.desk.part import NoState, Part
from assistant.incidents.calls import Calls
from assistant.incidents.facts import DispatchDoubted, QuestionSettled
from assistant.incidents.matching import UNKNOWN_TYPE, CallReport, Match
from assistant.incidents.questions import Questions, report_of
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.events import Action, Details, Event, EventType

STILL_NEWS = timedelta(minutes=30)
"""A dispatch or a page that arrives later than this may be of a call that is over."""
LONGEST_LINE = 200


class SpokenDispatches(Part[NoState]):
    name = "dispatches"

    def __init__(self, calls: Calls, questions: Questions, suggest_only: bool = False) -> None:
        super().__init__(NoState())
        self._calls = calls
        self._questions = questions
        self.suggest_only = suggest_only

    def react(self, entry: Entry) -> Iterator[Fact]:
        if isinstance(heard := entry.fact, Heard):
            for event in heard.events:
                if event.type is EventType.DISPATCH:
                    yield from self._hear(entry, heard, event)

    def _hear(self, entry: Entry, heard: Heard, event: Event) -> Iterator[Fact]:
        details, units = _incident_details(event.details), event.details.units or ()
        report = CallReport("heard", details, units, heard.spoken_at, transmission=entry.id)
        for question in self._questions.view():
            earlier = question.about
            if isinstance(earlier, DispatchDoubted) and self._replaces(report, earlier):
                yield QuestionSettled(question=question.id, answer="moot")
        doubts = [*event.reasons] if event.action is Action.CONFIRM else []
        if entry.at - heard.spoken_at > STILL_NEWS:
            doubts.append("It arrived late, and the call may be over")
        if self.suggest_only and not doubts:
            doubts.append("Sure, but this center posts nothing unasked")
        if not doubts:
            yield from self._calls.report(report)[1]
            return
        known = self._calls.find(report)
        if not (known and set(units) <= known.assigned.keys()):
            yield DispatchDoubted(
                source="heard",
                details=self._calls.classified(details, units),
                units=units,
                reasons=tuple(doubts),
                offered=known.id if known else None,
                transmission=entry.id,
                **heard.model_dump(include={"spoken_at", "text", "clip"}),
            )

    def _replaces(self, report: CallReport, earlier: DispatchDoubted) -> bool:
        """A second dispatch of other units to the same call leaves the first card standing."""
        same = self._calls.matcher.compare(report_of(earlier), report) is Match.SAME
        return same and (not earlier.units or not set(earlier.units).isdisjoint(report.units))


def _incident_details(said: Details) -> IncidentDetails:
    lines = {
        "call_type": said.call_type or UNKNOWN_TYPE,
        "address": said.address,
        "box": said.box and f"{said.level or 'Box'} {said.box}",
        "municipality": said.municipality,
    }
    given = {name: line[:LONGEST_LINE] for name, line in lines.items() if line}
    more = {"cross_streets": said.cross_streets, "emergency": said.emergency}
    return IncidentDetails.model_validate(given | {k: v for k, v in more.items() if v is not None})
