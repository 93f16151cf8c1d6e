"""Distress calls, gathered from every hypothesis and not only from the best, and their levels."""

from collections.abc import Collection
from dataclasses import dataclass

from asr.recognition import MAYDAY, UNCLEAR, Recognition, says_mayday
from assistant.hearing.confidence import UNCLEAR_AUDIO, rival_units
from assistant.hearing.guesses import Guess
from assistant.hearing.words import typical_chance, words_of
from grammar.events import DISTRESS, NO_DETAILS, Action, Event, EventType
from grammar.interpreter import Context

_RISING = (Action.NOTE, Action.CONFIRM, Action.ALERT)
# The evidence that each of those takes, set on real routine traffic (docs/accuracy.md). The
# chance of the word is out of all that could have been said, and a share is only out of the few
# guesses, so it takes more to be worth a listen.
CHANCE_OF_MAYDAY = (0.1, 0.25, 0.6)
SHARE_OF_GUESSES = (0.2, 0.3, 0.6)
# Where it cannot make out the speech, the recogniser reaches for what it was taught. So the word
# takes more when nothing else bears it out, and other calls are capped by their own words' chance.
CHANCE_OF_LONE_MAYDAY = (0.1, 0.25, 0.95)
CHANCE_OF_STRAY_MAYDAY = (0.1, 0.5, 0.95)
CLARITY_OF_WORDS = (0.3, 0.5, 0.75)
CLEAR_COMPANY, FEWEST_IN_COMPANY = 0.6, 3  # The chance of the other words, and their number.
IN_FORM = 3  # Times that the word is said. A decoder that has guessed it once often repeats it.
NAMES_THE_CALLER = 0.6  # Of the guesses that name anyone. Under it, the unit is only offered.


@dataclass(frozen=True)
class _Evidence:
    share: float
    """Of the guesses that make the call without the word MAYDAY."""
    clarity: float
    """The chance of a typical word of that call."""
    word: float = 0
    needed: tuple[float, ...] = CHANCE_OF_MAYDAY
    """Of the word, for each level."""

    @property
    def total(self) -> float:
        return min(self.share + self.word, 1)

    @property
    def steps(self) -> int:
        """How many of the levels it reaches."""
        by_guesses = _reached(self.total, SHARE_OF_GUESSES) if self.share else 0
        capped = min(by_guesses, _reached(self.clarity, CLARITY_OF_WORDS))
        return max(_reached(self.word, self.needed), capped)

    def level(self, by_words: Action) -> Action:
        """Doubt about the sound lowers the level that the words alone would have."""
        return _RISING[min(max(self.steps - 1, 0), _RISING.index(by_words))]


def _reached(evidence: float, levels: tuple[float, ...]) -> int:
    return sum(evidence >= needed for needed in levels)


def distress_events(
    chosen: Guess, guesses: list[Guess], recognition: Recognition, context: Context
) -> list[Event]:
    events = []
    for kind in sorted(DISTRESS):
        callers = [guess for guess in guesses if _calls(guess, kind)]
        evidence = _Evidence(sum(g.by_sound for g in callers), _clarity(kind, callers, recognition))
        if kind is EventType.MAYDAY:
            evidence = _mayday_evidence(guesses, recognition)
        if found := _calls(chosen, kind):
            graded = (_graded(e, evidence, rival_units(e, chosen, guesses)) for e in found)
            events += [_named_on_evidence(event, callers) for event in graded]
        # The situation may prefer a runner-up, but it never silences the likeliest transcript.
        elif evidence.steps or any(guess.text == recognition.text for guess in callers):
            events.append(_suspected(kind, evidence, chosen, callers, context))
        else:
            events += [event for event in chosen.reading.events if event.type is kind]
    return events


def raised_by(earlier: Collection[tuple[EventType, Action]], event: Event) -> Event:
    """A second doubtful call goes up a level, unless it is the stronger of the two already."""
    if event.type not in DISTRESS or event.action not in _RISING[:-1]:
        return event
    place = _RISING.index(event.action)
    if not any((event.type, level) in earlier for level in _RISING[place:]):
        return event
    reasons = ("It is the second doubtful call on this channel within a minute", *event.reasons)
    return event.model_copy(update={"action": _RISING[place + 1], "reasons": reasons})


def _calls(guess: Guess, kind: EventType) -> list[Event]:
    """What is only worth a listen is no evidence of a call."""
    return [e for e in guess.reading.events if e.type is kind and e.action is not Action.NOTE]


