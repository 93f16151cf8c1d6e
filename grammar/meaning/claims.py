"""The status phrases of a transmission that are statements of fact, and whose they are."""

from dataclasses import dataclass, field, replace

from grammar.analysis.clauses import Clause, Obstacle, Who, obstacle_to_status, read_clause
from grammar.analysis.line import EDGE, Line
from grammar.analysis.voices import Side
from grammar.callsigns.sign import CallSign
from grammar.events import Status
from grammar.meaning.destinations import Kind, Place, destination, has_a_patient, place_at
from grammar.meaning.heard import Heard
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, PREPOSITIONS, Cue
from grammar.vocabulary.terms import Strength
from grammar.words import Pause

NEAR = 6
"""In pieces. A phrase with no subject, further than this from any unit, is put as a question."""

_ENDS_A_PHRASE = (
    *(Cue.AND, Cue.BUT, Cue.AT, Cue.WITH, Cue.FROM, Cue.WE, Cue.COURTESY, Cue.ADVERB, Cue.NOT),
    *(Cue.CENTRE, Cue.MARK, Cue.PLEASE, Cue.LIKEWISE, Cue.YOU, Cue.PREPOSITION, *ACKNOWLEDGEMENTS),
)


@dataclass(frozen=True)
class Claim:
    index: int
    status: Status
    clause: Clause
    place: Place
    signs: tuple[CallSign, ...] = ()
    """Empty when no unit was named."""
    obstacle: Obstacle | None = None
    doubts: tuple[str, ...] = ()
    corrects: bool = False


