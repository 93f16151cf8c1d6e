"""Distress calls, gathered from every hypothesis and not only from the best."""

from asr.recognition import Recognition, says_mayday
from assistant.hearing.confidence import rival_units
from assistant.hearing.guesses import Guess
from grammar.events import DISTRESS, NO_DETAILS, Action, Event, EventType
from grammar.interpreter import Context

ALERT_EVIDENCE = 0.6  # Sounds the alarm. Below it the dispatcher is still asked, so little is lost.
# Asks the dispatcher. Lower catches more muffled calls, and questions more routine traffic.
POSSIBLE_MAYDAY = 0.08
POSSIBLE_OTHER = 0.2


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
        elif evidence >= (POSSIBLE_MAYDAY if kind is EventType.MAYDAY else POSSIBLE_OTHER):
            events.append(_suspected(kind, evidence, chosen, callers, context))
        else:
            events += [event for event in chosen.reading.events if event.type is kind]
    return events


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
        return max(evidence, POSSIBLE_MAYDAY)
    return evidence


def _graded(event: Event, evidence: float, alternatives: tuple[str, ...]) -> Event:
    doubtful = event.action is Action.ALERT and evidence < ALERT_EVIDENCE
    return event.model_copy(
        update={
            "confidence": round(min(event.confidence * evidence, 1), 3),
            "action": Action.CONFIRM if doubtful else event.action,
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
    sure = evidence >= ALERT_EVIDENCE and call is not None and call.action is Action.ALERT
    speaker = None if kind is EventType.EVACUATE else chosen.reading.speaker or context.speaker
    return Event(
        type=kind,
        unit=(call.unit if call else None) or speaker,
        confidence=round(min(evidence * (call.confidence if call else 1), 1), 3),
        action=Action.ALERT if sure else Action.CONFIRM,
        words=runner_up.text if runner_up else chosen.text,
        reasons=(f'It may have been "{runner_up.text}"' if runner_up else "It sounds like MAYDAY",),
        details=call.details if call else NO_DETAILS,
    )
