"""One answer for each part of a dispatch, from everything that was said of it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field

from grammar.callsigns.sign import CallSign
from grammar.dispatch.evidence import map_references, repeats_its_place, same_place
from grammar.dispatch.parts import (
    Box,
    CallType,
    CrossStreets,
    DispatchPart,
    Location,
    Said,
    Street,
    Time,
    Town,
    Unit,
    cued,
    only,
)
from grammar.dispatch.wording import Cue, Nature
from grammar.streets.matching import StreetList
from grammar.streets.sound import likeness, sound_of

OFFERED = 0.45
"""The likeness at which a listed street is offered on a card. Below it the words heard stand."""
SURE = 0.8
CLEAR_LEAD = 0.05
"""Over the next street. One with the same name and another suffix is about 0.2 behind."""
BEST_HEARING = 0.6
"""The share of a street's score that its best hearing gives; the rest is the mean of all."""
SURE_NATURE = 0.8
USUAL_DIGITS = 4
"""Between two hearings of a house number, a longer one has likely taken in the word before."""


@dataclass
class Settled:
    """Each method settles one thing, and adds to `doubts` what a dispatcher should check."""

    parts: Sequence[DispatchPart]
    streets: StreetList | None
    doubts: list[str] = field(default_factory=list)

    def units(self, paged: Collection[str], station_of: Callable[[str], str]) -> list[CallSign]:
        lists = self._lists_of_units()
        best: dict[str, CallSign] = {}
        for sign in (sign for signs in lists for sign in signs):
            if sign.name not in best or len(sign.doubts) < len(best[sign.name].doubts):
                best[sign.name] = sign

        def was_paged(sign: CallSign) -> bool:
            return bool(paged) and station_of(sign.name) in paged

        def merit(sign: CallSign) -> tuple[bool, bool, int]:
            times = sum(sign.name in [each.name for each in signs] for signs in lists)
            return was_paged(sign), not best[sign.name].doubts, times

        for one, other in _rivals(lists):
            if one.name in best and other.name in best:
                kept, dropped = sorted([one, other], key=merit, reverse=True)
                if merit(kept) == merit(dropped):
                    self.doubts.append(f"{kept.name} was also heard as {dropped.name}")
                del best[dropped.name]
        for sign in best.values():
            if not was_paged(sign):
                self.doubts += sign.doubts
                self.doubts += [f"{sign.name} may have been {rival.name}" for rival in sign.rivals]
        if best:
            silent = [station for station in paged if station not in map(station_of, best)]
            self.doubts += [f"Station {s} was paged, and no unit of it was heard" for s in silent]
        return list(best.values())

    def _lists_of_units(self) -> list[list[CallSign]]:
        lists: list[list[CallSign]] = []
        padded = [None, *self.parts, None]
        for before, part, after in zip(padded, self.parts, padded[2:], strict=False):
            if not isinstance(part, Unit) or _is(after, Cue.WAS_NOT_DUE):
                continue
            if _is(before, Cue.NOT_DUE) and before and part.start - before.end <= 1:
                continue
            again = bool(lists) and part.sign.name in [sign.name for sign in lists[-1]]
            joined = isinstance(before, Unit) or _is(before, Cue.SENDS)  # "respond with Engine 1"
            if not (lists and joined) or again:
                lists.append([])
            lists[-1].append(part.sign)
        return lists

    def address(self) -> str | None:
        references = map_references(self.parts)
        told = [place for place in only(Location, self.parts) if place not in references]
        # What follows the time is either a point on the grid or the address once more.
        again = [r for r in references if not told or any(same_place(r, p) for p in told)]
        locations = [*told, *again]
        if not locations:
            self.doubts.append("No address was heard")
            return None
        best = max(
            locations, key=lambda place: (bool(place.number), len(place.streets), place.firm)
        )
        alike = [
            place
            for place in sorted(locations, key=lambda place: not place.firm)
            if (bool(place.number), len(place.streets)) == (bool(best.number), len(best.streets))
        ]
        numbers = [place.number for place in alike if place.number]
        number = self._voted("house number", sorted(numbers, key=lambda n: len(n) > USUAL_DIGITS))
        streets = [
            self._street([place.streets[index] for place in alike])
            for index in range(len(best.streets))
        ]
        is_a_street_alone = number is None and len(streets) == 1
        if is_a_street_alone or (not best.firm and len(alike) == 1):
            self.doubts.append("The address may not be whole")
        return " ".join(filter(None, [number, " & ".join(streets)]))

    def cross_streets(self) -> tuple[str, ...]:
        """They only help to find the place, so one that is not clear is left out."""
        said = max(only(CrossStreets, self.parts), key=lambda p: len(p.streets), default=None)
        names = []
        for street in said.streets if said else ():
            aside = Settled(self.parts, self.streets)
            name = aside._street([street])
            if not aside.doubts:
                names.append(name)
        return tuple(names)

    def box(self) -> Box | None:
        boxes = only(Box, self.parts)
        number = self._voted("box", [box.number for box in boxes])
        return max(
            (b for b in boxes if b.number == number), key=lambda b: len(b.level), default=None
        )

    def town(self) -> str | None:
        return next((town.name for town in reversed(only(Town, self.parts))), None)

    def call_type(self, is_ems: bool) -> str | None:
        scores: defaultdict[Nature, float] = defaultdict(float)
        clearest: defaultdict[Nature, float] = defaultdict(float)
        for before, part in zip([None, *self.parts], self.parts, strict=False):
            if isinstance(part, CallType):
                nature = max(part.natures, key=lambda nature: nature.is_ems == is_ems)
                expected = before is not None and not isinstance(before, CallType | Box | Time)
                weight = 1 + 0.3 * (part.end - part.start > 1) + 0.7 * expected
                scores[nature] += weight * max(part.likeness, 0.3) ** 3
                # Words after "for a" are reported as heard, so there is no match to doubt.
                clearest[nature] = max(clearest[nature], part.likeness or 1)
        if not scores:
            # Units that are sent, twice over, have an incident whatever it turns out to be.
            if not (cued(self.parts, Cue.SENDS) and repeats_its_place(self.parts)):
                self.doubts.append("No call type was heard")
            return None
        exact = any(not n.is_broad and scores[n] >= 1 for n in scores)  # heard, and not guessed
        best = max(scores, key=lambda n: (not (exact and n.is_broad), scores[n]))
        if clearest[best] < SURE_NATURE:
            self.doubts.append("The call type was not clear")
        return best.name

    def is_emergency(self) -> bool:
        return not cued(self.parts, Cue.NOT_EMERGENCY)

    def _voted(self, what: str, heard: Iterable[str]) -> str | None:
        counts = Counter(heard).most_common(2)
        if len(counts) == 2 and counts[0][1] == counts[1][1]:
            self.doubts.append(f"The {what} was heard as {counts[0][0]} and as {counts[1][0]}")
        return counts[0][0] if counts else None

    def _street(self, hearings: Sequence[Street]) -> str:
        heard = max(hearings, key=lambda street: street.whole)
        if self.streets is None:
            sounds = [sound_of(*street.words[: len(heard.words)]) for street in hearings]
            for street, sound in zip(hearings, sounds, strict=True):
                if likeness(sound_of(*heard.words), sound) < SURE:
                    self.doubts.append(f"{heard.written} was also heard as {street.written}")
            return heard.written
        likenesses: defaultdict[str, list[float]] = defaultdict(list)
        for street in hearings:
            for match in self.streets.like(street.words, street.whole):
                likenesses[match.street].append(match.likeness)
        scores = {
            name: BEST_HEARING * max(each) + (1 - BEST_HEARING) * sum(each) / len(hearings)
            for name, each in likenesses.items()
        }
        best, *others = sorted(scores, key=lambda name: -scores[name]) or [heard.written]
        if scores.get(best, 0) < OFFERED:
            self.doubts.append(f"{heard.written} is not in the street list")
            return heard.written
        if scores[best] < SURE:
            self.doubts.append(f'The street sounded like "{heard.written}"')
        elif others and scores[best] - scores[others[0]] < CLEAR_LEAD and scores[best] < 1:
            self.doubts.append(f"The street may have been {others[0]}")
        return best


