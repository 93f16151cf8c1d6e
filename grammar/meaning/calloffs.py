"""The end of a MAYDAY: whose it was, and who says so."""

from itertools import islice

from grammar.analysis.line import Line
from grammar.analysis.moods import cues_before, obstacle_to_term
from grammar.callsigns.sign import CallSign
from grammar.events import Details, Event, EventType
from grammar.meaning.evidence import Owner, make_event, named_owner, unnamed_owner
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.forms import Form
from grammar.words import Pause

_LINKS = (Cue.BE, Cue.HAVE, Cue.WAS, Cue.ADVERB)


def call_offs(line: Line) -> list[int]:
    """Each phrase that speaks of a MAYDAY's end, and each MAYDAY with a call sign inside one."""
    split = [i for i in line.meaning(EventType.MAYDAY) if _is_split_by_a_name(line, i)]
    return sorted([*line.meaning(EventType.MAYDAY_CLEARED), *split])


def _is_split_by_a_name(line: Line, index: int) -> bool:
    """As in "cancel Ladder 3's mayday" and "the mayday for Ladder 3 is over"."""
    if EventType.MAYDAY in (line[index - 1].means, line[index + 1].means):
        return False
    if (name := _name_before(line, index)) is not None:
        verb = name - 1 if line.before(name).has(Cue.ARTICLE) else name
        return line.before(verb).is_a(Form.CALLING_OFF)
    if (name := _name_after(line, index)) is None or not line.after(name).has(*_LINKS):
        return False
    verb = next((place for place in line.rightward(name) if not line[place].has(*_LINKS)), -1)
    ends = line[verb + 1].pause or line[verb + 1].has(Cue.WE, Cue.OTHERS, Cue.ADVERB, Cue.AND)
    return line[verb].is_a(Form.CALLED_OFF) and bool(ends)


def _name_before(line: Line, index: int) -> int | None:
    if line[index].pause:
        return None
    if line.is_possessive(index - 1):
        return index - 2 if line[index - 2].signs else None
    governed = line.before(index - 1).is_a(Form.DEFINITE, Form.CALLING_OFF)
    return index - 1 if line[index - 1].signs and governed else None


def _name_after(line: Line, index: int) -> int | None:
    joint = line[index + 1]
    joins = joint.has(Cue.PREPOSITION, Cue.FROM, Cue.WITH) and joint.pause is not Pause.STOP
    name = index + 3 if line[index + 2].has(Cue.ARTICLE) else index + 2
    theirs = joint.is_a(Form.FOR, Form.PLACING, Form.OF) or not joint.has(Cue.PREPOSITION)
    return name if joins and theirs and line[name].signs else None


def is_called_off(line: Line, index: int) -> bool:
    cues = cues_before(line, index)
    cried = line.before(index).means == EventType.MAYDAY and line[index].opens_with(
        Form.MAYDAY_START
    )
    hoped = Cue.WILL in cues and Cue.WE not in cues
    return not (cried or hoped or obstacle_to_term(line, index, cues))


def call_off_event(heard: Utterance, index: int) -> Event:
    line = heard.line
    names = [
        name for name in (_name_before(line, index), _name_after(line, index)) if name is not None
    ]
    speaker = _speaker(heard, names)
    by_command = speaker is None and _command_speaks(line, index)
    owner = named_owner(heard, speaker) if speaker else Owner()
    conversation = heard.context.conversation
    if not speaker and (heard.context.speaker or (conversation.has_floor and not by_command)):
        owner = unnamed_owner(heard)
    whose = [named_owner(heard, sign).unit for name in names for sign in line[name].signs]
    if line[index].holds(Form.OURS) or line.before(index).is_a(Form.OURS):
        whose.append(owner.unit)
    details = Details(whose=tuple(filter(None, whose)) or None, by_command=by_command or None)
    return make_event(heard, EventType.MAYDAY_CLEARED, [line[index]], owner, details=details)


def _speaker(heard: Utterance, names: list[int]) -> CallSign | None:
    """The first unit that is neither spoken to nor spoken of."""
    line = heard.line
    for index, piece in enumerate(line):
        spoken_of = index in names or line.after(index).has(Cue.BE, Cue.HAVE, Cue.WAS)
        if heard.is_subject(index) and not spoken_of and not heard.from_dispatcher(index):
            called_first = heard.directory.scheme.named_first == "called"
            return piece.signs[-1 if called_first else 0]
    return None


def _command_speaks(line: Line, index: int) -> bool:
    for post in (place for place in range(index) if line[place].has(Cue.COMMAND)):
        joints = (line[place] for place in islice(line.leftward(post), 4))
        joint = next((piece for piece in joints if piece.has(Cue.TO, Cue.FROM)), None)
        if joint is None or joint.has(Cue.FROM):
            return True
    return False
