"""How much posted by itself and how much people had to mend, by day."""

from datetime import date
from zoneinfo import ZoneInfo

from pydantic import BaseModel

from assistant.board.facts import CardOpened, CardSettled, StatusPosted, Undone
from assistant.desk.part import Part
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from assistant.transmissions.levels import distress_in

DAYS_KEPT = 400


class Counts(BaseModel):
    posted: int = 0
    """Posted with no keystroke."""
    posted_undone: int = 0
    """Of those, undone or corrected by a person."""
    suggested: int = 0
    """In suggest-only mode: would have posted by itself, and a person has judged it."""
    suggested_wrong: int = 0
    """Of those, corrected or dismissed."""
    suggested_unanswered: int = 0
    """In suggest-only mode: would have posted by itself, and still waits or has lapsed."""
    accepted: int = 0
    corrected: int = 0
    dismissed: int = 0
    """These three are the doubtful cards, by what a person did with them."""
    waiting: int = 0
    lapsed: int = 0
    """These two are the doubtful cards that nobody has answered."""
    alert: int = 0
    possible: int = 0
    worth_a_listen: int = 0
    """These three are the distress calls heard, by their level."""
    unclear: int = 0
    """Transmissions that could not all be made out."""


class TallyState(BaseModel):
    days: dict[date, Counts] = {}
    total: Counts = Counts()
    waiting: dict[int, date] = {}
    """The day on which each waiting card is counted."""


class Tally(Part[TallyState]):
    name = "tally"

    def __init__(self, time_zone: ZoneInfo) -> None:
        super().__init__(TallyState())
        self._time_zone = time_zone

    def apply(self, entry: Entry) -> None:
        days, waiting = self.state.days, self.state.waiting
        today = entry.at.astimezone(self._time_zone).date()
        match fact := entry.fact:
            case CardOpened():
                waiting[entry.id] = today
                self._count(today, _unanswered(fact.sure))
            case CardSettled() if asked_on := waiting.pop(fact.card, None):
                self._count(asked_on, _unanswered(fact.sure), -1)
                if fact.outcome == "lapsed":
                    self._count(asked_on, _unanswered(fact.sure) if fact.sure else "lapsed")
        for counter in _counters(fact, entry.by_a_person):
            self._count(today, counter)
        if len(days) > DAYS_KEPT:
            del days[min(days)]

    def _count(self, day: date, counter: str, change: int = 1) -> None:
        for counts in (self.state.days.setdefault(day, Counts()), self.state.total):
            setattr(counts, counter, max(0, getattr(counts, counter) + change))


def _unanswered(sure: bool) -> str:
    return "suggested_unanswered" if sure else "waiting"


def _counters(fact: Fact, by_a_person: bool) -> list[str]:
    match fact:
        case Heard(clip=str()):
            return [level for _, level in distress_in(fact.events)] + ["unclear"] * fact.unclear
        case StatusPosted(source="radio" | "readback"):
            return ["posted"]
        case Undone(source="radio" | "readback") if by_a_person:
            return ["posted_undone"]
        case CardSettled(outcome="lapsed"):
            return []
        case CardSettled(sure=True, outcome=outcome) if by_a_person:
            return ["suggested"] if outcome == "accepted" else ["suggested", "suggested_wrong"]
        case CardSettled(outcome=outcome) if by_a_person:
            return [outcome]
    return []
