"""Which hospitals are diverting, since when, and which units are bound for them."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.announcements.facts import AnnouncementAired
from assistant.announcements.queue import Queue
from assistant.board.facts import StatusPosted, Undone
from assistant.desk.part import Part
from assistant.errors import DeskError
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.events import Event, EventType, Status
from grammar.procedures.follow_ups import Diversion
from grammar.procedures.hospitals import HospitalNames, key_of

OPEN = "open"
MOST_HOSPITALS = 200


class HospitalStatusSet(Fact):
    """To set the status that it has is to renew it."""

    hospital: str
    status: str
    note: str = ""
    """A special status, such as a scanner that is out of service."""


class DiversionsCancelled(Fact):
    by: str | None
    """What cancels them, such as an EMS code. None once that is over."""


class Standing(BaseModel):
    id: int
    """The entry that began it."""
    hospital: str
    status: str
    note: str
    since: datetime
    renewed_at: datetime
    by: str


class Named(BaseModel):
    """A hospital in a transmission or a posting."""

    id: int
    hospital: str
    at: datetime
    status: str = ""
    channel: str | None = None
    transmission: int | None = None


class HospitalsState(BaseModel):
    standing: dict[str, Standing] = {}
    open_until: dict[str, datetime] = {}
    """After a diversion of the longest length."""
    heard: dict[str, Named] = {}
    """A change that was heard on the radio, and that nobody has put on the board."""
    bound_for: dict[str, Named] = {}
    """By unit."""
    cancelled_by: str | None = None


class HospitalView(BaseModel):
    name: str
    clusters: list[str]
    status: str = OPEN
    label: str = "Open"
    note: str = ""
    since: datetime | None = None
    by: str | None = None
    renew_by: datetime | None = None
    reopen_by: datetime | None = None
    open_until: datetime | None = None


class HospitalsView(BaseModel):
    items: list[HospitalView]
    statuses: dict[str, str]
    """Each with its label."""
    source: str | None
    cancelled_by: str | None


class Hospitals(Part[HospitalsState]):
    """It records what a hospital has declared, even against the limits. Prompts point those out."""

    name = "hospitals"

    def __init__(self, rules: Diversion, known: Mapping[str, Iterable[str]], queue: Queue) -> None:
        super().__init__(HospitalsState())
        self.rules = rules
        self._queue = queue
        self.know(known)
        self._labels = {OPEN: "Open"} | {key: each.label for key, each in rules.statuses.items()}
        self._terms = {each.heard_as: key for key, each in rules.statuses.items()}
        self._terms[rules.open_heard_as] = OPEN

    def know(self, known: Mapping[str, Iterable[str]]) -> None:
        clustered = (name for names in self.rules.clusters.values() for name in names)
        self._names = HospitalNames({**dict.fromkeys(clustered, ()), **known})

    def set(self, typed: str, status: str, note: str = "") -> list[Fact]:
        if status not in self._labels:
            raise DeskError(f"{status!r} is not a status: use {', '.join(self._labels)}")
        standing = self.state.standing
        hospital = self._names.named(typed, (each.hospital for each in standing.values()))
        if key_of(hospital) not in standing and len(standing) >= MOST_HOSPITALS:
            raise DeskError(f"{MOST_HOSPITALS} hospitals are on the board: reopen some first")
        return [HospitalStatusSet(hospital=hospital, status=status, note=note)]

    def of(self, hospital: str) -> Standing | None:
        """Unless it is open."""
        standing = self.state.standing.get(key_of(hospital))
        return standing if standing and standing.status in self.rules.statuses else None

    def like(self, hospital: str) -> list[Standing]:
        """Those that are not open and that a crew may mean by this name."""
        if exact := self.of(hospital):
            return [exact]
        return [
            each
            for each in self.state.standing.values()
            if each.status in self.rules.statuses
            and self._names.may_be_one(hospital, each.hospital)
        ]

    def is_timed(self, standing: Standing | None) -> bool:
        status = self.rules.statuses.get(standing.status) if standing else None
        return status is not None and status.timed

    def apply(self, entry: Entry) -> None:
        state = self.state
        match fact := entry.fact:
            case HospitalStatusSet():
                self._stand(entry, fact)
            case DiversionsCancelled():
                state.cancelled_by = fact.by
            case Heard(own_voice=False):
                for event in fact.events:
                    self._hear(entry, fact, event)
            case StatusPosted(status=Status.TRANSPORTING, hospital=str(hospital)):
                self._bind(fact.unit, Named(id=entry.id, hospital=hospital, at=entry.at))
            case StatusPosted(unit=unit) | Undone(unit=str(unit)) if not _is_transport(fact):
                state.bound_for.pop(unit, None)

    def react(self, entry: Entry) -> Iterator[Fact]:
        if not isinstance(entry.fact, AnnouncementAired):
            return
        item = self._queue.find(entry.fact.announcement)
        for field, cancelling in self.rules.cancelled_by.get(item.kind, {}).items():
            value = self._queue.formats.read(item.wording.data).get(field)
            by = f"{self._queue.formats.kind(item.kind).title} {value}"
            if (cause := by if value in cancelling else None) != self.state.cancelled_by:
                yield DiversionsCancelled(by=cause)

    def view(self) -> HospitalsView:
        standing = self.state.standing.items()
        names = self._names.listed | {key: each.hospital for key, each in standing}
        return HospitalsView(
            items=[self._shown(key, name) for key, name in names.items()],
            statuses=self._labels,
            source=self.rules.source,
            cancelled_by=self.state.cancelled_by,
        )

    def _stand(self, entry: Entry, fact: HospitalStatusSet) -> None:
        state, key = self.state, key_of(fact.hospital)
        was = state.standing.pop(key, None)
        state.heard.pop(key, None)
        now = Standing(
            id=entry.id, since=entry.at, renewed_at=entry.at, by=entry.actor, **dict(fact)
        )
        if was and (was.status == now.status or (self.is_timed(was) and self.is_timed(now))):
            now.id, now.since = was.id, was.since
        elif was and self.is_timed(was):
            longest = after(was.since, self.rules.longest_minutes)
            rested = after(entry.at, self.rules.rest_minutes)
            if longest and rested and entry.at >= longest:
                state.open_until[key] = rested
        if fact.status != OPEN or fact.note:
            state.standing[key] = now

    def _hear(self, entry: Entry, heard: Heard, event: Event) -> None:
        if not (hospital := event.details.hospital):
            return
        named = Named(
            id=entry.id,
            hospital=hospital,
            at=entry.at,
            channel=heard.channel,
            transmission=entry.id,
        )
        if status := self._terms.get(str(event.details.term)):
            if len(alike := self.like(hospital)) == 1:
                hospital = named.hospital = alike[0].hospital
            standing = self.of(hospital)
            self.state.heard.pop(key_of(hospital), None)
            if status != (standing.status if standing else OPEN):
                self.state.heard[key_of(hospital)] = named.model_copy(update={"status": status})
                self.state.heard = dict(list(self.state.heard.items())[-MOST_HOSPITALS:])
        elif (unit := event.unit or heard.speaker) and (
            event.type == EventType.REQUEST or event.status == Status.TRANSPORTING
        ):
            self._bind(unit, named)

    def _bind(self, unit: str, named: Named) -> None:
        """One trip gives one warning, however often its hospital is named."""
        last = self.state.bound_for.get(unit)
        if last is None or key_of(last.hospital) != key_of(named.hospital):
            self.state.bound_for[unit] = named

    def _shown(self, key: str, name: str) -> HospitalView:
        clusters = [
            each for each, names in self.rules.clusters.items() if key in map(key_of, names)
        ]
        shown = HospitalView(
            name=name, clusters=clusters, open_until=self.state.open_until.get(key)
        )
        if standing := self.state.standing.get(key):
            shown.status, shown.note, shown.by = standing.status, standing.note, standing.by
            shown.label, shown.since = self._labels.get(shown.status, shown.status), standing.since
            if self.is_timed(standing):
                shown.renew_by = after(standing.renewed_at, self.rules.period_minutes)
                shown.reopen_by = after(standing.since, self.rules.longest_minutes)
        return shown


def after(start: datetime, minutes: float | None) -> datetime | None:
    return start + timedelta(minutes=minutes) if minutes else None


def _is_transport(fact: Fact) -> bool:
    return isinstance(fact, StatusPosted) and fact.status == Status.TRANSPORTING
