"""One incident for each call, whichever sources tell of it, in any order and however often."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from assistant.board.board import Board
from assistant.board.facts import (
    CallSource,
    IncidentDetails,
    IncidentEdited,
    IncidentOpened,
    UnitRemoved,
    UnitsAssigned,
)
from assistant.board.model import Incident, same_box
from assistant.board.roster import RosterBook
from assistant.errors import ConflictError
from assistant.incidents.matching import ONE_DISPATCH, UNKNOWN_TYPE, CallReport, Match, Matcher
from assistant.log.facts import Fact
from grammar.announcements.formats import Formats
from grammar.streets.addresses import numbers_alike

TRUST: Mapping[CallSource | None, int] = {"heard": 0, "typed": 1, "page": 2, "cad": 3, None: 4}
"""The CAD is the record, but a person who corrects the board has seen what it says."""


class Calls:
    def __init__(self, board: Board, roster_book: RosterBook, formats: Formats) -> None:
        self._board = board
        self._roster_book = roster_book
        self._formats = formats
        self.matcher = Matcher(formats, roster_book.station_of)

    def classified(self, details: IncidentDetails, units: Sequence[str]) -> IncidentDetails:
        """With its service and urgency, where its source did not give them."""
        tags = self._formats.describe_call(details.call_type).tags
        only_ems = {self._roster_book.service_of(unit) for unit in units} == {"ems"}
        by_type = {
            "service": "ems" if only_ems or "ems" in tags else "fire",
            "emergency": "non-emergency" not in tags,
        }
        return IncidentDetails.model_validate(by_type | details.model_dump(exclude_unset=True))

    def report(self, report: CallReport, separate: bool = False) -> tuple[int | None, list[Fact]]:
        """The incident that it turns out to be, if that is known already, and what follows."""
        number = report.details.number
        incidents = self._board.state.incidents.values()
        taken = next((call for call in incidents if number and call.details.number == number), None)
        if taken and (separate or report.source == taken.sources.get("number") == "typed"):
            raise ConflictError(f"incident number {number} is already open")
        if not separate and (incident := self.find(report)):
            return incident.id, self.add_to(incident, report)
        if not separate and (closed := self._closed(report)):
            return closed.id, []
        opened = IncidentOpened(
            details=self.classified(report.details, report.units),
            units=tuple(dict.fromkeys(report.units)),
            announced=report.announced,
            source=report.source,
            dispatched_at=report.at if report.source in ("heard", "page") else None,
            transmission=report.transmission,
        )
        return None, [opened]

    def find(
        self, report: CallReport, match: Match = Match.SAME, but: int | None = None
    ) -> Incident | None:
        """The newest open incident that matches so well."""
        state = self._board.state
        for closed in state.closed.values():
            merged = closed.merged_into and report.details.number == closed.details.number
            if merged and closed.details.number and match is Match.SAME:
                while closed.merged_into in state.closed:
                    closed = state.closed[closed.merged_into]
                return state.incidents.get(closed.merged_into or 0)
        calls = [call for call in reversed(state.incidents.values()) if call.id != but]
        numbered = [call for call in calls if call.details.number == report.details.number != ""]
        return next((c for c in (*numbered, *calls) if self._compare(c, report) is match), None)

    def add_to(self, incident: Incident, report: CallReport) -> list[Fact]:
        # A page for a fire's ambulance alone does not make it an EMS call.
        others = incident.assigned if incident.details.service == "fire" or not report.units else ()
        told = self.classified(report.details, [*others, *report.units])
        return [
            *self.corrected(
                incident, told, dict.fromkeys(IncidentDetails.model_fields, report.source)
            ),
            *self._misheard_units(incident, report),
            *self._more_units(incident, report),
        ]

    def corrected(
        self, incident: Incident, told: IncidentDetails, sources: Mapping[str, CallSource | None]
    ) -> list[Fact]:
        """Each detail from the better source, and from the later of two that are as good."""
        facts: list[Fact] = []
        details = incident.details
        for source in dict.fromkeys(sources.values()):
            names = [name for name in _given(told) if name in sources and sources[name] == source]
            better = [name for name in names if _outranks(source, incident, name)]
            changes = {n: getattr(told, n) for n in better if _is_news(n, told, incident.details)}
            if "box" in names and _adds_level(told.box, incident.details.box):
                changes["box"] = told.box
            vouched = [n for n in better if n not in changes and incident.sources.get(n) != source]
            if changes or (vouched and source != "heard"):
                details = details.model_copy(update=changes)
                facts.append(
                    IncidentEdited(
                        incident=incident.id, details=details, source=source, vouched=tuple(vouched)
                    )
                )
        return facts

    def is_better(self, source: CallSource | None, incident: Incident, name: str) -> bool:
        """Than where the incident has that detail from, if it has it at all."""
        is_blank = getattr(incident.details, name) in ("", (), UNKNOWN_TYPE)
        return is_blank or TRUST[source] > TRUST[incident.sources.get(name, "typed")]

    def as_report(self, incident: Incident) -> CallReport:
        units = tuple(incident.assigned)
        report = CallReport(incident.source, incident.details, units, incident.opened_at)
        return replace(report, numbered_by=incident.sources.get("number") or "typed")

    def _compare(self, incident: Incident, report: CallReport) -> Match:
        is_worked = not incident.assigned or bool(self._board.units_on(incident))
        return self.matcher.compare(self.as_report(incident), report, is_worked)

    def _closed(self, report: CallReport) -> Incident | None:
        """A page or a recording can come after its call is over. A person means what they type."""
        if report.source == "typed":
            return None
        for closed in reversed(self._board.state.closed.values()):
            numbered = report.details.number and closed.details.number
            late = closed.closed_at and report.at <= closed.closed_at
            repeated = report.source == "page" and report.at - closed.opened_at <= ONE_DISPATCH
            same = self.matcher.compare(self.as_report(closed), report, False) is Match.SAME
            if same and (numbered or late or repeated):
                return closed
        return None

    def _more_units(self, incident: Incident, report: CallReport) -> list[Fact]:
        """A page lists every unit that was ever due, so one that has cleared is not sent again."""
        lists_all = report.source in ("page", "cad")
        known = incident.assigned if lists_all else self._board.units_on(incident)
        if not (units := tuple(unit for unit in dict.fromkeys(report.units) if unit not in known)):
            return []
        return [
            UnitsAssigned(
                incident=incident.id,
                units=units,
                announced=report.announced,
                source=report.source,
                dispatched_at=report.at if report.source in ("heard", "page") else None,
            )
        ]

    def _misheard_units(self, incident: Incident, report: CallReport) -> list[Fact]:
        """Rescue 15 was heard and has not answered, and the CAD has Rescue 50."""
        if incident.source != "heard" or report.source == "heard":
            return []
        new = [unit.rpartition(" ") for unit in report.units if unit not in incident.assigned]

        def is_misheard(unit: str) -> bool:
            kind, _, number = unit.rpartition(" ")
            postings = self._board.state.postings.get(unit, ())
            silent = all(posting.fact.incident != incident.id for posting in postings)
            return silent and any(k == kind and numbers_alike(n, number) for k, _, n in new)

        # A page for one unit says nothing of the others.
        whole = len(report.units) >= len(incident.assigned)
        unlisted = [unit for unit in incident.assigned if whole and unit not in report.units]
        return [UnitRemoved(incident=incident.id, unit=u) for u in unlisted if is_misheard(u)]


def _given(details: IncidentDetails) -> Iterable[str]:
    """Its service and urgency go with its call type."""
    typed = details.call_type != UNKNOWN_TYPE
    follows_type = ("call_type", "service", "emergency")
    return (name for name, value in details if (typed if name in follows_type else value))


def _outranks(source: CallSource | None, incident: Incident, name: str) -> bool:
    deciding = "call_type" if name in ("service", "emergency") else name
    corrected = name in incident.sources and incident.sources[name] is None
    if getattr(incident.details, deciding) in ("", (), UNKNOWN_TYPE) and not corrected:
        return True
    # Other units may be sent to the same call for another reason, as an ambulance is to a fire.
    if source == "heard" and deciding == "call_type":
        return False
    return TRUST[source] >= TRUST[None if corrected else incident.sources.get(deciding, "typed")]


def _adds_level(box: str, known: str) -> bool:
    """A page has only the box's number, and the spoken dispatch its level too."""
    return same_box(box, known) and box[:1].isalpha() and not known[:1].isalpha()


def _is_news(name: str, told: IncidentDetails, known: IncidentDetails) -> bool:
    new, old = getattr(told, name), getattr(known, name)
    if name == "box" and same_box(new, old):
        return False
    cut_short = name == "call_type" and old.startswith(new)
    return bool(new != old and not cut_short)
