"""The centre's own ways to say local names."""

from pydantic import BaseModel

from assistant.desk.part import Part
from assistant.errors import DeskError, NotFoundError
from assistant.log.facts import Entry, Fact

MOST_PRONUNCIATIONS = 2000


class PronunciationSet(Fact):
    written: str
    said: str | None
    """None takes it away."""


class PronunciationsState(BaseModel):
    said: dict[str, str] = {}


class Pronunciations(Part[PronunciationsState]):
    name = "pronunciations"

    def __init__(self) -> None:
        super().__init__(PronunciationsState())

    def save(self, written: str, said: str) -> list[Fact]:
        if not all(any(map(str.isalnum, words)) for words in (written, said)):
            raise DeskError("a pronunciation needs words as written and as said")
        if len(self.state.said) >= MOST_PRONUNCIATIONS and self._key(written) is None:
            raise DeskError(f"a center may keep at most {MOST_PRONUNCIATIONS} pronunciations")
        return [PronunciationSet(written=written, said=said)]

    def remove(self, written: str) -> list[Fact]:
        if self._key(written) is None:
            raise NotFoundError(f"there is no pronunciation for {written!r}")
        return [PronunciationSet(written=written, said=None)]

    def apply(self, entry: Entry) -> None:
        if isinstance(fact := entry.fact, PronunciationSet):
            self.state.said.pop(self._key(fact.written) or "", None)
            if fact.said is not None:
                self.state.said[fact.written] = fact.said

    def view(self) -> dict[str, str]:
        return self.state.said

    def _key(self, written: str) -> str | None:
        return next((key for key in self.state.said if key.casefold() == written.casefold()), None)
