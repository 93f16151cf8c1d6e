"""One transcript and one set of events from all that the recogniser offers. Pure."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from asr.recognition import UNCLEAR, Flaw, Recognition
from assistant.hearing.confidence import as_a_question, chances_of_reports, judge
from assistant.hearing.distress import distress_events, raised_by
from assistant.hearing.exchange import NO_EXCHANGE, Exchange, Hearing, UnitStatus
from assistant.hearing.guesses import Guess, choose, weigh
from assistant.hearing.legibility import legible
from grammar.events import DISTRESS, Action, Details, Event, EventType, Trait
from grammar.interpreter import Context, Conversation, Interpreter

_FLAWS: dict[Flaw, str] = {
    "cut_off": "It was cut off in the middle of a word",
    "stepped_on": "Part of it was stepped on",
}


@dataclass(frozen=True)
class Understood:
    text: str
    events: tuple[Event, ...]
    """Their spans refer to `text`."""
    conversation: Conversation
    exchange: Exchange
    """To be given back with the channel's next transmission, as is `conversation`."""
    speaker: str | None = None
    addressed: tuple[str, ...] = ()
    from_dispatcher: bool = False
    unclear: bool = False
    """Somebody spoke, and some or all of it could not be made out."""


def understand(
    recognition: Recognition,
    interpreter: Interpreter,
    context: Context,
    exchange: Exchange = NO_EXCHANGE,
) -> Understood:
    before = exchange.last(context.at)
    if before.is_garbled and before.reports:
        context = _for_a_read_back(recognition.text, interpreter, context)
    guesses = weigh(recognition, interpreter, context, before.units)
    chosen = choose(guesses)
    reports = chances_of_reports(chosen, guesses, recognition)
    alone = chosen.reading.events
    if recognition != Recognition.typed(recognition.text):
        alone = _events(chosen, guesses, recognition, context, interpreter, before, reports)
    # The dispatcher's repeat of a doubtful call is the same call.
    earlier = () if chosen.reading.from_dispatcher else exchange.doubtful_calls(context.at)
    events = [_after(before, raised_by(earlier, event)) for event in alone]
    text, shown = legible(chosen.text, events, recognition)
    # Nobody is taken to have spoken on the strength of words that are not shown.
    reading = chosen.reading if text == chosen.text else interpreter.read(text, context)
    is_open = bool(reading.conversation.waiting or reading.conversation.has_floor)
    hearing = Hearing(
        context.at,
        _awaited(text, guesses, before) if is_open else {},
        reports,
        is_garbled=_is_garbled(text, shown, chosen),
        doubtful_calls=_doubtful_calls(alone),
    )
    return Understood(
        text,
        shown,
        reading.conversation,
        exchange.then(hearing),
        reading.speaker,
        reading.addressed,
        reading.from_dispatcher,
        unclear=UNCLEAR in text,
    )


def early_distress(
    screened: Recognition, interpreter: Interpreter, context: Context
) -> tuple[Event, ...]:
    """The calls sure enough to raise while the key is still down. The rest wait for the end."""
    events = understand(screened, interpreter, context).events
    return tuple(e for e in events if e.type in DISTRESS and e.action is Action.ALERT)


def _for_a_read_back(text: str, interpreter: Interpreter, context: Context) -> Context:
    """A read-back is not in doubt for differing from a report that was only guessed."""
    conversation = replace(context.conversation, reports=context.conversation.reports[:-1])
    unguessed = replace(context, conversation=conversation)
    events = interpreter.read(text, unguessed).events
    return unguessed if any(event.type is EventType.READBACK for event in events) else context


def _events(
    chosen: Guess,
    guesses: list[Guess],
    recognition: Recognition,
    context: Context,
    interpreter: Interpreter,
    before: Hearing,
    reports: Mapping[UnitStatus, float],
) -> tuple[Event, ...]:
    distress = distress_events(chosen, guesses, recognition, context)
    routine = [
        judge(event, chosen, guesses, recognition, interpreter.roster, before, reports)
        for event in chosen.reading.events
        if event.type not in DISTRESS
    ]
    if any(event.type is EventType.MAYDAY and not event.spans for event in distress):
        routine = [as_a_question(event, "The same words may be a MAYDAY") for event in routine]
    if flaw := recognition.flaw:
        routine = [as_a_question(e, _FLAWS[flaw]) if _is_acted_on(e) else e for e in routine]
    return (*distress, *routine)


def _is_acted_on(event: Event) -> bool:
    return event.action is Action.AUTO or event.type.has(Trait.CHANGES_THE_BOARD)


def _is_garbled(text: str, events: Sequence[Event], chosen: Guess) -> bool:
    """A question that the words themselves raise is not for a read-back to overrule."""
    reports = [event for event in events if event.type is EventType.STATUS]
    if any(event.action is Action.AUTO for event in reports):
        return False
    worded_well = any(event.action is Action.AUTO for event in chosen.reading.events)
    return UNCLEAR in text or bool(reports and worded_well)


def _after(before: Hearing, event: Event) -> Event:
    if event.type is EventType.READBACK and before.is_garbled:
        return event.model_copy(update={"details": event.details | Details(answers_garble=True)})
    return event


def _awaited(text: str, guesses: Sequence[Guess], before: Hearing) -> Mapping[str, float]:
    """A bare "go ahead" says nothing new about who hailed."""
    if not any(map(str.isdigit, text)):
        return before.units
    chances: defaultdict[str, float] = defaultdict(float)
    for guess in guesses:
        for unit in filter(None, guess.reading.addressed or (guess.reading.speaker,)):
            chances[unit] += guess.overall
    return dict(chances)


def _doubtful_calls(events: Sequence[Event]) -> frozenset[tuple[EventType, Action]]:
    return frozenset(
        (e.type, e.action) for e in events if e.type in DISTRESS and e.action is not Action.ALERT
    )