@dataclass
class _Reader:
    heard: Heard
    claims: list[Claim] = field(default_factory=list)

    def read(self, index: int) -> None:
        line = self.heard.line
        piece = line[index]
        if piece.has(Cue.LIKEWISE) and not piece.status:
            self._likewise(index)
        elif status := piece.status or self._unsaid_status(index):
            clause = read_clause(line, index)
            claim = Claim(index, status, clause, destination(self.heard, index))
            claim = replace(claim, obstacle=obstacle_to_status(line, index, clause))
            claim = self._inherit(claim) or self._with_subject(claim)
            obstacle = claim.obstacle or self._wrong_setting(claim)
            if piece.status or not obstacle:
                self.claims.append(replace(claim, obstacle=obstacle))

    def _unsaid_status(self, index: int) -> Status | None:
        """A place can be the whole report: "Medic 5 at Mercy", "Medic 5 to Mercy with one"."""
        line = self.heard.line
        if not line[index].has(Cue.AT, Cue.TO) or line[index].term:
            return None
        clause = read_clause(line, index)
        before = line[clause.subject]
        if not (before.signs or before.has(Cue.CENTRE, Cue.WE, Cue.YOU) or clause.subject < 0):
            return None
        place = place_at(self.heard, index + 1)
        if line[index].has(Cue.TO):
            carrying = place.kind is Kind.HOSPITAL and has_a_patient(line, index)
            return Status.TRANSPORTING if carrying else None
        unit = self.heard.speaker(index)
        now = self.heard.context.statuses.get(unit.name) if unit else None
        carries = bool(unit and unit.unit.service == "ems")
        guessed = place.is_proper and carries and now in (None, Status.TRANSPORTING)
        ends = line.after(place.last) is EDGE and line[place.last + 1].pause is Pause.STOP
        return Status.AT_HOSPITAL if place.kind is Kind.HOSPITAL or (guessed and ends) else None

    def _likewise(self, index: int) -> None:
        """As in "Engine 61 is available, Truck 9 as well"."""
        line = self.heard.line
        unit = index + 1 if line.after(index).signs else read_clause(line, index).subject
        ends = line.after(max(unit, index))
        if self.claims and line[unit].signs and unit > self.claims[-1].index:
            alone = ends is EDGE or ends.has(Cue.COURTESY)
            if alone and not self.heard.voices[unit].is_object and not line[index].asks:
                self.claims.append(replace(self.claims[-1], signs=line[unit].signs))

    def _inherit(self, claim: Claim) -> Claim | None:
        """A status that follows another shares its subject, and whatever stood in its way."""
        line, clause = self.heard.line, claim.clause
        if clause.who is not Who.UNSAID or not self.claims:
            return None
        last = self.claims[-1]
        between = range(last.index + 1, claim.index)
        if len(between) > NEAR or any(_is_a_subject(self.heard, place) for place in between):
            return None
        if any(line[place].has(Cue.CENTRE, *ACKNOWLEDGEMENTS) for place in between):
            return None
        pause = max(line[place + 1].pause for place in range(last.index, claim.index))
        joined = line[clause.subject].has(Cue.AND) or pause is Pause.NONE
        lasts = last.obstacle in (Obstacle.QUESTION, Obstacle.ORDER) and pause is not Pause.STOP
        carried = (joined or lasts) and last.obstacle not in (Obstacle.NEGATION, Obstacle.EVERYDAY)
        if last.obstacle and not carried:
            return None
        inherited = replace(clause, who=last.clause.who, lead=last.clause.lead)
        obstacle = claim.obstacle or last.obstacle
        return replace(claim, clause=inherited, signs=last.signs, obstacle=obstacle)

    def _with_subject(self, claim: Claim) -> Claim:
        heard, clause = self.heard, claim.clause
        line, voice = heard.line, heard.voices[claim.index]
        if clause.who is Who.UNCLEAR:
            doubt = "Unknown words stand between the unit and the status"
            return replace(claim, signs=line[clause.subject].signs, doubts=(doubt,))
        if clause.who is Who.UNSAID and (obstacle := _carried_from_the_left(line, claim)):
            return replace(claim, obstacle=claim.obstacle or obstacle)
        named = clause.subject if clause.who in (Who.UNIT, Who.UNSAID) else _before(line, clause)
        if line[named].signs and not heard.voices[named].is_object:
            return self._of_units(claim, named)
        if clause.who is Who.UNIT and line[named].signs != voice.addressed:
            if not line.before(named).has(Cue.FROM):
                return replace(claim, obstacle=claim.obstacle or Obstacle.THIRD_PARTY)
        if clause.who is Who.YOU or voice.side is Side.DISPATCHER:
            return replace(
                claim, signs=voice.addressed or voice.speakers[:1] or _next_unit(heard, claim)
            )
        signs = voice.speakers or _next_unit(heard, claim)
        if (
            len(signs) > 1
            and not line[named].signs
            and heard.directory.scheme.named_first == "called"
        ):
            signs = signs[-1:]
        adrift = clause.who is Who.UNSAID and _is_adrift(line, claim.index)
        doubts = ("The status stands far from the call sign",) if adrift else ()
        return replace(claim, signs=signs, doubts=doubts)

    def _of_units(self, claim: Claim, named: int) -> Claim:
        """Two units with only a pause between may be a list, or one calling the other."""
        piece, clause = self.heard.line[named], claim.clause
        order = self.heard.directory.scheme.named_first
        plural = self.heard.line.after(named).text in ("are", "both", "all", "have")
        to_centre = self.heard.voices[claim.index].side is not Side.UNKNOWN
        if len(piece.signs) != 2 or piece.listed or plural or to_centre or clause.is_marked:
            return replace(claim, signs=piece.signs)
        first, second = piece.signs
        if clause.who is Who.YOU:
            return replace(claim, signs=(first,))
        if order == "called" or clause.who is Who.WE:
            return replace(claim, signs=(first if order == "caller" else second,))
        return replace(claim, signs=(first.doubted("It may only have been called"), second))

    def _wrong_setting(self, claim: Claim) -> Obstacle | None:
        heard, line, index = self.heard, self.heard.line, claim.index
        after, clause, voice = line.after(index), claim.clause, heard.voices[claim.index]
        if line[index].strength is Strength.ALONE and not _stands_alone(line, claim):
            return Obstacle.EVERYDAY
        nouns = (Cue.EVERYONE, Cue.OTHERS, Cue.RESOURCE, Cue.COMMAND)
        if clause.who is Who.UNSAID and after.has(*nouns) and not after.has(Cue.ABOARD):
            return Obstacle.THIRD_PARTY  # "responding units can slow down"
        going = claim.status in (Status.RESPONDING, Status.STAGING)
        if clause.who is Who.YOU and going and not clause.is_marked:
            if after.has(*PREPOSITIONS) and claim.place.kind is not Kind.HOSPITAL:
                stamped = line[index + 2].is_time
                return None if stamped else Obstacle.DISPATCH
        told = voice.addressed if voice.side is Side.DISPATCHER else voice.speakers
        of_another = clause.who is Who.UNIT and told and not set(told) & set(claim.signs)
        relayed = Cue.ADVISE in clause.lead or line[clause.subject - 1].has(Cue.ADVISE)
        for_them = relayed or claim.place.kind is Kind.YOU or voice.side is Side.DISPATCHER
        if of_another and for_them and voice.side is not Side.FIELD:
            return Obstacle.THIRD_PARTY
        return None


