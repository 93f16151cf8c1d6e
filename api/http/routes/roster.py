"""The roster in force."""

import unicodedata
from typing import Annotated

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from pydantic import Field

from api.http.guards import Dispatcher, Supervisor, TheCentre
from api.http.shapes import Body, Page
from api.http.uploaded_tables import as_file
from assistant.board.facts import RosterSet
from assistant.centre import Centre
from assistant.errors import DeskError
from grammar.callsigns.directory import written_out
from grammar.errors import GrammarError
from grammar.roster import Roster, Unit, load_roster

router = APIRouter(prefix="/api/v1/roster", tags=["roster"])

MOST_UNITS = 20_000
LONGEST_NAME = 200


class WholeRoster(Body):
    items: Annotated[list[Unit], Field(max_length=MOST_UNITS)]


@router.get("")
def list_roster(centre: TheCentre, _: Dispatcher) -> Page[Unit]:
    return Page(items=list(centre.roster_book.state.units))


@router.put("")
def replace_roster(body: WholeRoster, centre: TheCentre, who: Supervisor) -> Page[Unit]:
    return _replace(centre, Roster(body.items), who.name)


@router.put("/file")
async def upload_roster(request: Request, centre: TheCentre, who: Supervisor) -> Page[Unit]:
    """The body is a CSV or XLSX file."""
    roster = await run_in_threadpool(_read, await request.body())
    return await run_in_threadpool(_replace, centre, roster, who.name)


def _read(content: bytes) -> Roster:
    with as_file(content) as file:
        try:
            return load_roster(file)
        except GrammarError as error:
            raise GrammarError(str(error).replace(str(file), "the roster")) from None


def _replace(centre: Centre, roster: Roster, actor: str) -> Page[Unit]:
    for number, unit in enumerate(roster, 1):
        _check_names(number, unit)
    roster = written_out(roster, centre.profile)
    centre.desk.record(RosterSet(units=tuple(roster)), actor=actor)
    return Page(items=list(roster))


def _check_names(number: int, unit: Unit) -> None:
    """They reach CAD commands and the air. A stored roster may hold anything, and must open."""
    for name in (unit.name, unit.service or "", unit.station or "", *unit.radio_ids, *unit.aliases):
        if len(name) > LONGEST_NAME:
            raise DeskError(f"unit {number}: a name is longer than {LONGEST_NAME} characters")
        if any(unicodedata.category(letter) in ("Cc", "Zl", "Zp") for letter in name):
            raise DeskError(f"unit {number}: {name!r} holds a line break or a control character")
