"""Whether some parts make a dispatch, and where one dispatch ends and other talk begins."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from grammar.dispatch.parts import (
    Box,
    CallType,
    CrossStreets,
    DispatchPart,
    Location,
    MarkedWords,
    Nearby,
    Said,
    Time,
    Town,
    Unit,
    cued,
    only,
)
from grammar.dispatch.wording import FROM_THE_FIELD, OTHER_TALK, Cue
from grammar.streets.sound import likeness, sound_of
from grammar.words import Pause

ENOUGH = 4
"""Points for a dispatch: a unit, an address and a call type are just enough."""
PLENTY = 5
"""Points at which it is surely a dispatch, and not a unit being told more about its call."""
SAME_STREET = 0.6

_FIELD_TALK = 4
_RESPONDING = ("responding", "to")


def points(
    marks: MarkedWords, parts: Sequence[DispatchPart], paged: bool, from_a_unit: bool = False
) -> int:
    locations, units = only(Location, parts), only(Unit, parts)
    sends, boxed = cued(parts, Cue.SENDS), bool(only(Box, parts))
    natures, patient = only(CallType, parts), bool(cued(parts, Cue.PATIENT))
    typed = any(part.likeness for part in natures) or patient
    repeated = repeats_its_place(parts)
    named = [unit.sign.name for unit in units]
    repeated_units = len(set(named)) < len(named)
    timed = bool(only(Time, parts))
    if _is_another_announcement(parts):
        return 0
    if not (locations or (units and typed and (boxed or sends))):
        return 0
    if not (typed or sends or paged or (repeated and (timed or repeated_units))):
        return 0
    signs = (
        (1, bool(locations)),
        (1, any(location.firm for location in locations)),
        (1, bool(units)),
        (1, boxed),
        (1, bool(natures)),
        (1, patient),
        (1, timed),
        (1, bool(cued(parts, Cue.ATTENTION) or only(CrossStreets, parts) or only(Town, parts))),
        (1, bool(cued(parts, Cue.NATURE) or len(set(named)) > 1) and not cued(parts, *OTHER_TALK)),
        (1, bool(map_references(parts))),
        (2, bool(sends)),
        (2, repeated),
        (1, repeated_units and not repeated),
        (2, paged),
        (
            -_FIELD_TALK,
            from_a_unit or _is_field_talk(marks, parts, firmly_sent=bool(sends) or repeated),
        ),
    )
    return sum(worth for worth, present in signs if present)


def _is_another_announcement(parts: Sequence[DispatchPart]) -> bool:
    """Once units are sent to an address for a reason, one word ("cancel") may be the caller's."""
    never = cued(parts, Cue.NEVER)
    if not never or any(part.end - part.start > 1 for part in never):
        return bool(never)
    before = parts[: parts.index(never[0])]
    return not (cued(before, Cue.SENDS) and {Unit, Location, CallType} <= {*map(type, before)})


def _is_told_twice(parts: Sequence[DispatchPart]) -> bool:
    return bool(only(CallType, parts)) and repeats_its_place(parts)


def _directs_twice(parts: Sequence[DispatchPart]) -> bool:
    directions = [*only(CrossStreets, parts), *only(Nearby, parts)]
    return len(directions) > 1 and repeats_its_place(parts)


def repeats_its_place(parts: Sequence[DispatchPart]) -> bool:
    return any(same_place(*pair) for pair in combinations(only(Location, parts), 2))


def _is_field_talk(marks: MarkedWords, parts: Sequence[DispatchPart], firmly_sent: bool) -> bool:
    """After the address of a plain dispatch, such words are only the caller's story."""
    body = next((part.start for part in parts if isinstance(part, Location)), len(marks.words))
    talk = [part for part in cued(parts, *FROM_THE_FIELD) if part.start < body or not firmly_sent]
    # A recognizer makes "responding to" of "respond to". One unit does not answer for several,
    # nor say the address over again, and its read-back gives no directions.
    listed = len({unit.sign.name for unit in only(Unit, parts) if unit.start < body}) > 1
    listed |= len(talk) == 1 and _is_told_twice(parts)
    listed |= _directs_twice(parts)
    return any(
        not (listed and (marks.word(part.start), marks.word(part.end)) == _RESPONDING)
        for part in talk
    )


def map_references(parts: Sequence[DispatchPart]) -> list[Location]:
    """An automated dispatch may end with one, after its time: "Location: 7300 South 900 East"."""
    time = next((part for part in parts if isinstance(part, Time)), None)
    cues = {part.end for part in cued(parts, Cue.ADDRESS) if time and part.start == time.end}
    return [location for location in only(Location, parts) if location.start in cues]


def same_place(one: Location, other: Location) -> bool:
    sounds = (sound_of(*location.streets[0].words[:2]) for location in (one, other))
    return bool(one.number and one.number == other.number) or likeness(*sounds) >= SAME_STREET


def messages(marks: MarkedWords) -> Iterator[list[DispatchPart]]:
    """The parts, cut wherever another speaker or another dispatch seems to begin."""
    parts = marks.parts
    message: list[DispatchPart] = []
    for index, part in enumerate(parts):
        if message and _begins_anew(marks, message, parts[index:]):
            yield message
            message = []
        message.append(part)
    yield message


def _begins_anew(
    marks: MarkedWords, message: Sequence[DispatchPart], rest: Sequence[DispatchPart]
) -> bool:
    first, last = rest[0], message[-1]
    if cued([first], Cue.DISTRESS) and marks.words[first.start].pause is Pause.STOP:
        return True
    opens = isinstance(first, Unit | Box) or bool(cued([first], Cue.ATTENTION))
    leads_on = cued([last], Cue.ATTENTION, Cue.NOT_DUE, Cue.CORRECTION)
    if not opens or isinstance(last, Unit | Box) or leads_on:
        return isinstance(last, Time) and bool(cued([first], *OTHER_TALK))
    before, after = only(Location, message), only(Location, rest)
    if before and after and same_place(before[-1], after[0]) and _directs_twice([*message, *rest]):
        return False
    answer = next((part for part in rest if not isinstance(part, Unit)), None)
    if isinstance(answer, Said) and answer.cue in OTHER_TALK and before:
        return True
    if cued(message, *OTHER_TALK) and not points(marks, message, paged=False):
        whole = [*message, *rest]
        is_its_repeat = before and _is_told_twice(whole) and points(marks, whole, False) >= ENOUGH
        return marks.words[first.start].pause is Pause.STOP and not is_its_repeat
    if not (before and after) or any(same_place(earlier, after[0]) for earlier in before):
        return False
    known = {unit.sign.name for unit in only(Unit, message)}
    others = {unit.sign.name for unit in only(Unit, rest) if unit.start < after[0].start}
    return isinstance(last, Time) or (bool(known and others) and known.isdisjoint(others))
