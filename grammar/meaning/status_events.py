"""From claims to events: the unit's own word or the dispatcher's read-back, one for each unit."""

from dataclasses import dataclass, replace

from pydantic import JsonValue

from grammar.analysis.clauses import Clause, Who
from grammar.analysis.voices import Side
from grammar.callsigns.sign import CallSign
from grammar.events import Event, EventType, Status
from grammar.meaning.subjects import Claim
from grammar.meaning.destinations import Kind, Place, refine
from grammar.meaning.evidence import Owner, make_event, named_owner, unnamed_owner
from grammar.meaning.heard import Heard
from grammar.statuses import StatusVocabulary
from grammar.vocabulary.cues import Cue
from grammar.words import Pause

_AVAILABILITY = (Status.AVAILABLE, Status.UNAVAILABLE)
_ON_A_CALL = (Status.RESPONDING, Status.ON_LOCATION, Status.STAGING, Status.TRANSPORTING)
_FIRST_SAYS_MORE = {(Status.STAGING, Status.ON_LOCATION), (Status.OFF_RADIO, Status.IN_QUARTERS)}

Said = dict[tuple[str | None, bool], Event]
"""By unit, and by whether it is a read-back."""


@dataclass(frozen=True)
class _Verdict:
    read_back: bool
    why: tuple[str, ...] = ()


def status_events(heard: Heard, claims: list[Claim]) -> list[Event]:
    said: Said = {}
    for claim in [*claims, *_answer(heard, claims)]:
        if claim.obstacle:
            if heard.line[claim.index].term and not heard.line[claim.index].cues:
                heard.pass_over(claim.index, claim.obstacle)
            continue
        for sign in claim.signs or (None,):
            event = _event(heard, claim, sign, said)
            key = event.unit, event.type is EventType.READBACK
            said[key] = _combine(heard.statuses, said[key], event) if key in said else event
    named = any(unit for unit, _ in said)
    return [e for e in said.values() if e.unit or not (named or e.type is EventType.READBACK)]


def _answer(heard: Heard, claims: list[Claim]) -> list[Claim]:
    """A plain "affirmative" to "are you on location?"."""
    line, asked = heard.line, heard.context.conversation.asked
    rest = [
        i for i, p in enumerate(line) if not (p.signs or p.has(Cue.CENTRE, Cue.TO, Cue.COURTESY))
    ]
    if claims or not asked or len(rest) != 1 or not line[rest[0]].has(Cue.YES):
        return []
    clause = Clause(Who.WE, rest[0], frozenset())
    doubts = ("It only answered yes to a question",)
    return [Claim(rest[0], asked, clause, Place(), heard.voices[-1].speakers, doubts=doubts)]


def _event(heard: Heard, claim: Claim, sign: CallSign | None, said: Said) -> Event:
    line, context = heard.line, heard.context
    owner = named_owner(heard, sign, claim.status) if sign else unnamed_owner(heard, claim.status)
    now = context.statuses.get(owner.unit or "")
    refined = refine(heard, claim.index, claim.status, claim.place, owner.service, now)
    doubts = [*claim.doubts, *filter(None, [refined.doubt])]
    if not line[claim.index].term and claim.place.kind is Kind.NAME:
        doubts.append(f"{claim.place.name} is not a known hospital")
    elif (
        not line[claim.index].term and claim.place.kind is Kind.HOSPITAL and owner.service == "fire"
    ):
        doubts.append(f"{owner.unit} does not carry patients")
    verdict = _verdict(heard, claim, owner, refined.status, said)
    if verdict.read_back:
        owner = _read_back_to(heard, owner, refined.status, named=sign is not None)
    elif sign:
        owner = _checked_against_radio(heard, claim, sign, owner)
    details: dict[str, JsonValue] = {**(term.details if (term := line[claim.index].term) else {})}
    details |= {"hospital": refined.hospital, "corrects": claim.corrects or None}
    if sign and sign.unit.kind in heard.directory.scheme.whole_company:
        details["units"] = [*heard.directory.station(sign.digits)] or None
    pieces = [line[claim.index], *([line[claim.place.last]] if refined.hospital else [])]
    kind = EventType.READBACK if verdict.read_back else EventType.STATUS
    return make_event(
        heard,
        kind,
        pieces,
        owner,
        status=refined.status,
        details=details,
        reasons=verdict.why,
        doubts=doubts,
    )


