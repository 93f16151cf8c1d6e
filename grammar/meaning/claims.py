"""The status phrases of a transmission, each with its units or with what stands in its way."""

from dataclasses import replace

from grammar.analysis.clauses import Who, read_clause
from grammar.analysis.leftovers import is_cut_short, left_over, unread_before
from grammar.analysis.line import EDGE, Line
from grammar.analysis.moods import Obstacle, is_delayed, obstacle_to_status
from grammar.analysis.voices import Side
from grammar.events import Status
from grammar.meaning.destinations import Kind, destination, has_a_patient, place_at
from grammar.meaning.subjects import Claim, with_subject
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, PREPOSITIONS, Cue
from grammar.vocabulary.forms import Form
from grammar.vocabulary.terms import Strength
from grammar.words import Pause

_ENDS_A_PHRASE = (
    *(Cue.AND, Cue.BUT, Cue.AT, Cue.WITH, Cue.FROM, Cue.WE, Cue.YOU, Cue.COURTESY, Cue.ADVERB),
    *(Cue.NOT, Cue.CENTRE, Cue.MARK, Cue.PLEASE, Cue.LIKEWISE, Cue.PREPOSITION, *ACKNOWLEDGEMENTS),
)
_NOUNS = (Cue.EVERYONE, Cue.OTHERS, Cue.RESOURCE, Cue.COMMAND)


def find_claims(heard: Utterance) -> list[Claim]:
    claims: list[Claim] = []
    for index, piece in enumerate(heard.line):
        last = claims[-1] if claims else None
        if status := piece.status or _status_by_place(heard, index):
            claim = _claim(heard, index, status, last)
            if piece.status or not claim.obstacle:
                claims.append(claim if claim.obstacle else _accounted_for(heard.line, claim))
        elif last and piece.has(Cue.LIKEWISE):
            claims += _likewise(heard, index, last)
    if claims and is_cut_short(heard.line):
        claims[-1] = claims[-1].doubted("The transmission ends in mid-sentence")
    return claims


def _accounted_for(line: Line, claim: Claim) -> Claim:
    if line.after(claim.index).is_a(Form.EITHER) or line[claim.clause.start - 1].is_a(Form.EITHER):
        return claim.doubted('It was joined to something else by "or"')
    words = left_over(line, claim.index, claim.status)
    return claim.doubted(f'"{words}" was not understood') if words else claim


def _claim(heard: Utterance, index: int, status: Status, last: Claim | None) -> Claim:
    line = heard.line
    clause = read_clause(line, index)
    claim = Claim(index, status, clause, destination(heard, index))
    obstacle = obstacle_to_status(line, index, clause)
    if _is_a_noun(line, claim):
        return claim.blocked(obstacle or Obstacle.THIRD_PARTY)
    if line[clause.start].is_a(Form.INFINITIVE) and _goes_on_from_we(line, claim):
        obstacle = obstacle or Obstacle.PLAN  # "be returning", with its "we'll" swallowed
    if obstacle is Obstacle.PLAN and _may_be_so_already(heard, claim):
        claim, obstacle = replace(claim, is_planned=True).doubted("It may only be a plan"), None
    if _is_for_everyone(line, claim, obstacle) and (speaker := heard.speaker(index)):
        return replace(claim, signs=(speaker,)).doubted("It was said of all units")
    claim = with_subject(heard, claim.blocked(obstacle), last)
    if line[index].strength is Strength.ALONE and not _stands_alone(heard, claim):
        return claim.blocked(Obstacle.EVERYDAY)
    if status in (Status.RESPONDING, Status.RETURNING) and _moves_about_the_scene(line, claim):
        return claim.blocked(Obstacle.EVERYDAY)
    if _is_news_for_another_unit(heard, claim):
        return claim.blocked(Obstacle.THIRD_PARTY)
    if claim.clause.who is Who.UNSAID and heard.is_a_dispatch:
        placed = status is Status.IN_QUARTERS  # "to a vehicle fire, at the station"
        return claim.blocked(Obstacle.DISPATCH) if placed else claim.doubted("It may be a dispatch")
    return claim.blocked(Obstacle.DISPATCH if _sends_them_out(line, claim) else None)


