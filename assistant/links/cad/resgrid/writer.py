"""Writes a unit's status to Resgrid."""

from datetime import datetime, timedelta

from assistant.links.cad.resgrid.api import ResgridApi, Unit
from assistant.links.cad.resgrid.names import UnitNamed, by_call_sign, status_ids
from assistant.links.cad.updates import UnitUpdate
from assistant.links.errors import MessageRefusedError, OutdatedError
from assistant.links.outbox.facts import Message
from assistant.settings.links import ResgridSettings
from grammar.statuses import Means, StatusVocabulary

NEVER_SET = timedelta(seconds=2)
"""For a unit that never had a status, Resgrid makes one up, dated this close to its reply."""


class ResgridLink:
    def __init__(
        self,
        api: ResgridApi,
        settings: ResgridSettings,
        statuses: StatusVocabulary,
        unit_named: UnitNamed,
    ) -> None:
        self._api = api
        self._settings = settings
        self._statuses = statuses
        self._status_ids = status_ids(settings, statuses)
        self._unit_named = unit_named
        self._before: dict[str, str] = {}
        """What Resgrid showed before a unit's first posting, in case that one is undone."""

    def send(self, message_id: str, message: Message) -> None:
        update = UnitUpdate.model_validate(message.data)
        unit = self._find(update.unit)
        shown = self._api.unit_status(unit.unit_id)
        since = shown.data.timestamp_utc if shown.data else None
        made_up = since and shown.timestamp and abs(shown.timestamp - since) < NEVER_SET
        if since == message.timestamp and self._shows(unit, update):
            return  # only the reply to an earlier try was lost; Resgrid would keep a duplicate
        if since and since > message.timestamp and not made_up:
            raise OutdatedError("Resgrid already has a later status")
        if update.status is None:
            status_id = self._status_before(update, since)
        else:
            status_id = str(self._status_ids[update.status])
            if update.previous_status is None and not update.corrects and unit.current_status_id:
                self._before[update.unit] = unit.current_status_id
        call_id = self._call_id(update)
        self._api.save_status(unit.unit_id, status_id, message.timestamp, call_id, _note(update))

    def _find(self, call_sign: str) -> Unit:
        found = by_call_sign(self._api.units(), self._settings, self._unit_named).get(call_sign, [])
        if len(found) != 1:
            problem = "more than one unit fits" if found else "no unit fits"
            raise MessageRefusedError(f"{problem} {call_sign}; name it in [cad.resgrid.units]")
        return found[0]

    def _shows(self, unit: Unit, update: UnitUpdate) -> bool:
        """Somebody else may have set another status in the same second."""
        return update.status is None or unit.current_status_id == str(
            self._status_ids[update.status]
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
        number = update.incident.number
        return next((c.call_id for c in self._api.active_calls() if c.reference == number), None)


def _note(update: UnitUpdate) -> str:
    words = [update.status.replace("_", " ") if update.status else "as before", update.hospital]
    lead = "Watchdesk correction" if update.corrects else "Watchdesk"
    return f"{lead}: {', '.join(filter(None, words))}"
