"""Accounting for every word of a status's clause. A word with no part to play is left over.

A pause can end a clause and is never needed to: the recogniser's commas come and go.
"""

from itertools import islice

from grammar.analysis.clauses import INVERTIBLE, Clause, Who, read_clause
from grammar.analysis.line import EDGE, Line, Piece
from grammar.events import EventType, Status
from grammar.vocabulary.cues import PREPOSITIONS, Cue
from grammar.vocabulary.forms import Form
from grammar.words import Pause

LONGEST_NOUN = 6
"""In pieces: "at the old Miller farm lane"."""
MOST_QUOTED = 4

_BREAKS_OFF = ("-", "\u2013", "\u2014", "...", "\u2026")
_FREE = (Status.AVAILABLE, Status.AVAILABLE_ON_SCENE)
_SCHEDULED = (Status.AVAILABLE, Status.UNAVAILABLE, Status.OUT_OF_SERVICE)
_NOUNS = (
    *(Cue.OTHERS, Cue.RESOURCE, Cue.SCENE, Cue.QUARTERS, Cue.HOSPITAL, Cue.HOSPITAL_NAME),
    *(Cue.STREET, Cue.LABEL, Cue.MEASURE, Cue.ABOARD, Cue.INSIDE, Cue.SIDE, Cue.FIREGROUND),
)
_NEW_CLAUSE = (
    *(Cue.WE, Cue.YOU, Cue.EVERYONE, Cue.OTHERS, Cue.QUESTION, Cue.PLEASE, Cue.REQUEST, Cue.NEED),
    *(Cue.NOTIFY, Cue.MARK, Cue.ADVISE, Cue.WAIT, Cue.PROCEED),
    *(Cue.CORRECTION, Cue.RATHER, Cue.CENTRE, Cue.COMMAND),
)
_SAYS_NOTHING = (Cue.ADVERB, Cue.AND, Cue.BUT, Cue.LIKEWISE, Cue.ARTICLE, Cue.PORTABLE, Cue.THIS_IS)
_LEADS_IN = (
    *(Cue.MARK, Cue.ADVERB, Cue.ARTICLE, Cue.FROM, Cue.TO, Cue.ADVISE, Cue.WILL, Cue.CAN),
    *(Cue.HAVE, Cue.LIKEWISE),
)
_STARTS_AFRESH = (Cue.AND, Cue.BUT, Cue.CORRECTION, Cue.RATHER, Cue.PROCEED, Cue.PLEASE)


def left_over(line: Line, index: int, status: Status) -> str | None:
    """The first words of the clause that are not accounted for, as they were written."""
    if (last := unread_before(line, read_clause(line, index))) is not None:
        run = [last, *(p for p in islice(line.leftward(last), MOST_QUOTED - 1))]
        first = next((place + 1 for place in run if line[place].signs), run[-1])
        return line.quote(min(first, last), last)
    if (first_after := _unread_after(line, index, status)) is not None:
        following = islice(line.rightward(first_after), MOST_QUOTED - 1)
        return line.quote(first_after, max(following, default=first_after))
    return None


def is_cut_short(line: Line) -> bool:
    last = line[len(line) - 1]
    if line.text.rstrip().endswith(_BREAKS_OFF):
        return True
    lettered = line.before(len(line) - 1).has(Cue.LABEL) and len(last.text) == 1  # "building A"
    owns = line.is_possessive(len(line) - 1) and line[len(line) - 2].is_unknown  # "Vincent's"
    return last.is_a(Form.UNFINISHED) and not (last.asks or lettered or owns)


def unread_before(line: Line, clause: Clause) -> int | None:
    if clause.who is Who.UNSAID:
        return _since_the_call_sign(line, clause.subject)
    between = (
        p for p in range(clause.subject + 1, clause.start) if not _is_plain(line, p, Form.OUTCOME)
    )
    return max(between, default=None) or _before_the_subject(line, clause)


def _is_plain(line: Line, index: int, allowed: Form) -> bool:
    """It is known, and changes nothing."""
    piece = line[index]
    if piece.is_a(Form.HEDGE, Form.WHEN) or piece.has(Cue.DELAY, Cue.MAYBE, Cue.IF):
        return False
    return not piece.is_unknown or piece.is_a(allowed, Form.PARTICLE)


def _since_the_call_sign(line: Line, last: int) -> int | None:
    """A status with no subject is the unit's own only if nothing else has become the topic."""
    unread = None
    for place in line.leftward(last + 1, over=Pause.STOP):
        piece = line[place]
        if piece.has(Cue.WE) or piece.status or (piece.has(Cue.TO) and line[place - 1].signs):
            return unread if unread and line[unread].is_a(Form.HEDGE, Form.WHEN) else None
        if piece.signs or piece.has(Cue.CENTRE):
            break
        if unread is None and not _is_plain(line, place, Form.REMARK):
            unread = place
    return unread


