"""The finer kinds of word that a rule may ask about. A profile lists them under `forms:`.

Unlike a cue, a form does not make a word known or join words into a phrase. It can also be asked
of one word inside a phrase.
"""

from collections.abc import Iterable, Mapping
from enum import StrEnum, auto
from functools import lru_cache

from grammar.vocabulary.cues import Cue

ANY_LETTERS = "*"


class Form(StrEnum):
    # Accounting for the words around a status
    HEDGE = auto()
    WHEN = auto()
    LASTING = auto()
    REMARK = auto()
    OUTCOME = auto()
    FINISHED = auto()
    UNFINISHED = auto()

    # Pronouns and articles
    OBJECT = auto()
    SELF = auto()
    ONE_SPEAKER = auto()
    OURS = auto()
    PRONOUN = auto()
    THEY = auto()
    RELATIVE = auto()
    SLURRED_WE = auto()
    SLURRED_YOU = auto()
    DEFINITE = auto()
    INDEFINITE = auto()
    ALL = auto()
    PAIR = auto()
    WHOLE_CALL = auto()
    ANOTHER = auto()
    ONLY = auto()

    # Verbs
    SINGULAR = auto()
    PLURAL = auto()
    INFINITIVE = auto()
    PASSIVE = auto()
    PAST = auto()
    PERFECT = auto()
    POSSESSIVE = auto()
    RECORDING = auto()
    WANTING = auto()
    HOLDING = auto()
    HANDLING = auto()
    STAYING = auto()
    LEAVING = auto()
    ARRIVING = auto()
    ANSWERING_A_CALL = auto()
    CALLING_OFF = auto()
    CALLED_OFF = auto()

    # Joints
    PARTICLE = auto()
    EITHER = auto()
    FOR = auto()
    OF = auto()
    PLACING = auto()
    WITHIN = auto()
    ROUGHLY = auto()
    POSTPONING = auto()
    AFTERWARDS = auto()
    DEADLINE = auto()
    TAG = auto()

    # Nouns
    MANY = auto()
    BOX = auto()
    FIREGROUND_CHANNEL = auto()
    HIGHWAY = auto()
    NOT_A_HIGHWAY = auto()
    SIDE_NOUN = auto()
    PAR_NOUN = auto()
    MAYDAY_START = auto()


Kinds = frozenset[Form | Cue]


class Forms:
    """Gives a word's forms, with the cues that it has when it stands by itself."""

    def __init__(
        self, listed: Iterable[tuple[Form, str]], cues: Mapping[str, frozenset[Cue]]
    ) -> None:
        self._exact: dict[str, Kinds] = dict(cues)
        self._affixes: list[tuple[str, str, Form]] = []
        for form, text in listed:
            start, star, ending = text.partition(ANY_LETTERS)
            if star:
                self._affixes.append((start, ending, form))
            else:
                self._exact[text] = self._exact.get(text, frozenset()) | {form}
        self.of = lru_cache(maxsize=4096)(self._of)

    def _of(self, text: str) -> Kinds:
        fitting = (
            f for start, end, f in self._affixes if text.startswith(start) and text.endswith(end)
        )
        return self._exact.get(text, frozenset()).union(fitting)
