"""Who is speaking at each point of a transmission, and to whom."""

from dataclasses import dataclass, replace
from enum import Enum, auto

from grammar.analysis.line import EDGE, Line, Piece
from grammar.callsigns.scheme import Scheme
from grammar.callsigns.sign import CallSign
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, PREPOSITIONS, Cue
from grammar.vocabulary.forms import Form
from grammar.words import Pause

LONGEST_NAME = 3
"""In words, for a centre or a command post that the profile does not know."""

_AFTER_A_NAME = (Cue.WE, Cue.YOU, Cue.MARK, Cue.ADVISE, Cue.PROCEED)


class Side(Enum):
    UNKNOWN = auto()
    FIELD = auto()  # it calls the centre
    DISPATCHER = auto()
    OKAY = auto()  # it opens with the dispatcher's acknowledgement
    COPY = auto()  # it opens with one that crews use too


@dataclass(frozen=True, slots=True)
class Voice:
    side: Side = Side.UNKNOWN
    speakers: tuple[CallSign, ...] = ()
    """The units that named themselves. From the dispatcher, see `addressed`."""
    addressed: tuple[CallSign, ...] = ()
    announced: bool = False
    """The speaker gave its name apart from any message, so a later unit does not displace it."""
    has_spoken: bool = False
    is_object: bool = False
    """The unit at this point is only spoken to or of: "to Engine 5", "with Engine 5"."""


def find_voices(line: Line, scheme: Scheme) -> list[Voice]:
    voices: list[Voice] = []
    voice = Voice()
    for index, piece in enumerate(line):
        if voice.is_object:
            voice = replace(voice, is_object=False)
        if piece.pause is Pause.STOP and _turn_is_over(voice, line[index - 1]):
            voice = replace(voice, side=Side.UNKNOWN, has_spoken=False)
        if piece.signs:
            voice = _at_unit(line, index, voice)
        elif piece.has(Cue.CENTRE):
            voice = _at_centre(line, index, voice, scheme)
        elif piece.has(*ACKNOWLEDGEMENTS):
            voice = _at_acknowledgement(line, index, voice)
        elif piece.has(Cue.ATTENTION) and voice.side is not Side.FIELD and not voice.speakers:
            voice = Voice(Side.DISPATCHER)
        voices.append(voice)
        if (piece.term or piece.is_time) and not voice.has_spoken:
            voice = replace(voice, has_spoken=True)
    return voices


def _turn_is_over(voice: Voice, last: Piece) -> bool:
    if voice.side is Side.DISPATCHER:
        return last.asks or last.is_time
    return voice.side is not Side.UNKNOWN and voice.has_spoken and voice.side is not Side.FIELD


def _is_party(line: Line, index: int, step: int) -> bool:
    """Whether a name stands here. An unknown one must be short, and fill its clause."""
    if line[index].signs or line[index].has(Cue.CENTRE, Cue.COMMAND):
        return True
    for place in range(index, index + step * LONGEST_NAME, step):
        if line[place].has(Cue.CENTRE, Cue.COMMAND):
            return True
        if not (line[place].may_be_a_name or line[place].has(Cue.STREET) or line[place].hospital):
            return False
        if (line.after(place) if step > 0 else line.before(place)) is EDGE:
            return not line[place].has(Cue.STREET)
    return False


