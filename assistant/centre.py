"""One dispatch centre: everything that its features and the ways in have in common."""

import threading
from typing import TypeVar

from assistant.access.accounts import Accounts
from assistant.alerts.alerts import Alerts
from assistant.board.board import Board
from assistant.board.cards import Cards
from assistant.board.roster import RosterBook
from assistant.board.rules import PostingRules
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.errors import DeskError
from assistant.log.clips import Clips
from assistant.settings import Settings
from assistant.traffic.ear import Ear
from grammar.callsigns.affiliation import Affiliations
from grammar.interpreter import Interpreter
from grammar.profile import Profile
from grammar.roster import Roster
from grammar.statuses import load_statuses

W = TypeVar("W", bound=Worker)


class Centre:
    """Made by `assembly.open_centre`. Other features' parts are found by `desk.part`."""

    def __init__(self, settings: Settings, profile: Profile, desk: Desk, ear: Ear) -> None:
        self.settings = settings
        self.profile = profile
        self.desk = desk
        self.ear = ear
        self.clips = Clips(settings.data, desk.log.engine)
        self.accounts = Accounts(desk.log.engine, desk.now)
        self.roster_book = desk.add(RosterBook(Affiliations(profile)))
        self.board = desk.add(Board(self.roster_book, load_statuses(profile)))
        self.alerts = desk.add(Alerts(self.board))  # distress reacts before anything else
        self.cards = desk.add(Cards(self.board))
        desk.add(PostingRules(self.board, self.cards, settings.suggest_only))
        self.workers: list[Worker] = []
        self._interpreter: Interpreter | None = None
        self._interpreted_roster: Roster | None = None
        self._interpreter_lock = threading.Lock()

    @property
    def interpreter(self) -> Interpreter:
        """The grammar for the roster in force."""
        with self._interpreter_lock:
            roster = self.roster_book.roster
            if self._interpreter is None or self._interpreted_roster is not roster:
                self._interpreter = Interpreter(self.profile, roster)
                self._interpreted_roster = roster
            return self._interpreter

    def unit_named(self, typed: str) -> str:
        """The unit's written name: "e22" is Engine 22."""
        roster = self.roster_book.roster
        if roster and typed in roster:
            return typed
        if unit := self.interpreter.unit_named(typed):
            return unit
        place = "on the roster" if roster else f"a call sign of {self.profile.title}"
        raise DeskError(f"{typed!r} is not {place}")

    def add_worker(self, worker: W) -> W:
        self.workers.append(worker)
        return worker

    def worker(self, kind: type[W]) -> W:
        return next(worker for worker in self.workers if isinstance(worker, kind))