def _before_the_subject(line: Line, clause: Clause) -> int | None:
    # "We" opens a clause whatever stands before it, unless that is "I doubt" or the like.
    own_word = clause.who is not Who.UNIT
    for place in line.leftward(clause.subject, over=Pause.COMMA):
        piece = line[place]
        if piece.is_a(Form.HEDGE) and not (piece.has(Cue.IF) and Cue.PLEASE in clause.lead):
            return place if place + 1 == clause.subject or not line[place + 1].pause else None
        if line[place + 1].pause or _ends_another_phrase(line, place):
            return None
        if clause.is_marked and piece.has(Cue.YOU, Cue.WE):
            return None  # "you can show", "I'll put"
        if not piece.has(*_LEADS_IN):
            governs = piece.is_unknown and line.before(place).has(Cue.WE)
            return None if own_word and not governs else place
    return None


def _ends_another_phrase(line: Line, index: int) -> bool:
    piece = line[index]
    if piece.has(Cue.MARK):
        return False
    known = piece.term or piece.signs or piece.hospital or piece.number or piece.is_time
    if piece.has(Cue.OTHERS) and not known:
        governed = any(line[place].has(*PREPOSITIONS) for place in islice(line.leftward(index), 2))
        return governed and not piece.is_a(Form.PRONOUN)
    joint = piece.opens_a_message or piece.has(*_STARTS_AFRESH, *_NOUNS)
    return bool(known) or joint or piece.is_a(Form.OUTCOME) or line.is_a_name(index)


def _unread_after(line: Line, index: int, status: Status) -> int | None:
    place = index + 1
    if line[index].ends_with(*PREPOSITIONS):
        place = _after_the_noun(line, place)
    in_a_remark = False  # once in one, only a time or a hedge can still bear on the status
    while place < len(line) and place - index < 2 * LONGEST_NOUN:
        piece = line[place]
        if _qualifies(line, place) or (status in _FREE and _lacks_a_verb(line, place)):
            return place
        if piece.is_a(Form.LASTING) or _opens_a_clause(line, place):
            return None
        names = _names_a_thing(line, place)
        if piece.pause and (names or piece.has(Cue.ARTICLE) or line.is_a_name(place)):
            return None
        if (following := _after_a_complement(line, place)) is None:
            return None if in_a_remark or _opens_a_remark(line, place, status) else place
        in_a_remark |= names or bool(piece.pause)
        place = following
    return None


def _names_a_thing(line: Line, index: int) -> bool:
    piece = line[index]
    if piece.has(*PREPOSITIONS) or piece.is_a(Form.PARTICLE, Form.ROUGHLY):
        return piece.is_a(Form.ROUGHLY) and (bool(piece.pause) or bool(line.after(index).number))
    return bool(piece.number) or piece.has(*_NOUNS)


def _qualifies(line: Line, index: int) -> bool:
    """It takes something away from the status: "Tuesday", "pending decon", "I think"."""
    piece, after = line[index], line.after(index)
    named = piece.term or piece.hospital or after.has(Cue.STREET)
    if named or piece.is_a(Form.LASTING) or _tells_of_command(line, index):
        return False
    if piece.is_a(Form.ONLY) and line.before(index - 1).is_a(Form.FOR):
        return True  # "for emergencies only"
    if piece.has(Cue.WE):
        return after.is_a(Form.HEDGE) and line.after(index + 1) is EDGE
    if piece.has(Cue.IF):
        return not (after.has(Cue.YOU) or piece.has(Cue.PLEASE) or _has_its_own_clause(line, index))
    # These may open a remark instead: "maybe two patients", "ETA five minutes".
    counts = after.number or after.has(Cue.ARTICLE) or after.is_a(Form.ROUGHLY) or after.term
    goes_on = bool(counts) and (piece.has(Cue.MAYBE) or piece.is_a(Form.REMARK))
    return (piece.is_a(Form.HEDGE, Form.WHEN) or piece.has(Cue.DELAY)) and not goes_on


def _tells_of_command(line: Line, index: int) -> bool:
    verb = line[index].has(Cue.TAKING, Cue.PASSING)
    return verb and any(line[place].has(Cue.COMMAND) for place in line.rightward(index))


def _lacks_a_verb(line: Line, index: int) -> bool:
    """A noun that runs on from the status and opens no clause: "subject to approval"."""
    piece = line[index]
    return piece.has(Cue.OTHERS) and not piece.pause and line.after(index).has(*PREPOSITIONS)


