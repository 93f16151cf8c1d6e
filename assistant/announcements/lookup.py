"""What the board knows that an announcement needs, and when the board has overtaken one."""

import re
from dataclasses import dataclass
from datetime import datetime

from assistant.alerts.alerts import Alert, Alerts
from assistant.announcements.facts import Cause, Fields
from assistant.announcements.particulars import Particulars
from assistant.board.board import Board
from assistant.board.model import Incident
from assistant.board.outages import Outages
from assistant.board.roster import RosterBook
from assistant.board.run_cards import RunCardBook
from assistant.incidents.adoption import WITH_THE_DISPATCH
from assistant.modes import Modes
from grammar.announcements.formats import Formats
from grammar.events import EventType
from grammar.statuses import Means

CALL_OUTS = frozenset({"dispatch", "second-dispatch", "response-check", "next-due"})
"""The kinds that are of no more use once their units have answered."""
ORDERS = frozenset({"recall", "hold", "reduce-speed"})


@dataclass(frozen=True)
class BoardLookup:
    formats: Formats
    board: Board
    roster_book: RosterBook
    alerts: Alerts
    modes: Modes
    outages: Outages
    particulars: Particulars
    run_cards: RunCardBook

    def fields(self, cause: Cause, at: datetime) -> Fields:
        """What was given, over what the board says now."""
        fields: Fields = {
            "storm": self.modes.since("storm") is not None,
            "priority_traffic": self.modes.since("priority-traffic") is not None,
        }
        alert = self.alerts.state.open.get(cause.alert or 0)
        incident = self._incident(alert.incident if alert else cause.incident)
        if incident:
            fields |= self._of_incident(incident)
        if alert:
            fields |= self._of_alert(alert, incident)
        if cause.kind == "equipment-report":
            fields["units"] = [*self.outages.to_report(cause.slot or at)]
            fields["all_in_service"] = not fields["units"]
        if cause.kind == "out-of-service":
            outage = self.outages.of(str(cause.given.get("unit")))
            fields["long_term"] = bool(outage and outage.long_term)
        # At a rescue, "under control" on the radio does not say that the patient is out.
        freed = incident and incident.latest(EventType.EXTRICATION_COMPLETE)
        fields["extricating"] = cause.kind == "under-control" and not (freed or cause.asked)
        fields |= cause.given
        if incident:
            fields = self._for_units(cause, incident, fields)
        return {name: value for name, value in fields.items() if value}

    def overtaken(self, cause: Cause, drafted_at: datetime) -> str | None:
        if cause.ends and any(alert.stands for alert in self.alerts.maydays_with(cause.ends)):
            return "A MAYDAY there has not ended"
        if cause.alert:
            alert = self.alerts.state.open.get(cause.alert)
            if alert is None:
                return "The alert was closed"
            return "It was called off on the radio" if alert.clearance_heard_at else None
        if cause.incident:
            incident = self._incident(cause.incident)
            if incident is None:
                return "The incident was closed"
            return self._overtaken_at(incident, cause, drafted_at)
        if cause.kind in ("out-of-service", "in-service") and cause.posting:
            is_out = self.outages.of(str(cause.given["unit"])) is not None
            if is_out != (cause.kind == "out-of-service"):
                return "The unit's status has changed"
        if cause.kind == "equipment-report" and cause.slot:
            return None if self.outages.to_report(cause.slot) else "Every unit is back"
        return None

    def _overtaken_at(self, incident: Incident, cause: Cause, drafted: datetime) -> str | None:
        if cause.posting and all(note.id != cause.posting for note in incident.notes):
            return "The report was undone"
        named_units = cause.kind in CALL_OUTS | {"zone-announcement"} and cause.given.get("units")
        if named_units and not cause.asked and not self._unanswered(cause, incident):
            return "Every unit has answered"
        controlled = incident.under_control_at
        if cause.kind == "size-up" and controlled and controlled >= drafted:
            return "The incident is under control"
        return None

    def _incident(self, incident_id: int | None) -> Incident | None:
        return self.board.state.incidents.get(incident_id or 0)

    def _of_incident(self, incident: Incident) -> Fields:
        details = incident.details
        return {
            "type": details.call_type,
            "box": details.box,
            "address": details.address,
            "cross_streets": [*details.cross_streets],
            "municipality": details.municipality,
            "place": details.place,
            "non_emergency": not details.emergency,
            "incident": re.sub(r"^\d+[A-Za-z]? ", "", details.address),
            "incident_service": details.service,
            "caution": self.particulars.state.hazards.get(incident.id),
            "command": incident.command_post,
            "units": [*self.board.units_on(incident)],
        }

    def _for_units(self, cause: Cause, incident: Incident, fields: Fields) -> Fields:
        """What depends on which units it is for."""
        if cause.kind in ORDERS:
            assigned: Fields = {"assigned": [*self.board.units_on(incident)]}
            fields = fields | assigned | {"units": [*self._not_spared(fields)]}
            return fields | {"not_responding": [*self._companies_not_out(fields, incident)]}
        if cause.kind == "dispatch":
            units = _units(fields)
            sent = min(
                (incident.assigned.get(unit, incident.opened_at) for unit in units), default=None
            )
            earlier = (unit for unit, at in incident.assigned.items() if sent and at < sent)
            return fields | {"first_due": next(earlier, None)}
        if cause.kind not in CALL_OUTS:
            return fields
        if not cause.asked or "units" not in cause.given:
            fields = fields | {"units": [*self._unanswered(cause, incident)]}
        units = _units(fields)
        if cause.kind == "next-due" and cause.asked:
            fields = {"next_due": [*self.run_cards.next_due(incident, units)], **fields}
        return self.particulars.dispatched(incident.id, units or [*incident.assigned][:1]) | fields

    def _not_spared(self, fields: Fields) -> list[str]:
        """Only the roster knows a held company's units when their numbers differ from its own."""
        station_of = self.roster_book.station_of
        companies = filter(self.formats.names.is_company, _units(fields, "exceptions"))
        held = set(map(station_of, companies))
        return [unit for unit in _units(fields) if station_of(unit) not in held]

    def _companies_not_out(self, fields: Fields, incident: Incident) -> list[str]:
        station_of = self.roster_book.station_of
        out = {station_of(unit) for unit in incident.assigned if self._has_answered(unit, incident)}
        return [unit for unit in _units(fields) if station_of(unit) not in out]

    def _of_alert(self, alert: Alert, incident: Incident | None) -> Fields:
        details = incident.details if incident else None
        told = [alert.details.problem, alert.details.location, alert.details.needs]
        # A channel's name is worth saying only if it came from the radio and is not a bare number.
        named = any(report.clip for report in alert.reports) and not alert.channel.isdigit()
        return {
            "unit": alert.unit,
            "details": ", ".join(filter(None, told))[:300],
            "channel": alert.channel if named else details.channel if details else None,
            "call_type": self.formats.describe_call(details.call_type if details else None).said,
        }

    def _unanswered(self, cause: Cause, incident: Incident) -> list[str]:
        units = cause.given.get("units")
        named = map(str, units) if isinstance(units, list) else incident.assigned
        return [unit for unit in named if not self._has_answered(unit, incident)]

    def _has_answered(self, unit: str, incident: Incident) -> bool:
        """A status from well before the entry may be of its last call, so is no answer."""
        return any(
            posting.fact.incident == incident.id
            and posting.fact.spoken_at >= incident.opened_at - WITH_THE_DISPATCH
            and self.board.vocabulary.means(posting.fact.status, Means.JOINS_CALL)
            for posting in self.board.state.postings.get(unit, ())
        )


def _units(fields: Fields, name: str = "units") -> list[str]:
    units = fields.get(name)
    return [*map(str, units)] if isinstance(units, list) else []
