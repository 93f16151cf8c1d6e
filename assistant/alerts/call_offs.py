"""A call-off ends only the MAYDAY that it names, spoken after it, by someone who may."""

from collections.abc import Iterator
from datetime import timedelta

from assistant.alerts.alerts import Alerts
from assistant.alerts.facts import ClearanceHeard, ClearanceQuestioned, ClearanceRefused
from assistant.alerts.model import Alert
from assistant.board.board import Board
from assistant.desk.part import NoState, Part
from assistant.errors import ConflictError
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.events import Action, Event, EventType
from grammar.procedures.model import MaydayRules

STILL_TALKED_OF = timedelta(minutes=10)
"""For this long after a MAYDAY is closed, a call-off that names nobody may be about that one."""


class CallOffs(Part[NoState]):
    name = "call_offs"

    def __init__(self, rules: MaydayRules, alerts: Alerts, board: Board) -> None:
        super().__init__(NoState())
        self._rules = rules
        self._alerts = alerts
        self._board = board

    def answer(self, alert_id: int, is_over: bool) -> list[Fact]:
        alert = self._alerts.alert(alert_id)
        if alert.call_off is None:
            raise ConflictError("no call-off of that alert is waiting for an answer")
        if not is_over:
            return [ClearanceRefused(alert=alert.id, incident=alert.incident)]
        heard = alert.call_off.transmission
        return [ClearanceHeard(alert=alert.id, incident=alert.incident, transmission=heard)]

    def react(self, entry: Entry) -> Iterator[Fact]:
        if isinstance(heard := entry.fact, Heard):
            for event in heard.events:
                if event.type == EventType.MAYDAY_CLEARED:
                    yield from self._hear(entry, heard, event)

    def _hear(self, entry: Entry, heard: Heard, event: Event) -> Iterator[Fact]:
        meant, vagueness = self._meant(entry, heard, event)
        if heard.from_dispatcher and not all(alert.stands for alert in meant):
            return  # the dispatcher is passing on one that has been called off
        for alert in meant:
            if not alert.stands:
                continue
            if reason := vagueness or self._objection(alert, entry.id, heard, event):
                yield ClearanceQuestioned(
                    alert=alert.id,
                    incident=alert.incident,
                    transmission=entry.id,
                    reason=reason,
                    **heard.model_dump(include={"text", "clip", "spoken_at"}),
                )
            else:
                yield ClearanceHeard(alert=alert.id, incident=alert.incident, transmission=entry.id)

    def _meant(self, entry: Entry, heard: Heard, event: Event) -> tuple[list[Alert], str | None]:
        """The MAYDAYs that it can be about, and why that is in doubt."""
        state, speaker = self._alerts.state, _speaker(heard, event)
        closed = [
            alert
            for alert in state.closed.values()
            if alert.closed_at and entry.at - alert.closed_at < STILL_TALKED_OF
        ]
        maydays = [
            alert
            for alert in (*state.open.values(), *closed)
            if alert.type == EventType.MAYDAY and not alert.test
        ]
        whose = event.details.whose
        if named := [
            alert for alert in maydays if alert.unit and alert.unit in (whose or [speaker])
        ]:
            return named, None
        call = self._board.known_incident(speaker, heard.text)
        near = [alert for alert in maydays if alert.is_at(call.id if call else None, heard.channel)]
        # It may have come by a patch that carried only one of a channel's calls.
        near = [a for a in maydays if any(a.is_at(each.incident, each.channel) for each in near)]
        if whose:
            return near, f"It names {' and '.join(whose)}, and this call is not known to be theirs"
        return near, "It does not say which MAYDAY is over" if len(near) > 1 else None

    def _objection(self, alert: Alert, transmission: int, heard: Heard, event: Event) -> str | None:
        with_the_call = any(report.transmission == transmission for report in alert.reports)
        if with_the_call or heard.spoken_at < alert.last_spoken_at:
            return "It was not spoken after the last call for help"
        if event.action == Action.CONFIRM:
            return "It was not heard clearly"
        speaker = _speaker(heard, event)
        if not heard.from_dispatcher and self._is_its_command(alert, speaker, heard, event):
            return None
        if self._rules.ended_by == "command":
            return "Only command may end a MAYDAY here"
        own_radio = not (alert.radio_id and heard.radio_id) or alert.radio_id == heard.radio_id
        by_the_caller = not heard.from_dispatcher and speaker and speaker == alert.unit
        if by_the_caller and not own_radio:
            return "It came from another radio than the one that called"
        return None if by_the_caller else "It did not come from command or from the caller"

    def _is_its_command(
        self, alert: Alert, speaker: str | None, heard: Heard, event: Event
    ) -> bool:
        call = self._board.known_incident(speaker, heard.text)
        if not alert.is_at(call.id if call else None, heard.channel):
            return False
        note = call.latest(EventType.COMMAND) if call and call.command else None
        return bool(event.details.by_command or (speaker and note and note.event.unit == speaker))


def _speaker(heard: Heard, event: Event) -> str | None:
    """By its own words or its radio, and not by who spoke last."""
    return event.unit or (heard.speaker if heard.radio_id else None)
