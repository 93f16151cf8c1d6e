"""Shows as unclear the words that the recogniser only guessed."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from asr.recognition import MAYDAY, UNCLEAR, Recognition, says_mayday
from assistant.hearing.words import HeardWord, Span, touches, typical_chance, words_of
from grammar.events import DISTRESS, Action, Event, EventType

DOUBTFUL_WORD = 0.3
GUESSED_STRETCH = 0.12  # The typical probability in a run of doubtful words that is mostly wrong.
GUESSED_CLIP = 0.2
BELIEVED_MAYDAY = 0.3  # Under it the call is still raised, as one that only sounds like the word.
LIKELY_MAYDAY = 0.5  # The same, for a call that is only worth a listen.
FEWEST_WORDS = 2  # One doubtful word among clear ones is a name, spelt by ear.


def legible(
    text: str, events: Sequence[Event], recognition: Recognition
) -> tuple[str, tuple[Event, ...]]:
    """The words that a card or a call rests on stay, since the dispatcher is asked about those."""
    words = words_of(text, recognition)
    guessed = set(_guessed(words))
    kept = [span for event in events if _needs_its_words(event) for span in event.spans]
    believed = _believes_mayday(events, recognition)
    maydays = [] if believed else [found.span() for found in MAYDAY.finditer(text)]

    def is_hidden(word: HeardWord) -> bool:
        if word.text == UNCLEAR or word.touches(maydays):
            return True
        return word in guessed and not word.touches(kept)

    runs = (list(run) for hidden, run in groupby(words, is_hidden) if hidden)
    gaps = [(run[0].span[0], run[-1].span[1]) for run in runs]
    shown = text
    for start, end in reversed(gaps):
        shown = shown[:start] + UNCLEAR + shown[end:]
    left = (e for e in events if e.type in DISTRESS or not _is_within(e, gaps))
    return shown, tuple(_moved(event, gaps, shown) for event in left)


def _guessed(words: list[HeardWord]) -> Iterator[HeardWord]:
    if typical_chance(words) < GUESSED_CLIP and all(w.chance < 2 * DOUBTFUL_WORD for w in words):
        yield from words
    for is_doubtful, each in groupby(words, lambda word: word.chance < DOUBTFUL_WORD):
        run = list(each)
        if is_doubtful and len(run) >= FEWEST_WORDS and typical_chance(run) < GUESSED_STRETCH:
            yield from run


def _needs_its_words(event: Event) -> bool:
    return event.type is not EventType.HAIL


def _believes_mayday(events: Sequence[Event], recognition: Recognition) -> bool:
    written = sum(h.probability for h in recognition.hypotheses if says_mayday(h.text))
    levels = {event.action for event in events if event.type is EventType.MAYDAY}
    needed = LIKELY_MAYDAY if levels == {Action.NOTE} else BELIEVED_MAYDAY
    return Action.ALERT in levels or max(recognition.distress, written) >= needed


def _is_within(event: Event, gaps: Sequence[Span]) -> bool:
    return any(touches(span, gaps) for span in event.spans)


def _moved(event: Event, gaps: Sequence[Span], shown: str) -> Event:
    def shift(place: int) -> int:
        return place + sum(len(UNCLEAR) - (end - start) for start, end in gaps if end <= place)

    if _is_within(event, gaps):
        return event.model_copy(update={"spans": (), "words": shown})
    spans = tuple((shift(start), shift(end)) for start, end in event.spans)
    return event.model_copy(update={"spans": spans})
