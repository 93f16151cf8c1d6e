"""How sure a routine event is, and so whether it may post by itself."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping

from asr.recognition import Recognition
from assistant.hearing.exchange import Hearing, UnitStatus, heard_twice
from assistant.hearing.guesses import Guess, key_of
from assistant.hearing.words import touches, typical_chance, words_of
from grammar.events import Action, Event, EventType, Trait, kinds_with
from grammar.roster import Roster

# From the curve that `watchdesk eval` draws; docs/accuracy.md has it. Higher asks the dispatcher
# more often, and lower lets wrong statuses onto the board.
AUTO_THRESHOLD = 0.8
MOST_FOR_A_CARD = AUTO_THRESHOLD - 0.01  # So that no card shows a figure at which others post.
NOTE_THRESHOLD = 0.5  # For what only goes on the record, or is approved before it is aired.
# Most of what the search leaves out differs only in spelling, so it counts for less than a rival.
UNEXPLORED_WEIGHT = 0.15
DISPATCH_WEIGHT = 1.5  # At which a dispatch is sure once its typical word has a chance of 0.65.
WORTH_OFFERING = 0.01  # A rival unit with less than this share would only clutter the card.
MOST_ALTERNATIVES = 3
UNCLEAR_AUDIO = "The audio is unclear"

_NEXT_WORD = re.compile(r"[ ,]+(\w+)")
_LIKE_A_DIGIT = {"one": 1, "won": 1, "on": 1, "two": 2, "too": 2, "three": 3, "four": 4}
_HIDES_A_ONE = "una"  # "31-1 available" and "31 unavailable" are a breath apart.
_CHANGES_THE_BOARD = kinds_with(Trait.CHANGES_THE_BOARD)


def judge(
    event: Event,
    chosen: Guess,
    guesses: list[Guess],
    recognition: Recognition,
    roster: Roster | None,
    before: Hearing,
    reports: Mapping[UnitStatus, float],
) -> Event:
    """The event with the doubts of the sound added to those of the grammar."""
    key = key_of(event)
    agreement = sum(guess.overall for guess in guesses if guess.makes(key))
    clarity = _clarity(event, chosen, recognition) ** UNEXPLORED_WEIGHT
    if event.type is EventType.DISPATCH:
        clarity = max(clarity, _dispatch_clarity(event, chosen, recognition))
    by_sound = agreement * clarity
    if event.status:
        by_sound = max(by_sound, heard_twice((event.unit, event.status), before.reports, reports))
    hailers = _hailers(event, before)
    confidence = min(event.confidence * by_sound * hailers.get(event.unit, 1), 1.0)
    needed = AUTO_THRESHOLD if event.type in _CHANGES_THE_BOARD else NOTE_THRESHOLD
    doubts: tuple[str, ...] = ()
    if sum(c.by_sound for c in guesses if c.makes(key)) < 0.5 and not guesses[0].makes(key):
        doubts = (f'It sounded more like "{guesses[0].text}", which fits less well',)
    elif event.action is not Action.CONFIRM and confidence < needed:
        rivals = [guess for guess in guesses if not guess.makes(key)]
        rival = max(rivals, key=lambda c: c.overall) if agreement < clarity and rivals else None
        doubts = (f'It may have been "{rival.text}"' if rival else UNCLEAR_AUDIO,)
    others = (unit for unit, chance in hailers.items() if unit and chance >= WORTH_OFFERING)
    alternatives = tuple(
        dict.fromkeys(u for u in (*rival_units(event, chosen, guesses), *others) if u != event.unit)
    )
    if sibling := _sibling(event, chosen.text, roster):
        doubts = (f"It may have been {sibling}", *doubts)
        alternatives = tuple(dict.fromkeys((sibling, *alternatives)))
    action = Action.CONFIRM if doubts else event.action
    if action is Action.CONFIRM:
        confidence = min(confidence, MOST_FOR_A_CARD)
    return event.model_copy(
        update={
            "confidence": round(confidence, 3),
            "action": action,
            "reasons": (*doubts, *event.reasons),
            "alternatives": alternatives,
        }
    )


def chances_of_reports(
    chosen: Guess, guesses: list[Guess], recognition: Recognition
) -> dict[UnitStatus, float]:
    """Of each status that any guess gives or reads back, by the sound alone."""
    reports = [event for event in chosen.reading.events if event.status]
    clarity = min((_clarity(event, chosen, recognition) for event in reports), default=0)
    chances: defaultdict[UnitStatus, float] = defaultdict(float)
    for guess in guesses:
        for report in {(e.unit, e.status) for e in guess.reading.events if e.status}:
            chances[report] += guess.by_sound * clarity**UNEXPLORED_WEIGHT
    return dict(chances)


def as_a_question(event: Event, reason: str) -> Event:
    if event.action is Action.CONFIRM:
        return event
    return event.model_copy(
        update={
            "action": Action.CONFIRM,
            "confidence": min(event.confidence, MOST_FOR_A_CARD),
            "reasons": (reason, *event.reasons),
        }
    )


def held(event: Event, reason: str) -> Event:
    """A question only if it would have posted by itself, so that a call for help stands."""
    return as_a_question(event, reason) if event.action is Action.AUTO else event


def _hailers(event: Event, before: Hearing) -> dict[str | None, float]:
    """A message that names no unit is only as surely that unit's as its hail was."""
    names_a_unit = any(map(str.isdigit, event.words))
    if names_a_unit or event.unit not in before.units:
        return {}
    return dict(sorted(before.units.items(), key=lambda pair: -pair[1]))


