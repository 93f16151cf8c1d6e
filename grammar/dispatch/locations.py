"""Finding addresses, intersections and cross streets among the words that are still free."""

from collections.abc import Iterator
from dataclasses import replace

from grammar.dispatch.numbers import LONGEST_HOUSE_NUMBER
from grammar.dispatch.parts import (
    Box,
    CallType,
    CrossStreets,
    DispatchPart,
    Location,
    MarkedWords,
    Nearby,
    Said,
    Street,
    Time,
    Town,
    Unit,
    only,
)
from grammar.dispatch.wording import ARTICLES, Cue, Wording
from grammar.streets.matching import StreetList
from grammar.streets.spelling import Spelling, tokens
from grammar.words import Joint, Pause

LONGEST_STREET = 6
LONGEST_NAME_ALONE = 3
"""Words of a street that has no suffix to show where it ends."""
LISTED = 0.75
"""The likeness to a listed street at which words with no suffix are taken for one."""

UNCLEAR = "unclear"
_JOINS_STREETS = frozenset({"and", "at"})
_NOT_IN_A_NAME = _JOINS_STREETS | {UNCLEAR, "a", "an", "to", "in", "on", "is", "of", "or"}
_MAY_BE_IN_A_NAME = {Cue.FIELD_TALK, Cue.NUMBERED, Cue.COUNTED, Cue.TOWN, Cue.HOURS, Cue.PATIENT}
_ENDS_A_STREET = frozenset(Cue) - _MAY_BE_IN_A_NAME - {Cue.ASKS_FOR}
_SYLLABLES = frozenset({"and", "an", "in", "on", "a", "is"})
_DOOR_LETTERS = frozenset("abcd")
_BOUND = frozenset({"northbound", "southbound", "eastbound", "westbound"})