def find_claims(heard: Heard) -> list[Claim]:
    """Every status phrase, in order. Those that are not facts carry their obstacle."""
    reader = _Reader(heard)
    for index in range(len(heard.line)):
        reader.read(index)
    return reader.claims


def _is_a_subject(heard: Heard, index: int) -> bool:
    piece = heard.line[index]
    return bool(piece.signs) and not heard.voices[index].is_object


def _before(line: Line, clause: Clause) -> int:
    """The index of what stands before a pronoun's clause: the unit in "Engine 5, show us"."""
    for place in [clause.subject, *line.leftward(clause.subject)]:
        if line[place].signs:
            return place
        if line[place].is_unknown or line[place].term:
            return -1
    return place - 1 if line[place].pause is not Pause.STOP or line[place - 1].signs else -1


def _next_unit(heard: Heard, claim: Claim) -> tuple[CallSign, ...]:
    """The call sign may come last: "responding, Engine 22"."""
    line = heard.line
    for place in line.rightward(claim.index, over=Pause.STOP):
        if _is_a_subject(heard, place):
            after = line.after(place)
            return () if after.status or after.has(Cue.BE) else line[place].signs
    return ()


def _carried_from_the_left(line: Line, claim: Claim) -> Obstacle | None:
    """After "and", the clause before supplies the subject: "the patient is awake and responding"."""
    joint = claim.clause.subject
    if not line[joint].has(Cue.AND, Cue.BUT):
        return None
    if Cue.BE in claim.clause.links and line[joint + 1].text == "be":
        return Obstacle.PLAN
    for place in line.leftward(joint):
        piece = line[place]
        if piece.signs or piece.has(Cue.WE) or piece.term:
            break
        if piece.has(Cue.WILL, Cue.MAYBE, Cue.IF):
            return Obstacle.PLAN
        if piece.has(Cue.YOU, Cue.CAN):
            return Obstacle.ORDER
        if piece.has(Cue.BE) and not (line[place - 1].signs or line[place - 1].has(Cue.WE)):
            return Obstacle.THIRD_PARTY
    return None


def _is_adrift(line: Line, index: int) -> bool:
    unknown = 0
    for place in line.leftward(index, over=Pause.STOP):
        if line[place].signs or line[place].has(Cue.WE, Cue.CENTRE):
            break
        unknown += line[place].is_unknown
    return unknown > NEAR // 2


def _stands_alone(line: Line, claim: Claim) -> bool:
    if claim.status is Status.TRANSPORTING:
        return claim.place.kind is Kind.HOSPITAL and claim.place.last <= claim.index + NEAR
    after, clause = line.after(claim.index), claim.clause
    ends = after is EDGE or after.has(*_ENDS_A_PHRASE) or after.term or after.signs or after.number
    if clause.who is Who.UNSAID and not line[clause.subject].signs:
        return bool(ends and claim.signs) and not claim.doubts
    return bool(ends) and clause.who is not Who.UNCLEAR