def _mayday_evidence(guesses: list[Guess], recognition: Recognition) -> _Evidence:
    """The recogniser's own measure of the word, and calls that the grammar found without it.

    Where a transcript has the word and is no call, as in "cancel the mayday", that much of the
    sound is accounted for.
    """
    kind = EventType.MAYDAY
    writers = [guess for guess in guesses if says_mayday(guess.text)]
    impliers = [guess for guess in guesses if _calls(guess, kind) and not says_mayday(guess.text)]
    written = sum(guess.by_sound for guess in writers)
    explained = sum(guess.by_sound for guess in writers if not _calls(guess, kind))
    unexplained = 1 - explained / max(written, recognition.distress) if explained else 1
    return _Evidence(
        share=sum(guess.by_sound for guess in impliers),
        clarity=_clarity(kind, impliers, recognition),
        word=recognition.distress * unexplained,
        needed=_needed([*writers[:1], *impliers], recognition),
    )


def _clarity(kind: EventType, callers: list[Guess], recognition: Recognition) -> float:
    """At its clearest. A call sign may be garbled in a call that is plain."""
    chances = [0.0]
    for guess in callers:
        spans = [span for event in _calls(guess, kind) for span in event.spans]
        words = [word for word in words_of(guess.text, recognition) if word.touches(spans)]
        words = [word for word in words if not word.text[0].isdigit()]
        # A runner-up's call hangs on the word that the likeliest transcript lacks.
        weakest = min((word.chance for word in words), default=1)
        chances.append(typical_chance(words) if guess.text == recognition.text else weakest)
    return max(chances)


def _needed(callers: list[Guess], recognition: Recognition) -> tuple[float, ...]:
    if any(_bears_out(guess, recognition) for guess in callers):
        return CHANCE_OF_MAYDAY
    is_all_that_was_said = any(all(map(says_mayday, guess.text.split())) for guess in callers)
    return CHANCE_OF_LONE_MAYDAY if is_all_that_was_said else CHANCE_OF_STRAY_MAYDAY


def _bears_out(guess: Guess, recognition: Recognition) -> bool:
    """It is made as calls are, or else the recogniser was plainly following what was said."""
    for call in _calls(guess, EventType.MAYDAY):
        names_its_unit = call.unit and any(map(str.isdigit, call.words))
        if names_its_unit or call.details.problem or len(MAYDAY.findall(call.words)) >= IN_FORM:
            return True
    others = [word for word in words_of(guess.text, recognition) if not says_mayday(word.text)]
    is_clear = typical_chance(others) >= CLEAR_COMPANY and UNCLEAR not in guess.text
    return is_clear and len(others) >= FEWEST_IN_COMPANY


def _graded(event: Event, evidence: _Evidence, alternatives: tuple[str, ...]) -> Event:
    level = evidence.level(event.action)
    return event.model_copy(
        update={
            "confidence": round(event.confidence * evidence.total, 3),
            "action": level,
            "reasons": event.reasons if level is event.action else (UNCLEAR_AUDIO, *event.reasons),
            "alternatives": alternatives,
        }
    )


def _named_on_evidence(event: Event, callers: list[Guess]) -> Event:
    """Rescuers go looking for the unit that an alert names."""
    named = [(g.overall, {e.unit for e in _calls(g, event.type)} - {None}) for g in callers]
    anyone = sum(share for share, units in named if units)
    own = sum(share for share, units in named if event.unit in units)
    if event.unit is None or own >= NAMES_THE_CALLER * anyone:
        return event
    offered = (event.unit, *event.alternatives)
    return event.model_copy(update={"unit": None, "alternatives": offered})


def _suspected(
    kind: EventType, evidence: _Evidence, chosen: Guess, callers: list[Guess], context: Context
) -> Event:
    """A call that the transcript does not show, so it has no spans."""
    runner_up = max(callers, key=lambda guess: guess.by_sound, default=None)
    call = _calls(runner_up, kind)[0] if runner_up else None
    speaker = None if kind is EventType.EVACUATE else chosen.reading.speaker or context.speaker
    return Event(
        type=kind,
        unit=(call.unit if call else None) or speaker,
        confidence=round(evidence.total * (call.confidence if call else 1), 3),
        action=evidence.level(call.action if call else Action.CONFIRM),
        words=runner_up.text if runner_up else chosen.text,
        reasons=(f'It may have been "{runner_up.text}"' if runner_up else "It sounds like MAYDAY",),
        details=call.details if call else NO_DETAILS,
    )
