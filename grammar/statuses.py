"""What each status means on a county's board, and which status can follow which."""

from enum import StrEnum, auto
from functools import cache
from typing import Self

from pydantic import model_validator

from grammar.events import Status
from grammar.profile import Profile, Section, load_profile


class Means(StrEnum):
    """What a status tells the board about a unit. `statuses.yaml` lists them under `means`."""

    JOINS_CALL = auto()  # it has answered a call, and may join one that it was not sent to
    ON_CALL = auto()  # its status belongs to a call in CAD
    ON_SCENE = auto()  # it is at work there, so its scene timers run
    DRIVING = auto()  # it is on the road, where a crash is likelier and being lost is no peril
    AT_SCENE = auto()  # it is there, at work or not, so a PAR waits for it
    LEAVES_CALL = auto()  # its "clear" time in the reports
    ENDS_CALL = auto()  # it comes off its incident
    FREE = auto()  # said for a whole company, it clears that company's units too
    CANNOT_GO = auto()  # it has answered a dispatch, but still has to be replaced
    RECALLABLE = auto()  # it has not arrived, so a recall or a hold is meant for it


class StatusTerm(Section):
    label: str
    available: bool
    """Whether a unit in this status can be sent to a call."""
    then: tuple[Status, ...]
    """The statuses that usually come next. Any other is possible, but is a surprise."""
    means: frozenset[Means] | None = None
    """If left out, what it means in the generic profile."""


class StatusVocabulary(Section):
    statuses: dict[Status, StatusTerm]

    @model_validator(mode="after")
    def _covers_every_status(self) -> Self:
        if missing := [status for status in Status if status not in self.statuses]:
            raise ValueError(f"no entry for {', '.join(missing)}")
        return self

    def label(self, status: Status) -> str:
        return self.statuses[status].label

    def is_available(self, status: Status) -> bool:
        return self.statuses[status].available

    def means(self, status: Status | None, meaning: Means) -> bool:
        if status is None:
            return False
        listed = self.statuses[status].means
        if listed is None:
            listed = _generic().statuses[status].means
        return meaning in (listed or ())

    def can_follow(self, previous: Status | None, status: Status) -> bool:
        return previous is None or previous == status or status in self.statuses[previous].then


def load_statuses(profile: Profile) -> StatusVocabulary:
    return profile.section("statuses", StatusVocabulary)


@cache
def _generic() -> StatusVocabulary:
    return load_statuses(load_profile("generic"))
