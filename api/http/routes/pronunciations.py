"""How the centre says its local names."""

from fastapi import APIRouter, Response

from api.http.guards import Dispatcher, Supervisor, TheCentre
from api.http.shapes import Body, Recorded, file_of, recorded
from assistant.board.facts import Line
from assistant.errors import DeskError
from grammar.announcements.script import Say

router = APIRouter(prefix="/api/v1/pronunciations", tags=["announcements"])


class Pronunciation(Body):
    written: Line
    said: Line


@router.put("")
def save_pronunciation(body: Pronunciation, centre: TheCentre, who: Supervisor) -> Recorded:
    book = centre.pronunciations
    return recorded(centre.desk.do(who.name, lambda _: book.save(body.written, body.said)))


@router.delete("")
def remove_pronunciation(written: Line, centre: TheCentre, who: Supervisor) -> Recorded:
    book = centre.pronunciations
    return recorded(centre.desk.do(who.name, lambda _: book.remove(written)))


@router.get("/sample", response_class=Response, responses=file_of("audio/wav"))
def hear_pronunciation(
    written: Line, centre: TheCentre, _: Dispatcher, said: Line = ""
) -> Response:
    """How it would sound if `said` were saved; without `said`, how it sounds now."""
    desk = centre.desk
    with desk.locked():
        book = centre.pronunciations.state.said | ({written: said} if said else {})
    if not (spoken := centre.speaker.say(written, book)):
        raise DeskError("written: there are no words to say")
    audio = centre.renderer.synthesiser.record([Say(text=spoken)])
    return Response(audio.to_wav(), media_type="audio/wav")