def _verdict(heard: Heard, claim: Claim, owner: Owner, status: Status, said: Said) -> _Verdict:
    side, clause = heard.voices[claim.index].side, claim.clause
    if clause.who is Who.YOU:
        return _Verdict(True, ("It was said to the unit",))
    if clause.who is Who.WE or heard.context.speaker:
        return _Verdict(False)
    if side is Side.DISPATCHER:
        return _Verdict(True, ("The dispatcher is speaking",))
    echoes_itself = (owner.unit, False) in said and said[owner.unit, False].status is status
    if _is_stamped(heard, claim) and (side is not Side.FIELD or echoes_itself):
        return _Verdict(True, ("It ends with the time",))
    if side is Side.FIELD:
        return _Verdict(False)
    if clause.is_marked:
        recorded = Cue.WE in clause.lead or heard.line[clause.subject - 1].text == "showing"
        recorded = recorded and not heard.voices[claim.index].announced
        return _Verdict(recorded, ("The dispatcher is recording it",) if recorded else ())
    conversation = heard.context.conversation
    repeats = any(
        report.status is status and report.unit == owner.unit and not report.read_back
        for report in conversation.reports
    )
    if side is Side.UNKNOWN:
        repeats = (
            repeats and bool(claim.signs) and not claim.corrects and not conversation.has_floor
        )
        return _Verdict(repeats, ("It repeats what the unit just said",) if repeats else ())
    # A crew that is sent out or asked also opens with "copy".
    partner = conversation.partner.sign.name if conversation.partner else None
    answers = conversation.has_floor and partner == owner.unit
    sent_out = side is Side.COPY and status is Status.RESPONDING and not conversation.reports
    read_back = repeats or echoes_itself or not (answers or sent_out or owner.unit is None)
    return _Verdict(read_back, ("It opens with an acknowledgement",) if read_back else ())


def _is_stamped(heard: Heard, claim: Claim) -> bool:
    line = heard.line
    for place in line.rightward(claim.index, over=Pause.STOP):
        piece = line[place]
        if piece.is_time:
            return line[place - 1].text not in ("until", "till", "since", "by")
        if piece.signs or piece.has(Cue.WE, Cue.CENTRE, Cue.OKAY, Cue.COPY, Cue.WILL, Cue.DELAY):
            return False
    return False


def _read_back_to(heard: Heard, owner: Owner, status: Status, named: bool) -> Owner:
    reports = heard.context.conversation.reports
    agreed = [r for r in reports if r.status is status and owner.unit in (r.unit, *r.alternatives)]
    if agreed:
        doubts = owner.doubts if named else ()
        return replace(owner, doubts=doubts, reasons=("It agrees with the unit", *owner.reasons))
    if reports and not reports[-1].read_back and (last := reports[-1]).unit:
        if last.unit == owner.unit or last.status is status:
            heard_as = f"{last.unit} {heard.statuses.label(last.status).lower()}"
            return owner.doubted(f"It differs from what was heard: {heard_as}")
    return owner


def _checked_against_radio(heard: Heard, claim: Claim, sign: CallSign, owner: Owner) -> Owner:
    radio, voice = heard.context.speaker, heard.voices[claim.index]
    for_itself = len(claim.signs) == 1 and sign in voice.speakers and not claim.clause.is_marked
    company = sign.unit.kind in heard.directory.scheme.whole_company
    if radio and radio != owner.unit and for_itself and not company:
        return owner.doubted(f"The radio's ID belongs to {radio}", radio)
    return owner


def _combine(statuses: StatusVocabulary, first: Event, second: Event) -> Event:
    """Two statuses of one unit in one breath: "at the hospital, not available"."""
    assert first.status and second.status
    winner = second
    if first.status is second.status:
        winner = max(second, first, key=lambda event: event.confidence)
    elif first.status is Status.AT_HOSPITAL and second.status in (*_AVAILABILITY, Status.OFF_RADIO):
        available = statuses.is_available(second.status)
        return first.model_copy(update={"details": {**first.details, "available": available}})
    elif (first.status, second.status) == (Status.AVAILABLE, Status.ON_LOCATION):
        winner = second.model_copy(update={"status": Status.AVAILABLE_ON_SCENE})
    elif first.status is Status.OUT_OF_SERVICE and second.status is not Status.AVAILABLE:
        winner = first
    elif second.status is Status.UNAVAILABLE and first.status in _ON_A_CALL:
        winner = first
    elif (first.status in _AVAILABILITY) != (second.status in _AVAILABILITY):
        # Where it is says more than whether it is free, unless the two disagree.
        free, where = (first, second) if first.status in _AVAILABILITY else (second, first)
        assert free.status and where.status
        if statuses.is_available(free.status) == statuses.is_available(where.status):
            winner = where
        elif where.status in (Status.RETURNING, Status.AT_HOSPITAL, Status.IN_QUARTERS):
            winner = free
    elif (first.status, second.status) in _FIRST_SAYS_MORE:
        winner = first
    corrects = {"corrects": True} if first.details.get("corrects") else {}
    return winner.model_copy(update={"details": {**winner.details, **corrects}})