def as_corrected(parts: Sequence[DispatchPart]) -> list[DispatchPart]:
    """In "8 Pine Court, correction, 18 Pine Court" the first is withdrawn."""
    kept = list(parts)
    for index, part in enumerate(parts[:-1]):
        if _is(part, Cue.CORRECTION):
            kind = type(parts[index + 1])
            earlier = [each for each in kept if each.start < part.start and type(each) is kind]
            if earlier and kind in (Unit, Box, Location, CallType):
                kept.remove(earlier[-1])
    return kept


def _is(part: DispatchPart | None, cue: Cue) -> bool:
    return isinstance(part, Said) and part.cue is cue


def _rivals(lists: Sequence[Sequence[CallSign]]) -> list[tuple[CallSign, CallSign]]:
    """Two hearings of one unit: of a kind or a number, and each missing from the other's list."""
    pairs = []
    for index, first in enumerate(lists):
        for second in lists[index + 1 :]:
            names = [{sign.name for sign in signs} for signs in (first, second)]
            if len(first) != len(second) and names[0].isdisjoint(names[1]):
                continue
            left = [sign for sign in second if sign.name not in names[0]]
            for one in (sign for sign in first if sign.name not in names[1]):
                alike = (o for o in left if o.unit.kind == one.unit.kind or o.digits == one.digits)
                if other := next(alike, None):
                    pairs.append((one, other))
                    left.remove(other)
    return pairs
