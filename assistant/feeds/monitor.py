"""Keeps every feed's health in view, including the recorders that upload."""

from contextlib import suppress
from datetime import datetime, timedelta

from sqlalchemy.exc import SQLAlchemyError

from assistant.access.accounts import Accounts
from assistant.access.identity import Role
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.feeds.habits import Habits
from assistant.feeds.health import FeedView, Health, Kind

TOKENS_READ_EVERY = timedelta(seconds=30)


class Monitor(Worker):
    name = "feeds"
    rest_seconds = 0.5
    wakes_on_entries = False

    def __init__(
        self, desk: Desk, accounts: Accounts, habits: Habits, upload_silence_seconds: float | None
    ) -> None:
        super().__init__(desk)
        self.habits = habits
        self._accounts = accounts
        self._upload_silence = upload_silence_seconds
        self._feeds: list[Health] = []
        self._uploaders: dict[str, Health] = {}
        self._tokens_read: datetime | None = None

    def watch(
        self, name: str, kind: Kind, silence_seconds: float | None, inputs: tuple[str, ...] = ()
    ) -> Health:
        silence = self.habits.silence_for(name, silence_seconds)
        self._feeds.append(Health(self.desk, name, kind, silence, inputs))
        return self._feeds[-1]

    def forget(self, name: str) -> None:
        for health in [each for each in self._feeds if each.name == name]:
            self._feeds.remove(health)
            health.retire()

    def uploader(self, token: str, holder: str) -> Health:
        name = f"Uploads from {holder}"
        new = Health(self.desk, name, "upload", self.habits.silence_for(name, self._upload_silence))
        return self._uploaders.setdefault(token, new)

    def step(self) -> bool:
        now = self.desk.steady()
        for health in self._all():
            health.report()
        if self._tokens_read is None or now - self._tokens_read >= TOKENS_READ_EVERY:
            self._tokens_read = now
            with suppress(SQLAlchemyError):  # the desk has an alarm of its own for that
                self._follow_tokens()
        return False

    def view(self) -> list[FeedView]:
        return [health.view() for health in self._all()]

    def _all(self) -> list[Health]:
        return [*self._feeds, *list(self._uploaders.values())]

    def _follow_tokens(self) -> None:
        """Each feed token stands for a recorder, so one that never calls in is missed."""
        known = set(self._uploaders)
        tokens = [token for token in self._accounts.tokens() if token.role == Role.FEED]
        for token in tokens:
            self.uploader(token.id, f"{token.name} (token {token.id})").report()
        for revoked in known - {token.id for token in tokens}:
            self._uploaders.pop(revoked).retire()