def _status_by_place(heard: Utterance, index: int) -> Status | None:
    """A place can be the whole report: "Medic 5 at Mercy", "Medic 5 to Mercy with one"."""
    line = heard.line
    if line[index].has(Cue.HOSPITAL) and index == len(line) - 1 and line[index - 1].signs:
        return Status.AT_HOSPITAL if line[index - 1].signs[0].unit.service == "ems" else None
    counted = line[index].number and line.after(index).has(Cue.ABOARD)
    if line[index].has(Cue.WITH) and line[index - 1].signs and has_a_patient(line, index - 1):
        going = destination(heard, index).kind is Kind.HOSPITAL  # "Medic 5 with one to Mercy"
        unsaid = not any(line[place].status for place in line.rightward(index, Pause.STOP))
        bound = any(line[place].has(Cue.TO) for place in line.rightward(index))
        return Status.TRANSPORTING if going and bound and unsaid else None
    loaded = counted or (line[index].has(Cue.ABOARD) and not line[index].has(Cue.OTHERS))
    to = index + 2 if counted else index + 1
    if loaded and line.after(to - 1).has(Cue.TO) and line[index - 1].signs:
        return Status.TRANSPORTING if place_at(heard, to + 1).kind is Kind.HOSPITAL else None
    verb = index - line.before(index).is_a(Form.PARTICLE)
    finished = line.before(verb).is_a(Form.FINISHED)  # "we're done at Mercy"
    if finished or not line[index].has(Cue.AT, Cue.TO):
        return None
    before = line[read_clause(line, index).subject]
    party = before.has(Cue.CENTRE, Cue.COMMAND, Cue.WE, Cue.YOU) or before is EDGE
    if not (before.signs or party):
        return None
    place = place_at(heard, index + 1)
    if line[index].has(Cue.TO):
        carrying = place.kind is Kind.HOSPITAL and has_a_patient(line, index)
        return Status.TRANSPORTING if carrying else None
    rest = [line[later] for later in line.rightward(place.last, over=Pause.COMMA)]
    if place.kind is Kind.HOSPITAL:
        sent_there = line[index].pause and any(piece.is_a(Form.FOR) for piece in rest)
        return None if sent_there or heard.is_a_dispatch else Status.AT_HOSPITAL
    unit = heard.speaker(index)
    if unit is None or unit.unit.service != "ems" or rest or not place.is_proper:
        return None
    now = heard.context.statuses.get(unit.name)
    return Status.AT_HOSPITAL if now in (None, Status.TRANSPORTING) else None


def _likewise(heard: Utterance, index: int, last: Claim) -> list[Claim]:
    """As in "Engine 61 is available, Truck 9 as well"."""
    line = heard.line
    unit = index + 1 if line.after(index).signs else read_clause(line, index).subject
    after = line.after(max(unit, index))
    alone = (after is EDGE or after.has(Cue.COURTESY)) and not line[index].asks
    if unit > last.index and heard.is_subject(unit) and alone:
        return [replace(last, signs=line[unit].signs)]
    return []


def _is_for_everyone(line: Line, claim: Claim, obstacle: Obstacle | None) -> bool:
    """As in "Battalion 6, all units are in service", which takes in the speaker."""
    freed = claim.status in (Status.AVAILABLE, Status.RETURNING, Status.IN_QUARTERS)
    everyone = line[claim.clause.subject].is_a(Form.WHOLE_CALL)
    everyone = everyone and not line[claim.index + 1].has(Cue.EXCEPT, Cue.BUT)
    return freed and everyone and obstacle is Obstacle.THIRD_PARTY


def _may_be_so_already(heard: Utterance, claim: Claim) -> bool:
    """Crews say "we'll be staging" as they do it. With a time or a condition it is a plan."""
    line, clause = heard.line, claim.clause
    speaker = heard.speaker(0)
    own = clause.who is Who.WE or (speaker and line[clause.subject].signs == (speaker,))
    stays = any(piece.is_a(Form.STAYING) for piece in line.pieces[clause.start : claim.index])
    own = own or (stays and clause.who is Who.UNIT) or _goes_on_from_we(line, claim)
    if not own or clause.links & {Cue.MAYBE, Cue.NOT} or is_delayed(line, claim.index):
        return False
    sentence = [*line.leftward(claim.index, Pause.COMMA), *line.rightward(claim.index)]
    put_off = any(line[p].has(Cue.IF, Cue.DELAY) or line[p].is_a(Form.WHEN) for p in sentence)
    joint = line.before(clause.subject)  # "give us five and we'll be clear"
    listed = any(line[p].status and read_clause(line, p).who is Who.UNIT for p in sentence)
    afterwards = (joint.has(Cue.AND) and not listed) or joint.is_a(Form.AFTERWARDS)
    return not (put_off or afterwards) and not heard.from_dispatcher(claim.index)