def rival_units(event: Event, chosen: Guess, guesses: list[Guess]) -> tuple[str, ...]:
    """The other units that the event may belong to, likeliest first."""
    taken = {other.unit for other in chosen.reading.events} | {event.unit}
    shares: defaultdict[str, float] = defaultdict(float)
    for guess in guesses:
        for rival in guess.reading.events:
            if rival.type is event.type and rival.unit and rival.unit not in taken:
                shares[rival.unit] += guess.overall
    heard = [u for u in sorted(shares, key=lambda u: -shares[u]) if shares[u] >= WORTH_OFFERING]
    return (
        *event.alternatives,
        *[u for u in heard if u not in event.alternatives][:MOST_ALTERNATIVES],
    )


def _sibling(event: Event, text: str, roster: Roster | None) -> str | None:
    """Engine 85-1, when a word like "one" is left over just after "Engine 85"."""
    for _, end in event.spans:
        if text[:end][-1:].isdigit() and (after := _NEXT_WORD.match(text, end)):
            word = after[1].lower()
            digit = None if touches(after.span(1), event.spans) else _LIKE_A_DIGIT.get(word)
            sibling = f"{event.unit}-{1 if word.startswith(_HIDES_A_ONE) else digit}"
            if roster and sibling in roster:
                return sibling
    return None


def _dispatch_clarity(event: Event, chosen: Guess, recognition: Recognition) -> float:
    """It has many words and says them twice, which is no reason to doubt it."""
    if not recognition.word_probabilities:
        return 0
    words = [word for word in words_of(chosen.text, recognition) if word.touches(event.spans)]
    return float(typical_chance(words) ** DISPATCH_WEIGHT)


def _clarity(event: Event, chosen: Guess, recognition: Recognition) -> float:
    """The chance that the truth, as far as this event goes, is among the hypotheses.

    A long transmission has too many wordings to explore, but its call sign and status can still
    be clear, so the words of the event itself are enough.
    """
    explored = sum(hypothesis.probability for hypothesis in recognition.hypotheses)
    if not recognition.word_probabilities or chosen.text != recognition.text:
        return min(explored, 1) if recognition.hypotheses else 1
    spans = event.spans or ((0, len(chosen.text)),)
    words = zip(re.finditer(r"\S+", chosen.text), recognition.word_probabilities, strict=False)
    own = math.prod(
        probability
        for word, probability in words
        if any(start < word.end() and word.start() < end for start, end in spans)
    )
    return min(max(explored, own), 1)
