"""The turn that a transmission takes in its exchange: a hail, an answer, or a message."""

from collections.abc import Sequence
from dataclasses import replace

from grammar.analysis.clauses import Obstacle, Who
from grammar.analysis.voices import LONGEST_NAME, Side
from grammar.callsigns.sign import CallSign
from grammar.conversation import MOST_REMEMBERED, Conversation, Mention, Report
from grammar.events import Event, EventType
from grammar.meaning.claims import Claim
from grammar.meaning.evidence import make_event, named_owner
from grammar.meaning.heard import Heard
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, Cue

_IN_A_CALL = (Cue.CENTRE, Cue.TO, Cue.FROM, Cue.THIS_IS, Cue.COURTESY)
_SHORT_ANSWERS = (Cue.PROCEED, Cue.WAIT, *ACKNOWLEDGEMENTS)


def hail_events(heard: Heard) -> list[Event]:
    """A unit calls the centre and says nothing more."""
    line = heard.line
    if not line.pieces or heard.voices[-1].side is not Side.FIELD or not heard.voices[-1].speakers:
        return []
    rest = [piece for piece in line if not (piece.signs or piece.has(*_IN_A_CALL))]
    if len(rest) >= LONGEST_NAME or not all(piece.is_unknown for piece in rest):
        return []
    if any(p.has(Cue.CENTRE) for p in line) and any(
        not line[line.pieces.index(p) + 1].has(Cue.CENTRE) for p in rest
    ):
        return []
    owner = named_owner(heard, heard.voices[-1].speakers[0])
    reasons = ["It called, and gave no message"]
    return [
        make_event(heard, EventType.HAIL, [line[0], line[len(line) - 1]], owner, reasons=reasons)
    ]


def addressed_units(heard: Heard, events: Sequence[Event]) -> tuple[CallSign, ...] | None:
    """Whom the dispatcher is speaking to, or None if it is not the dispatcher."""
    line, conversation = heard.line, heard.context.conversation
    if not line.pieces or heard.context.speaker:
        return None
    voice, kinds = heard.voices[-1], {event.type for event in events}
    if voice.side is Side.DISPATCHER:
        return voice.addressed
    if voice.side is Side.FIELD or EventType.STATUS in kinds:
        return None
    waiting = [mention.sign for mention in conversation.waiting]
    answers = any(piece.has(*_SHORT_ANSWERS) for piece in line)
    if not voice.speakers:
        partner = (conversation.partner.sign,) if conversation.partner else ()
        if EventType.READBACK in kinds:
            return partner
        return tuple(waiting[-1:]) if answers and waiting else None
    was_waiting = any(
        sign.name == waiting_one.name for sign in voice.speakers for waiting_one in waiting
    )
    stamped = any(piece.is_time for piece in line)
    to_them = any(piece.has(Cue.YOU) for piece in line) and not any(
        p.has(Cue.WE, Cue.PLEASE) for p in line
    )
    sure = EventType.READBACK in kinds or stamped or voice.side is Side.OKAY or to_them
    return voice.speakers if sure or (was_waiting and (answers or len(line) == 1)) else None


def next_conversation(
    heard: Heard,
    events: Sequence[Event],
    claims: Sequence[Claim],
    addressed: Sequence[CallSign] | None,
) -> Conversation:
    line, now, before = heard.line, heard.context.at, heard.context.conversation
    if not line.pieces:
        return before
    reports = _reports(before.reports, events, now)
    signs = addressed or heard.voices[-1].speakers
    waiting = tuple(m for m in before.waiting if all(m.sign.name != sign.name for sign in signs))
    partner = Mention(signs[0], now) if len(signs) == 1 else None if signs else before.partner
    if partner and any(event.type is EventType.HAIL for event in events):
        return Conversation((*waiting, partner)[-MOST_REMEMBERED:], partner, reports=reports)
    if partner is None:
        return Conversation(waiting, reports=reports)
    invites = any(piece.has(Cue.PROCEED) for piece in line) or all(p.signs for p in line)
    same = before.partner is not None and before.partner.sign.name == partner.sign.name
    if addressed is None:
        # A unit that answers "go ahead" is still in the exchange; one that gives its message is not.
        keeps = same and before.has_floor and invites and not events
        return Conversation(
            waiting,
            partner,
            keeps or (invites and bool(signs) and not events and len(line) > 1),
            before.asked if keeps else None,
            reports,
        )
    questions = [
        c for c in claims if c.obstacle is Obstacle.QUESTION and c.clause.who is not Who.OTHER
    ]
    closes = any(p.is_time or p.has(Cue.WAIT) for p in line) or any(e.status for e in events)
    closes = closes or (heard.voices[-1].side is Side.OKAY and not invites)
    if not heard.voices[-1].speakers and not heard.voices[-1].addressed and waiting and not closes:
        # "Go ahead", with two units waiting: either may answer.
        return Conversation(waiting, partner, reports=reports)
    asked = questions[0].status if len(questions) == 1 else None
    return Conversation(waiting, partner, not closes or bool(asked), asked, reports)


def _reports(before: Sequence[Report], events: Sequence[Event], now: float) -> tuple[Report, ...]:
    reports = list(before)
    for event in events:
        withdraws = event.type is EventType.DISREGARD and not event.details.get("within")
        if withdraws or event.details.get("corrects"):
            reports = reports[:-1]
        if event.type is EventType.READBACK:
            reports = [replace(r, read_back=r.read_back or r.unit == event.unit) for r in reports]
        elif event.status:
            reports.append(Report(event.unit, event.status, now, event.alternatives))
            del reports[:-MOST_REMEMBERED]
    return tuple(reports)
