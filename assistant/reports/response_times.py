"""How long emergency calls wait for their first unit to respond, and to arrive."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from typing import Literal
from zoneinfo import ZoneInfo

from pydantic import BaseModel

from assistant.board import facts
from assistant.desk.part import Part
from assistant.log.facts import Entry
from grammar.events import Status

DAYS_KEPT = 92
STILL_CHANGING = 300
"""The newest incidents, whose times an undo or a merge can still change."""

Service = Literal["fire", "ems"]


class Waits(BaseModel):
    """In seconds, one for each call that has that time."""

    calls: int = 0
    to_respond: list[int] = []
    to_arrive: list[int] = []

    def add(self, other: "Waits") -> None:
        self.calls += other.calls
        self.to_respond += other.to_respond
        self.to_arrive += other.to_arrive


class Response(BaseModel):
    dispatched_at: datetime
    service: Service
    emergency: bool
    responding: dict[int, datetime] = {}
    arrived: dict[int, datetime] = {}
    """These two are by posting."""

    def add(self, posting: int, posted: facts.StatusPosted) -> None:
        if posted.status is Status.RESPONDING:
            self.responding[posting] = posted.spoken_at
        elif posted.status is Status.ON_LOCATION:
            self.arrived[posting] = posted.spoken_at

    def forget(self, *postings: int) -> None:
        for posting in postings:
            self.responding.pop(posting, None)
            self.arrived.pop(posting, None)

    def waits(self) -> Waits:
        """A call that was entered after a unit set out has no known time of dispatch."""
        to_respond, to_arrive = (
            [round((min(times.values()) - self.dispatched_at).total_seconds())] if times else []
            for times in (self.responding, self.arrived)
        )
        if any(seconds < 0 for seconds in to_respond + to_arrive):
            return Waits(calls=1)
        return Waits(calls=1, to_respond=to_respond, to_arrive=to_arrive)


class ResponseState(BaseModel):
    recent: dict[int, Response] = {}
    days: dict[date, dict[Service, Waits]] = {}


class ResponseTimes(Part[ResponseState]):
    name = "response_times"

    def __init__(self, time_zone: ZoneInfo) -> None:
        super().__init__(ResponseState())
        self._time_zone = time_zone

    def by_day(self, service: Service | None) -> dict[date, Waits]:
        days: dict[date, Waits] = {}
        for day, its_service, waits in self._all():
            if service in (None, its_service):
                days.setdefault(day, Waits()).add(waits)
        return days

    def apply(self, entry: Entry) -> None:
        recent, fact = self.state.recent, entry.fact
        if isinstance(fact, facts.IncidentOpened):
            recent[entry.id] = Response(
                dispatched_at=fact.dispatched_at or entry.at,
                service=fact.details.service,
                emergency=fact.details.emergency,
            )
            if len(recent) > STILL_CHANGING:
                self._settle(recent.pop(next(iter(recent))), entry.at)
        elif response := recent.get(getattr(fact, "incident", None) or 0):
            self._update(response, entry)

    def _update(self, response: Response, entry: Entry) -> None:
        match fact := entry.fact:
            case facts.StatusPosted():
                response.add(entry.id, fact)
            case facts.TrafficAdopted():
                for posting, posted in fact.postings.items():
                    response.add(posting, posted)
            case facts.Undone():
                response.forget(fact.posting)
            case facts.UnitRemoved():
                response.forget(*fact.postings)
            case facts.IncidentEdited():
                response.service, response.emergency = fact.details.service, fact.details.emergency
            case facts.IncidentsMerged() if merged := self.state.recent.pop(fact.merged, None):
                response.dispatched_at = min(response.dispatched_at, merged.dispatched_at)
                response.responding |= merged.responding
                response.arrived |= merged.arrived

    def _settle(self, response: Response, now: datetime) -> None:
        days = self.state.days
        if response.emergency:
            services = days.setdefault(self._day(response.dispatched_at), {})
            services.setdefault(response.service, Waits()).add(response.waits())
        oldest = self._day(now) - timedelta(days=DAYS_KEPT)
        for day in [day for day in days if day < oldest]:
            del days[day]

    def _all(self) -> Iterator[tuple[date, Service, Waits]]:
        for day, services in self.state.days.items():
            yield from ((day, service, waits) for service, waits in services.items())
        for response in self.state.recent.values():
            if response.emergency:
                yield self._day(response.dispatched_at), response.service, response.waits()

    def _day(self, moment: datetime) -> date:
        return moment.astimezone(self._time_zone).date()
