"""From claims to events: one status, and one read-back, for each unit."""

from grammar.analysis.clauses import Clause, Who
from grammar.callsigns.sign import CallSign
from grammar.events import Details, Event, EventType, Status
from grammar.meaning.destinations import Kind, Place, refine
from grammar.meaning.evidence import Owner, make_event, named_owner, unnamed_owner
from grammar.meaning.readbacks import compared_with_the_report, why_a_readback
from grammar.meaning.subjects import Claim
from grammar.meaning.utterance import Utterance
from grammar.statuses import StatusVocabulary
from grammar.vocabulary.cues import Cue

_AVAILABILITY = (Status.AVAILABLE, Status.UNAVAILABLE)
_ON_A_CALL = (Status.RESPONDING, Status.ON_LOCATION, Status.STAGING, Status.TRANSPORTING)
_FIRST_SAYS_MORE = {
    (Status.STAGING, Status.ON_LOCATION),
    (Status.OFF_RADIO, Status.IN_QUARTERS),
    *((Status.AT_HOSPITAL, second) for second in (*_AVAILABILITY, Status.OFF_RADIO)),
    *((first, Status.UNAVAILABLE) for first in _ON_A_CALL),
    *((Status.OUT_OF_SERVICE, second) for second in Status if second is not Status.AVAILABLE),
}

Said = dict[tuple[str | None, EventType], tuple[Status, Event]]


def status_events(heard: Utterance, claims: list[Claim]) -> list[Event]:
    said: Said = {}
    weak = [claim for claim in claims if _gives_way(heard, claim)]
    firm = [claim for claim in claims if not _gives_way(heard, claim)]
    for claim in [*firm, *weak, *_answer(heard, claims)]:
        piece = heard.line[claim.index]
        if claim.obstacle and piece.term and not piece.cues:
            heard.pass_over(claim.index, claim.obstacle)
        for sign in () if claim.obstacle else claim.signs or (None,):
            report = _report(heard, claim, sign, said)
            key = report[1].unit, report[1].type
            if key in said and _gives_way(heard, claim):
                continue  # "on scene, we'll be transporting"
            said[key] = _combined(heard.statuses, said[key], report) if key in said else report
    # A status with no unit is worth a question only when it is all that was said.
    alone = not any(unit for unit, _ in said)
    return [e for _, e in said.values() if e.unit or (alone and e.type is EventType.STATUS)]


def _gives_way(heard: Utterance, claim: Claim) -> bool:
    term = heard.line[claim.index].term
    return claim.is_planned or bool(term and term.vague)


def _answer(heard: Utterance, claims: list[Claim]) -> list[Claim]:
    """A plain "affirmative" to "are you on location?"."""
    line, asked = heard.line, heard.context.conversation.asked
    calling = (Cue.CENTRE, Cue.TO, Cue.COURTESY)
    rest = [index for index, piece in enumerate(line) if not (piece.signs or piece.has(*calling))]
    if claims or not asked or len(rest) != 1 or not line[rest[0]].has(Cue.YES):
        return []
    claim = Claim(rest[0], asked, Clause(Who.WE, rest[0]), Place(), heard.voices[-1].speakers)
    return [claim.doubted("It only answered yes to a question")]


def _report(
    heard: Utterance, claim: Claim, sign: CallSign | None, said: Said
) -> tuple[Status, Event]:
    piece = heard.line[claim.index]
    owner = named_owner(heard, sign, claim.status) if sign else unnamed_owner(heard, claim.status)
    now = heard.context.statuses.get(owner.unit or "")
    refined = refine(heard, claim.index, claim.status, claim.place, owner.service, now)
    status = refined.status
    earlier = said.get((owner.unit, EventType.STATUS))
    why = why_a_readback(heard, claim, owner.unit, status, bool(earlier and earlier[0] is status))
    if why:
        owner = compared_with_the_report(heard, owner, status, named=sign is not None)
    elif sign:
        owner = _checked_against_radio(heard, claim, sign, owner)
    company = sign and sign.unit.kind in heard.directory.scheme.whole_company
    members = heard.directory.station(sign.digits) if sign and company else []
    details = piece.details | Details(
        hospital=refined.hospital, corrects=claim.corrects or None, units=tuple(members) or None
    )
    doubts = [*claim.doubts, refined.doubt, None if piece.term else _doubt_of_place(claim, owner)]
    return status, make_event(
        heard,
        EventType.READBACK if why else EventType.STATUS,
        [piece, heard.line[claim.place.last]] if refined.hospital else [piece],
        owner,
        status=status,
        details=details,
        reasons=[why] if why else [],
        doubts=[doubt for doubt in doubts if doubt],
    )


def _doubt_of_place(claim: Claim, owner: Owner) -> str | None:
    """For a report that was a place and nothing more."""
    if claim.place.kind is Kind.NAME:
        return f"{claim.place.name} is not a known hospital"
    if claim.place.kind is Kind.HOSPITAL and owner.service == "fire":
        return f"{owner.unit} does not carry patients"
    return None


def _checked_against_radio(heard: Utterance, claim: Claim, sign: CallSign, owner: Owner) -> Owner:
    radio, voice = heard.context.speaker, heard.voices[claim.index]
    for_itself = len(claim.signs) == 1 and sign in voice.speakers and not claim.clause.is_marked
    company = sign.unit.kind in heard.directory.scheme.whole_company
    if radio and radio != owner.unit and for_itself and not company:
        return owner.doubted(f"The radio's ID belongs to {radio}", radio)
    return owner


def _combined(
    statuses: StatusVocabulary, first: tuple[Status, Event], second: tuple[Status, Event]
) -> tuple[Status, Event]:
    """Two statuses of one unit in one breath: "at the hospital, not available"."""
    status = _prevailing(statuses, first[0], second[0])
    events = [event for said, event in (second, first) if said is status] or [second[1]]
    event = max(events, key=lambda event: event.confidence)
    details = event.details
    if first[1].details.corrects:
        details |= Details(corrects=True)
    if status is Status.AT_HOSPITAL and second[0] in _AVAILABILITY:
        details |= Details(available=statuses.is_available(second[0]))
    return status, event.model_copy(update={"status": status, "details": details})


def _prevailing(statuses: StatusVocabulary, first: Status, second: Status) -> Status:
    if (first, second) in _FIRST_SAYS_MORE:
        return first
    if (first, second) == (Status.AVAILABLE, Status.ON_LOCATION):
        return Status.AVAILABLE_ON_SCENE
    if (first in _AVAILABILITY) == (second in _AVAILABILITY):
        return second
    # Where it is says more than whether it is free, unless the two disagree.
    free, where = (first, second) if first in _AVAILABILITY else (second, first)
    if statuses.is_available(free) == statuses.is_available(where):
        return where
    return free if where in (Status.RETURNING, Status.AT_HOSPITAL, Status.IN_QUARTERS) else second
