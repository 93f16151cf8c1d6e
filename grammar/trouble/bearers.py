"""Who has each trouble. A patient's is routine; only that of the speaker or a crew is kept."""

from collections.abc import Sequence
from dataclasses import dataclass

from grammar.trouble.lexicon import Ending, Role, Trouble
from grammar.trouble.signals import Signal
from grammar.words import Pause

REACH = 8
"""How many signals may stand between a person and a trouble."""

_THIRD_PERSONS = (Role.MEMBER, Role.CREW, Role.SOMEONE, Role.PUBLIC)
_PEOPLE = (*_THIRD_PERSONS, Role.WE, Role.RIG, Role.NAME, Role.PRONOUN)
_LINKS = (Role.LINK, Role.HAVE, Role.URGENT, Role.GARBLE)
_AFTER_A_CLAUSE = (
    *(Role.WE, Role.PRONOUN, Role.AND, Role.URGENT, Role.HEARSAY, Role.CALMING, Role.MEMBER),
)
_AFTER_A_VERB = (
    *_AFTER_A_CLAUSE,
    Role.PREPOSITION,
    Role.INSIDE,
    Role.EXPOSED,
    Role.LINK,
    Role.STRAIN,
    Role.GARBLE,
)
_NOTHING = Signal("", 0, 0, Pause.STOP)


@dataclass(frozen=True, slots=True)
class Finding:
    signal: Signal
    trouble: Trouble
    bearer: Signal | None
    """None when nobody was named: "out of air", "the roof came down"."""

    @property
    def is_unsaid(self) -> bool:
        return self.bearer is None and bool(self.trouble.of)


