"""A fact is something that happened. An entry is a fact in the log, with who and when."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from pydantic import BaseModel, ConfigDict

WATCHDESK = "watchdesk"
"""The actor of everything that no person did."""

FACT_TYPES: dict[str, type["Fact"]] = {}


class Fact(BaseModel):
    """Stored under its class's name: never rename one, and give every new field a default.

    A fact with an `incident` field appears in that incident's timeline. A reply that shows a
    fact with more beside it is a subclass with `stored=False`.
    """

    model_config = ConfigDict(frozen=True)

    def __init_subclass__(cls, stored: bool = True, **options: Any) -> None:
        super().__init_subclass__(**options)
        if stored and FACT_TYPES.setdefault(cls.__name__, cls) is not cls:
            raise TypeError(f"two facts are named {cls.__name__}")


class Unreadable(Fact, stored=False):
    """Stands in for a stored fact that cannot be read, so that the rest of the log still can."""

    kind: str


@dataclass(frozen=True)
class Entry:
    id: int
    """The place in the log, and so the ID of the card, alert or incident that it begins."""
    at: datetime
    actor: str
    fact: Fact

    @property
    def kind(self) -> str:
        return type(self.fact).__name__

    @property
    def by_a_person(self) -> bool:
        return self.actor != WATCHDESK
