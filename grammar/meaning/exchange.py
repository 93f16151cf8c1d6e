"""The turn that a transmission takes in its exchange: a hail, an answer, or a message."""

from collections.abc import Sequence
from dataclasses import replace

from grammar.analysis.clauses import Who
from grammar.analysis.line import Line
from grammar.analysis.moods import Obstacle
from grammar.analysis.voices import LONGEST_NAME, Side
from grammar.callsigns.sign import CallSign
from grammar.conversation import MOST_REMEMBERED, Conversation, Mention, Report
from grammar.events import Event, EventType
from grammar.meaning.evidence import make_event, named_owner
from grammar.meaning.subjects import Claim
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, Cue

_IN_A_CALL = (Cue.CENTRE, Cue.TO, Cue.FROM, Cue.THIS_IS, Cue.COURTESY)


def hail_events(heard: Utterance) -> list[Event]:
    """A unit calls the centre and says nothing more."""
    line = heard.line
    if not line.pieces or heard.voices[-1].side is not Side.FIELD or not heard.voices[-1].speakers:
        return []
    rest = [i for i, piece in enumerate(line) if not (piece.signs or piece.has(*_IN_A_CALL))]
    if len(rest) >= LONGEST_NAME or not all(line[index].may_be_a_name for index in rest):
        return []
    # Unknown words may only be the centre's name, or the first part of it.
    if rest and _says(line, Cue.CENTRE) and not line[rest[-1] + 1].has(Cue.CENTRE):
        return []
    owner = named_owner(heard, heard.voices[-1].speakers[0])
    reasons = ["It called, and gave no message"]
    pieces = [line.pieces[0], line.pieces[-1]]
    return [make_event(heard, EventType.HAIL, pieces, owner, reasons=reasons)]


def addressed_units(heard: Utterance, events: Sequence[Event]) -> tuple[CallSign, ...] | None:
    """Whom the dispatcher is speaking to, or None if it is not the dispatcher."""
    line, conversation = heard.line, heard.context.conversation
    kinds = {event.type for event in events}
    if not line.pieces or heard.context.speaker or EventType.STATUS in kinds:
        return None
    voice, waiting = heard.voices[-1], [mention.sign for mention in conversation.waiting]
    answers = _says(line, Cue.PROCEED, Cue.WAIT, *ACKNOWLEDGEMENTS)
    if not (voice.speakers or voice.addressed) and answers and waiting:
        return (waiting[-1],)
    if voice.side in (Side.DISPATCHER, Side.FIELD):
        return voice.addressed if voice.side is Side.DISPATCHER else None
    if not voice.speakers:
        partner = (conversation.partner.sign,) if conversation.partner else ()
        return partner if EventType.READBACK in kinds else None
    was_waiting = bool({sign.name for sign in voice.speakers} & {sign.name for sign in waiting})
    signs_of_the_dispatcher = (
        EventType.READBACK in kinds,
        voice.side is Side.OKAY,
        line[0].has(Cue.PROCEED) and len(line) == 2,
        any(piece.is_time for piece in line),
        was_waiting and (answers or len(line) == 1),
        not voice.addressed and _speaks_to_the_unit(line),
    )
    return voice.speakers if any(signs_of_the_dispatcher) else None


def _says(line: Line, *cues: Cue) -> bool:
    return any(piece.has(*cues) for piece in line)


def _speaks_to_the_unit(line: Line) -> bool:
    checks = any(piece.is_a_check for piece in line)
    return (checks or _says(line, Cue.YOU)) and not _says(line, Cue.WE, Cue.PLEASE, Cue.MARK)


def next_conversation(
    heard: Utterance,
    events: Sequence[Event],
    claims: Sequence[Claim],
    addressed: Sequence[CallSign] | None,
) -> Conversation:
    now, before = heard.context.at, heard.context.conversation
    if not heard.line.pieces:
        return before
    signs = addressed or heard.voices[-1].speakers
    names = {sign.name for sign in signs}
    after = Conversation(
        waiting=tuple(mention for mention in before.waiting if mention.sign.name not in names),
        partner=Mention(signs[0], now) if len(signs) == 1 else None if signs else before.partner,
        reports=_reports(heard, events),
    )
    if after.partner is None:
        return after
    if any(event.type is EventType.HAIL for event in events):
        return replace(after, waiting=(*after.waiting, after.partner)[-MOST_REMEMBERED:])
    # Once a unit has answered a call, a question to it needs no call sign.
    questioned = any(c.obstacle is Obstacle.QUESTION and c.clause.who is Who.YOU for c in claims)
    if addressed is not None or (questioned and before.has_floor and not signs):
        return _after_the_dispatcher(heard, after, events, claims)
    # A unit that says "go ahead" is still in the exchange; one that gives its message is not.
    goes_on = _says(heard.line, Cue.PROCEED) or _speaks_to_the_unit(heard.line)
    goes_on = goes_on or (before.has_floor and all(piece.signs for piece in heard.line))
    same = before.partner is not None and before.partner.sign.name == after.partner.sign.name
    gave_status = any(event.status for event in events)
    in_exchange = before.has_floor or (_says(heard.line, Cue.PROCEED) and not before.reports)
    return replace(after, has_floor=goes_on and same and in_exchange and not gave_status)


def _after_the_dispatcher(
    heard: Utterance, after: Conversation, events: Sequence[Event], claims: Sequence[Claim]
) -> Conversation:
    line, voice = heard.line, heard.voices[-1]
    asked = [
        claim.status
        for claim in claims
        if claim.obstacle is Obstacle.QUESTION and claim.clause.who is not Who.OTHER
    ]
    if len(asked) == 1:
        return replace(after, has_floor=True, asked=asked[0])
    closes = (
        any(event.status for event in events)
        or _says(line, Cue.WAIT)
        or (voice.side in (Side.OKAY, Side.COPY) and not _says(line, Cue.PROCEED))
    )
    # "Go ahead", with another unit waiting too: either may answer.
    either = not (voice.speakers or voice.addressed) and bool(after.waiting)
    return replace(after, has_floor=not (closes or either))


def _reports(heard: Utterance, events: Sequence[Event]) -> tuple[Report, ...]:
    reports, now = list(heard.context.conversation.reports), heard.context.at
    to_centre = heard.voices[-1].side is Side.FIELD
    for event in events:
        withdraws = event.type is EventType.DISREGARD and not event.details.within
        if withdraws or event.details.corrects:
            del reports[-1:]
        if event.type is EventType.READBACK:
            reports = [replace(r, read_back=r.read_back or r.unit == event.unit) for r in reports]
        elif event.status:
            reports.append(Report(event.unit, event.status, now, event.alternatives, to_centre))
            del reports[:-MOST_REMEMBERED]
    return tuple(reports)
