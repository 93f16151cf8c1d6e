"""Finding a vocabulary's phrases among words: exactly with spaCy, nearly with RapidFuzz."""

import importlib
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from grammar.events import EventType
from grammar.vocabulary.terms import Listing, Vocabulary
from grammar.words import Pause, Word

SHORTEST_NEAR_SPELLING = 5
"""Below this, one wrong letter is nearly always a different real word."""
LONG_WORD = 9
"""From this length, two wrong letters are forgiven."""
HOSPITAL_LIKENESS = 80
"""Out of 100. It takes "Doyle's town"; much lower and it would take the wrong hospital."""

_INFLECTIONS = ("ed", "er", "s", "ly", "al", "ity", "ion")
_UNKNOWN = "_"


@dataclass(frozen=True, slots=True)
class Match:
    end: int
    entry: Listing


def _import_spacy_without_torch() -> None:
    """spaCy's thinc loads PyTorch if it can: seconds and 200 MB, for nothing that we use."""
    if "torch" in sys.modules or "thinc" in sys.modules:
        return
    sys.modules["torch"] = None  # type: ignore[assignment]
    try:
        importlib.import_module("thinc.compat")
    finally:
        if sys.modules.get("torch") is None:
            sys.modules.pop("torch", None)


class PhraseFinder:
    def __init__(self, vocabulary: Vocabulary, other_words: Iterable[str]) -> None:
        _import_spacy_without_torch()
        from spacy.matcher import PhraseMatcher
        from spacy.tokens import Doc
        from spacy.vocab import Vocab

        self.vocabulary = vocabulary
        self._entries = vocabulary.entries
        self._known = frozenset(word for phrase in self._entries for word in phrase)
        files = [content for content, _ in vocabulary.files]
        self._near = [word.lower() for file in files for word in file.near_spellings]
        real = [word.lower() for file in files for word in file.spelt_right]
        self._spelt_right = self._known.union(other_words, real)
        self._hospitals = {
            "".join(phrase): entry.hospital
            for phrase, entry in self._entries.items()
            if entry.hospital
        }
        vocab = Vocab()
        self._document: Callable[[list[str]], Doc] = lambda words: Doc(vocab, words=words)
        self._matcher = PhraseMatcher(vocab)
        # The matcher also takes a phrase as its words' hashes, which spares making a Doc of each.
        hashes = {word: vocab.strings.add(word) for word in self._known}
        phrases = [[hashes[word] for word in phrase] for phrase in self._entries]
        self._matcher.add("phrase", phrases)  # type: ignore[arg-type]

    def find(self, words: Sequence[Word]) -> dict[int, list[Match]]:
        """The phrases that start at each word, the longest first."""
        # spaCy keeps every word that it is shown, so a year of radio must not be shown to it.
        texts = [word.text if word.text in self._known else _UNKNOWN for word in words]
        found: dict[int, list[Match]] = {}
        for _, start, end in sorted(self._matcher(self._document(texts)), reverse=True):
            entry = self._entries[tuple(texts[start:end])]
            if _holds_together(words[start + 1 : end], entry):
                found.setdefault(start, []).append(Match(end, entry))
        return found

    def respell(self, word: str) -> str | None:
        """The key word that this one is a slip for. Numbers are never mended."""
        if len(word) < SHORTEST_NEAR_SPELLING or word in self._spelt_right or not word.isalpha():
            return None
        if run_on := next((key for key in self._near if word.startswith(key + key)), None):
            return run_on  # "maydaymayday"
        slips = 2 if len(word) >= LONG_WORD else 1
        best = process.extractOne(word, self._near, scorer=OSA.distance, score_cutoff=slips)
        if best is None or best[0][0] != word[0]:
            return None
        inflected = any(word.endswith(end) and not best[0].endswith(end) for end in _INFLECTIONS)
        return None if inflected else best[0]

    def hospital_like(self, name: str) -> str | None:
        best = process.extractOne(
            name, self._hospitals.keys(), scorer=fuzz.ratio, score_cutoff=HOSPITAL_LIKENESS
        )
        return self._hospitals[best[0]] if best else None


def _holds_together(rest: Sequence[Word], entry: Listing) -> bool:
    """A pause breaks a phrase, or "Mayday, over" would end one. "May. Day." still counts."""
    pause = max((word.pause for word in rest), default=Pause.NONE)
    if pause is Pause.NONE or (entry.term and entry.term.means == EventType.MAYDAY):
        return True
    return pause is Pause.COMMA and entry.term is not None and entry.term.over_commas
