"""Which units a status phrase is about."""

from dataclasses import dataclass, replace

from grammar.analysis.clauses import Clause, Who
from grammar.analysis.line import EDGE, Line
from grammar.analysis.moods import Obstacle
from grammar.analysis.voices import Side
from grammar.callsigns.sign import CallSign
from grammar.events import Status
from grammar.meaning.destinations import Place
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, Cue
from grammar.vocabulary.forms import Form
from grammar.words import Pause

NEAR = 6
"""In pieces: how far a subject, or a correction, carries from one status to the next."""

_ANYONE_S = (Status.RESPONDING, Status.ON_LOCATION, Status.STAGING, Status.OUT_OF_SERVICE)

Signs = tuple[CallSign, ...]


@dataclass(frozen=True)
class Claim:
    index: int
    status: Status
    clause: Clause
    place: Place
    signs: Signs = ()
    """Empty when no unit was named."""
    obstacle: Obstacle | None = None
    doubts: tuple[str, ...] = ()
    corrects: bool = False
    is_planned: bool = False
    """It was said with "will", as crews say both what they are doing and what they mean to."""

    def blocked(self, obstacle: Obstacle | None) -> "Claim":
        return replace(self, obstacle=self.obstacle or obstacle)

    def doubted(self, why: str) -> "Claim":
        return replace(self, doubts=(*self.doubts, why))


def with_subject(heard: Utterance, claim: Claim, last: Claim | None) -> Claim:
    line, clause = heard.line, claim.clause
    if clause.who is Who.UNSAID:
        if _another_was_the_topic(heard, claim):
            own_is_given = last is not None and last.obstacle is None
            if own_is_given or line[clause.subject].has(Cue.AND):
                return claim.blocked(Obstacle.THIRD_PARTY)
            claim = claim.doubted("It may be said of someone else")
        carried = _carried_over_and(line, clause)
        if carried is Obstacle.THIRD_PARTY and claim.status in _ANYONE_S:
            return claim.blocked(carried)
        if last and _follows_on(heard, claim, last):
            inherited = replace(clause, who=last.clause.who, lead=last.clause.lead)
            claim = replace(claim, clause=inherited, signs=last.signs, doubts=last.doubts)
            return claim.blocked(last.obstacle)
        first = line[clause.subject + 1]
        if first.is_a(Form.INFINITIVE) and first.pause and not claim.is_planned:
            return claim.blocked(Obstacle.ORDER)
        claim = claim.blocked(carried)
    named = _unit_before(line, clause)
    if heard.is_subject(named):
        return replace(claim, signs=_named_together(heard, claim, named))
    called = line[named].signs == heard.voices[claim.index].addressed
    if clause.who is Who.UNIT and not (called or line.before(named).has(Cue.FROM)):
        return claim.blocked(Obstacle.THIRD_PARTY)  # "with Engine 5 responding"
    return replace(claim, signs=_understood(heard, claim) or _unit_after(heard, claim.index))


def _another_was_the_topic(heard: Utterance, claim: Claim) -> bool:
    """As in "police were notified, responding". Only a unit of ours clears or transports."""
    line = heard.line
    if claim.status not in _ANYONE_S:
        return False
    for place in line.leftward(claim.index, over=Pause.COMMA):
        piece, before, after = line[place], line.before(place), line.after(place)
        if piece.signs:
            return before.is_a(Form.FOR)
        if piece.has(Cue.WE, Cue.CENTRE):
            break
        heads = before is EDGE or (before.has(Cue.ARTICLE) and line.before(place - 1) is EDGE)
        does = after.has(Cue.BE, Cue.HAVE, Cue.WAS) or after.is_a(Form.PAST)
        if piece.has(Cue.OTHERS, Cue.RESOURCE) and heads and does:
            return claim.status is not Status.OUT_OF_SERVICE
    return False


