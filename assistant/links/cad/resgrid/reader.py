"""Follows Resgrid's active calls."""

from datetime import timedelta

from assistant.board.facts import IncidentDetails
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.incidents.matching import UNKNOWN_TYPE
from assistant.links.cad.calls import CadCall, CadCalls
from assistant.links.cad.resgrid.api import Call, ResgridApi, Unit
from assistant.links.cad.resgrid.names import UnitNamed, by_call_sign, status_ids
from assistant.links.errors import LinkError
from assistant.log.facts import WATCHDESK
from assistant.settings.links import RESGRID, ResgridSettings
from grammar.events import Status
from grammar.statuses import Means, StatusVocabulary

STILL_NEW = timedelta(minutes=2)
"""A call first seen later than this has been dispatched by voice already."""
MOST_CALLS = 100
"""The newest are followed. Each costs a request at every poll."""


class ResgridReader(Worker):
    name = "resgrid"
    wakes_on_entries = False

    def __init__(
        self,
        desk: Desk,
        calls: CadCalls,
        api: ResgridApi,
        settings: ResgridSettings,
        statuses: StatusVocabulary,
        unit_named: UnitNamed,
    ) -> None:
        super().__init__(desk)
        self.rest_seconds = settings.poll_seconds
        self._api = api
        self._settings = settings
        ids = status_ids(settings, statuses)
        self._on_a_call = {str(ids[s]) for s in Status if statuses.means(s, Means.ON_CALL)}
        self._unit_named = unit_named
        self._calls = calls

    def step(self) -> bool:
        try:
            self._poll()
        except LinkError as error:
            self.desk.alarm("link:resgrid-calls", f"Calls are not arriving from {RESGRID}: {error}")
            self.stopping.wait(error.wait_seconds)
        return False

    def _poll(self) -> None:
        active = self._api.active_calls()
        now = self.desk.now()
        active.sort(key=lambda call: call.logged_on_utc or now)
        units = self._units() if active else {}
        for call in active[-MOST_CALLS:]:
            if self.stopping.is_set():
                return
            sent = [units[key] for key in self._api.units_on(call.call_id) if key in units]
            self._follow(self._read(call, sent), now - (call.logged_on_utc or now) < STILL_NEW)
        numbers = {call.reference for call in active}
        self.desk.do(WATCHDESK, lambda _: self._calls.end_all_but(numbers, f"Closed in {RESGRID}"))
        too_many = f"{RESGRID} has over {MOST_CALLS} active calls: only the newest are followed"
        self.desk.alarm("link:resgrid-calls", too_many if len(active) > MOST_CALLS else None)

    def _follow(self, call: CadCall, is_new: bool) -> None:
        self.desk.do(WATCHDESK, lambda now: self._calls.follow(call, is_new, now))

    def _units(self) -> dict[str, tuple[str, Unit]]:
        signs = by_call_sign(self._api.units(), self._settings, self._unit_named)
        return {unit.unit_id: (sign, unit) for sign, units in signs.items() for unit in units}

    def _read(self, call: Call, sent: list[tuple[str, Unit]]) -> CadCall:
        call_type = _line(call.type) or _line(call.name) or UNKNOWN_TYPE
        signs = tuple(dict.fromkeys(sign for sign, _ in sent))
        return CadCall(
            details=IncidentDetails(
                call_type=call_type,
                address=_line(call.address),
                number=call.reference,
            ),
            units=signs,
            responded=tuple(
                sign
                for sign, unit in sent
                if unit.current_destination_id == call.call_id
                and unit.current_status_id in self._on_a_call
            ),
        )


def _line(text: str | None) -> str:
    return " ".join((text or "").split())[:200]
