"""Who set a unit's status in Resgrid. Its replies do not say, so it is told from the signs."""

from datetime import datetime, timedelta

from assistant.links.cad.resgrid.shapes import Call, CallHistory, Unit
from grammar.events import Status

OUR_NOTE, OUR_CORRECTION = "Watchdesk:", "Watchdesk correction:"
WITH_THE_DISPATCH = timedelta(seconds=10)
"""Longer would overlook a quick crew; shorter would take a slow server for one."""


def is_ours(unit: Unit) -> bool:
    return unit.note.startswith((OUR_NOTE, OUR_CORRECTION))


def came_with_dispatch(
    unit: Unit, meaning: Status | None, set_at: datetime, call: Call, history: CallHistory
) -> bool:
    """Resgrid sets each unit that it dispatches to Responding, before any crew has answered."""
    sent = history.units_sent
    if unit.note or unit.call_id != call.call_id or unit.unit_id not in sent:
        return False
    times = filter(None, (call.sent_at, sent[unit.unit_id]))
    if any(abs(set_at - at) <= WITH_THE_DISPATCH for at in times):
        return True
    # A unit that was added later may have no time of dispatch, but the first status is Resgrid's.
    is_first = sent[unit.unit_id] is None and history.statuses_of(unit) == 1
    return is_first and meaning in (None, Status.RESPONDING)
