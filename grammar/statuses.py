"""What each status means on a county's board, and which status can follow which."""

from typing import Self

from pydantic import model_validator

from grammar.events import Status
from grammar.profile import Profile, Section


class StatusTerm(Section):
    label: str
    available: bool
    """Whether a unit in this status can be sent to a call."""
    then: tuple[Status, ...]
    """The statuses that usually come next. Any other is possible, but is a surprise."""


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

    def can_follow(self, previous: Status | None, status: Status) -> bool:
        return previous is None or previous == status or status in self.statuses[previous].then


def load_statuses(profile: Profile) -> StatusVocabulary:
    return profile.section("statuses", StatusVocabulary)
