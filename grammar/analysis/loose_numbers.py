"""What a number with no type before it is: a unit, the time of day, or neither."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice, takewhile

from rapidfuzz import fuzz

from grammar.analysis.line import EDGE, REACH, Line, Piece
from grammar.callsigns.directory import Candidate
from grammar.callsigns.finder import Finder
from grammar.callsigns.numbers import Number
from grammar.callsigns.sign import CallSign
from grammar.events import DISTRESS
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, Cue
from grammar.vocabulary.forms import Form
from grammar.words import Pause

MOST_OFFERED = 6
"""A card with more buttons is slower than typing the unit."""
SHORTEST_BARE = 3
"""A number this long can name a unit by itself; a shorter one is only part of a call sign."""

_OPENERS = (Cue.CENTRE, Cue.THIS_IS, Cue.PROCEED, Cue.MARK, *ACKNOWLEDGEMENTS)
_VERBS = (Cue.BE, Cue.WE, Cue.HAVE, Cue.WILL, Cue.MARK, Cue.YOU, Cue.CAN)
_CORRECTIONS = (Cue.CORRECTION, Cue.RATHER)


def read_loose_numbers(line: Line, finder: Finder, in_mind: Sequence[CallSign]) -> Line:
    known = {sign.digits: sign for sign in in_mind}
    last: CallSign | None = None
    absorbed: set[int] = set()
    for index, piece in enumerate(line):
        if index in absorbed:
            continue
        echoes = last is not None and any(sign.name == last.name for sign in in_mind)
        if piece.number and _is_time(line, index, piece.number, last is not None, echoes):
            piece.is_time = True
        elif piece.number and not _is_counted(line, index):
            sign = _as_unit(line, index, piece.number, finder, known, last)
            piece.signs = (sign,) if sign else ()
            if sign and sign.span[1] > piece.end:
                piece.end = sign.span[1]
                absorbed.add(index + 1)
        if piece.signs:
            piece.number = None
            last = known[piece.signs[0].digits] = piece.signs[0]
    return replace(
        line, pieces=[piece for index, piece in enumerate(line) if index not in absorbed]
    )


def _is_time(line: Line, index: int, number: Number, after_a_unit: bool, echoes: bool) -> bool:
    """`echoes` is whether the unit before it is the one in the exchange."""
    digits, after = number.digits, line.after(index)
    if len(digits) not in (3, 4) or int(digits[:-2]) > 23 or int(digits[-2:]) > 59:
        return False
    if after.has(Cue.HOURS):
        return not after.has(Cue.MEASURE)  # "10-15 minutes"
    before = line[index - 1]
    last_word = line[index + 1].pause is Pause.STOP or line[index + 1].has(
        Cue.COURTESY, *ACKNOWLEDGEMENTS
    )
    stamps = before.term or before.signs or before.hospital or before.has(Cue.AT, Cue.HOURS)
    # A read-back may repeat more than the status: "Engine 5 responding with four, 1402".
    stamps = stamps or (
        echoes
        and bool(line[index].pause)
        and any(piece.status for piece in line.pieces[max(index - REACH, 0) : index])
    )
    if before.means in (*DISTRESS, "nothing") or before.has(*_CORRECTIONS):
        return False
    if len(digits) == 3 and ":" not in line.quote(index, index):
        return False
    return (
        last_word and bool(stamps) and (after_a_unit or before.has(Cue.AT) or bool(before.status))
    )


def _is_counted(line: Line, index: int) -> bool:
    """A count, an address, or the number of a box, a room or a road."""
    before = line.before(index)
    is_a_value = before.has(Cue.BE) and line.before(index - 1) is not EDGE  # "the address is 1131"
    if (
        before.has(Cue.LABEL, Cue.AT, Cue.ARTICLE)
        or is_a_value
        or line.after(index).has(Cue.MEASURE)
    ):
        return True
    for place in islice(line.rightward(index), 4):
        if line[place].has(Cue.STREET):
            return True
        if not (line[place].is_unknown or line[place].hospital):
            break
    return False


def _as_unit(
    line: Line,
    index: int,
    number: Number,
    finder: Finder,
    known: dict[str, CallSign],
    last: CallSign | None,
) -> CallSign | None:
    piece = line[index]
    if last and last.unit.kind and _continues_a_list(line, index, number, last):
        found = finder.bare(piece.word, last.unit.kind)
        if found and (last.doubts or not found[0].doubts):
            return found[0]
    opens, leads = _opens_a_clause(line, index), _leads_a_message(line, index)
    placed = line.after(index).has(Cue.AT, Cue.TO) and line[index + 2].hospital
    if number.digits in known and opens and (leads or placed or line.after(index) is EDGE):
        return replace(known[number.digits], span=piece.span)
    found = finder.bare(piece.word)
    whole = len(number.digits) >= SHORTEST_BARE or number.dashes or number.breaks
    listed = found and finder.directory.roster and not found[0].doubts
    if found and (whole or listed) and _stands_like_a_unit(line, index, bool(listed)):
        return found[0]
    return _from_its_number(line, index, number, finder) if leads and last is None else None


def _continues_a_list(line: Line, index: int, number: Number, last: CallSign) -> bool:
    """As in "Engines 61 and 62" and "Engine 22, correction, 21"."""
    before, after = line[index - 1], line.after(index)
    if _follows_a_plural(line, index):
        return not after.has(Cue.MEASURE, Cue.HOURS)
    if after.is_unknown or abs(len(number.digits) - len(last.digits)) > 1:
        return False
    if before.has(*_CORRECTIONS):
        return bool(line[index - 2].signs or line[index - 2].status)
    same_length = len(number.digits) == len(last.digits)
    if before.has(Cue.AND):
        return bool(line[index - 2].signs) and (same_length or len(number.digits) < SHORTEST_BARE)
    more = after.has(Cue.AND, Cue.BE) or after.status or line[index + 1].has(Cue.AND)
    return bool(before.signs and more) and same_length and len(number.digits) > 1


def _follows_a_plural(line: Line, index: int) -> bool:
    """After "companies", every number down to the one after "and" is another of them."""
    for place in line.leftward(index, over=Pause.COMMA):
        piece = line[place]
        if piece.signs and not piece.text[0].isdigit():
            return piece.opens_with(Form.MANY)
        if not (piece.signs or (piece.has(Cue.AND) and place == index - 1)):
            break
    return False


def _opens_a_clause(line: Line, index: int) -> bool:
    before = line.before(index)
    return before is EDGE or before.has(*_OPENERS, Cue.FROM)


def _leads_a_message(line: Line, index: int) -> bool:
    after = line[index + 1]
    if after.has(Cue.TO):
        return line[index + 2].has(Cue.CENTRE, Cue.COMMAND)
    verb = after.has(*_VERBS) and after.pause is not Pause.STOP
    return bool(after.status) or after.means in DISTRESS or verb


def _stands_like_a_unit(line: Line, index: int, listed: bool) -> bool:
    before, after = line.before(index), line.after(index)
    if _leads_a_message(line, index):
        return not before.is_unknown or index <= 2 or listed
    if before.has(Cue.TO, Cue.FROM):
        calling = line[index - 2].signs or line[index - 2].has(Cue.CENTRE, Cue.COMMAND)
        return bool(calling or line[index - 2].means in DISTRESS) and not after.is_unknown
    if listed and not before.is_unknown:
        return not after.is_unknown or _opens_a_clause(line, index)
    previous = line[index - 1]
    heads = index == 0 or previous.has(*_OPENERS, *_CORRECTIONS) or previous.means in DISTRESS
    in_a_list = line[index + 1].has(Cue.AND) or previous.has(Cue.AND, Cue.EXCEPT)
    return (heads or in_a_list or (index == 1 and bool(line[index].pause))) and not after.is_unknown


def _from_its_number(line: Line, index: int, number: Number, finder: Finder) -> CallSign | None:
    """A message opens with a number whose type was dropped or garbled: "Indian 22 responding"."""
    before = (line[place] for place in islice(line.leftward(index), 2))
    unknown = list(takewhile(lambda piece: piece.is_unknown or piece.has(Cue.RESOURCE), before))
    first = index - len(unknown)
    heads = first == 0 or line[first - 1].has(*_OPENERS) or (unknown and first <= 2)
    if not (heads and _opens_a_clause(line, first)):
        return None
    heard = "".join(piece.text for piece in line.pieces[first:index])
    span = line[first].start, line[index].end
    offered = sorted(
        finder.directory.with_digits(number.digits) or finder.directory.ending_in(number.digits),
        key=lambda unit: (number.misfit(unit.dash), -fuzz.ratio(heard, unit.kind.lower())),
    )[:MOST_OFFERED]
    if not offered:
        offered = [Candidate(_as_heard(line[index - 1] if unknown else EDGE, number, finder), "")]
    doubt = "The unit's type was not clear" if unknown else "Only the unit's number was heard"
    return CallSign(offered[0], number.digits, span, tuple(offered[1:]), doubts=(doubt,))


def _as_heard(kind: Piece, number: Number, finder: Finder) -> str:
    companies = finder.directory.scheme.whole_company[:1]
    company = next(finder.directory.by_numbering(companies, number.digits, ""), None)
    if kind is EDGE and company and finder.directory.scheme.number_alone_is_company:
        return company.name
    return str(number) if kind.garbled else f"{kind.text.title()} {number}".strip()