class Locations:
    def __init__(
        self, marks: MarkedWords, wording: Wording, spelling: Spelling, streets: StreetList | None
    ) -> None:
        self._marks = marks
        self._wording = wording
        self._spelling = spelling
        self._streets = streets

    def street_at(self, start: int) -> bool:
        return self._whole_end(start) is not None

    def mark_addresses(self) -> None:
        """Those with a house number and a suffix, whose words can mean nothing else."""
        marks = self._marks
        for start in marks.free():
            first = self._house_number_end(start)
            if first is None or marks.word(first).isdigit():
                continue
            is_run_on = self._spelling.is_common_suffix(marks.word(first)) and first - start > 1
            is_run_on = is_run_on and not self.street_at(first)  # "725 10 Avenue"
            first -= is_run_on
            block = (marks.word(first), marks.word(first + 1)) == ("block", "of")
            letter = marks.word(first) in _DOOR_LETTERS and marks.words[first].joint is Joint.GLUE
            name = first + 2 * block + letter
            if end := self._whole_end(name) or self._grid_end(name, start):
                number = marks.digits(start, first + letter).upper() + " block of" * block
                marks.mark(Location(start, end, number, (self._street(name, end),), not is_run_on))

    def mark_the_rest(self) -> None:
        """Once cues and call types are marked, what lies between them may be a place."""
        marks = self._marks
        for start in marks.free():
            if part := self._town(start) or self._loose_address(start) or self._corner(start):
                marks.mark(part)

    def _house_number_end(self, start: int) -> int | None:
        marks = self._marks
        end = marks.number_end(start)
        if end == start or (
            marks.word(start - 1).isdigit() and marks.runs_on(start) and marks.is_free(start - 1)
        ):
            return None
        if self._route_before(start):
            return None
        # A comma may fall inside a number that is said in pairs: "13, 21 Walnut Road".
        if end - start == 1 and len(marks.word(start)) <= 2 and len(marks.word(end)) == 2:
            end = marks.number_end(end)
        while self._is_spelled_on(start, end):
            end = marks.number_end(end)
        after = self._wording.cues.at(marks.words, end)
        if not marks.is_free(end) or (after and after[0] in (Cue.COUNTED, Cue.PATIENT)):
            return None
        spare = 2 * self._spelling.is_common_suffix(marks.word(end))
        return end if len(marks.digits(start, end)) <= LONGEST_HOUSE_NUMBER + spare else None

    def _is_spelled_on(self, start: int, end: int) -> bool:
        """Or after each digit of one that is spelled out: "7, 5, 5 Walnut Road"."""
        marks = self._marks
        is_a_digit = all(len(marks.word(i)) == 1 and marks.word(i).isdigit() for i in (start, end))
        return is_a_digit and marks.is_free(end) and marks.words[end].pause is Pause.COMMA

    def _route_before(self, index: int) -> bool:
        """Also in "Routes 73 and 662"."""
        marks = self._marks
        is_route = self._ends_a_route(index - 1)
        if is_route and marks.runs_on(index) and marks.is_free(index - 1):
            return not self.street_at(marks.number_end(index))
        listed = marks.word(index - 1) == "and" and marks.word(index - 2).isdigit()
        return listed and marks.word(index - 3) in self._spelling.routes

    def _ends_a_route(self, index: int) -> bool:
        word = self._marks.word
        return not {word(index), f"{word(index - 1)} {word(index)}"}.isdisjoint(
            self._spelling.routes
        )

    def _name_words(self, start: int) -> Iterator[int]:
        """The indexes that a street beginning here could cover."""
        marks = self._marks
        for index in range(start, start + LONGEST_STREET):
            if not (marks.runs_on(index) or (index == start and marks.is_free(index))):
                return
            word = marks.words[index]
            cue = self._wording.cues.at(marks.words, index)
            if cue and (cue[0] in _ENDS_A_STREET or cue[1] > index + 1):
                return
            is_inside = word.joint is Joint.GLUE or self._is_of_in_a_name(start, index)
            is_inside = is_inside or self._is_a_last_syllable(start, index)
            if word.text in _NOT_IN_A_NAME and not is_inside:  # but "Mary's"
                return
            before = marks.word(index - 1)
            numbered = self._spelling.direction(before) or self._ends_a_route(index - 1)
            if word.is_number and index > start and not numbered:
                return
            yield index

    def _is_of_in_a_name(self, start: int, index: int) -> bool:
        """As in "12 King of Prussia Road"."""
        word = self._marks.word
        if word(index) != "of" or index == start or word(index - 1) == "block":
            return False
        ends_soon = any(self._spelling.is_common_suffix(word(index + n)) for n in (1, 2))
        return ends_soon and word(start - 1).isdigit()

    def _is_a_last_syllable(self, start: int, index: int) -> bool:
        """As when "12 Wissahickon Avenue" is written "12 Wissahick and Avenue"."""
        marks = self._marks
        if marks.word(index) not in _SYLLABLES or index == start or self._streets is None:
            return False
        ends = self._spelling.is_common_suffix(marks.word(index + 1)) and marks.runs_on(index + 1)
        is_an_address = ends and marks.word(start - 1).isdigit() and not marks.runs_on(index + 2)
        if not is_an_address:
            return False
        whole = self._likeness(self._street(start, index + 2))
        return whole > self._likeness(self._street(start, index, whole=False))

    def _whole_end(self, start: int) -> int | None:
        """The index after a street that ends in a suffix or a route's number."""
        marks, spelling = self._marks, self._spelling
        if end := self._end_after_its_kind(start):
            return end
        indexes = list(self._name_words(start))[1:]
        ends = [i for i in indexes if spelling.is_common_suffix(marks.word(i))]
        routes = [i for i in indexes if marks.word(i).isdigit() and self._route_before(i)]
        if routes and (not ends or routes[0] <= ends[0] + 1):
            return self._with_direction(marks.number_end(routes[0]))
        ends = ends or [i for i in indexes if spelling.suffix(marks.word(i))][-1:]
        if not ends:
            return None
        end = ends[0] + 1
        return self._with_direction(end + (end in ends))

    def _end_after_its_kind(self, start: int) -> int | None:
        """As in "Avenue B", "Avenue of the States" and "Calle del Sol"."""
        marks = self._marks
        follows_a_number = marks.word(start - 1).isdigit() and marks.runs_on(start)
        if marks.word(start) not in self._spelling.leading or not follows_a_number:
            return None
        name = start + 1
        while marks.word(name) in ("of", "the") and marks.runs_on(name):
            name += 1
        words = list(self._name_words(name))[:LONGEST_NAME_ALONE] if marks.runs_on(name) else []
        if not words or any(self._spelling.is_common_suffix(marks.word(i)) for i in words):
            return None
        return words[-1] + 1

    def _grid_end(self, start: int, number: int) -> int | None:
        """As in "7300 South 900 East", where every street is a number."""
        marks, direction = self._marks, self._spelling.direction
        if direction(marks.word(start)) and marks.runs_on(start) and start > number:
            end = marks.number_end(start + 1)
            if end > start + 1 and direction(marks.word(end)) and marks.runs_on(end):
                return end + 1
        return None

    def _with_direction(self, end: int) -> int:
        marks = self._marks
        last = end
        while last < end + 2 and marks.is_free(last) and self._spelling.direction(marks.word(last)):
            last += 1
        if marks.runs_on(end) and marks.word(end) in _BOUND:
            return end + 1
        # It may instead begin what follows: "Oak Lane, North Wales".
        stands_alone = not marks.runs_on(last) or self._wording.cues.at(marks.words, last)
        quarter = len(marks.digits(end, last)) > len("north")
        return last if last > end and (stands_alone or quarter) else end

    def _street(self, start: int, end: int, whole: bool = True) -> Street:
        marks = self._marks
        written: list[str] = []
        for word in marks.words[start:end]:
            said = word.text if word.text[0].isdigit() else marks.text[word.start : word.end]
            joined = written and (
                said[0] in "'\u2019" or (word.is_number and written[-1].isdigit())
            )
            capital = said if written and said in ("of", "the") else said[0].upper() + said[1:]
            written.append(written.pop() + said if joined else capital)
        last = written[-1].lower()
        if len(written) > 1 and last.endswith("s") and self._spelling.is_common_suffix(last):
            written[-1] = str(self._spelling.suffix(last)).title()
        if route := self._spelling.routes.get(marks.word(start)):
            written[0] = route.title() if written[0].endswith("s") else written[0]
        name = " ".join(written)
        return Street(tuple(tokens(name)), name, whole)

    def _any_street(self, start: int) -> tuple[Street, int] | None:
        marks = self._marks
        if marks.word(start) == "the" and (end := self._whole_end(start + 1)):
            return self._street(start + 1, end), end
        if end := self._whole_end(start):
            return self._street(start, end), end
        if marks.word(start).isdigit():
            end = marks.number_end(start)
            if not self._route_before(start):
                return None
            route = self._street(start - 3, start - 2).written
            name = f"{route} {marks.digits(start, end)}"
            return Street(tuple(tokens(name)), name, whole=True), end
        indexes = list(self._name_words(start))[: LONGEST_NAME_ALONE + 1]
        if not indexes or marks.word(start) in ARTICLES:
            return None
        return self._street(start, indexes[-1] + 1, whole=False), indexes[-1] + 1

    def _town(self, start: int) -> Town | None:
        marks = self._marks
        end = start
        while end == start or (marks.runs_on(end) and end < start + LONGEST_NAME_ALONE):
            if not marks.word(end).isalpha() or marks.word(end) in _NOT_IN_A_NAME | ARTICLES:
                return None
            end += 1
        after = marks.owner(end)
        if not (isinstance(after, Said) and after.cue is Cue.TOWN) or self.street_at(start):
            return None
        return Town(start, after.end, self._street(start, after.end).written)

    def _loose_address(self, start: int) -> Location | None:
        """A number and a name with no suffix, or with one that was misheard."""
        first = self._house_number_end(start)
        found = self._any_street(first) if first and self._marks.runs_on(first) else None
        if first is None or found is None:
            return None
        street, end = found
        number = self._marks.digits(start, first)
        # Where the streets are a grid, "4415 North Clark" is all that anybody says.
        directed = len(street.words) > 1 and len(street.words[0]) > 1 and len(number) > 2
        directed = directed and self._spelling.direction(street.words[0]) is not None
        location = Location(start, end, number, (street,), directed or self._is_listed(street))
        repeated = [w.text for w in self._marks.words].count(number) > 1 and len(number) > 1
        return location if location.firm or repeated or self._is_framed(location) else None

    def _corner(self, start: int) -> DispatchPart | None:
        marks = self._marks
        if not (first := self._any_street(start)):
            return None
        streets, end = [first[0]], first[1]
        joins = marks.word(end) in _JOINS_STREETS and marks.words[end].pause is not Pause.STOP
        if joins and (second := self._any_street(end + 1)):
            streets, end = [first[0], second[0]], second[1]
            if marks.word(end - 1) != second[0].words[-1] and not first[0].whole:
                streets[0] = _with_suffix(first[0], second[0])  # "Main and Court Streets"
        before = marks.owner(start - 1)
        if isinstance(before, Said) and before.cue is Cue.CROSS_STREETS:
            return CrossStreets(start, end, tuple(streets))
        known = [
            street.whole or (len(streets) > 1 and self._is_listed(street)) for street in streets
        ]
        firm = any(known) and (len(streets) > 1 or marks.word(end - 1) in _BOUND)
        location = Location(start, end, None, tuple(streets), firm)
        if any(known) or (len(streets) > 1 and self._is_framed(location)):
            numbered = [part for part in only(Location, marks.parts) if part.number]
            if not numbered:
                return location
            beside = isinstance(before, Location) and location.firm
            return CrossStreets(start, end, tuple(streets)) if beside else Nearby(start, end)
        return None

    def _is_listed(self, street: Street) -> bool:
        return self._likeness(street) >= LISTED

    def _likeness(self, street: Street) -> float:
        matches = self._streets.like(street.words, street.whole) if self._streets else []
        return matches[0].likeness if matches else 0

    def _is_framed(self, location: Location) -> bool:
        """It stands where an address would: after a cue, or between the units and the nature."""
        marks = self._marks
        before = marks.owner(location.start - 1)
        after = marks.owner(location.end + (marks.word(location.end) in ARTICLES))
        if isinstance(before, Said) and before.cue in (Cue.SENDS, Cue.ADDRESS):
            is_a_phrase = before.end - before.start > 2 or marks.word(before.end - 1) == "of"
            return location.number is not None or before.cue is Cue.SENDS or is_a_phrase
        leads_on = isinstance(after, Said) and after.cue in (
            Cue.NATURE,
            Cue.CROSS_STREETS,
            Cue.SENDS,
        )
        if isinstance(before, CallType):
            return location.number is not None and isinstance(marks.owner(before.start - 1), Unit)
        return isinstance(before, Unit | Box | Town) and (
            leads_on or isinstance(after, CallType | Time)
        )


def _with_suffix(street: Street, other: Street) -> Street:
    suffix = other.written.rpartition(" ")[2]
    name = f"{street.written} {suffix}"
    return replace(street, words=tuple(tokens(name)), written=name, whole=True)
