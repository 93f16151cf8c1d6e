"""Prompts and running timers as the console and the API show them."""

from datetime import datetime

from pydantic import BaseModel

from grammar.events import Status


class PromptView(BaseModel):
    id: int
    raised_at: datetime
    drafts: list[int]
    title: str
    action: str
    units: tuple[str, ...]
    timer: str
    due_at: datetime
    repeats: bool
    offers: Status | None
    incident: int | None
    channel: str | None
    transmission: int | None
    source: str | None
    """The section of the county's manual."""
    done_label: str
    """What it means to mark it done."""
    urgent: bool
    counts_calls: bool
    """It asks for a call, and one that gets no answer can be counted."""


class RunningView(BaseModel):
    title: str
    incident: int | None
    units: tuple[str, ...]
    due_at: datetime


class TimersView(BaseModel):
    prompts: list[PromptView]
    running: list[RunningView]
