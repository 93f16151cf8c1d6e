"""Timers and their prompts."""

from fastapi import APIRouter
from pydantic import BaseModel

from api.http.guards import Dispatcher, EntryId, TheCentre
from api.http.shapes import Body, Page, Recorded, recorded
from assistant.board.facts import Line
from assistant.errors import DeskError
from assistant.timers.facts import Outcome
from assistant.timers.views import TimersView

router = APIRouter(prefix="/api/v1", tags=["timers"])

PATCH = "patch"


class TimerKind(BaseModel):
    timer: str
    title: str


class TimerStart(Body):
    timer: Line
    unit: Line = ""
    """The unit or station that was called. For a time check, the incident's command by default."""
    incident: int | None = None


@router.get("/timers")
def list_timers(centre: TheCentre, _: Dispatcher) -> TimersView:
    """The open prompts, and the timers that fall due next."""
    with centre.desk.locked():
        return centre.prompts.view()


@router.get("/timer-kinds")
def list_timer_kinds(centre: TheCentre, _: Dispatcher) -> Page[TimerKind]:
    """The timers that can be started by hand."""
    titles = {kind: cases[-1].title for kind, cases in centre.checks.cases.items()}
    titles |= {PATCH: "Patch"} if centre.procedures.timers.get("patch") else {}
    return Page(items=[TimerKind(timer=name, title=title) for name, title in titles.items()])


@router.post("/timers", status_code=201)
def start_timer(body: TimerStart, centre: TheCentre, who: Dispatcher) -> Recorded:
    """For a patch, or for a call that the dispatcher has made and that awaits its answer."""
    known = [kind.timer for kind in list_timer_kinds(centre, who).items]
    if body.timer not in known:
        raise DeskError(f"there is no timer {body.timer!r} to start: use {', '.join(known)}")
    if body.timer == PATCH:
        return recorded(
            centre.desk.do(who.name, lambda _: centre.switches.start_patch(body.incident))
        )
    checks = centre.checks
    return recorded(
        centre.desk.do(
            who.name, lambda now: checks.begin(body.timer, body.unit, body.incident, now)
        )
    )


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


@router.post("/prompts/{prompt}/no-answer")
def count_call(prompt: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    """The call that it asks for was made in vain. That counts as one attempt."""
    return recorded(centre.desk.do(who.name, lambda now: centre.prompts.no_answer(prompt, now)))
