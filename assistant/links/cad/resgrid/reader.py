"""Follows Resgrid's active calls, and the statuses that crews set there."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial

from assistant.board.facts import IncidentDetails
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.incidents.matching import UNKNOWN_TYPE
from assistant.links.cad.calls import CadCall, CadCalls
from assistant.links.cad.crews import CrewStatus, CrewStatuses
from assistant.links.cad.resgrid.api import ResgridApi
from assistant.links.cad.resgrid.authors import came_with_dispatch, is_ours
from assistant.links.cad.resgrid.names import UnitNamed, by_call_sign
from assistant.links.cad.resgrid.shapes import Call, CallHistory, Unit
from assistant.links.cad.resgrid.statuses import StatusIds
from assistant.links.errors import LinkError
from assistant.log.facts import WATCHDESK
from assistant.settings.links import RESGRID, ResgridSettings
from grammar.events import Status
from grammar.statuses import StatusVocabulary

STILL_NEW = timedelta(minutes=2)
"""A call first seen later than this has been dispatched by voice already."""
MOST_CALLS = 100
"""The newest are followed. Each costs a request at every poll."""


@dataclass(frozen=True)
class _Picture:
    """What Resgrid shows at one poll."""

    calls: dict[str, tuple[Call, CallHistory]]
    """Those that are followed, by ID, oldest first."""
    units: dict[str, list[Unit]]
    """By call sign."""
    set_at: dict[str, datetime]
    ids: StatusIds

    def is_by_a_person(self, unit: Unit) -> bool:
        """Whether its status is neither Resgrid's own doing nor Watchdesk's."""
        if (set_at := self.set_at.get(unit.unit_id)) is None or is_ours(unit):
            return False
        on = self.calls.get(unit.call_id or "")
        return not (on and came_with_dispatch(unit, self.ids.meaning(unit), set_at, *on))


class ResgridReader(Worker):
    name = "resgrid"
    wakes_on_entries = False

    def __init__(
        self,
        desk: Desk,
        calls: CadCalls,
        crews: CrewStatuses,
        api: ResgridApi,
        settings: ResgridSettings,
        statuses: StatusVocabulary,
        unit_named: UnitNamed,
    ) -> None:
        super().__init__(desk)
        self.rest_seconds = settings.poll_seconds
        self._api = api
        self._settings = settings
        self._statuses = statuses
        self._unit_named = unit_named
        self._calls = calls
        self._crews = crews

    def step(self) -> bool:
        try:
            self._poll()
        except LinkError as error:
            self.desk.alarm("link:resgrid-calls", f"Calls are not arriving from {RESGRID}: {error}")
            self.stopping.wait(error.wait_seconds)
        return False

    def _poll(self) -> None:
        # Units before calls, so that a status that came with a dispatch is seen with its call.
        units, set_at = self._units()
        ids = StatusIds(self._api.status_sets(), self._settings, self._statuses)
        now = self.desk.now()
        active = sorted(self._api.active_calls(), key=lambda call: call.sent_at or now)
        numbers = _numbers(active)
        self.desk.do(WATCHDESK, lambda _: self._calls.end_all_but(numbers, f"Closed in {RESGRID}"))
        self.desk.do(WATCHDESK, lambda _: self._calls.renumber(numbers))
        picture = _Picture({}, units, set_at, ids)
        for call in active[-MOST_CALLS:]:
            if self.stopping.is_set():
                return
            picture.calls[call.call_id] = call, self._api.history(call.call_id)
            seen = _read(picture, call, numbers[call.call_id])
            is_new = now - (call.sent_at or now) < STILL_NEW
            self.desk.do(WATCHDESK, partial(self._calls.follow, seen, is_new))
        if self._settings.copy_statuses:
            self._copy_statuses(picture, unread=numbers.keys() - picture.calls.keys())
        too_many = f"{RESGRID} has over {MOST_CALLS} active calls: only the newest are followed"
        self.desk.alarm("link:resgrid-calls", too_many if len(active) > MOST_CALLS else None)

    def _units(self) -> tuple[dict[str, list[Unit]], dict[str, datetime]]:
        """A status and its time come in two replies. One that changes between them waits a poll."""
        before, units, after = self._api.status_times(), self._api.units(), self._api.status_times()
        steady = {unit: at for unit, at in after.items() if before.get(unit) == at}
        return by_call_sign(units, self._settings, self._unit_named), steady

    def _copy_statuses(self, picture: _Picture, unread: set[str]) -> None:
        for sign, (unit, *namesakes) in picture.units.items():
            status = picture.ids.meaning(unit)
            if namesakes or unit.call_id in unread or not (status and picture.is_by_a_person(unit)):
                continue
            alike = {s for s in Status if picture.ids.for_status(s, unit) == unit.current_status_id}
            set_at = picture.set_at[unit.unit_id]
            crew = CrewStatus(sign, status, set_at, unit.call_id, covers=alike | {status})
            self.desk.do(WATCHDESK, partial(self._crews.copy, crew))


def _numbers(calls: list[Call]) -> dict[str, str]:
    """By ID. Nothing stops Resgrid from giving two calls one number, but the board needs two."""
    numbers: dict[str, str] = {}
    for call in calls:
        is_taken = call.reference in numbers.values()
        numbers[call.call_id] = (
            f"{call.call_id} ({call.reference})"[:200] if is_taken else call.reference
        )
    return numbers


def _read(picture: _Picture, call: Call, number: str) -> CadCall:
    by_id = {unit.unit_id: (sign, unit) for sign, units in picture.units.items() for unit in units}
    sent = [by_id[key] for key in picture.calls[call.call_id][1].units_sent if key in by_id]
    return CadCall(
        id=call.call_id,
        details=IncidentDetails(
            call_type=_line(call.type) or _line(call.name) or UNKNOWN_TYPE,
            address=_line(call.address),
            number=number,
        ),
        units=tuple(dict.fromkeys(sign for sign, _ in sent)),
        responded=tuple(
            sign
            for sign, unit in sent
            if unit.call_id == call.call_id
            and picture.ids.is_on_a_call(unit)
            and picture.is_by_a_person(unit)
        ),
    )


def _line(text: str) -> str:
    return " ".join(text.split())[:200]
