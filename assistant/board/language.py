"""The county's grammar, joined to the roster in force."""

import threading
from collections.abc import Sequence

from assistant.board.roster import RosterBook
from assistant.errors import DeskError, FormError
from grammar.errors import GrammarError
from grammar.interpreter import Interpreter
from grammar.profile import Profile
from grammar.roster import Roster, Unit
from grammar.typed_units import TypedUnits


class Language:
    """For any thread. The interpreter is built again when the roster changes."""

    def __init__(
        self, profile: Profile, roster_book: RosterBook, streets: Sequence[str] = ()
    ) -> None:
        self.streets = streets
        self._profile = profile
        self._roster_book = roster_book
        self._built: tuple[Roster | None, Interpreter] | None = None
        self._lock = threading.Lock()

    @property
    def interpreter(self) -> Interpreter:
        with self._lock:
            roster = self._roster_book.roster
            if self._built is None or self._built[0] is not roster:
                units = tuple(roster or ())
                self._built = roster, self._profile.built(_interpreter, units, self.streets)
            return self._built[1]

    @property
    def typed(self) -> TypedUnits:
        return self._profile.built(TypedUnits, self.interpreter)

    def become(self, other: "Language") -> None:
        """Take the other's profile and streets, and any interpreter that it has built."""
        with self._lock:
            self._profile, self.streets, self._built = other._profile, other.streets, other._built

    def find_unit(self, name: str) -> str | None:
        return self.interpreter.unit_named(name)

    def unit_of_radio(self, radio_id: str) -> str | None:
        return self._roster_book.unit_of_radio(radio_id)

    def unit_named(self, typed: str) -> str:
        """The unit's written name: "e22" is Engine 22. A name that fits none is refused."""
        roster = self._roster_book.roster
        if roster and typed in roster:
            return typed
        try:
            return self.typed.one(typed)
        except GrammarError as error:
            raise DeskError(str(error)) from None

    def units_named(self, typed: Sequence[str]) -> list[str]:
        """Each entry may name several: "E22 L3". A refusal names all that fit no unit."""
        units, faults = self.typed.read(typed)
        if faults:
            raise FormError([("units", fault) for fault in faults])
        return units


def _interpreter(profile: Profile, units: tuple[Unit, ...], streets: Sequence[str]) -> Interpreter:
    return Interpreter(profile, Roster(units) if units else None, streets)