def _has_its_own_clause(line: Line, index: int) -> bool:
    """As in "on scene, looks like a car fire", where the doubt is about something else."""
    piece = line[index]
    apart = bool(piece.pause) or not piece.is_one_word
    return apart and not (piece.is_a(Form.POSTPONING, Form.HEDGE) or line.after(index) is EDGE)


def _opens_a_clause(line: Line, index: int) -> bool:
    piece, after = line[index], line.after(index)
    if (
        piece.term
        or piece.signs
        or piece.has(*_NEW_CLAUSE, Cue.IF)
        or _tells_of_command(line, index)
    ):
        return True
    if piece.has(Cue.HAVE):
        return not after.has(Cue.BE, Cue.NOT, Cue.TO) and not after.is_a(Form.PAST)
    if piece.has(Cue.NOT):
        if line[index + 1].has(Cue.CORRECTION, Cue.RATHER):
            return True
        if not (piece.is_one_word or piece.pause):
            return False  # "responding doesn't help"
        return after is not EDGE and not after.is_a(Form.HEDGE, Form.WHEN) and _is_a_topic(after)
    if not piece.has(*INVERTIBLE):
        return False
    # A verb needs a subject or a status of its own. Otherwise the status is its subject.
    verb = next((p for p in line.rightward(index) if not line[p].has(Cue.BE, Cue.ADVERB)), -1)
    if line[verb].has(Cue.QUESTION):
        return False  # "on scene is what we need"
    return piece.has(Cue.WILL) or (_is_a_topic(line[verb]) and not piece.has(Cue.WAS, Cue.MAYBE))


def _is_a_topic(piece: Piece) -> bool:
    known = piece.term or piece.signs or piece.has(*_NEW_CLAUSE, *_NOUNS)
    return bool(known) or piece.is_a(Form.REMARK)


def _after_a_complement(line: Line, index: int) -> int | None:
    """Where, whence, why, how or with whom. The index of the piece that follows it."""
    piece = line[index]
    if piece.has(*PREPOSITIONS) or (piece.is_a(Form.PARTICLE) and line.after(index) is not EDGE):
        end = _after_the_noun(line, index + 1)
        return end if _is_a_whole_noun(line, index, end) else None
    if _names_a_thing(line, index) or line.is_a_name(index):
        return max(_after_the_noun(line, index), index + 1)
    idle = piece.opens_a_message or piece.has(*_SAYS_NOTHING) or line.is_possessive(index)
    whole = piece.hospital or piece.is_time or piece.has(Cue.HOURS, Cue.COME)
    return index + 1 if idle or whole else None


def _after_the_noun(line: Line, first: int) -> int:
    """Names of places are endless, so any word may be in one that does not qualify the status."""
    for place in range(first, first + LONGEST_NOUN):
        piece = line[place]
        if piece is EDGE or _qualifies(line, place) or piece.is_a(Form.LASTING):
            return place
        if place == first or line.before(place).has(Cue.ARTICLE):
            continue
        named = piece.is_unknown or piece.number or piece.hospital or piece.has(*_NOUNS)
        named = named and not piece.has(*PREPOSITIONS)
        if piece.pause or not (named or line.is_possessive(place)):
            return place
    return first + LONGEST_NOUN


def _is_a_whole_noun(line: Line, preposition: int, end: int) -> bool:
    noun, status = line[preposition + 1], line.before(preposition).status
    hour = line[preposition].has(Cue.AT) and noun.number and not noun.is_time
    if hour and end == preposition + 2 and status in _SCHEDULED:
        return False  # "out of service at 1800 for training"
    if end != preposition + 2 or line.after(preposition + 1) is not EDGE:
        return end > preposition + 1
    if hour:
        return len(noun.text) > 2 or status is None  # "on scene at 6"
    # "Available on sce", where the word that matters was lost
    broken = noun.is_unknown and not (noun.is_a(Form.REMARK) or line.is_a_name(preposition + 1))
    return not (broken and line[preposition].is_a(Form.PLACING))


def _opens_a_remark(line: Line, index: int, status: Status) -> bool:
    """A remark is a clause of its own, with its subject and verb left out."""
    piece = line[index]
    if piece.is_a(Form.REMARK) or piece.is_a(Form.HEDGE, Form.WHEN):
        return True
    if not piece.is_unknown:
        return bool(piece.pause) and piece.has(Cue.ORDER, Cue.CAN, Cue.EXCEPT, Cue.STRIKE, Cue.COME)
    # Wrongly freeing a unit sends it to a call that it cannot take, so a pause is not enough.
    if piece.pause and status not in _FREE:
        return True
    nearby = islice(line.rightward(index, over=Pause.COMMA), LONGEST_NOUN)
    sized_up = any(line[place].means == EventType.SIZE_UP for place in nearby)
    return status is Status.ON_LOCATION and sized_up
