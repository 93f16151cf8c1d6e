"""An incident as a person reviews it: its key times, each unit's run, and all that happened."""

from collections.abc import Iterator
from datetime import datetime
from itertools import pairwise

from pydantic import BaseModel

from assistant.alerts.facts import AlertFact, AlertRaised, AlertRepeated
from assistant.announcements.facts import AnnouncementRevised
from assistant.board.facts import (
    IncidentClosed,
    IncidentDetails,
    IncidentNoted,
    IncidentReopened,
    StatusPosted,
)
from assistant.log.facts import FACT_TYPES, Entry
from assistant.log.store import Log
from assistant.reports.plain.teller import PlainLine, Teller
from assistant.reports.plain.wording import BACKGROUND, topic_of
from assistant.reports.timeline import History, happened_at
from assistant.reports.unit_times import unit_times
from assistant.transmissions.facts import Heard
from assistant.transmissions.search import corrected_texts
from grammar.events import Action, EventType, Status
from grammar.statuses import Means, StatusVocabulary


class Outcome(PlainLine):
    undone: bool


class Moment(Outcome):
    """`at` is when it was spoken, for what came over the radio."""

    corrected: str | None = None
    """What a person says that the words really were."""
    led_to: list[Outcome] = []
    """What Watchdesk did on hearing it."""


class Milestone(BaseModel):
    name: str
    at: datetime | None
    unit: str | None = None


class Stretch(BaseModel):
    status: Status | None
    """Null from the dispatch until the unit answers."""
    label: str
    start: datetime
    end: datetime


class Run(BaseModel):
    unit: str
    stretches: list[Stretch]
    to_respond: float | None
    to_arrive: float | None
    """Seconds from its own dispatch. Null where either time is not known."""


class Story(BaseModel):
    id: int
    call: str
    """Its call type, in words."""
    details: IncidentDetails
    start: datetime
    end: datetime
    """Of the units' runs."""
    is_open: bool
    disposition: str | None
    milestones: list[Milestone]
    runs: list[Run]
    moments: list[Moment]


def tell_story(history: History, teller: Teller, now: datetime) -> Story:
    standing, statuses = list(history.standing()), teller.names.statuses
    closing = _closing(history)
    start = min(map(happened_at, standing))
    postings = [e.fact.spoken_at for e in standing if isinstance(e.fact, StatusPosted)]
    end = max([start, closing.at if closing else now, *postings])
    return Story(
        id=history.incident,
        call=teller.names.call_type(history.details.call_type),
        details=history.details,
        start=start,
        end=end,
        is_open=closing is None,
        disposition=getattr(closing.fact, "disposition", None) if closing else None,
        milestones=list(_milestones(history, closing)),
        runs=list(_runs(history, statuses, end)),
        moments=_moments(history, teller),
    )


def story_rows(story: Story) -> Iterator[list[object]]:
    yield ["Time", "What", "Detail", "Words", "Corrected words", "By", "Undone"]
    for moment in story.moments:
        for line in (moment, *moment.led_to):
            words = [moment.quote, moment.corrected] if line is moment else ["", ""]
            by, undone = line.by or "Watchdesk", "Yes" if line.undone else ""
            yield [moment.at, line.title, line.detail, *words, by, undone]


def _closing(history: History) -> Entry | None:
    for entry in reversed(history.entries):
        fact = entry.fact
        if (
            isinstance(fact, IncidentClosed | IncidentReopened)
            and fact.incident == history.incident
        ):
            return entry if isinstance(fact, IncidentClosed) else None
    return None


