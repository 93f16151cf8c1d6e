"""Whether two reports are of one call."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import IntEnum

from assistant.board.facts import CallSource, IncidentDetails
from assistant.board.model import same_box
from grammar.announcements.formats import Formats
from grammar.streets.addresses import Agreement, address_of
from grammar.streets.spelling import tokens

UNKNOWN_TYPE = "Call"
"""The call type of an incident whose source gave none."""

ONE_DISPATCH = timedelta(minutes=20)
"""A call's voice dispatch, its pages and its second dispatch all come within this."""


class Match(IntEnum):
    DIFFERENT = 0
    MAYBE = 1
    SAME = 2


@dataclass(frozen=True)
class CallReport:
    """A call as one source tells it."""

    source: CallSource
    details: IncidentDetails
    units: tuple[str, ...]
    at: datetime
    announced: bool = True
    transmission: int | None = None
    numbered_by: CallSource | None = None
    """Where its number is from, for an incident that several sources have filled in."""


@dataclass(frozen=True)
class Matcher:
    formats: Formats
    station_of: Callable[[str], str]

    def compare(self, known: CallReport, new: CallReport, is_worked: bool = True) -> Match:
        """`is_worked` is whether any unit is still on the known call."""
        one, other = known.details, new.details
        if one.number and tokens(one.number) == tokens(other.number):
            return Match.SAME
        # Resgrid gives its own number to a call that it has from the county's page.
        if one.number and other.number and _numberer(known) == _numberer(new):
            return Match.DIFFERENT
        recent = abs(new.at - known.at) <= ONE_DISPATCH
        shared = not {*map(self.station_of, known.units)}.isdisjoint(
            map(self.station_of, new.units)
        )
        by_ear = "heard" in (known.source, new.source)
        places = address_of(one.address).agreement(address_of(other.address))
        if places is Agreement.SAME:
            return self._at_one_address(known, new, recent, shared, is_worked)
        if not recent:
            return Match.DIFFERENT
        boxed, alike = same_box(one.box, other.box), self._same_type(one, other)
        if places is Agreement.NEAR:
            # Two calls on one street are common in a storm, and a CAD does not mishear.
            return Match.SAME if by_ear and (shared or boxed) and alike else Match(by_ear or shared)
        if not (one.address and other.address):
            return Match.SAME if shared and alike and boxed else Match(shared and alike)
        # The street may be misheard beyond recognition.
        numbers = {address_of(details.address).number for details in (one, other)}
        numbered = len(numbers) == 1 and None not in numbers
        if by_ear and shared and alike:
            return Match.SAME if numbered else Match(known.source != new.source)
        return Match.DIFFERENT

    def _at_one_address(
        self, known: CallReport, new: CallReport, recent: bool, shared: bool, is_worked: bool
    ) -> Match:
        one, other = known.details, new.details
        towns = (tokens(details.municipality)[:1] for details in (one, other))
        doors = (tokens(details.apartment)[-1:] for details in (one, other))
        if any(first and second and first != second for first, second in (towns, doors)):
            return Match(shared)
        alike = self._same_type(one, other)
        if known.source == new.source == "typed" and not alike:
            return Match.MAYBE
        if recent:
            return Match.SAME
        # A nursing home can have one call after another, and a fire can go on all day.
        if not is_worked:
            return Match.DIFFERENT
        return Match.SAME if alike or shared else Match.MAYBE

    def _same_type(self, one: IncidentDetails, other: IncidentDetails) -> bool:
        """Or nothing says otherwise. A CAD's codes are not the words of a dispatch."""
        if UNKNOWN_TYPE in (one.call_type, other.call_type):
            return True
        calls = [self.formats.describe_call(details.call_type) for details in (one, other)]
        if all(call.listed for call in calls):
            return calls[0].said == calls[1].said
        words = [set(tokens(call.said or "")) - {"a", "an"} for call in calls]
        is_code = any(
            len(details.call_type.split()) == 1 and details.call_type.isupper()
            for details in (one, other)
        )
        return is_code or not words[0].isdisjoint(words[1])


def _numberer(report: CallReport) -> CallSource:
    return report.numbered_by or report.source
