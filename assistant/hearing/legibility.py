"""Shows as unclear the words that the recogniser only guessed."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from statistics import geometric_mean

from asr.recognition import MAYDAY, UNCLEAR, Recognition, says_mayday
from grammar.events import DISTRESS, Action, Event, EventType

DOUBTFUL_WORD = 0.3
GUESSED_STRETCH = 0.12  # The typical probability in a run of doubtful words that is mostly wrong.
GUESSED_CLIP = 0.2
BELIEVED_MAYDAY = 0.3  # Under it the call is still raised, as one that only sounds like the word.
FEWEST_WORDS = 2  # One doubtful word among clear ones is a name, spelt by ear.

Span = tuple[int, int]


def legible(
    text: str, events: Sequence[Event], recognition: Recognition
) -> tuple[str, tuple[Event, ...]]:
    """The words that a card or a call rests on stay, since the dispatcher is asked about those."""
    words = list(re.finditer(r"\S+", text))
    chances = _chances([word[0] for word in words], recognition)
    guessed = set(_guessed(chances))
    kept = [span for event in events if _needs_its_words(event) for span in event.spans]
    believed = _believes_mayday(events, recognition)
    maydays = [] if believed else [found.span() for found in MAYDAY.finditer(text)]

    def is_hidden(place: int) -> bool:
        span = words[place].span()
        if words[place][0] == UNCLEAR or _touches(span, maydays):
            return True
        return place in guessed and not _touches(span, kept)

    runs = (list(run) for hidden, run in groupby(range(len(words)), is_hidden) if hidden)
    gaps = [(words[run[0]].start(), words[run[-1]].end()) for run in runs]
    shown = text
    for start, end in reversed(gaps):
        shown = shown[:start] + UNCLEAR + shown[end:]
    left = (e for e in events if e.type in DISTRESS or not _is_within(e, gaps))
    return shown, tuple(_moved(event, gaps, shown) for event in left)


def _chances(words: list[str], recognition: Recognition) -> list[float]:
    """The text may be a runner-up. Words that the likeliest transcript lacks count as clear."""
    chances = [1.0] * len(words)
    if known := recognition.word_probabilities:
        alike = SequenceMatcher(None, recognition.text.split()[: len(known)], words, autojunk=False)
        for theirs, ours, length in alike.get_matching_blocks():
            chances[ours : ours + length] = known[theirs : theirs + length]
    return [max(chance, 1e-6) for chance in chances]


def _guessed(chances: list[float]) -> Iterator[int]:
    if chances and geometric_mean(chances) < GUESSED_CLIP and max(chances) < 2 * DOUBTFUL_WORD:
        yield from range(len(chances))
    for is_doubtful, run in groupby(range(len(chances)), lambda n: chances[n] < DOUBTFUL_WORD):
        places = list(run)
        is_long = is_doubtful and len(places) >= FEWEST_WORDS
        if is_long and geometric_mean(chances[place] for place in places) < GUESSED_STRETCH:
            yield from places


def _needs_its_words(event: Event) -> bool:
    return event.type is not EventType.HAIL


def _believes_mayday(events: Sequence[Event], recognition: Recognition) -> bool:
    written = sum(h.probability for h in recognition.hypotheses if says_mayday(h.text))
    alerts = any(e.type is EventType.MAYDAY and e.action is Action.ALERT for e in events)
    return alerts or max(recognition.distress, written) >= BELIEVED_MAYDAY


def _touches(span: Span, others: Sequence[Span]) -> bool:
    return any(start < span[1] and span[0] < end for start, end in others)


def _is_within(event: Event, gaps: Sequence[Span]) -> bool:
    return any(_touches(span, gaps) for span in event.spans)


def _moved(event: Event, gaps: Sequence[Span], shown: str) -> Event:
    def shift(place: int) -> int:
        return place + sum(len(UNCLEAR) - (end - start) for start, end in gaps if end <= place)

    if _is_within(event, gaps):
        return event.model_copy(update={"spans": (), "words": shown})
    spans = tuple((shift(start), shift(end)) for start, end in event.spans)
    return event.model_copy(update={"spans": spans})
