"""Which unit an event is about, how sure that is, and why."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from grammar.analysis.line import Piece
from grammar.callsigns.directory import Candidate
from grammar.callsigns.sign import CallSign
from grammar.events import DISTRESS, NO_DETAILS, Action, Details, Event, EventType, Status, Trait
from grammar.meaning.utterance import Utterance

SURE = 0.97
"""Clear words. Never 1: the text itself may be wrong."""
DOUBT = 0.65
"""Each doubt multiplies the confidence by this. One is enough to make a question."""
LONGEST_GAP = 60
"""In characters. More than this between a call sign and its phrase is left out of `words`."""

_STANDS_ANYWAY = Trait.DISTRESS | Trait.DESCRIBES | Trait.ASIDE


@dataclass(frozen=True, slots=True)
class Owner:
    unit: str | None = None
    service: str | None = None
    alternatives: tuple[str, ...] = ()
    reasons: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()
    span: tuple[int, int] | None = None
    is_guess: bool = False
    """A distress call then names no unit, and offers this one."""

    def doubted(self, why: str, *others: str) -> "Owner":
        alternatives = tuple(dict.fromkeys((*self.alternatives, *others)))
        return replace(self, doubts=(*self.doubts, why), alternatives=alternatives)


def named_owner(heard: Utterance, sign: CallSign, status: Status | None = None) -> Owner:
    """Other evidence may choose among units that sound alike. It never changes a digit."""
    context = heard.context
    options = (sign.unit, *sign.rivals, *sign.twins, *sign.echoes)
    if by_radio := next((unit for unit in options if unit.name == context.speaker), None):
        return _owner(sign, by_radio, "The radio's ID agrees")
    busy = [unit for unit in options if unit.name in context.active]
    twin_is_busy = bool(busy) and sign.unit not in busy
    contenders = (sign.unit, *sign.rivals, *(() if sign.exact else sign.twins))
    if twin_is_busy or sign.doubts:
        contenders = options
    if len(contenders) == 1:
        listed = "is on the roster" if heard.directory.roster else "fits the numbering"
        reasons = () if sign.doubts else (f"{sign.name} {listed}",)
        return replace(_owner(sign, sign.unit, *reasons), doubts=sign.doubts)
    chosen, why = _tie_break(heard, contenders, busy, status)
    if chosen and chosen in (sign.unit, *sign.rivals):
        others = _names(contenders, chosen) if sign.doubts else ()
        return replace(_owner(sign, chosen, why), doubts=sign.doubts, alternatives=others)
    others = _names(sorted(contenders, key=lambda unit: unit not in busy), sign.unit)
    owner = replace(_owner(sign, sign.unit), doubts=sign.doubts)
    return owner.doubted(f"It could also be {' or '.join(others)}", *others)


def _owner(sign: CallSign, unit: Candidate, *reasons: str) -> Owner:
    return Owner(unit.name, unit.service, reasons=reasons, span=sign.span)


def _names(units: Iterable[Candidate], but: Candidate) -> tuple[str, ...]:
    return tuple(unit.name for unit in units if unit != but)


def _tie_break(
    heard: Utterance,
    contenders: Sequence[Candidate],
    busy: Sequence[Candidate],
    status: Status | None,
) -> tuple[Candidate | None, str]:
    if len(busy) == 1:
        return busy[0], f"Of the units that sound alike, only {busy[0].name} is on a call"
    now = heard.context.statuses
    if status:
        pool = busy or contenders
        able = [unit for unit in pool if heard.statuses.can_follow(now.get(unit.name), status)]
        if len(able) == 1 and able[0].name in now:
            return able[0], f"Of the units that sound alike, only {able[0].name} fits this status"
    return None, ""


def unnamed_owner(heard: Utterance, status: Status | None = None) -> Owner:
    """Whose message it is when it gave no call sign."""
    conversation, radio = heard.context.conversation, heard.context.speaker
    if radio:
        return _owner_by_radio(heard, radio, status)
    if conversation.partner is None:
        return Owner(doubts=("No unit was named",))
    owner = replace(named_owner(heard, conversation.partner.sign, status), span=None)
    others = [m.sign.name for m in conversation.waiting if m.sign.name != owner.unit]
    if conversation.has_floor:
        return replace(owner, reasons=(f"{owner.unit} was in the exchange", *owner.reasons))
    return owner.doubted(f"No unit was named; {owner.unit} spoke last", *others)


def _owner_by_radio(heard: Utterance, radio: str, status: Status | None) -> Owner:
    """A recorder that has no ID for a call may send that of the call before."""
    conversation = heard.context.conversation
    has_floor = [conversation.partner] if conversation.partner and conversation.has_floor else []
    expected = [named_owner(heard, m.sign, status) for m in has_floor or conversation.waiting]
    if expected and all(owner.unit != radio for owner in expected):
        owner = replace(expected[-1], span=None, is_guess=True)
        return owner.doubted(f"No unit was named, and the radio's ID belongs to {radio}", radio)
    unit = heard.directory.roster.get(radio) if heard.directory.roster else None
    owner = Owner(radio, unit.service if unit else None, reasons=("Known by the radio's ID",))
    if has_floor or heard.context.trusts_speaker:
        return owner
    return replace(owner, reasons=(), is_guess=True).doubted("Only the radio's ID names the unit")


def speaking_owner(heard: Utterance, index: int) -> Owner:
    """The speaker of a term that may stand without one. A guess is worse than none."""
    if sign := heard.speaker(index):
        return named_owner(heard, sign)
    conversation = heard.context.conversation
    in_exchange = conversation.has_floor or len(conversation.waiting) == 1
    return unnamed_owner(heard) if heard.context.speaker or in_exchange else Owner()


def make_event(
    heard: Utterance,
    kind: EventType,
    pieces: Sequence[Piece],
    owner: Owner,
    *,
    status: Status | None = None,
    details: Details = NO_DETAILS,
    reasons: Sequence[str] = (),
    doubts: Sequence[str] = (),
    faint: bool = False,
) -> Event:
    """A `faint` distress call is only worth a listen."""
    said = heard.line.text[pieces[0].start : pieces[0].end]
    doubts = [*doubts]
    if pieces[0].respelt:
        doubts.append(f'"{said}" is only close to "{pieces[0].text}"')
    elif pieces[0].is_vague:
        doubts.append(f'"{said}" can mean more than one thing')
    if not (doubts or kind.traits & _STANDS_ANYWAY) and heard.line.is_beside_garble(pieces[0]):
        doubts.append("Words beside it could not be made out")
    if kind in DISTRESS and owner.is_guess and owner.unit:
        owner = replace(owner, unit=None, alternatives=(owner.unit, *owner.alternatives))
    # An order or a cry for help stands, whoever gave it.
    counted = len(doubts) + (len(owner.doubts) if kind.has(Trait.ABOUT_A_UNIT) else 0)
    counted += faint
    spans = sorted({piece.span for piece in pieces} | ({owner.span} if owner.span else set()))
    return Event(
        type=kind,
        unit=owner.unit,
        status=status,
        confidence=round(SURE * DOUBT**counted, 3),
        action=Action.NOTE if faint else Action.CONFIRM if counted else _action(kind),
        words=_words(heard.line.text, spans),
        spans=tuple(spans),
        reasons=(*doubts, *owner.doubts, *reasons, *owner.reasons) or (f'It said "{said}"',),
        alternatives=owner.alternatives,
        details=details,
    )


def _action(kind: EventType) -> Action:
    if kind in DISTRESS:
        return Action.ALERT
    return Action.AUTO if kind is EventType.STATUS else Action.NOTE


def _words(text: str, spans: Sequence[tuple[int, int]]) -> str:
    parts = [list(spans[0])]
    for start, end in spans[1:]:
        if start - parts[-1][1] > LONGEST_GAP:
            parts.append([start, end])
        parts[-1][1] = max(parts[-1][1], end)
    return " ... ".join(text[start:end] for start, end in parts)
