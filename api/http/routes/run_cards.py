"""The run cards in force."""

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel

from api.http.guards import Dispatcher, EntryId, Supervisor, TheCentre
from api.http.shapes import Page, Recorded, recorded
from api.http.uploaded_tables import read_uploaded
from assistant.board.run_cards import RunCardsSet
from grammar.procedures.run_cards import RunCard, read_run_cards, strange_names

router = APIRouter(prefix="/api/v1", tags=["run cards"])


class Uploaded(BaseModel):
    items: list[RunCard]
    skipped: list[str]
    """Each row that may have been a card and was not read, with the reason."""
    unknown: list[str]
    """Each name that fits no unit, with the reason."""


@router.get("/run-cards")
def list_run_cards(centre: TheCentre, _: Dispatcher) -> Page[RunCard]:
    return Page(items=list(centre.run_cards.state.cards))


@router.put("/run-cards/file")
async def upload_run_cards(request: Request, centre: TheCentre, who: Supervisor) -> Uploaded:
    """The body is a CSV or XLSX file. It replaces every card."""
    content = await request.body()
    cards, skipped = await run_in_threadpool(
        read_uploaded, content, "the run cards", read_run_cards
    )
    await run_in_threadpool(centre.desk.record, RunCardsSet(cards=tuple(cards)), actor=who.name)
    unknown = await run_in_threadpool(lambda: strange_names(cards, centre.language.typed))
    return Uploaded(items=cards, skipped=skipped, unknown=unknown)


@router.delete("/run-cards")
def remove_run_cards(centre: TheCentre, who: Supervisor) -> Recorded:
    return recorded(centre.desk.record(RunCardsSet(cards=()), actor=who.name))


@router.get("/incidents/{incident}/next-due")
def list_next_due(incident: EntryId, centre: TheCentre, _: Dispatcher) -> Page[str]:
    """Those on its run card, in order, who have not been sent and are free to go."""
    with centre.desk.locked():
        return Page(items=centre.run_cards.still_due(centre.board.incident(incident)))
