"""The words that people have lately put right, so that every console shows them."""

from pydantic import BaseModel

from assistant.desk.part import Part, keep_newest
from assistant.log.facts import Entry
from assistant.transmissions.facts import TranscriptCorrected

KEPT = 200
"""As many transmissions as a console holds. A search gives the corrections of older ones."""


class CorrectedState(BaseModel):
    texts: dict[int, str] = {}


class CorrectedWords(Part[CorrectedState]):
    name = "corrections"

    def __init__(self) -> None:
        super().__init__(CorrectedState())

    def apply(self, entry: Entry) -> None:
        if isinstance(fact := entry.fact, TranscriptCorrected):
            self.state.texts[fact.transmission] = fact.text
            keep_newest(self.state.texts, KEPT)

    def view(self) -> dict[int, str]:
        return self.state.texts
