"""An alert as a supervisor's phone or another system gets it."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from pydantic import JsonValue

from assistant.alerts.alerts import Alert
from assistant.board.board import Board
from assistant.desk.clock import in_words
from assistant.links.outbox.facts import Message

RAISED = "alert.raised"
REPEATED = "alert.repeated"
ESCALATED = "alert.escalated"
ACKNOWLEDGED = "alert.acknowledged"
CLOSED = "alert.closed"
CALLS_FOR_ACTION = (RAISED, REPEATED, ESCALATED)

LATE = timedelta(minutes=2)
"""Longer than a transmission and its recognition take."""
LONGEST_QUOTE = 500
"""Characters. ntfy turns a message of more than 4,096 bytes into an attachment."""

_NAMES = {
    "mayday": "MAYDAY",
    "priority": "Priority traffic",
    "evacuate": "Evacuation",
    "par_missing": "Failed PAR",
    "emergency_button": "Emergency button",
}
_LEADS = {
    REPEATED: "Update",
    ESCALATED: "NOT ACKNOWLEDGED",
    ACKNOWLEDGED: "Acknowledged",
    CLOSED: "Closed",
}


@dataclass(frozen=True)
class AlertWording:
    board: Board
    time_zone: ZoneInfo
    console_url: str | None

    def message(self, kind: str, alert: Alert, now: datetime) -> Message:
        state = self.board.state
        call = state.incidents.get(alert.incident or 0) or state.closed.get(alert.incident or 0)
        incident: dict[str, JsonValue] | None = None
        place = ""
        if call:
            named = {"number", "call_type", "box", "address", "municipality"}
            incident = {"id": call.id, **call.details.model_dump(include=named)}
            place = ", ".join(filter(None, [call.details.box, call.details.address]))
        last = next((report for report in reversed(alert.reports) if report.text), None)
        quote = last.text[:LONGEST_QUOTE] if last else ""
        whose = "Caller not named: " if last and last.unattributed and alert.unit else ""
        shared = {"id", "type", "level", "test", "unit", "channel", "radio_id", "raised_at"}
        return Message(
            type=kind,
            timestamp=now,
            data={
                **alert.model_dump(
                    mode="json", include={*shared, "spoken_at", "acknowledged_by", "closed_by"}
                ),
                "incident": incident,
                "transcript": quote,
                "title": _title(kind, alert),
                "text": self._text(kind, alert, place, quote and f"{whose}“{quote}”"),
                "url": self.console_url,
            },
        )

    def _text(self, kind: str, alert: Alert, place: str, quote: str) -> str:
        heard, delay = alert.spoken_at.astimezone(self.time_zone), alert.raised_at - alert.spoken_at
        person = {ACKNOWLEDGED: alert.acknowledged_by, CLOSED: alert.closed_by}.get(kind)
        lines = [
            "This is a test. Nobody is in danger." if alert.test else "",
            f"{heard:%H:%M:%S} on {alert.channel[:100]}",
            f"It reached Watchdesk {in_words(delay)} late." if delay > LATE else "",
            place,
            "" if alert.test else quote,
            f"{_LEADS[kind]} by {person}. {alert.note}".strip() if person else "",
        ]
        return "\n".join(filter(None, lines))


def _title(kind: str, alert: Alert) -> str:
    name = _NAMES.get(alert.type, alert.type)
    who = alert.unit or (f"radio {alert.radio_id}" if alert.radio_id else "unit unknown")
    what = f"{name} (possible)" if alert.level == "possible" else name
    parts = [
        "TEST" if alert.test else "",
        _LEADS.get(kind),
        what if alert.test else f"{what}, {who}",
    ]
    return ": ".join(filter(None, parts))
