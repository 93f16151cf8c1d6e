"""The board and alerts on a real log, driven by ready-made events instead of audio."""

from datetime import timedelta
from zoneinfo import ZoneInfo

from assistant.alerts.alerts import Alerts
from assistant.alerts.call_offs import CallOffs
from assistant.alerts.par import RollCalls
from assistant.board.board import Board
from assistant.board.cards import Cards
from assistant.board.facts import IncidentDetails
from assistant.board.roster import RosterBook
from assistant.board.rules import PostingRules
from assistant.desk.desk import Desk
from assistant.log.database import open_database
from assistant.log.store import Log
from assistant.reports.tally import Tally
from assistant.transmissions.facts import Heard
from assistant.transmissions.index import index_transmissions
from grammar.callsigns.affiliation import Affiliations
from grammar.events import Event
from grammar.procedures.model import load_procedures
from grammar.profile import load_profile
from grammar.statuses import load_statuses
from tests.support.centres import FakeClock

GENERIC = load_profile("generic")


def event(kind, unit=None, status=None, action="auto", alternatives=(), **details):
    return Event(
        type=kind,
        unit=unit,
        status=status,
        action=action,
        confidence=0.5 if action == "confirm" else 0.99,
        alternatives=alternatives,
        details=details,
    )


def status(unit, value, action="auto", **more):
    return event("status", unit, value, action, **more)


class Room:
    def __init__(self, folder, database=None, suggest_only=False, profile=GENERIC):
        self.clock = FakeClock()
        self.log = Log(open_database(folder, database), index_transmissions)
        self.desk = desk = Desk(self.log, self.clock)
        self.roster_book = desk.add(RosterBook(Affiliations(profile)))
        self.board = desk.add(Board(self.roster_book, load_statuses(profile)))
        self.alerts = desk.add(Alerts(self.board))
        self.call_offs = desk.add(
            CallOffs(load_procedures(profile).mayday, self.alerts, self.board)
        )
        self.cards = desk.add(Cards(self.board))
        self.roll_calls = desk.add(RollCalls(self.alerts, self.board, self.cards))
        self.tally = desk.add(Tally(ZoneInfo("America/New_York")))
        desk.add(PostingRules(self.board, self.cards, suggest_only))
        desk.load()

    def roll(self, of):
        return next(roll for roll in self.roll_calls.view() if roll.id == of)

    def hear(self, *events, channel="Fire 1", seconds_ago=0, text="words", **more):
        self.clock.advance(seconds=5)
        spoken_at = self.clock() - timedelta(seconds=seconds_ago)
        heard = Heard(channel=channel, spoken_at=spoken_at, text=text, events=events, **more)
        return self.desk.record(heard)[0].id

    def ask(self, command, *arguments, **options):
        """As a dispatcher would."""
        entries = self.desk.do("pat", lambda _: command(*arguments, **options))
        return entries[-1].id if entries else None

    def dispatch(self, *units, **details):
        self.clock.advance(seconds=5)
        return self.ask(
            self.board.open_incident, IncidentDetails(call_type="Fire", **details), units
        )

    @property
    def waiting(self):
        return list(self.cards.state.waiting.values())

    @property
    def open_alerts(self):
        return self.alerts.view()

    @property
    def alarms(self):
        return self.desk.alarms.state.active
