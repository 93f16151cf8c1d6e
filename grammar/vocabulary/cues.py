"""The parts that small words play. A profile lists the words for each under `words:`."""

from enum import StrEnum, auto


class Cue(StrEnum):
    # Who is speaking, spoken to or spoken of
    CENTRE = auto()
    COMMAND = auto()
    WE = auto()
    YOU = auto()
    EVERYONE = auto()
    OTHERS = auto()
    THIS_IS = auto()
    PORTABLE = auto()

    # What links a subject to what is said of it
    BE = auto()
    ADVERB = auto()
    MARK = auto()
    HAVE = auto()

    # What keeps it from being a fact
    NOT = auto()
    WILL = auto()
    MAYBE = auto()
    WAS = auto()
    CAN = auto()
    ORDER = auto()
    IF = auto()
    QUESTION = auto()
    DELAY = auto()

    # The run of a conversation
    OKAY = auto()
    COPY = auto()
    YES = auto()
    PROCEED = auto()
    WAIT = auto()
    ATTENTION = auto()
    ADVISE = auto()
    CORRECTION = auto()
    RATHER = auto()
    LIKEWISE = auto()
    COURTESY = auto()

    # Asking for things
    PLEASE = auto()
    REQUEST = auto()
    NEED = auto()
    NOTIFY = auto()
    SUMMON = auto()
    COME = auto()
    STRIKE = auto()
    RESOURCE = auto()
    EXCEPT = auto()

    # What is done with command
    TAKING = auto()
    PASSING = auto()
    ENDING = auto()

    # Distress
    LIKE_MAYDAY = auto()
    NEARLY_MAYDAY = auto()
    PROBLEM = auto()
    DRILL = auto()

    # Places and numbers
    SCENE = auto()
    QUARTERS = auto()
    HOSPITAL = auto()
    HOSPITAL_NAME = auto()
    ABOARD = auto()
    STREET = auto()
    LABEL = auto()
    MEASURE = auto()
    HOURS = auto()
    INSIDE = auto()
    SIDE = auto()
    FIREGROUND = auto()

    # Joints
    AND = auto()
    BUT = auto()
    TO = auto()
    FROM = auto()
    AT = auto()
    WITH = auto()
    PREPOSITION = auto()
    ARTICLE = auto()


PREPOSITIONS = (Cue.TO, Cue.FROM, Cue.AT, Cue.WITH, Cue.PREPOSITION)
ACKNOWLEDGEMENTS = (Cue.OKAY, Cue.COPY)
