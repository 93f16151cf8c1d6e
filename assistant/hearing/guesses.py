"""Each hypothesis read by the grammar, and weighed by its sound and by the situation."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from asr.recognition import Hypothesis, Recognition
from grammar.events import DISTRESS, Event, EventType, Status, Trait, kinds_with
from grammar.interpreter import Context, Interpreter, Reading

# The model is surer than it is right. Above 1 this gives runners-up more of a say: fewer wrong
# posts, more questions.
TEMPERATURE = 1.5
NEGLIGIBLE = 1e-4  # Of the best hypothesis. Nothing below it can win, so it is not read.
CLEAR_SPEECH = 0.85  # A meaning with this share of the sound is never overruled by the situation.
NO_MEANING = 0.25  # A needless card costs a keystroke, and a lost report costs more.

# How much likelier the situation makes a reading. Each is well short of the true odds, so that
# it settles a near thing and no more.
ON_A_CALL = 6.0
OWN_RADIO = 12.0
IN_THE_EXCHANGE = 12.0
UNKNOWN_UNIT = 0.1
OUT_OF_TURN = 0.3

_ASIDES = kinds_with(Trait.ASIDE)

EventKey: TypeAlias = tuple[EventType, str | None, Status | None]


def key_of(event: Event) -> EventKey:
    return event.type, event.unit, event.status


@dataclass(frozen=True)
class Guess:
    text: str
    reading: Reading
    by_sound: float
    """Its share of the guesses, as is `overall`, which counts the situation too."""
    overall: float
    stranger: bool
    """It gives a status to no unit, or names one that is not on the roster."""

    @property
    def meaning(self) -> frozenset[EventKey]:
        return frozenset(key_of(e) for e in self.reading.events if e.type not in _ASIDES)

    def makes(self, key: EventKey) -> bool:
        return any(key_of(event) == key for event in self.reading.events)


def weigh(
    recognition: Recognition,
    interpreter: Interpreter,
    context: Context,
    awaited: Mapping[str, float],
) -> list[Guess]:
    """The guesses, in the recogniser's order. `awaited` is who may have hailed just before."""
    heard = [h for h in recognition.hypotheses if h.probability]
    heard = heard or [Hypothesis(text=recognition.text, probability=1)]
    heard = [h for h in heard if h.probability >= NEGLIGIBLE * heard[0].probability]
    readings = [interpreter.read(hypothesis.text, context) for hypothesis in heard]
    sound = [hypothesis.probability ** (1 / TEMPERATURE) for hypothesis in heard]
    odds = [_odds(reading, interpreter, context, awaited) for reading in readings]
    both = [s * o for s, o in zip(sound, odds, strict=True)]
    return [
        Guess(
            hypothesis.text,
            reading,
            s / sum(sound),
            b / sum(both),
            _is_stranger(reading, interpreter),
        )
        for hypothesis, reading, s, b in zip(heard, readings, sound, both, strict=True)
    ]


def choose(guesses: list[Guess]) -> Guess:
    """The first wording of the likeliest meaning, since several wordings can share one."""

    def alike(guess: Guess) -> list[Guess]:
        return [other for other in guesses if other.meaning == guess.meaning]

    for guess in guesses:
        clear = sum(other.by_sound for other in alike(guess)) >= CLEAR_SPEECH
        if clear and not guess.stranger:
            return guess

    def merit(guess: Guess) -> float:
        # A call for help in a runner-up is raised anyway, so it needs no place in the transcript.
        is_report = bool(_kinds(guess) - DISTRESS)
        counts = is_report or _kinds(guess) & _kinds(guesses[0])
        return sum(other.overall for other in alike(guess)) * (1 if counts else NO_MEANING)

    return max(guesses, key=merit)


def _kinds(guess: Guess) -> set[EventType]:
    return {kind for kind, _, _ in guess.meaning}


def _odds(
    reading: Reading, interpreter: Interpreter, context: Context, awaited: Mapping[str, float]
) -> float:
    units = _units(reading)
    hailed = max((awaited.get(unit, 0) for unit in units), default=0)
    out_of_turn = any(
        not interpreter.statuses.can_follow(context.statuses.get(event.unit), event.status)
        for event in reading.events
        if event.unit and event.status
    )
    factors = (
        (ON_A_CALL, not units.isdisjoint(context.active)),
        (OWN_RADIO, context.speaker in units),
        (1 + (IN_THE_EXCHANGE - 1) * hailed, True),
        (UNKNOWN_UNIT, _is_stranger(reading, interpreter)),
        (OUT_OF_TURN, out_of_turn),
    )
    return math.prod((odds for odds, applies in factors if applies), start=1.0)


def _units(reading: Reading) -> set[str]:
    return {unit for unit in (reading.speaker, *(e.unit for e in reading.events)) if unit}


def _is_stranger(reading: Reading, interpreter: Interpreter) -> bool:
    if any(event.status and event.unit is None for event in reading.events):
        return True
    roster = interpreter.roster
    return any(unit not in roster for unit in _units(reading)) if roster else False
