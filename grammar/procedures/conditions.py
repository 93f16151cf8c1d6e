"""Which of a county's cases applies. Cases are tried in order, and the first that fits wins."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Literal, TypeVar

from pydantic import AfterValidator

from grammar.profile import Section

Service = Literal["fire", "ems"]


def _check_pattern(pattern: str) -> str:
    try:
        re.compile(pattern)
    except re.error as error:
        raise ValueError(f"not a regular expression: {error}") from None
    return pattern


Pattern = Annotated[str, AfterValidator(_check_pattern)]


@dataclass(frozen=True)
class Situation:
    service: str = "fire"
    on_a_call: bool = False
    emergency: bool = True
    level: str | None = None
    tags: frozenset[str] = frozenset()
    working: bool = False
    modes: frozenset[str] = frozenset()
    about: str = ""
    """The kind of a priority message."""
    call_service: str | None = None
    """The incident's, where `service` is the unit's. With no incident, the unit's."""
    call_type: str = ""
    on_scene: bool = False
    ems_assigned: bool = False
    mass_casualty: int | None = None
    """Its level, or 0 if none has been given."""


class Condition(Section):
    """All that is given must hold. Of a list, any one will do."""

    service: Service | None = None
    on_a_call: bool | None = None
    emergency: bool | None = None
    levels: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    working: bool | None = None
    mode: str | None = None
    about: str = ""
    call_service: Service | None = None
    call_type: Pattern = ""
    """Found in the call type's name."""
    on_scene: bool | None = None
    ems_assigned: bool | None = None
    mass_casualty: tuple[int, ...] = ()

    def holds(self, situation: Situation) -> bool:
        return (
            self.service in (None, situation.service)
            and self.on_a_call in (None, situation.on_a_call)
            and self.emergency in (None, situation.emergency)
            and self.working in (None, situation.working)
            and (not self.levels or situation.level in self.levels)
            and (not self.tags or not situation.tags.isdisjoint(self.tags))
            and (self.mode is None or self.mode in situation.modes)
            and self.about.lower() in situation.about.lower()
            and self.call_service in (None, situation.call_service)
            and re.search(self.call_type, situation.call_type, re.IGNORECASE) is not None
            and self.on_scene in (None, situation.on_scene)
            and self.ems_assigned in (None, situation.ems_assigned)
            and (not self.mass_casualty or situation.mass_casualty in self.mass_casualty)
        )


class Case(Section):
    when: Condition = Condition()
    source: str | None = None
    """The section of the county's manual."""


C = TypeVar("C", bound=Case)


def first_fitting(cases: Sequence[C], situation: Situation) -> C | None:
    return next((case for case in cases if case.when.holds(situation)), None)
