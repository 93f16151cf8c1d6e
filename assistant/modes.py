"""Storm mode, priority traffic and air priority."""

from collections.abc import Iterator
from datetime import datetime

from pydantic import BaseModel

from assistant.access.approval import check_approver
from assistant.access.identity import Role
from assistant.desk.part import Part
from assistant.errors import NotFoundError
from assistant.log.facts import Entry, Fact
from grammar.announcements.formats import Formats


class ModeChanged(Fact):
    mode: str
    on: bool
    announced: bool = False


class InForce(BaseModel):
    since: datetime
    by: str


class ModeView(BaseModel):
    name: str
    title: str
    on: bool
    approver: str
    since: datetime | None = None
    by: str | None = None


class ModesState(BaseModel):
    on: dict[str, InForce] = {}


class Modes(Part[ModesState]):
    """Switching one drafts its announcement, and airing its announcement switches it."""

    name = "modes"

    def __init__(self, formats: Formats) -> None:
        super().__init__(ModesState())
        self._formats = formats
        self._modes = formats.modes

    def since(self, mode: str) -> datetime | None:
        return self.state.on[mode].since if mode in self.state.on else None

    def switch(self, mode: str, on: bool, role: Role) -> list[Fact]:
        if mode not in self._modes:
            raise NotFoundError(f"there is no mode {mode!r}: use {', '.join(self._modes)}")
        check_approver(self._formats, self.kind_for(mode, on), role)
        return [] if on == (mode in self.state.on) else [ModeChanged(mode=mode, on=on)]

    def announced(self, kind: str) -> Iterator[Fact]:
        """What follows from an announcement of this kind having aired."""
        for mode in self._modes:
            on = mode not in self.state.on
            if kind == self.kind_for(mode, on):
                yield ModeChanged(mode=mode, on=on, announced=True)

    def kind_for(self, mode: str, on: bool) -> str:
        return self._modes[mode].starts if on else self._modes[mode].ends

    def apply(self, entry: Entry) -> None:
        match entry.fact:
            case ModeChanged(mode=mode, on=True):
                self.state.on[mode] = InForce(since=entry.at, by=entry.actor)
            case ModeChanged(mode=mode):
                self.state.on.pop(mode, None)

    def view(self) -> list[ModeView]:
        return [
            ModeView(
                name=name,
                title=mode.title,
                on=name in self.state.on,
                approver=self._formats.kind(mode.starts).approver,
                **dict(self.state.on.get(name) or {}),
            )
            for name, mode in self._modes.items()
        ]
