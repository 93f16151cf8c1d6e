"""Who has a card or an announcement open in a form, so that nobody settles it under them."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.desk.part import Part
from assistant.errors import ConflictError
from assistant.log.facts import Entry, Fact
from assistant.positions.facts import EditingBegan, EditingEnded, WentOff

HELD_FOR = timedelta(seconds=60)
"""Since they last typed. A form left open must not keep a dispatch off the air for longer."""


class Editor(BaseModel):
    name: str
    at: datetime


class EditingState(BaseModel):
    by_item: dict[int, Editor] = {}


class Editing(Part[EditingState]):
    name = "editing"

    def __init__(self) -> None:
        super().__init__(EditingState())

    def refuse_others(self, item: int, name: str) -> None:
        editor = self.state.by_item.get(item)
        if editor and editor.name != name:
            raise ConflictError(f"{editor.name} is editing that")

    def begin(self, item: int, name: str) -> list[Fact]:
        self.refuse_others(item, name)
        return [EditingBegan(name=name, item=item)]

    def end(self, item: int, name: str) -> list[Fact]:
        editor = self.state.by_item.get(item)
        return [EditingEnded(item=item)] if editor and editor.name == name else []

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case EditingBegan():
                state.by_item[fact.item] = Editor(name=fact.name, at=entry.at)
            case EditingEnded():
                state.by_item.pop(fact.item, None)
            case WentOff():
                state.by_item = {i: e for i, e in state.by_item.items() if e.name != fact.name}

    def tick(self, now: datetime) -> Iterator[Fact]:
        for item, editor in list(self.state.by_item.items()):
            if now - editor.at > HELD_FOR:
                yield EditingEnded(item=item)

    def view(self) -> dict[int, str]:
        return {item: editor.name for item, editor in self.state.by_item.items()}
