"""Units that are named together become one piece: "Engine 22, Ladder 21 and Chief 22"."""

from dataclasses import replace

from grammar.analysis.line import Line, Piece
from grammar.callsigns.scheme import Scheme
from grammar.vocabulary.cues import PREPOSITIONS, Cue
from grammar.vocabulary.forms import Form
from grammar.words import Pause

MOST_IN_A_LIST = 30


def group_units(line: Line, scheme: Scheme) -> Line:
    line = replace(line, pieces=_absorb_trailers(line, scheme))
    pieces: list[Piece] = []
    index = 0
    while index < len(line):
        piece, first = line[index], index
        while piece.signs and len(piece.signs) < MOST_IN_A_LIST:
            step = _next_in_list(line, first, index)
            if not step:
                break
            index += step
            more = line[index]
            signs = {sign.name: sign for sign in (*piece.signs, *more.signs)}
            if line[index - 1].is_a(Form.EITHER):
                signs = {
                    name: s.doubted('The units were joined by "or"') for name, s in signs.items()
                }
            listed = piece.listed or step == 2
            piece = replace(
                piece, signs=tuple(signs.values()), listed=listed, end=more.end, asks=more.asks
            )
        if index > first and _may_only_call_in(line, first):
            caller, *others = piece.signs
            piece = replace(piece, signs=(caller.doubted("It may only have called in"), *others))
        pieces.append(piece)
        index += 1
    return replace(line, pieces=pieces)


def _next_in_list(line: Line, first: int, index: int) -> int:
    """How many pieces on the next unit of the list stands, or 0 if the list ends here."""
    joint = line[index + 1]
    if joint.pause is Pause.STOP or line[index].asks:
        return 0
    with_subject = joint.has(Cue.WITH) and line.after(index + 2).status
    if (joint.has(Cue.AND) or with_subject) and line[index + 2].signs:
        # "...with Engine 21, and Chief 22 is available" starts a new clause.
        governed = line.before(first).has(*PREPOSITIONS) or line.before(first).term
        return 0 if governed and line.after(index + 2).is_a(Form.SINGULAR) else 2
    if not joint.signs:
        return 0
    after = line.after(index + 1)
    if line.before(first).has(*PREPOSITIONS, Cue.THIS_IS, Cue.NOT) or after.has(Cue.TO, Cue.FROM):
        return 0
    calls_in = index == first and _only_calls_in(line, first)
    return 0 if after.is_a(Form.SINGULAR) or calls_in else 1


def _may_only_call_in(line: Line, index: int) -> bool:
    """As in "Berks, 33-10, Engine 33 and Tanker 33 are returning"."""
    listed = line[index + 1].signs and line[index + 2].has(Cue.AND) and line[index + 3].signs
    return (
        bool(listed)
        and line[index - 1].has(Cue.CENTRE)
        and index <= 2
        and not line[index - 2].signs
    )


def _only_calls_in(line: Line, index: int) -> bool:
    """The list says "both", or the caller goes on to speak for itself."""
    later = (line[place] for place in line.rightward(index + 3, over=Pause.STOP))
    return _may_only_call_in(line, index) and any(p.is_a(Form.PAIR) or p.has(Cue.WE) for p in later)


def _absorb_trailers(line: Line, scheme: Scheme) -> list[Piece]:
    """Take in what follows a call sign and changes it: "portable", "command", a stray digit."""
    pieces: list[Piece] = []
    for index, piece in enumerate(line):
        unit = line[index - 1]
        if not unit.signs or not pieces[-1].signs:
            pieces.append(piece)
        elif piece.has(Cue.PORTABLE) and not piece.pause:
            pieces[-1] = replace(unit, end=piece.end, asks=piece.asks, cues=piece.cues)
        elif piece.has(Cue.COMMAND) and unit.signs[0].unit.kind in scheme.whole_company:
            text = f"{unit.text} {piece.text}"
            pieces[-1] = replace(
                piece, text=text, start=unit.start, word=unit.word, pause=unit.pause
            )
        elif piece.text == "2" and line[index + 1].has(Cue.CENTRE, Cue.COMMAND):
            pieces.append(replace(piece, number=None, cues=frozenset({Cue.TO})))
        elif piece.number and len(piece.text) == 1 and _is_predicate(line[index + 1]):
            sign = unit.signs[0].doubted(f"A {piece.text} followed the call sign")
            pieces[-1] = replace(unit, signs=(sign,), end=piece.end)
        else:
            pieces.append(piece)
    return pieces


def _is_predicate(piece: Piece) -> bool:
    return bool(piece.status) or piece.has(Cue.BE) or piece.has(Cue.TO)
