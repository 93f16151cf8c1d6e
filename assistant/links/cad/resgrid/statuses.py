"""Resgrid's status IDs in Watchdesk's terms. A department's own belong to a type of unit."""

from collections import Counter
from collections.abc import Iterable

from assistant.links.cad.resgrid.shapes import Definition, StatusSet, Unit
from assistant.settings.links import ResgridSettings
from grammar.events import Status
from grammar.statuses import Means, StatusVocabulary

AVAILABLE, UNAVAILABLE, COMMITTED, RELEASED, EN_ROUTE = "0", "2", "3", "10", "12"
LAST_BUILT_IN = 12

_BUILT_IN = {
    Status.AVAILABLE: AVAILABLE,
    Status.UNAVAILABLE: UNAVAILABLE,
    Status.OUT_OF_SERVICE: "4",
    Status.RESPONDING: "5",
    Status.ON_LOCATION: "6",
    Status.STAGING: "7",
    Status.RETURNING: "8",
}
_BUILT_IN_MEANINGS = {code: s for s, code in _BUILT_IN.items()} | {EN_ROUTE: Status.RESPONDING}
_BASE_TYPES: dict[int | None, Status] = {
    0: Status.AVAILABLE,
    2: Status.RESPONDING,
    3: Status.ON_LOCATION,
    8: Status.RETURNING,
    9: Status.STAGING,
    10: Status.UNAVAILABLE,
    12: Status.TRANSPORTING,
    15: Status.AT_HOSPITAL,
}
"""What a department can say that a status of its own means. They are not the built-in IDs."""


class StatusIds:
    def __init__(
        self, sets: Iterable[StatusSet], settings: ResgridSettings, vocabulary: StatusVocabulary
    ) -> None:
        self._vocabulary = vocabulary
        self._chosen = settings.status_ids
        self._by_type = {
            each.unit_type: [
                s for s in each.statuses or () if s.id > LAST_BUILT_IN and not s.is_deleted
            ]
            for each in sets
        }
        self._defined = {s.id for own in self._by_type.values() for s in own}
        self._words = {
            _letters(words): status
            for status in Status
            for words in (vocabulary.label(status), status.value)
        }

    def for_status(self, status: Status, unit: Unit) -> str:
        own = self._by_type.get(unit.type, [])
        foreign = self._defined - {each.id for each in own}
        fitting = [
            *(code for code in self._chosen.get(status, ()) if code not in foreign),
            *(each.id for each in own if self._meaning_of(each, own) is status),
        ]
        return str(fitting[0]) if fitting else self._nearest(status)

    def meaning(self, unit: Unit) -> Status | None:
        """Of its current status. None if the board has no word for it, or more than one."""
        code = unit.current_status_id
        if code in _BUILT_IN_MEANINGS:
            return _BUILT_IN_MEANINGS[code]
        if code in (COMMITTED, RELEASED):
            return None
        if chosen := self._chosen_for(code):
            return chosen[0] if len(chosen) == 1 else None
        own = self._by_type.get(unit.type, [])
        return next((self._meaning_of(each, own) for each in own if str(each.id) == code), None)

    def is_on_a_call(self, unit: Unit) -> bool:
        code = unit.current_status_id
        meanings = [self.meaning(unit), *self._chosen_for(code)]
        return code == COMMITTED or any(self._vocabulary.means(s, Means.ON_CALL) for s in meanings)

    def undefined(self) -> list[tuple[Status, int]]:
        """Those in the settings that Resgrid does not have."""
        chosen = [(status, code) for status, codes in self._chosen.items() for code in codes]
        return [
            (s, code) for s, code in chosen if code > LAST_BUILT_IN and code not in self._defined
        ]

    def _chosen_for(self, code: str) -> list[Status]:
        return [status for status, codes in self._chosen.items() if code in map(str, codes)]

    def _meaning_of(self, definition: Definition, own: list[Definition]) -> Status | None:
        """By the words on its button, or else by a base type that no other button shares."""
        if named := self._words.get(_letters(definition.text)):
            return named
        is_alone = Counter(each.base_type for each in own)[definition.base_type] == 1
        return _BASE_TYPES.get(definition.base_type) if is_alone else None

    def _nearest(self, status: Status) -> str:
        """Where Resgrid has no such status, the county's view of it decides: "off radio" varies."""
        if status in _BUILT_IN:
            return _BUILT_IN[status]
        if self._vocabulary.means(status, Means.ON_CALL):
            return COMMITTED
        return AVAILABLE if self._vocabulary.is_available(status) else UNAVAILABLE


def _letters(words: str) -> str:
    return "".join(filter(str.isalpha, words.casefold()))
