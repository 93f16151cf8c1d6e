"""Reads a recognition."""

from dataclasses import dataclass

from asr.recognition import Recognition
from grammar.events import DISTRESS, Action, Event
from grammar.interpreter import Context, Conversation, Interpreter


@dataclass(frozen=True)
class Understood:
    text: str
    events: tuple[Event, ...]
    conversation: Conversation


def understand(recognition: Recognition, interpreter: Interpreter, context: Context) -> Understood:
    reading = interpreter.read(recognition.text, context)
    return Understood(recognition.text, tuple(reading.events), reading.conversation)


def early_distress(
    screened: Recognition, interpreter: Interpreter, context: Context
) -> tuple[Event, ...]:
    events = understand(screened, interpreter, context).events
    return tuple(e for e in events if e.type in DISTRESS and e.action is Action.ALERT)