def _milestones(history: History, closing: Entry | None) -> Iterator[Milestone]:
    """The first three are always there, so that a time that is not known shows as missing."""
    opening = next(entry for entry in history.entries if entry.id == history.incident)
    facts = [entry.fact for entry in history.standing()]
    postings = [fact for fact in facts if isinstance(fact, StatusPosted)]
    was_late = any(posted.spoken_at < happened_at(opening) for posted in postings)
    yield Milestone(name="Dispatched", at=None if was_late else happened_at(opening))
    for name, status in [
        ("First responding", Status.RESPONDING),
        ("First on scene", Status.ON_LOCATION),
    ]:
        first = next((posted for posted in postings if posted.status is status), None)
        yield Milestone(name=name, at=first and first.spoken_at, unit=first and first.unit)
    for fact in facts:
        if isinstance(fact, IncidentNoted) and _is_under_control(fact):
            yield Milestone(name="Under control", at=fact.spoken_at)
            break
    if closing:
        yield Milestone(name="Closed", at=closing.at)


def _is_under_control(note: IncidentNoted) -> bool:
    return note.event.type is EventType.UNDER_CONTROL and note.event.action is not Action.CONFIRM


def _runs(history: History, statuses: StatusVocabulary, end: datetime) -> Iterator[Run]:
    postings = [e.fact for e in history.standing() if isinstance(e.fact, StatusPosted)]
    for unit, each in unit_times(history, statuses).items():
        sent = each.times.get("dispatch")
        changes: list[tuple[datetime, Status | None]] = [(sent, None)] if sent else []
        changes += [(posted.spoken_at, posted.status) for posted in postings if posted.unit == unit]
        stretches = [
            Stretch(
                status=status,
                label=statuses.label(status) if status else "Dispatched",
                start=since,
                end=max(since, until),
            )
            for (since, status), (until, _) in pairwise([*changes, (end, None)])
            if not statuses.means(status, Means.ENDS_CALL)
        ]
        to_respond, to_arrive = (
            (each.times[name] - sent).total_seconds() if sent and name in each.times else None
            for name in ("enroute_to_scene", "on_scene")
        )
        yield Run(unit=unit, stretches=stretches, to_respond=to_respond, to_arrive=to_arrive)


def _moments(history: History, teller: Teller) -> list[Moment]:
    entries = [entry for entry in _with_their_causes(history, teller.names.log) if _shows(entry)]
    heard = {entry.id for entry in entries if isinstance(entry.fact, Heard)}
    corrected = corrected_texts(teller.names.log, list(heard))
    moments: dict[int, Moment] = {}
    for entry in entries:
        line = dict(teller.tell(entry)) | {"undone": entry.id in history.undone}
        cause = getattr(entry.fact, "transmission", None)
        if cause in heard and cause in moments and not entry.by_a_person:
            moments[cause].led_to.append(Outcome(**line))
        else:
            line |= {"at": happened_at(entry), "corrected": corrected.get(entry.id)}
            moments[entry.id] = Moment(**line)
    return sorted(moments.values(), key=lambda moment: moment.at)


def _shows(entry: Entry) -> bool:
    """A draft follows the board by itself many times, and only what aired matters."""
    if isinstance(entry.fact, AnnouncementRevised):
        return entry.by_a_person
    return topic_of(entry.kind) != BACKGROUND


def _with_their_causes(history: History, log: Log) -> list[Entry]:
    """An alert or a transmission may have come before anybody knew which incident it was for."""
    entries = {entry.id: entry for entry in history.entries}
    of_alerts = [t for t in FACT_TYPES.values() if issubclass(t, AlertFact | AlertRepeated)]
    for entry in history.entries:
        alert = getattr(entry.fact, "alert", None)
        if alert is not None and alert not in entries:
            since = log.entries(AlertRaised, *of_alerts, after=alert - 1, until=entry.id)
            entries |= {e.id: e for e in since if getattr(e.fact, "alert", e.id) == alert}
    causes = {getattr(entry.fact, "transmission", None) for entry in entries.values()}
    missing = [cause for cause in causes if cause is not None and cause not in entries]
    entries |= {found.id: found for found in map(log.entry, missing) if found}
    return [entry for _, entry in sorted(entries.items())]