def _at_unit(line: Line, index: int, voice: Voice) -> Voice:
    signs, before, after = line[index].signs, line.before(index), line[index + 1]
    called = before.has(Cue.TO) and _is_party(line, index - 2, -1)
    if called or (after.has(Cue.FROM) and _is_party(line, index + 2, 1) and not before.term):
        return replace(voice, addressed=signs, is_object=voice.side is not Side.DISPATCHER)
    calls = after.has(Cue.TO) and _is_party(line, index + 2, 1) and not before.cues - {Cue.THIS_IS}
    named = before.has(Cue.FROM) and _is_party(line, index - 2, -1)
    if calls or named or before.has(Cue.THIS_IS) or _replaces_the_speaker(line, index):
        stranger = line[index + 2 if calls else index - 2].is_unknown and (calls or named)
        side = Side.FIELD if stranger or voice.side is Side.FIELD else Side.UNKNOWN
        return Voice(side, signs, voice.addressed if named else (), announced=True)
    verb = before.is_unknown or before.has(Cue.PASSING) or before.ends_with(Form.PARTICLE)
    if verb and line.before(index - 1).has(Cue.WE, Cue.BE, Cue.WILL) and not after.has(Cue.BE):
        return replace(voice, is_object=True)  # "we passed Engine 5"
    held = before.has(Cue.EXCEPT) and line.after(index).status  # "holding Engine 5 on scene"
    if (
        before.has(*PREPOSITIONS, Cue.EXCEPT, Cue.NOT, Cue.NEED, Cue.REQUEST, Cue.NOTIFY)
        and not held
    ):
        return replace(voice, is_object=True)
    return _at_named_unit(line, index, voice)


def _replaces_the_speaker(line: Line, index: int) -> bool:
    corrected = line[index - 1].has(Cue.CORRECTION, Cue.RATHER)
    return corrected and bool(line[index - 2].signs or line[index - 2].has(Cue.CENTRE))


def _at_named_unit(line: Line, index: int, voice: Voice) -> Voice:
    signs, before, after = line[index].signs, line.before(index), line.after(index)
    if voice.side is Side.DISPATCHER:
        return voice if voice.addressed else replace(voice, addressed=signs)
    opens = before is EDGE or before.has(Cue.CENTRE, Cue.COMMAND, Cue.PROCEED, *ACKNOWLEDGEMENTS)
    apart = (opens or index <= LONGEST_NAME) and (
        after is EDGE or bool(after.signs) or after.has(*_AFTER_A_NAME)
    )
    after_a_name = 0 < index <= LONGEST_NAME and line[0].is_unknown and line[index].pause
    if after_a_name and not voice.speakers and _is_party(line, index - 1, -1):
        voice = replace(voice, side=Side.FIELD)  # "Riverton, Engine 5"
    if not voice.speakers or apart or (opens and not voice.announced):
        return replace(voice, speakers=signs, announced=apart)
    return voice


def _at_centre(line: Line, index: int, voice: Voice, scheme: Scheme) -> Voice:
    before, after = line.before(index), line.after(index)
    if after.has(Cue.STREET, Cue.HOSPITAL) or before.has(Cue.ARTICLE, Cue.AT, Cue.WITH, Cue.BE):
        return voice
    if before.has(Cue.FROM, Cue.THIS_IS):
        spoken_to = line[index - 2].signs
        return Voice(Side.DISPATCHER, addressed=spoken_to) if spoken_to or index < 2 else voice
    if before.has(Cue.TO):
        return voice if line[index - 2].term else replace(voice, side=Side.FIELD)
    if after.has(Cue.TO, Cue.COPY, Cue.HAVE) or after.is_a(Form.SINGULAR, Form.RECORDING):
        return Voice(Side.DISPATCHER)
    if line[index - 1].signs and index == 1 == len(line) - 1 and scheme.named_first != "caller":
        return Voice(Side.DISPATCHER, addressed=line[index - 1].signs)
    if voice.has_spoken and line[index].pause:
        return Voice(Side.FIELD)
    return replace(voice, side=Side.FIELD)


def _at_acknowledgement(line: Line, index: int, voice: Voice) -> Voice:
    own = line[index - 1].signs or line.before(index).has(Cue.WE, Cue.YOU, Cue.BE, Cue.TO)
    if voice.side is Side.DISPATCHER or own or (voice.speakers and not voice.has_spoken):
        return voice
    if voice.side is Side.FIELD and not voice.has_spoken:
        return voice
    side = Side.OKAY if line[index].has(Cue.OKAY) else Side.COPY
    return replace(voice, side=side, announced=False, has_spoken=False)
