"""Recognitions made by hand, for the rules that weigh them."""

from asr.recognition import Hypothesis, Recognition
from assistant.hearing import understand
from grammar.interpreter import Context, Interpreter
from grammar.profile import load_profile
from grammar.roster import Roster, Unit

UNITS = ("Engine 15", "Engine 50", "Engine 50-1", "Ladder 3", "Medic 108")
FIFTEEN, FIFTY = "Engine 15 on location.", "Engine 50 on location."
MAYDAY = "Ladder 3, mayday, mayday, mayday!"
INTERPRETER = Interpreter(load_profile("bucks"), Roster(Unit(name=name) for name in UNITS))


def recognition(chances, **rest):
    hypotheses = tuple(Hypothesis(text=text, probability=p) for text, p in chances.items())
    return Recognition(text=hypotheses[0].text, hypotheses=hypotheses, **rest)


def hear(chances, context=None, **rest):
    return understand(recognition(chances, **rest), INTERPRETER, context or Context())


def brief(understood):
    return [(event.type, event.unit, event.action) for event in understood.events]


def in_turn(*recognitions, seconds_apart=5):
    """What is made of the last of a channel's transmissions."""
    understood = understand(recognitions[0], INTERPRETER, Context())
    for number, heard in enumerate(recognitions[1:], 1):
        context = Context(understood.conversation, at=number * seconds_apart)
        understood = understand(heard, INTERPRETER, context, understood.exchange)
    return understood