def _goes_on_from_we(line: Line, claim: Claim) -> bool:
    """As in "we've got a flat, going to be out of service"."""
    earlier = (line[place] for place in line.leftward(claim.clause.start, over=Pause.COMMA))
    last = next((p for p in earlier if p.signs or p.has(Cue.WE, Cue.YOU, Cue.OTHERS)), EDGE)
    return claim.clause.who is Who.UNSAID and last.has(Cue.WE)


def _stands_alone(heard: Utterance, claim: Claim) -> bool:
    line, clause = heard.line, claim.clause
    after = line.after(claim.index)
    if claim.status in (Status.TRANSPORTING, Status.AT_HOSPITAL):
        carriers = not any(sign.unit.service == "fire" for sign in claim.signs)
        return claim.place.kind is Kind.HOSPITAL and carriers
    passive = line.before(claim.index).is_a(Form.PASSIVE)
    if passive and line[claim.index].is_a(Form.PAST):
        return False  # "we've been cleared"
    ends = after is EDGE or after.has(*_ENDS_A_PHRASE) or after.term or after.signs or after.number
    if not (ends or claim.place.kind is Kind.HOSPITAL):
        return False
    if clause.who is Who.UNSAID and not line[clause.subject].signs:
        # A crew says what it found before it clears, and not before it arrives.
        astray = claim.status is not Status.AVAILABLE and unread_before(line, clause) is not None
        return bool(claim.signs) and not (claim.doubts or astray or heard.is_a_dispatch)
    clears = claim.status is Status.AVAILABLE and unread_before(line, clause) is None
    return clause.who is not Who.UNCLEAR or clears


def _moves_about_the_scene(line: Line, claim: Claim) -> bool:
    """As in "en route to the third floor", though not "responding to a kitchen fire"."""
    indoors = claim.place.kind is Kind.INSIDE and line.after(claim.index).has(Cue.TO)
    return (
        indoors
        and not line.after(claim.place.last).has(Cue.SCENE)
        and not line[claim.place.last - 1].is_a(Form.INDEFINITE)
    )


def _is_a_noun(line: Line, claim: Claim) -> bool:
    """Or an adjective: "staging will be at the school", "responding units can slow down"."""
    after, then = line.after(claim.index), line.after(claim.index + 1)
    if claim.status is Status.STAGING and after.has(Cue.BE, Cue.WILL, Cue.CAN):
        return not (then.has(Cue.YOU, Cue.WE, Cue.OTHERS, Cue.ADVISE) or then.signs)
    if claim.clause.who is not Who.UNSAID:
        return False
    rest = (line[place] for place in line.rightward(claim.index))
    if claim.status is Status.STAGING and any(piece.has(Cue.EVERYONE) for piece in rest):
        return True  # "staging at the school for all other units"
    if after.signs:
        return line.before(claim.index).is_a(Form.ALL)
    staffing = after.has(Cue.ABOARD) or then.is_a(Form.ONLY)
    return after.has(*_NOUNS) and not staffing and not then.has(Cue.BE, Cue.HAVE)


def _sends_them_out(line: Line, claim: Claim) -> bool:
    """As in "you're responding for a fall"."""
    going = claim.status in (Status.RESPONDING, Status.STAGING) and not claim.clause.is_marked
    somewhere = line.after(claim.index).has(*PREPOSITIONS) and not line[claim.index + 2].is_time
    to_a_call = somewhere and claim.place.kind is not Kind.HOSPITAL
    return claim.clause.who is Who.YOU and going and to_a_call


def _is_news_for_another_unit(heard: Utterance, claim: Claim) -> bool:
    """As in "Medic 5, be advised, Engine 5 is on scene"."""
    clause, voice = claim.clause, heard.voices[claim.index]
    told = voice.addressed if voice.side is Side.DISPATCHER else voice.speakers
    if clause.who is not Who.UNIT or voice.side is Side.FIELD or not told:
        return False
    if {sign.name for sign in told} & {sign.name for sign in claim.signs}:
        return False
    relayed = Cue.ADVISE in clause.lead or heard.line[clause.subject - 1].has(Cue.ADVISE)
    return relayed or claim.place.kind is Kind.YOU or voice.side is Side.DISPATCHER
