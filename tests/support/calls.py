"""One call as each source tells it, and what a dispatcher does about calls during a `Shift`."""

from assistant.board.facts import IncidentDetails
from assistant.incidents.matching import CallReport
from assistant.incidents.questions import Changes
from assistant.links.cad.pages.delivered import Delivered

SPOKEN = (
    "Tactical Box 7-44, attention Engine 7, Ladder 3, the fire is reported at 212 Tallow Lane, "
    "a dwelling, 0915 hours"
)
PAGE = (
    "DWELLING FIRE\nInc#: FD2600731\nBox: 07044\nAddr: 212 TALLOW LA\nbtwn: WICK RD & TAPER CI\n"
    "Call Text: ASK FOR ZEBULON\nUnits: E7 L3\n09:15:02\nCaller: QUIGLEY\nPhone: 215-555-0142"
)


def enter(shift, *units, announced=False, separate=False, **details):
    """As the console's form does. Returns the incident."""
    details = IncidentDetails(**{"call_type": "FDWL", "address": "212 Tallow Ln"} | details)
    report = CallReport("typed", details, units, shift.clock(), announced)
    known, facts = shift.centre.calls.report(report, separate)
    entries = shift.desk.record(*facts, actor="pat")
    shift.desk.tick()
    return shift.board.incident(known or entries[0].id)


def page(shift, body=PAGE, **more):
    return shift.centre.pages.take(Delivered(body, **more), "http")


def say(shift, *transmissions):
    for text in transmissions:
        shift.wait(seconds=50)
        shift.hear(text)


def incidents(shift):
    return list(shift.board.state.incidents.values())


def questions(shift, kind=None):
    return [each for each in shift.centre.questions.view() if kind in (None, each.about.kind)]


def answer(shift, kind, **changes):
    [question] = questions(shift, kind)
    shift.do(lambda _: shift.centre.questions.accept(question.id, Changes(**changes)))


def drafts(shift):
    return {item.cause.kind: item for item in shift.centre.queue.waiting()}