class Bearers:
    def __init__(self, signals: Sequence[Signal], at_a_fire: bool, is_a_dispatch: bool) -> None:
        self._signals = signals
        self._at_a_fire = at_a_fire
        self._is_a_dispatch = is_a_dispatch
        self._found: list[Finding] = []
        self._topic: Signal | None = None
        """Whom "he" stands for."""
        self._relayed = False
        self._public_named = False
        self._quoting = False
        self.set_aside = False
        """Whether a trouble was denied, supposed, only quoted or a patient's."""

    def findings(self) -> list[Finding]:
        for index, signal in enumerate(self._signals):
            self._quoting = self._quotes(index) or (self._quoting and signal.pause < Pause.STOP)
            if signal.trouble and (finding := self._finding(index, signal.trouble)):
                self._found.append(finding)
                if finding.bearer and finding.bearer.role is Role.NAME:
                    self._topic = finding.bearer
            elif signal.role in _THIRD_PERSONS and (self._at_a_fire or not signal.sign):
                self._topic = signal
            self._relayed |= signal.role is Role.HEARSAY
            self._public_named |= signal.role is Role.PUBLIC
        return self._found

    def _at(self, index: int) -> Signal:
        return self._signals[index] if 0 <= index < len(self._signals) else _NOTHING

    def _quotes(self, index: int) -> bool:
        """Whether another's own words begin here: "she says I can't breathe"."""
        signal = self._at(index)
        if self._at(index - 1).role is not Role.HEARSAY:
            return False
        teller = self._at(self._subject(index - 1))
        cry = signal.role is Role.WE or (signal.trouble and signal.trouble.kind.is_a_plea)
        outsider = teller.role is Role.PUBLIC or (teller.role is Role.PRONOUN and not self._found)
        return bool(cry) and outsider

    def _finding(self, index: int, trouble: Trouble) -> Finding | None:
        signal, place = self._at(index), self._subject(index)
        if self._quoting or self._is_cancelled(index, place):
            self.set_aside = True
            return None
        if (victim := self._object(index)) and victim.role in trouble.to:
            return Finding(signal, trouble, victim)
        if not self._ends_rightly(index) or (trouble.to and not trouble.of):
            return None
        second_hand = self._relayed or self._is_a_dispatch
        if not trouble.of:
            return (
                None
                if trouble.hazard and second_hand and not self._found
                else Finding(signal, trouble, None)
            )
        if bearer := self._bearer(index, place):
            ours = self._at_a_fire or bearer.role is not Role.SOMEONE
            role = (
                Role.MEMBER if bearer.role is Role.NAME and not self._public_named else bearer.role
            )
            if ours and role in trouble.of:
                return Finding(signal, trouble, bearer)
            self.set_aside |= bearer.role in (Role.PUBLIC, Role.SOMEONE)
            return None
        if not self._opens_a_clause(index, place):
            return None
        # One trouble after another has the same bearer: "I'm pinned and out of air".
        last = next((found.bearer for found in reversed(self._found) if found.bearer), None)
        if (
            last
            and last.role in trouble.of
            and (self._topic in (None, last) or (self._topic and self._topic.sign))
        ):
            return Finding(signal, trouble, last)
        topic = self._topic
        named = topic and topic.role is Role.MEMBER and not self._public_named
        if named and Role.MEMBER in trouble.of:
            return Finding(signal, trouble, topic)  # "my driver's on the floor, not breathing"
        own = "unsaid" in trouble.of and not (second_hand or self._public_named)
        return Finding(signal, trouble, None) if own else None

    def _subject(self, index: int) -> int:
        """The index of what stands before the trouble and its links."""
        place = index - 1
        while self._at(place).role in _LINKS and index - place < REACH:
            place -= 1
        # A name or a place may follow a member: "Firefighter Ames", "the crew on the roof".
        head = place
        if self._at(head).role is Role.INSIDE or self._at(head).sign:
            head -= 2 if self._at(head - 1).role is Role.ARTICLE else 1
            head -= 1 if self._at(head).role is Role.PREPOSITION else 0
        elif self._at(head).role is Role.NAME:
            head -= 1
        described = self._at(head).role in (*_THIRD_PERSONS, Role.RIG) and not self._at(head).sign
        return head if described and not self._at(head + 1).pause else place

    def _bearer(self, index: int, place: int) -> Signal | None:
        subject, after = self._at(place), self._at(index + 1)
        links = {self._at(between).role for between in range(place + 1, index)}
        named = subject.role in _PEOPLE and not (
            (subject.sign or subject.role is Role.NAME) and not links
        )
        # "An injured firefighter", "we have trapped occupants"
        described = after.role in _THIRD_PERSONS and not (after.pause or after.sign)
        if described and (not named or Role.HAVE in links):
            return after
        if subject.role is Role.PRONOUN:
            return self._topic or subject
        return subject if named else None

    def _object(self, index: int) -> Signal | None:
        place = index + 2 if self._at(index + 1).role is Role.ARTICLE else index + 1
        return None if self._at(index + 1).pause else self._at(place)

    def _is_cancelled(self, index: int, place: int) -> bool:
        """As in "we're not trapped" and "if we get cut off"."""
        subject = self._at(place)
        if subject.role in _PEOPLE and not subject.sign:
            place -= 1
            while self._at(place).role in (Role.ARTICLE, Role.HAVE) and index - place < REACH:
                place -= 1
        elif subject.role is Role.ARTICLE or subject.sign:
            place -= 1
        before = self._at(place).role
        # "No, we're trapped" and "no no I'm trapped" deny nothing.
        denied = before is Role.DENIAL and subject.role is not Role.WE
        return (denied or before is Role.SUPPOSED) and not self._at(place + 1).pause

    def _ends_rightly(self, index: int) -> bool:
        ending, after = self._at(index).ending, self._at(index + 1)
        if ending is Ending.ANY or after.pause or after.trouble or after.opens:
            return True
        return after.role in (_AFTER_A_CLAUSE if ending is Ending.ALONE else _AFTER_A_VERB)

    def _opens_a_clause(self, index: int, place: int) -> bool:
        before = self._at(place)
        if before is _NOTHING or before.opens or before.sign or before.trouble:
            return True
        paused = any(self._at(later).pause for later in range(place + 1, index + 1))
        return paused or before.role in (Role.AND, Role.INSIDE, Role.EXPOSED)
