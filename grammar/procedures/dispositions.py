"""How a call can be closed. The words come from the vocabulary, so the radio can give them."""

from pydantic import BaseModel

from grammar.errors import GrammarError
from grammar.events import EventType
from grammar.procedures.model import SECTION, Procedures
from grammar.profile import Profile
from grammar.vocabulary.terms import VocabularyFile


class Disposition(BaseModel):
    code: str | None
    label: str


class Choices(BaseModel):
    items: list[Disposition]
    required: bool
    """Whether a call can be closed with these alone."""

    def find(self, typed: str) -> Disposition | None:
        wanted = _plain(typed)
        by_code = (each for each in self.items if each.code and _plain(each.code) == wanted)
        by_label = (each for each in self.items if _plain(each.label) == wanted)
        return next(by_code, None) or next(by_label, None)


def load_dispositions(profile: Profile, procedures: Procedures) -> dict[str, Choices]:
    """By service. Where the county has no codes, whatever its vocabulary knows is suggested."""
    known: dict[str, Disposition] = {}
    for content, _ in profile.layers("vocabulary", VocabularyFile):
        for term in content.terms:
            if term.means == EventType.DISPOSITION and (label := term.details.disposition):
                code = str(term.details.code or "") or None
                known[code or str(label)] = Disposition(code=code, label=str(label))
    choices = dict.fromkeys(("fire", "ems"), Choices(items=[*known.values()], required=False))
    for service, codes in procedures.dispositions.items():
        for index, code in enumerate(codes):
            if code not in known:
                place = profile.where(SECTION, "dispositions", service, index)
                raise GrammarError(f"{place}: no disposition of the vocabulary has the code {code}")
        choices[service] = Choices(items=[known[code] for code in codes], required=bool(codes))
    return choices


def _plain(text: str) -> str:
    return " ".join(text.casefold().split())
