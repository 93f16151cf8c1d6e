"""Where a unit is going or has arrived, which turns "en route" into a transport or a return."""

from dataclasses import dataclass
from enum import Enum, auto
from itertools import islice, takewhile

from grammar.analysis.line import Line, Piece
from grammar.events import EventType, Status
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.forms import Form
from grammar.words import Pause

LONGEST_PLACE = 5


class Kind(Enum):
    NONE = auto()
    HOSPITAL = auto()
    QUARTERS = auto()
    SCENE = auto()
    INSIDE = auto()  # a move about the fireground, which is no status
    YOU = auto()
    NAME = auto()  # a place that the profile does not know


@dataclass(frozen=True)
class Place:
    kind: Kind = Kind.NONE
    name: str | None = None
    last: int = -1
    """The index of its last piece."""
    is_proper: bool = False
    """It came with no article: "to Edward", and not "to the mall"."""


def destination(heard: Utterance, index: int) -> Place:
    """The place that follows a status, perhaps after a few words: "with one patient to Mercy"."""
    line = heard.line
    if line[index].ends_with(Cue.TO, Cue.AT, Form.FOR):
        return place_at(heard, index + 1)
    if line[index + 1].pause is not Pause.STOP:
        direct = place_at(heard, index + 1)
        if direct.kind is Kind.HOSPITAL and not line[index + 1].is_a(Form.DEFINITE):
            return direct
        named = direct.kind is Kind.NAME and str(direct.name).istitle()
        if named and not line[index + 1].pause and has_a_patient(line, index):
            return direct
    for place in islice(line.rightward(index, over=Pause.COMMA), 7):
        piece = line[place]
        if piece.has(Cue.TO, Cue.AT) or (piece.is_a(Form.FOR) and line[index].holds(Form.LEAVING)):
            return place_at(heard, place + 1)
        if piece.signs or piece.status or piece.has(Cue.BE, Cue.WE, Cue.FROM, Cue.NEED, Cue.WILL):
            break
    return Place()


def place_at(heard: Utterance, index: int) -> Place:
    line = heard.line
    first = index + 1 if line[index].has(Cue.ARTICLE) else index
    piece = line[first]
    if piece.has(Cue.YOU):
        return Place(Kind.YOU, last=first)
    if piece.has(Cue.INSIDE, Cue.SIDE):
        return Place(Kind.INSIDE, last=first)
    company = piece.signs and piece.signs[0].unit.kind in heard.directory.scheme.whole_company
    part_of_a_name = line.after(first).has(Cue.STREET) or line.after(first).is_a(Form.OF)
    if line[index].is_a(Form.INDEFINITE) and not piece.has(Cue.HOSPITAL):
        return Place(Kind.SCENE, last=first)
    if (piece.has(Cue.QUARTERS) and not part_of_a_name) or company:
        return Place(Kind.QUARTERS, last=first)
    following = takewhile(lambda place: _is_in_a_name(line, place), line.rightward(first))
    run = [first, *islice(following, LONGEST_PLACE - 1)] if _is_in_a_name(line, first) else []
    last = run[-1] if run else first - 1
    addressed = piece.number or piece.has(Cue.SCENE) or line.after(last).has(Cue.SCENE)
    if addressed or any(line[place].has(Cue.STREET) for place in [*run, last + 1][:3]):
        return Place(Kind.SCENE, last=last)
    return _named_place(heard, run) if run else Place()


def _is_in_a_name(line: Line, index: int) -> bool:
    piece = line[index]
    if line.is_possessive(index):
        return True
    named = piece.has(Cue.HOSPITAL, Cue.HOSPITAL_NAME, Cue.CENTRE)
    return piece.may_be_a_name or bool(piece.hospital) or named


def _named_place(heard: Utterance, run: list[int]) -> Place:
    line = heard.line
    ends = [place for place in run if line[place].has(Cue.HOSPITAL)]
    known = [place for place in run if line[place].hospital]
    if known == run[:1] and (not ends or ends[0] <= run[0] + 1):
        return Place(Kind.HOSPITAL, line[run[0]].hospital, max([*ends[:1], run[0]]))
    last = ends[-1] if ends else run[-1]
    name = line.quote(run[0], last)
    if ends and all(place in ends for place in range(run[0], last + 1)):
        return Place(Kind.HOSPITAL, last=last)
    letters = "".join(line[place].text for place in run if place <= last and place not in ends)
    if not known and (like := heard.hospital_like(letters)):
        return Place(Kind.HOSPITAL, like, last)
    proper_name = not line[run[0] - 1].has(Cue.ARTICLE)
    marked = proper_name and any(line[place].has(Cue.HOSPITAL_NAME) for place in run)
    certain = ends or known or marked
    return Place(Kind.HOSPITAL if certain else Kind.NAME, name, last, proper_name)


