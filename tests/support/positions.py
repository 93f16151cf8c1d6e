"""A shift with two dispatchers: one on fire, one on EMS."""

from assistant.positions.facts import PositionTaken

FIRE, EMS = "Fire 1", "EMS 1"


def seat(shift, name, *channels, number=None):
    shift.centre.presence.see(name, number)
    shift.desk.record(PositionTaken(name=name, channels=channels), actor=name)


def two_positions(shift):
    seat(shift, "pat", FIRE, number="611")
    seat(shift, "sam", EMS, number="622")
    return shift


def radio(shift, text, channel=FIRE):
    """As if it was heard, and so with no person as its author."""
    shift.centre.pipeline.hear_typed(text, channel, "watchdesk")
    shift.desk.tick()


def titles(shift, name):
    return [item.title for item in shift.centre.worklist.listed_for(name)]


def act(shift, name, command, *arguments):
    return shift.desk.do(name, lambda _: command(*arguments))
