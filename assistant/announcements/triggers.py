"""What drafts an announcement by itself."""

from collections.abc import Iterator
from datetime import timedelta

from assistant.alerts.alerts import Alerts
from assistant.alerts.facts import AlertClosed, AlertRaised, AlertRepeated, ClearanceHeard
from assistant.announcements.drafting import Drafter
from assistant.announcements.facts import AnnouncementAired, Fields
from assistant.announcements.model import State
from assistant.announcements.queue import Queue
from assistant.board.board import Board
from assistant.board.facts import (
    IncidentEdited,
    IncidentOpened,
    OrderConfirmed,
    StatusPosted,
    Undone,
    UnitsAssigned,
)
from assistant.board.model import Incident
from assistant.desk.part import NoState, Part
from assistant.log.facts import Entry, Fact
from assistant.modes import ModeChanged, Modes
from assistant.transmissions.facts import Heard
from grammar.announcements.values import MAX_MESSAGE_CHARACTERS
from grammar.events import Action, Event, EventType, Status, Trait
from grammar.statuses import Means

SAID_AGAIN = timedelta(minutes=2)
"""The same report within this long of its announcement is a repeat. Longer would swallow news."""

_FOR_ALERT = {
    "mayday": "mayday",
    "evacuate": "evacuate",
    "par_missing": "par",
    "emergency_button": "emergency-id",
}


