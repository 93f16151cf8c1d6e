"""How much posted by itself and how much people had to mend, by day."""

from datetime import date
from zoneinfo import ZoneInfo

from pydantic import BaseModel

from assistant.board.facts import CardSettled, StatusPosted, Undone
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
    accepted: int = 0
    corrected: int = 0
    dismissed: int = 0
    """These three are the doubtful cards, by what a person did with them."""
    alert: int = 0
    possible: int = 0
    worth_a_listen: int = 0
    """These three are the distress calls heard, by their level."""
    unclear: int = 0
    """Transmissions that could not all be made out."""


class TallyState(BaseModel):
    days: dict[date, Counts] = {}
    total: Counts = Counts()


class Tally(Part[TallyState]):
    name = "tally"

    def __init__(self, time_zone: ZoneInfo) -> None:
        super().__init__(TallyState())
        self._time_zone = time_zone

    def apply(self, entry: Entry) -> None:
        days = self.state.days
        for counter in _counters(entry.fact, entry.by_a_person):
            day = days.setdefault(entry.at.astimezone(self._time_zone).date(), Counts())
            for counts in (day, self.state.total):
                setattr(counts, counter, getattr(counts, counter) + 1)
        if len(days) > DAYS_KEPT:
            del days[min(days)]


def _counters(fact: Fact, by_a_person: bool) -> list[str]:
    match fact:
        case Heard(clip=str()):
            return [level for _, level in distress_in(fact.events)] + ["unclear"] * fact.unclear
        case StatusPosted(source="radio" | "readback"):
            return ["posted"]
        case Undone(source="radio" | "readback") if by_a_person:
            return ["posted_undone"]
        case CardSettled(sure=True, outcome=outcome) if by_a_person:
            return ["suggested"] if outcome == "accepted" else ["suggested", "suggested_wrong"]
        case CardSettled(outcome=outcome) if by_a_person:
            return [outcome]
    return []
