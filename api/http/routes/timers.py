"""Timers and their prompts."""

from fastapi import APIRouter

from api.http.guards import Dispatcher, EntryId, TheCentre
from api.http.shapes import Recorded, recorded
from assistant.timers.facts import Outcome
from assistant.timers.prompts import TimersView

router = APIRouter(prefix="/api/v1", tags=["timers"])


@router.get("/timers")
def list_timers(centre: TheCentre, _: Dispatcher) -> TimersView:
    """The open prompts, and the timers that fall due next."""
    with centre.desk.locked():
        return centre.prompts.view()


def _settle(centre: TheCentre, name: str, prompt: int, outcome: Outcome) -> Recorded:
    prompts = centre.prompts
    return recorded(centre.desk.do(name, lambda now: prompts.settle(prompt, outcome, now)))


@router.post("/prompts/{prompt}/done")
def finish_prompt(prompt: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    """It is dealt with. If it offers a status, that is posted."""
    return _settle(centre, who.name, prompt, "done")


@router.post("/prompts/{prompt}/dismiss")
def dismiss_prompt(prompt: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    """Nothing is posted. The timer's next step still comes."""
    return _settle(centre, who.name, prompt, "dismissed")


@router.post("/prompts/{prompt}/stop")
def stop_clock(prompt: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    """No later step comes either, as when command cancels the time checks."""
    return _settle(centre, who.name, prompt, "stopped")
