"""Writes a unit's status to Resgrid."""

from collections import Counter
from collections.abc import Callable
from datetime import datetime, timedelta

from assistant.links.cad.resgrid.api import BadRequestError, ResgridApi
from assistant.links.cad.resgrid.authors import OUR_CORRECTION, OUR_NOTE, came_with_dispatch
from assistant.links.cad.resgrid.names import UnitNamed, by_call_sign
from assistant.links.cad.resgrid.shapes import Unit
from assistant.links.cad.resgrid.statuses import AVAILABLE, RELEASED, StatusIds
from assistant.links.cad.updates import UnitUpdate
from assistant.links.errors import MessageRefusedError, OutdatedError
from assistant.links.outbox.facts import Message
from assistant.settings.links import ResgridSettings
from grammar.statuses import Means, StatusVocabulary

MOST_BAD_REQUESTS = 8
"""About two minutes of tries. Until a message is given up, its unit's later ones wait."""
WRONG_CLOCK = timedelta(minutes=1)
"""A status dated further ahead than this came from a device whose clock is wrong."""

CallOf = Callable[[int], str | None]
"""The ID of an incident's call, where that is known."""


class ResgridLink:
    def __init__(
        self,
        api: ResgridApi,
        settings: ResgridSettings,
        statuses: StatusVocabulary,
        unit_named: UnitNamed,
        call_of: CallOf,
    ) -> None:
        self._api = api
        self._settings = settings
        self._statuses = statuses
        self._unit_named = unit_named
        self._call_of = call_of
        self._before: dict[str, str] = {}
        """What Resgrid showed before a unit's first posting, in case that one is undone."""
        self._bad_requests: Counter[str] = Counter()

    def send(self, message_id: str, message: Message) -> None:
        try:
            self._write(UnitUpdate.model_validate(message.data), message.timestamp)
        except BadRequestError as error:
            self._bad_requests[message_id] += 1
            if self._bad_requests[message_id] < MOST_BAD_REQUESTS:
                raise
            del self._bad_requests[message_id]
            raise MessageRefusedError(str(error)) from None
        del self._bad_requests[message_id]

    def _write(self, update: UnitUpdate, at: datetime) -> None:
        ids = StatusIds(self._api.status_sets(), self._settings, self._statuses)
        unit = self._find(update.unit)
        since = self._set_at(unit)
        status_id = ids.for_status(update.status, unit) if update.status else None
        # Somebody else may have set another status in the same second.
        if since == at and status_id in (None, unit.current_status_id):
            return  # only the reply to an earlier try was lost; Resgrid would keep a duplicate
        call_id = self._call_id(update)
        # Resgrid shows whichever status it was given last, whatever its time.
        if since and since > at and not self._gives_way(unit, since, update, call_id, ids):
            raise OutdatedError("Resgrid already has a later status")
        if status_id is None:
            status_id = self._status_before(update, since)
        elif update.previous_status is None and not update.corrects and unit.current_status_id:
            self._before[update.unit] = unit.current_status_id
        self._api.save_status(unit.unit_id, status_id, at, call_id, _note(update))

    def _find(self, call_sign: str) -> Unit:
        found = by_call_sign(self._api.units(), self._settings, self._unit_named).get(call_sign, [])
        if len(found) != 1:
            problem = "more than one unit fits" if found else "no unit fits"
            raise MessageRefusedError(f"{problem} {call_sign}; name it in [cad.resgrid.units]")
        return found[0]

    def _set_at(self, unit: Unit) -> datetime | None:
        """For a unit that never had a status, Resgrid makes up Available, dated as it replies."""
        reply = self._api.unit_status(unit.unit_id)
        since = reply.data.timestamp_utc if reply.data else None
        if since is None or (reply.timestamp and since - reply.timestamp > WRONG_CLOCK):
            return None
        if unit.current_status_id != AVAILABLE or not reply.is_just_now(since):
            return since
        # A real one keeps its time when asked again, which only a fraction of a second can show.
        again = self._api.unit_status(unit.unit_id).data
        return since if since.microsecond and again and again.timestamp_utc == since else None

    def _gives_way(
        self, unit: Unit, since: datetime, update: UnitUpdate, call_id: str | None, ids: StatusIds
    ) -> bool:
        """What Resgrid sets by itself, as a call begins or ends, says less than the crew has."""
        if not self._statuses.means(update.status, Means.ON_CALL):
            return unit.current_status_id == RELEASED and not unit.note
        calls = self._api.active_calls()
        call = next((call for call in calls if call.call_id == call_id == unit.call_id), None)
        return call is not None and came_with_dispatch(
            unit, ids.meaning(unit), since, call, self._api.history(call.call_id)
        )

    def _status_before(self, update: UnitUpdate, since: datetime | None) -> str:
        if since and update.corrects and since < update.corrects.timestamp:
            raise OutdatedError("the undone status never reached Resgrid")
        if update.unit not in self._before:
            raise MessageRefusedError("its earlier status is not known; set it in Resgrid by hand")
        return self._before[update.unit]

    def _call_id(self, update: UnitUpdate) -> str | None:
        """Only a call that is still active: Resgrid refuses an unknown destination."""
        on_call = self._statuses.means(update.status, Means.ON_CALL)
        if not on_call or not update.incident or not update.incident.number:
            return None
        active = self._api.active_calls()
        # A call may be renumbered while an update waits.
        if known := self._call_of(update.incident.id):
            return known if any(call.call_id == known for call in active) else None
        return next((c.call_id for c in active if c.reference == update.incident.number), None)


def _note(update: UnitUpdate) -> str:
    words = [update.status.replace("_", " ") if update.status else "as before", update.hospital]
    return f"{OUR_CORRECTION if update.corrects else OUR_NOTE} {', '.join(filter(None, words))}"
