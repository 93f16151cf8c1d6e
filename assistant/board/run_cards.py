"""The run cards in force, and who they make next due."""

import hashlib
import re
from collections.abc import Sequence

from pydantic import BaseModel

from assistant.board.board import Board
from assistant.board.language import Language
from assistant.board.model import Incident
from assistant.board.roster import RosterBook
from assistant.desk.part import Part
from assistant.log.facts import Entry, Fact
from grammar.announcements.formats import Formats
from grammar.procedures.model import Response
from grammar.procedures.run_cards import RunCard, RunCards, call_sign


class RunCardsSet(Fact):
    cards: tuple[RunCard, ...]
    file_digest: str | None = None
    """Set when they came from the center's file and not from the console."""


class RunCardsState(BaseModel):
    cards: tuple[RunCard, ...] = ()
    file_digest: str | None = None


class RunCardBook(Part[RunCardsState]):
    name = "run_cards"

    def __init__(
        self,
        board: Board,
        roster_book: RosterBook,
        language: Language,
        formats: Formats,
        rules: Response,
    ) -> None:
        super().__init__(RunCardsState())
        self._board = board
        self._roster_book = roster_book
        self._language = language
        self._formats = formats
        self._rules = rules
        self._indexed: tuple[tuple[RunCard, ...], RunCards] = ((), RunCards(()))

    def load_file(self, cards: Sequence[RunCard]) -> list[Fact]:
        """The file replaces an upload only when the file itself has changed."""
        fact = RunCardsSet(cards=tuple(cards))
        digest = hashlib.sha256(fact.model_dump_json().encode()).hexdigest()
        changed = digest != self.state.file_digest
        return [fact.model_copy(update={"file_digest": digest})] if changed else []

    def apply(self, entry: Entry) -> None:
        if isinstance(entry.fact, RunCardsSet):
            self.state.cards = entry.fact.cards
            self.state.file_digest = entry.fact.file_digest or self.state.file_digest

    def still_due(self, incident: Incident) -> list[str]:
        """Those on its card, in order, who have not been sent and are free to go."""
        if not self.state.cards:
            return []
        if self._indexed[0] is not self.state.cards:
            self._indexed = (self.state.cards, RunCards(self.state.cards))
        details = incident.details
        listed = self._formats.call_type(details.call_type)
        level = self._formats.describe_call(details.call_type, details.box or None).level
        call = [
            details.call_type,
            listed.name if listed else "",
            level or "",
            self._service(incident),
        ]
        due = self._indexed[1].due(details.box, details.municipality, call)
        return [unit for unit in map(self.written, due) if self._can_go(unit, incident)]

    def next_due(self, incident: Incident, silent: Sequence[str]) -> list[str]:
        """One of its own sort for each unit. Where the card has none, nobody is named."""
        if not self.state.cards:
            return []
        # A station with no crew for one piece has none for another.
        station_of = self._roster_book.station_of
        unheard = (unit for unit in incident.assigned if not self._has_gone(unit, incident))
        short = set(map(station_of, [*silent, *unheard]))
        left, chosen = [u for u in self.still_due(incident) if station_of(u) not in short], []
        for unit in silent:
            alike = [other for other in left if self._can_replace(other, unit, incident)]
            if alike:
                chosen.append(alike[0])
                left = [other for other in left if not self._overlaps(other, alike[0])]
        return chosen

    def written(self, name: str) -> str:
        """As the board names it."""
        return self._language.typed.find(call_sign(name)) or call_sign(name)

    def _can_go(self, unit: str, incident: Incident) -> bool:
        if any(self._overlaps(unit, sent) for sent in incident.assigned):
            return False
        posting = self._board.current(unit)
        free = posting is None or self._board.vocabulary.is_available(posting.fact.status)
        return free and self._board.incident_of(unit) is None

    def _has_gone(self, unit: str, incident: Incident) -> bool:
        postings = self._board.state.postings.get(unit, ())
        return any(posting.fact.incident == incident.id for posting in postings)

    def _service(self, incident: Incident) -> str:
        return incident.service_as(self._formats.describe_call(incident.details.call_type))

    def _overlaps(self, unit: str, other: str) -> bool:
        """They are one unit, or one is the company of the other."""
        station_of = self._roster_book.station_of
        whole = self._rules.is_company(unit) or self._rules.is_company(other)
        return unit == other or (whole and station_of(unit) == station_of(other))

    def _can_replace(self, other: str, unit: str, incident: Incident) -> bool:
        book, call = self._roster_book, self._service(incident)
        service = book.service_of(unit) or call
        if (book.service_of(other) or call) != service or self._rules.is_officer(other):
            return False
        whole = self._rules.is_company(unit) or self._rules.is_company(other)
        return whole or service == "ems" or _sort(other) == _sort(unit)


def _sort(unit: str) -> str:
    """Its type, without any county before it."""
    words = re.findall(r"[A-Za-z]+", re.split(r"\d", unit)[0])
    return words[-1].lower() if words else ""
