"""A transmission in, its dispatches out."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from grammar.callsigns.affiliation import Affiliations
from grammar.callsigns.directory import Directory
from grammar.conversation import Context, DispatchSoFar
from grammar.dispatch.evidence import ENOUGH, PLENTY, messages, points, repeats_its_place
from grammar.dispatch.locations import UNCLEAR
from grammar.dispatch.marking import Marker
from grammar.dispatch.parts import (
    Box,
    CallType,
    DispatchPart,
    Location,
    MarkedWords,
    Time,
    Unit,
    cued,
    only,
)
from grammar.dispatch.settling import Settled, as_corrected
from grammar.dispatch.wording import OTHER_TALK, Cue, Wording
from grammar.events import DISTRESS, Action, Details, Event, EventType
from grammar.profile import Profile
from grammar.streets.matching import StreetList
from grammar.streets.spelling import load_spelling

SURE, DOUBTFUL = 0.95, 0.6
LONGEST = 2000
"""Characters: two minutes of speech. Nothing longer is one dispatch."""

_REST_OF_SENTENCE = re.compile(r"[^.!?]*")


@dataclass(frozen=True)
class Dispatch:
    event: Event
    start: int
    end: int
    """The characters of the transmission that it takes up."""
    explains_distress: bool
    """Talk of someone trapped in it is surely the caller's story, and not a crew's call."""
    is_a_guess: bool
    """Its nature is any words at all, so it gives way to whatever else they mean."""

    def accounts_for(self, event: Event) -> bool:
        inside = not event.spans or self.start <= event.spans[-1][0] < self.end
        return inside and (event.type not in DISTRESS or self.explains_distress)


@dataclass(frozen=True)
class Dispatches:
    found: tuple[Dispatch, ...] = ()
    so_far: DispatchSoFar | None = None

    def over(self, events: Sequence[Event]) -> tuple[Event, ...]:
        """The dispatches, with those of the other events that are not made of the same words."""
        found = [each for each in self.found if not (each.is_a_guess and events)]
        kept = [e for e in events if not any(each.accounts_for(e) for each in found)]
        every = [*kept, *(each.event for each in found)]
        return tuple(sorted(every, key=lambda e: (e.type not in DISTRESS, e.spans[-1:])))


class DispatchReader:
    def __init__(self, profile: Profile, directory: Directory, streets: Sequence[str] = ()) -> None:
        spelling = load_spelling(profile)
        self._streets = StreetList(streets, spelling) if streets else None
        self._marker = Marker(Wording(profile), directory, spelling, self._streets)
        self._profile = profile
        self._roster = directory.roster

    def read(self, text: str, context: Context) -> Dispatches:
        if len(text) > LONGEST:
            return Dispatches()
        marks = self._marker.marked(text)
        own = self._read(marks, 0, context)
        earlier = context.conversation.dispatch
        if earlier is None or cued(marks.parts[:2], *OTHER_TALK):
            return own
        if _continues(marks.parts, earlier) and len(earlier.text + text) < LONGEST:
            head = f"{earlier.text.rstrip('. ')}, "
            joined = self._read(self._marker.marked(head + text), len(head), context)
            if joined.found or not own.found:
                alone = any(each.explains_distress for each in own.found)
                found = tuple(replace(each, explains_distress=alone) for each in joined.found)
                return Dispatches(found, joined.so_far)
        return (
            own
            if own.found
            else Dispatches(so_far=earlier if earlier.whole else own.so_far or earlier)
        )

    def _read(self, marks: MarkedWords, begins: int, context: Context) -> Dispatches:
        """This transmission `begins` at that character. What is before it was heard earlier."""
        found, so_far, paged = [], None, bool(context.paged)
        for parts in filter(None, messages(marks)):
            start, end = marks.span(parts[0])[0], marks.span(parts[-1])[1]
            score = points(marks, parts, paged, from_a_unit=bool(context.speaker))
            kinds = {type(part) for part in parts}
            guessed = any(nature.is_only_placed for nature in only(CallType, parts))
            so_far = None
            if score >= ENOUGH or (kinds & {Unit, Box, Location} and not cued(parts, *OTHER_TALK)):
                whole = score >= ENOUGH and kinds >= {Unit, Location, CallType} and not guessed
                so_far = DispatchSoFar(marks.text[start:], context.at, whole)
            if score >= ENOUGH and end > begins:
                event = self._event(marks, parts, score, begins, context)
                explains = score >= PLENTY and not cued(parts, Cue.DISTRESS, Cue.NEVER)
                guess = guessed and points(marks, _without_natures(parts), paged) < ENOUGH
                first, last = _extent(marks, parts)
                found.append(Dispatch(event, first - begins, last - begins, explains, guess))
        return Dispatches(tuple(found), so_far)

    def _event(
        self,
        marks: MarkedWords,
        parts: Sequence[DispatchPart],
        score: int,
        begins: int,
        context: Context,
    ) -> Event:
        settled = Settled(as_corrected(parts), self._streets)
        signs = settled.units(context.paged, self._station_of)
        units = [sign.name for sign in signs] or [f"Station {number}" for number in context.paged]
        if not units:
            settled.doubts.append("No unit was heard")
        box = settled.box()
        is_ems = bool(signs) and all(sign.unit.service == "ems" for sign in signs)
        details = Details(
            units=tuple(units) or None,
            address=settled.address(),
            cross_streets=settled.cross_streets() or None,
            municipality=settled.town(),
            call_type=settled.call_type(is_ems),
            box=box.number if box else None,
            level=box.level if box else None,
            stations=context.paged or None,
            emergency=None if settled.is_emergency() else False,
        )
        doubts = list(dict.fromkeys(settled.doubts))
        for word in cued(parts, Cue.NEVER)[:1]:
            doubts.append(f'It also says "{marks.text[slice(*marks.span(word))]}"')
        is_vouched_for = self._streets or context.paged or repeats_its_place(parts)
        if not is_vouched_for and UNCLEAR in (word.text for word in marks.words):
            doubts.append("Part of it could not be made out")
        if score < PLENTY:
            doubts.append("It may be talk about a call, and not its dispatch")
        told = (marks.span(part) for part in parts if isinstance(part, Unit | Location | CallType))
        spans = tuple((start - begins, end - begins) for start, end in told if start >= begins)
        return Event(
            type=EventType.DISPATCH,
            confidence=DOUBTFUL if doubts else SURE,
            action=Action.CONFIRM if doubts else Action.AUTO,
            words=marks.text[marks.span(parts[0])[0] : marks.span(parts[-1])[1]],
            spans=spans or ((0, len(marks.text) - begins),),
            reasons=tuple(doubts) or ("It is worded as a dispatch",),
            details=details,
        )

    def _station_of(self, unit: str) -> str:
        return self._affiliations.station_of(unit, self._roster)

    @cached_property
    def _affiliations(self) -> Affiliations:
        return Affiliations(self._profile)


def _without_natures(parts: Sequence[DispatchPart]) -> list[DispatchPart]:
    return [part for part in parts if not isinstance(part, CallType)]


def _extent(marks: MarkedWords, parts: Sequence[DispatchPart]) -> tuple[int, int]:
    """A dispatch ends at its time, or else with its sentence or where other talk begins."""
    start, end = marks.span(parts[0])[0], marks.span(parts[-1])[1]
    if not isinstance(parts[-1], Time) and (rest := _REST_OF_SENTENCE.match(marks.text, end)):
        later = (marks.span(part)[0] for part in marks.parts if part.start >= parts[-1].end)
        end = min(rest.end(), next(later, len(marks.text)))
    opening = max(marks.text.rfind(stop, 0, start) for stop in ".!?") + 1
    return opening, end


def _continues(parts: Sequence[DispatchPart], earlier: DispatchSoFar) -> bool:
    """Once a dispatch is whole, a unit's name or the call's nature is only talk about it."""
    if only(Location, parts) or cued(parts, Cue.SENDS, Cue.ATTENTION):
        return True
    return not earlier.whole and any(isinstance(p, Unit | Box | CallType | Time) for p in parts)
