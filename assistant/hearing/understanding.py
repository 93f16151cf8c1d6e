"""One transcript and one set of events from all that the recogniser offers. Pure."""

from dataclasses import dataclass

from asr.recognition import Recognition
from assistant.hearing.confidence import MOST_FOR_A_CARD, judge
from assistant.hearing.distress import distress_events
from assistant.hearing.guesses import Guess, choose, weigh
from grammar.events import DISTRESS, Action, Event, EventType
from grammar.interpreter import Context, Conversation, Interpreter


@dataclass(frozen=True)
class Understood:
    text: str
    events: tuple[Event, ...]
    """Their spans refer to `text`."""
    conversation: Conversation
    speaker: str | None = None
    addressed: tuple[str, ...] = ()
    from_dispatcher: bool = False
    unclear: bool = False


def understand(recognition: Recognition, interpreter: Interpreter, context: Context) -> Understood:
    guesses = weigh(recognition, interpreter, context)
    chosen = choose(guesses)
    reading = chosen.reading
    typed = recognition == Recognition.typed(recognition.text)
    return Understood(
        chosen.text,
        reading.events if typed else _events(chosen, guesses, recognition, context, interpreter),
        reading.conversation,
        reading.speaker,
        reading.addressed,
        reading.from_dispatcher,
        recognition.unclear,
    )


def early_distress(
    screened: Recognition, interpreter: Interpreter, context: Context
) -> tuple[Event, ...]:
    """The calls sure enough to raise while the key is still down. The rest wait for the end."""
    events = understand(screened, interpreter, context).events
    return tuple(e for e in events if e.type in DISTRESS and e.action is Action.ALERT)


def _events(
    chosen: Guess,
    guesses: list[Guess],
    recognition: Recognition,
    context: Context,
    interpreter: Interpreter,
) -> tuple[Event, ...]:
    distress = distress_events(chosen, guesses, recognition, context)
    routine = [
        judge(event, chosen, guesses, recognition, interpreter.roster)
        for event in chosen.reading.events
        if event.type not in DISTRESS
    ]
    if any(event.type is EventType.MAYDAY and not event.spans for event in distress):
        routine = [_held(event) for event in routine]
    return (*distress, *routine)


def _held(event: Event) -> Event:
    """If the words may really have been MAYDAY, nothing else read from them is safe to act on."""
    if event.action is Action.CONFIRM:
        return event
    return event.model_copy(
        update={
            "action": Action.CONFIRM,
            "confidence": min(event.confidence, MOST_FOR_A_CARD),
            "reasons": ("The same words may be a MAYDAY", *event.reasons),
        }
    )