def _follows_on(heard: Utterance, claim: Claim, last: Claim) -> bool:
    """A status that follows another shares its subject, and whatever stood in its way."""
    line, between = heard.line, range(last.index + 1, claim.index)
    if len(between) > NEAR:
        return False
    if any(heard.is_subject(i) or line[i].has(Cue.CENTRE, *ACKNOWLEDGEMENTS) for i in between):
        return False
    if last.obstacle in (None, Obstacle.NEGATION, Obstacle.EVERYDAY):
        return last.obstacle is None
    pause = max(line[place + 1].pause for place in range(last.index, claim.index))
    joined = line[claim.clause.subject].has(Cue.AND) or pause is Pause.NONE
    return joined or (last.obstacle in (Obstacle.QUESTION, Obstacle.ORDER) and pause < Pause.STOP)


def _carried_over_and(line: Line, clause: Clause) -> Obstacle | None:
    """The clause before "and" supplies the subject: "the patient is awake and responding"."""
    if not line[clause.subject].has(Cue.AND, Cue.BUT):
        return None
    if line.after(clause.subject).is_a(Form.INFINITIVE):
        return Obstacle.PLAN
    for place in line.leftward(clause.subject):
        piece, before = line[place], line[place - 1]
        if piece.signs or piece.has(Cue.WE) or piece.term:
            break
        if piece.has(Cue.WILL, Cue.MAYBE, Cue.IF):
            return Obstacle.PLAN
        if piece.has(Cue.YOU, Cue.CAN):
            return Obstacle.ORDER
        if piece.has(Cue.BE) and not (before.signs or before.has(Cue.WE, Cue.HAVE)):
            return Obstacle.THIRD_PARTY
    return None


def _unit_before(line: Line, clause: Clause) -> int:
    """The subject, or the unit that a pronoun stands for: "Engine 5, show us"."""
    if clause.who not in (Who.WE, Who.YOU):
        return clause.subject
    place = clause.subject
    for place in line.leftward(clause.subject):
        if line[place].signs or line[place].is_unknown or line[place].term:
            return place
    return place - 1


def _named_together(heard: Utterance, claim: Claim, named: int) -> Signs:
    line, clause, voice = heard.line, claim.clause, heard.voices[claim.index]
    piece = line[named]
    if piece.has(Cue.PORTABLE) and claim.status is Status.OUT_OF_SERVICE:
        return tuple(sign.doubted("It may be only the radio") for sign in piece.signs)
    with_me = line.before(named).has(Cue.AND) and line[named - 2].has(Cue.WE)
    with_me = with_me or line[named - 1].is_a(Form.SELF)
    if with_me or (clause.who is Who.WE and line.before(clause.subject).has(Cue.AND)):
        speaker = heard.speaker(0)  # "myself and Engine 5", "Engine 5 and I"
        return tuple(dict.fromkeys((speaker, *piece.signs))) if speaker else piece.signs
    plural = line.after(named).is_a(Form.PLURAL)
    if len(piece.signs) != 2 or piece.listed or plural or voice.side is not Side.UNKNOWN:
        return piece.signs
    # Two units with only a pause between may be a list, or one calling the other.
    first, second = piece.signs
    order = heard.directory.scheme.named_first
    if clause.who is Who.YOU:
        return (first,) if order == "called" else piece.signs
    if clause.who is Who.WE or (order == "called" and not clause.is_marked):
        return (first if order == "caller" else second,)
    return (
        piece.signs if clause.is_marked else (first.doubted("It may only have been called"), second)
    )


def _understood(heard: Utterance, claim: Claim) -> Signs:
    voice = heard.voices[claim.index]
    if claim.clause.who is Who.YOU or voice.side is Side.DISPATCHER:
        return voice.addressed or voice.speakers
    if voice.side is Side.FIELD and heard.line[claim.clause.subject].is_a(Form.ONE_SPEAKER):
        return voice.speakers[:1]  # "County, Chief 5, Engine 5 will be returning, I'm available"
    called_first = heard.directory.scheme.named_first == "called"
    return voice.speakers[-1:] if called_first else voice.speakers


def _unit_after(heard: Utterance, index: int) -> Signs:
    """The call sign may come last: "responding, Engine 22"."""
    line = heard.line
    for place in line.rightward(index, over=Pause.STOP):
        if heard.is_subject(place):
            after = line.after(place)
            return () if after.status or after.has(Cue.BE) else line[place].signs
    return ()
