"""Distress calls, gathered from every hypothesis and not only from the best, and their levels."""

from collections.abc import Collection

from asr.recognition import Recognition, says_mayday
from assistant.hearing.confidence import rival_units
from assistant.hearing.guesses import Guess
from grammar.events import DISTRESS, NO_DETAILS, Action, Event, EventType
from grammar.interpreter import Context

# The evidence of the sound that each level takes, set on real routine traffic (docs/accuracy.md).
ALERT_EVIDENCE = 0.6
POSSIBLE_EVIDENCE = 0.25
NOTE_MAYDAY = 0.08  # For a word that no transcript need have. The likeliest one always counts.
NOTE_OTHER = 0.2

_RISING = (Action.NOTE, Action.CONFIRM, Action.ALERT)


def distress_events(
    chosen: Guess, guesses: list[Guess], recognition: Recognition, context: Context
) -> list[Event]:
    events = []
    for kind in sorted(DISTRESS):
        callers = [guess for guess in guesses if _calls(guess, kind)]
        evidence = sum(guess.by_sound for guess in callers)
        if kind is EventType.MAYDAY:
            evidence = _mayday_evidence(guesses, recognition)
        if found := _calls(chosen, kind):
            events += [_graded(e, evidence, rival_units(e, chosen, guesses)) for e in found]
        elif evidence >= (NOTE_MAYDAY if kind is EventType.MAYDAY else NOTE_OTHER):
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


def _level(evidence: float, by_words: Action) -> Action:
    """Doubt about the sound lowers the level that the words alone would have."""
    steps = (evidence >= POSSIBLE_EVIDENCE) + (evidence >= ALERT_EVIDENCE)
    return _RISING[min(steps, _RISING.index(by_words))]


def _calls(guess: Guess, kind: EventType) -> list[Event]:
    """What is only worth a listen is no evidence of a call."""
    return [e for e in guess.reading.events if e.type is kind and e.action is not Action.NOTE]


def _mayday_evidence(guesses: list[Guess], recognition: Recognition) -> float:
    """The recogniser's own measure of the word, and calls that the grammar found without it.

    Where a transcript has the word and is no call, as in "cancel the mayday", that much of the
    sound is accounted for.
    """
    written = explained = implied = 0.0
    for guess in guesses:
        calls = bool(_calls(guess, EventType.MAYDAY))
        if says_mayday(guess.text):
            written += guess.by_sound
            explained += 0 if calls else guess.by_sound
        elif calls:
            implied += guess.by_sound
    unexplained = 1 - explained / max(written, recognition.distress) if explained else 1
    evidence = min(implied + recognition.distress * unexplained, 1.0)
    # The situation may prefer a runner-up, but it never silences the likeliest transcript.
    likeliest = (guess for guess in guesses if guess.text == recognition.text)
    if any(_calls(guess, EventType.MAYDAY) for guess in likeliest):
        return max(evidence, NOTE_MAYDAY)
    return evidence


def _graded(event: Event, evidence: float, alternatives: tuple[str, ...]) -> Event:
    level = _level(evidence, event.action)
    doubtful = level is not event.action
    return event.model_copy(
        update={
            "confidence": round(min(event.confidence * evidence, 1), 3),
            "action": level,
            "reasons": ("The audio is unclear", *event.reasons) if doubtful else event.reasons,
            "alternatives": alternatives,
        }
    )


def _suspected(
    kind: EventType, evidence: float, chosen: Guess, callers: list[Guess], context: Context
) -> Event:
    """A call that the transcript does not show, so it has no spans."""
    runner_up = max(callers, key=lambda guess: guess.by_sound, default=None)
    call = _calls(runner_up, kind)[0] if runner_up else None
    speaker = None if kind is EventType.EVACUATE else chosen.reading.speaker or context.speaker
    return Event(
        type=kind,
        unit=(call.unit if call else None) or speaker,
        confidence=round(min(evidence * (call.confidence if call else 1), 1), 3),
        action=_level(evidence, call.action if call else Action.CONFIRM),
        words=runner_up.text if runner_up else chosen.text,
        reasons=(f'It may have been "{runner_up.text}"' if runner_up else "It sounds like MAYDAY",),
        details=call.details if call else NO_DETAILS,
    )