def has_a_patient(line: Line, index: int) -> bool:
    def aboard(piece: Piece) -> bool:
        return piece.has(Cue.ABOARD) or piece.means == EventType.PATIENT_CLASS

    def counted(place: int) -> bool:
        return line[place].has(Cue.WITH) and line.after(place).text in ("1", "2")

    following = line.rightward(index, over=Pause.COMMA)
    return any(aboard(line[place]) or counted(place) for place in following)


@dataclass(frozen=True)
class Refined:
    status: Status
    hospital: str | None = None
    doubt: str | None = None


def refine(
    heard: Utterance,
    index: int,
    status: Status,
    place: Place,
    service: str | None,
    now: Status | None,
) -> Refined:
    """An engine that responds to a hospital is going to a fire there; an ambulance is not."""
    if status in (Status.TRANSPORTING, Status.AT_HOSPITAL):
        named = place.kind in (Kind.HOSPITAL, Kind.NAME)
        return Refined(status, place.name if named else None)
    if status is Status.RESPONDING and place.kind is Kind.QUARTERS:
        moving_up = heard.line[place.last].signs
        later = (heard.line[after] for after in heard.line.rightward(place.last, Pause.COMMA))
        if moving_up and any(p.has(Cue.SCENE) or p.means == EventType.NOTICE for p in later):
            return Refined(status)  # "to Station 4 to cover"
        return Refined(Status.RETURNING, doubt="It may be going to cover" if moving_up else None)
    leaves = status is Status.RETURNING and heard.line[index].holds(Form.LEAVING)
    if leaves and service != "fire" and place.kind is Kind.HOSPITAL:
        return Refined(Status.TRANSPORTING, place.name)
    if leaves and service != "fire" and _leaves_with_a_patient(heard.line, index):
        return Refined(
            Status.TRANSPORTING, doubt="It left with a patient, and did not say for where"
        )
    if status is Status.ON_LOCATION and place.kind is Kind.QUARTERS:
        return Refined(Status.IN_QUARTERS)
    with_patient = {Status.RESPONDING: Status.TRANSPORTING, Status.ON_LOCATION: Status.AT_HOSPITAL}
    if status not in with_patient or service == "fire":
        return Refined(status)
    if place.kind is Kind.YOU and status is Status.RESPONDING:
        called = place_at(heard, 0)
        place = called if called.kind is Kind.HOSPITAL else place
    if place.kind is Kind.HOSPITAL:
        doubt = (
            "It may be going to a call there"
            if _may_be_a_town(heard.line, index, place, now)
            else None
        )
        return Refined(with_patient[status], place.name, doubt)
    if place.kind is Kind.NAME and service == "ems":
        return _to_an_unknown_place(heard.line, index, status, place, now)
    return Refined(status)


def _leaves_with_a_patient(line: Line, index: int) -> bool:
    denied = any(line[place].has(Cue.NOT) for place in line.rightward(index, over=Pause.COMMA))
    return has_a_patient(line, index) and not denied


def _may_be_a_town(line: Line, index: int, place: Place, now: Status | None) -> bool:
    """Hospitals are named after towns, and "responding to Abington" is said of both."""
    said = line.pieces[index : place.last + 1]
    plainly = any(piece.holds(Cue.HOSPITAL) for piece in said) or str(place.name).isupper()
    has_left_a_scene = now is Status.ON_LOCATION or has_a_patient(line, index)
    return line[index].is_a(Form.ANSWERING_A_CALL) and not (plainly or has_left_a_scene)


def _to_an_unknown_place(
    line: Line, index: int, status: Status, place: Place, now: Status | None
) -> Refined:
    doubt = f"{place.name} is not a known hospital"
    if status is Status.ON_LOCATION:
        arrives = now is Status.TRANSPORTING or (now is None and line[index].holds(Form.ARRIVING))
        return Refined(Status.AT_HOSPITAL, place.name, doubt) if arrives else Refined(status)
    if has_a_patient(line, index):
        return Refined(Status.TRANSPORTING, place.name)
    if now is Status.ON_LOCATION or (now is None and place.is_proper):
        return Refined(Status.TRANSPORTING, place.name, doubt)
    return Refined(status)