class Triggers(Part[NoState]):
    name = "triggers"

    def __init__(
        self, drafter: Drafter, queue: Queue, board: Board, alerts: Alerts, modes: Modes
    ) -> None:
        super().__init__(NoState())
        self._drafter = drafter
        self._queue = queue
        self._board = board
        self._alerts = alerts
        self._modes = modes

    def react(self, entry: Entry) -> Iterator[Fact]:
        match fact := entry.fact:
            case AlertRaised(test=False):
                yield from self._distress(entry, entry.id)
            case AlertRepeated(sounds_again=True):
                yield from self._distress(entry, fact.alert)
            case ClearanceHeard() | AlertClosed():
                yield from self._end_of_mayday(entry, fact)
            case Heard(from_dispatcher=False):
                yield from self._relay_all(entry, fact)
            case OrderConfirmed():
                yield from self._relay(entry, fact)
            case IncidentOpened(announced=False):
                yield from self._dispatch(entry, entry.id, fact.units)
            case UnitsAssigned(announced=False):
                yield from self._dispatch(entry, fact.incident, fact.units)
            case IncidentEdited():
                yield from self._dispatch_if_refused(entry, fact.incident)
            case StatusPosted(unit=unit) | Undone(unit=str(unit)):
                yield from self._change_of_service(entry, unit)
            case AnnouncementAired():
                yield from self._modes.announced(self._queue.find(fact.announcement).kind)
            case ModeChanged(announced=False):
                kind = self._modes.kind_for(fact.mode, fact.on)
                yield from self._drafter.draft(
                    kind, entry.at, {}, key=f"mode:{fact.mode}", origin=f"Set by {entry.actor}"
                )

    def _distress(self, entry: Entry, alert_id: int) -> Iterator[Fact]:
        alert = self._alerts.alert(alert_id)
        for_police = "police" in (alert.details.kind or "") or alert.details.kind == "10-78"
        if kind := _FOR_ALERT.get(alert.type, "ems-assist" if for_police else None):
            yield from self._drafter.withdraw(f"ended:{alert_id}", "The MAYDAY was called again")
            yield from self._drafter.draft(
                kind,
                alert.last_spoken_at,
                {},
                key=f"alert:{alert_id}",
                alert=alert_id,
                incident=alert.incident,
                origin=_heard_on(alert.channel, alert.level == "alert"),
            )

    def _end_of_mayday(self, entry: Entry, fact: ClearanceHeard | AlertClosed) -> list[Fact]:
        """An alert that is merely closed may have been a false one, with nothing to call off."""
        key, declared = f"ended:{fact.alert}", self._queue.last_finished(f"alert:{fact.alert}")
        was_aired = declared and declared.cause.kind == "mayday" and declared.state == State.AIRED
        there = self._alerts.maydays_with(fact.alert)
        if any(alert.stands for alert in there):
            return []  # normal traffic resumes with the last of them
        if isinstance(fact, AlertClosed):
            closed = self._alerts.state.closed[fact.alert]
            held_up = closed.type == EventType.MAYDAY and not (
                closed.test or closed.clearance_heard_at
            )
            due = was_aired or (held_up and any(alert.clearance_heard_at for alert in there))
            if not due or self._queue.last_finished(key):
                return []
        incident = fact.incident if fact.incident in self._board.state.incidents else None
        return self._drafter.draft(
            "mayday-end",
            entry.at,
            {},
            key=key,
            ends=fact.alert,
            incident=incident,
            origin="The MAYDAY has ended",
        )

    def _relay_all(self, entry: Entry, heard: Heard) -> Iterator[Fact]:
        """An order that is in doubt, or may be for another call, waits for the dispatcher."""
        for event in heard.events:
            speaker = heard.speaker or event.unit
            incident = self._board.incident_spoken_of(heard, event)
            if not self._board.must_ask(event, incident):
                said = OrderConfirmed(
                    event=event,
                    speaker=speaker,
                    channel=heard.channel,
                    spoken_at=heard.spoken_at,
                    transmission=entry.id,
                    incident=incident.id if incident else None,
                )
                yield from self._relay(entry, said)

    def _relay(self, entry: Entry, heard: OrderConfirmed) -> Iterator[Fact]:
        event, speaker = heard.event, heard.speaker
        if not event.type.has(Trait.RELAYED):
            return
        incident = self._board.state.incidents.get(heard.incident or 0)
        every = incident.notes if incident else []
        notes = [note for note in every if note.fact.transmission == heard.transmission]
        relay = event.type.replace("_", "-")
        drafts: dict[str, Fields] = {relay: self._told(event, speaker, incident)}
        if fireground := event.details.fireground:
            drafts["fireground-channel"] = {"channel": fireground}
        for kind, given in drafts.items():
            key = f"{kind}:{incident.id if incident else heard.channel}"
            if given.get("only_named"):  # an order to one unit does not replace one to another
                key += f":{given['units']}"
            if not self._was_just_handled(key, given, entry):
                yield from self._drafter.draft(
                    kind,
                    heard.spoken_at,
                    given,
                    key=key,
                    channel=heard.channel,
                    incident=incident.id if incident else None,
                    posting=next((n.id for n in notes if n.fact.event == event), None),
                    origin=_heard_on(heard.channel, event.action != Action.CONFIRM),
                )

    def _told(self, event: Event, speaker: str | None, incident: Incident | None) -> Fields:
        if event.type == EventType.SIZE_UP:
            report = event.details.verbatim or event.words
            return {"unit": speaker, "report": report[:MAX_MESSAGE_CHARACTERS]}
        if not event.type.has(Trait.ORDER):
            return {}
        named, exceptions = event.details.units, event.details.exceptions or ()
        spared = [speaker, *exceptions]
        statuses, means = self._board.statuses(), self._board.vocabulary.means
        coming = [
            unit
            for unit in (self._board.units_on(incident) if incident else [])
            if unit not in spared
            and (unit not in statuses or means(statuses[unit], Means.RECALLABLE))
        ]
        return {
            "units": [*(named or coming)],
            "only_named": bool(named),
            "exceptions": [*exceptions],
            "authority": speaker or (incident.command if incident else None),
        }

    def _was_just_handled(self, key: str, given: Fields, entry: Entry) -> bool:
        last = self._queue.last_finished(key)
        return (
            last is not None
            and last.state == State.AIRED
            and entry.at - last.changed_at < SAID_AGAIN
            and all(last.cause.given.get(name) == value for name, value in given.items() if value)
        )

    def _dispatch(self, entry: Entry, incident: int, units: tuple[str, ...]) -> list[Fact]:
        """Units added while the dispatch waits join it. Later ones get their own."""
        key = f"dispatch:{incident}"
        waiting = self._queue.by_key(key)
        earlier = waiting.cause.given.get("units") if waiting else None
        given: Fields = {"units": [*(earlier if isinstance(earlier, list) else []), *units]}
        return self._drafter.draft(
            "dispatch", entry.at, given, key=key, incident=incident, origin="From the board"
        )

    def _dispatch_if_refused(self, entry: Entry, incident: int) -> list[Fact]:
        last = self._queue.last_finished(key := f"dispatch:{incident}")
        if last is None or last.state != State.REFUSED or self._queue.by_key(key):
            return []
        units = self._board.units_on(self._board.incident(incident))
        return self._dispatch(entry, incident, tuple(units))

    def _change_of_service(self, entry: Entry, unit: str) -> list[Fact]:
        postings = self._board.state.postings.get(unit, [])
        is_out = [posting.fact.status == Status.OUT_OF_SERVICE for posting in postings[-2:]]
        *_, was, now = [False, False, *is_out]
        last = self._queue.last_finished(key := f"service:{unit}")
        if isinstance(entry.fact, Undone):
            # Only what went on the air needs putting right there.
            if not (last and last.state == State.AIRED):
                return []
            was, at = last.kind == "out-of-service", entry.at
        elif postings[-1].id == entry.id:
            at = postings[-1].fact.spoken_at
        else:
            return []
        if was == now:
            return []
        kind = "out-of-service" if now else "in-service"
        return self._drafter.draft(
            kind,
            at,
            {"unit": unit},
            key=key,
            posting=entry.id,
            origin="From the board",
            channel=postings[-1].fact.channel if postings else None,
        )


def _heard_on(channel: str, sure: bool) -> str:
    return f"{'Heard' if sure else 'Possibly heard'} on {channel}"
