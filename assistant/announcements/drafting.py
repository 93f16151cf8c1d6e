"""Words each draft from the board, and redoes or withdraws it when the board moves on."""

from collections.abc import Iterator
from datetime import datetime, tzinfo
from typing import Any

from assistant.alerts.facts import (
    AlertAmended,
    AlertClosed,
    AlertRaised,
    AlertRepeated,
    ClearanceHeard,
    ReportSplitOff,
)
from assistant.announcements import facts
from assistant.announcements.amendments import ON_THE_BOARD, amended
from assistant.announcements.facts import Cause, Fields, Wording
from assistant.announcements.lookup import BoardLookup
from assistant.announcements.model import Announcement, State
from assistant.announcements.particulars import HazardNoted
from assistant.announcements.pronunciations import Pronunciations, PronunciationSet
from assistant.announcements.queue import Queue
from assistant.board import facts as board
from assistant.board.outages import OutageMarked
from assistant.desk.part import NoState, Part
from assistant.errors import DeskError
from assistant.log.facts import Entry, Fact
from assistant.modes import ModeChanged
from assistant.positions import facts as positions
from assistant.positions.routing import Routing
from grammar.announcements.model import Priority
from grammar.announcements.moments import Present
from grammar.announcements.script import Script
from grammar.announcements.speech.speaker import Speaker
from grammar.announcements.values import is_blank
from grammar.errors import GrammarError

MOST_WAITING = 200
"""Past it a person may add no more, short of an emergency. What is heard is always drafted."""
BOARD_MOVED_ON = "The board has changed since this was edited: check it."

_MAY_OVERTAKE = (
    board.StatusPosted,
    board.Undone,
    board.IncidentEdited,
    board.IncidentNoted,
    board.IncidentClosed,
    board.UnitsAssigned,
    board.UnitRemoved,
    board.IncidentsMerged,
    AlertRaised,
    AlertRepeated,
    AlertAmended,
    ReportSplitOff,
    AlertClosed,
    ClearanceHeard,
    ModeChanged,
    OutageMarked,
    HazardNoted,
    facts.DispatcherSigned,
    positions.CameOn,
    positions.WentOff,
    positions.PositionTaken,
    positions.PositionHandedOver,
)


class Drafter(Part[NoState]):
    name = "drafter"

    def __init__(
        self,
        queue: Queue,
        lookup: BoardLookup,
        speaker: Speaker,
        pronunciations: Pronunciations,
        routing: Routing,
        zone: tzinfo,
        dispatcher: str | None,
    ) -> None:
        super().__init__(NoState())
        self._speaker = speaker
        self._queue = queue
        self._formats = queue.formats
        self._lookup = lookup
        self._pronunciations = pronunciations
        self._routing = routing
        self._zone = zone
        self._first_dispatcher = dispatcher

    @property
    def dispatcher(self) -> str | None:
        """The center's number, for a draft that is no position's."""
        return self._queue.state.dispatcher or self._first_dispatcher

    def draft(self, kind: str, at: datetime, given: Fields, **cause: Any) -> list[Fact]:
        """Draft it, or redo the waiting one with the same `key`. A refusal is logged, not raised.

        `at` is the time that it states; `cause` takes the other fields of `Cause`.
        """
        why = self._cause(kind, at, given, **cause)
        try:
            drafted = self._drafted(why, at)
        except GrammarError as error:
            return [
                facts.AnnouncementRefused(occasion=why, reason=str(error), incident=why.incident)
            ]
        earlier = self._queue.by_key(why.key) if why.key else None
        if earlier is None:
            return [drafted]
        if earlier.cause.kind == kind and earlier.cause.slot == why.slot:
            return self._redo(earlier, why)
        return [
            earlier.fact(facts.AnnouncementWithdrawn, reason="A newer one replaced it"),
            drafted,
        ]

    def ask(
        self,
        kind: str,
        now: datetime,
        given: Fields,
        incident: int | None = None,
        by: str | None = None,
    ) -> list[Fact]:
        """A person's own request. A refusal is raised."""
        urgent = self._formats.kind(kind).priority == Priority.EMERGENCY
        if len(self._queue.state.open) >= MOST_WAITING and not urgent:
            raise DeskError(f"{MOST_WAITING} announcements are waiting: reject some first")
        return [self._drafted(self._asked(kind, now, given, incident, by), now)]

    def preview(
        self,
        kind: str,
        now: datetime,
        given: Fields,
        incident: int | None = None,
        by: str | None = None,
    ) -> Script:
        return self._word(self._asked(kind, now, given, incident, by), now, {}).script

    def withdraw(self, key: str, reason: str) -> list[Fact]:
        item = self._queue.by_key(key)
        return [item.fact(facts.AnnouncementWithdrawn, reason=reason)] if item else []

    def edit(self, item_id: int, data: Fields, text: str | None = None) -> list[Fact]:
        """New fields word it afresh from the format. `text` then replaces its words."""
        item = self._queue.expect(item_id, State.DRAFT, State.APPROVED, State.FAILED, State.STOPPED)
        was, data = item.wording, self.pin(data, item.drafted_at)
        changed = {
            name: value
            for name, value in data.items()
            if value != was.data.get(name) and (name in was.data or not is_blank(value))
        }
        wording = self._word(item.cause, item.drafted_at, was.typed | changed) if changed else was
        if text is not None and text.split() != was.script.text.split():
            script = wording.script.reworded(text)
            wording = self._with_script(wording, script).model_copy(update={"reworded": True})
        if wording == was:
            return []
        edits: list[Fact] = []
        incident = self._lookup.board.state.incidents.get(item.cause.incident or 0)
        if incident and item.priority == Priority.DISPATCH and not item.cause.asked:
            edits += amended(incident, changed)
            typed = {name: v for name, v in wording.typed.items() if name not in ON_THE_BOARD}
            wording = wording.model_copy(update={"typed": typed})
        revised = item.fact(facts.AnnouncementRevised, occasion=item.cause, wording=wording)
        number = changed.get("dispatcher")
        return [revised, *edits, *(self.sign(str(number)) if number else [])]

    def pin(self, typed: Fields, now: datetime) -> Fields:
        """With its dates and times fixed on the center's clock, so that they never drift."""
        return self._formats.pin(typed, Present(now.astimezone(self._zone).date(), self._zone))

    def sign(self, number: str) -> list[Fact]:
        self._formats.read({"dispatcher": number})
        return [] if number == self.dispatcher else [facts.DispatcherSigned(number=number)]

    def signed(self, approval: list[Fact], item_id: int, number: str | None) -> list[Fact]:
        """The approval, of the same words under the number of the dispatcher who gives it."""
        item = self._queue.find(item_id)
        was = item.wording
        if number in (None, was.data.get("dispatcher")) or item.has_its_own_number:
            return approval
        wording = self._compose(item.cause.kind, was.data | {"dispatcher": number}, was.typed)
        if wording.script == was.script:
            return approval
        revised = item.fact(facts.AnnouncementRevised, occasion=item.cause, wording=wording)
        return [revised, *(a.model_copy(update={"revision": item.revision + 1}) for a in approval)]

    def react(self, entry: Entry) -> Iterator[Fact]:
        if isinstance(entry.fact, facts.AiringFailed | facts.AiringStopped):
            yield from self._if_overtaken_on_the_air(entry.fact.announcement)
        respeak = isinstance(entry.fact, PronunciationSet)
        is_corrected = entry.by_a_person and isinstance(entry.fact, AlertAmended | ReportSplitOff)
        if not respeak and not isinstance(entry.fact, _MAY_OVERTAKE):
            return
        for item in self._queue.waiting():
            if item.state == State.AIRING or item.id not in self._queue.state.open:
                continue
            if respeak:
                yield from self._respeak(item)
            elif reason := self._lookup.overtaken(item.cause, item.drafted_at):
                yield item.fact(facts.AnnouncementWithdrawn, reason=reason)
            else:
                yield from self._redo(item, item.cause, is_corrected)

    def _if_overtaken_on_the_air(self, item_id: int) -> Iterator[Fact]:
        item = self._queue.state.open.get(item_id)
        if item and (reason := self._lookup.overtaken(item.cause, item.drafted_at)):
            yield item.fact(facts.AnnouncementWithdrawn, reason=reason)

    def _redo(self, item: Announcement, cause: Cause, is_corrected: bool = False) -> list[Fact]:
        """`is_corrected` is a dispatcher's word that an alert had the wrong unit or place."""
        approved = item.state == State.APPROVED
        if approved and item.priority == Priority.EMERGENCY and not is_corrected:
            return []  # it is moments from the air, and a redraft would hold it back
        was = item.wording
        # A change of shift is no reason to void an approval.
        signed = {"dispatcher": was.data.get("dispatcher")} if approved else {}
        if (data := self._data(cause, item.drafted_at, was.typed, signed)) == was.data:
            return []
        try:
            wording = self._compose(cause.kind, data, was.typed)
        except GrammarError as error:
            return [item.fact(facts.AnnouncementWithdrawn, reason=str(error))]
        unedited = self._formats.compose(cause.kind, was.data) if was.reworded else was.script
        if wording.script == unedited:
            return []
        if was.reworded:
            warnings = tuple(dict.fromkeys([*was.script.warnings, BOARD_MOVED_ON]))
            script = was.script.model_copy(update={"warnings": warnings})
            wording = was.model_copy(update={"data": data, "script": script})
        return [item.fact(facts.AnnouncementRevised, occasion=cause, wording=wording)]

    def _respeak(self, item: Announcement) -> list[Fact]:
        wording = self._with_script(item.wording, item.wording.script)
        if item.state == State.APPROVED or wording.spoken.steps == item.wording.spoken.steps:
            return []
        return [item.fact(facts.AnnouncementRevised, occasion=item.cause, wording=wording)]

    def _asked(
        self, kind: str, now: datetime, given: Fields, incident: int | None, by: str | None
    ) -> Cause:
        if incident is not None:
            self._lookup.board.incident(incident)
        filled = {
            name: value for name, value in self.pin(given, now).items() if not is_blank(value)
        }
        return self._cause(
            kind, now, filled, incident=incident, asked=True, asked_by=by, origin="Asked for"
        )

    def _cause(self, kind: str, at: datetime, given: Fields, **cause: Any) -> Cause:
        clock = f"{at.astimezone(self._zone):%H:%M}"
        return Cause(kind=kind, given={"time": clock} | given, **cause)

    def _drafted(self, cause: Cause, at: datetime) -> Fact:
        wording = self._word(cause, at, {})
        return facts.AnnouncementDrafted(occasion=cause, wording=wording, incident=cause.incident)

    def _word(self, cause: Cause, at: datetime, typed: Fields) -> Wording:
        return self._compose(cause.kind, self._data(cause, at, typed, {}), typed)

    def _data(self, cause: Cause, at: datetime, typed: Fields, signed: Fields) -> Fields:
        known = self._lookup.fields(cause, at)
        number = self._routing.number_for(cause.address, self.dispatcher)
        return {"dispatcher": number, **signed, **known, **typed}

    def _compose(self, kind: str, data: Fields, typed: Fields) -> Wording:
        script = self._formats.compose(kind, data)
        return self._with_script(
            Wording(data=data, script=script, spoken=script, typed=typed), script
        )

    def _with_script(self, wording: Wording, script: Script) -> Wording:
        spoken = self._speaker.spoken(script, self._pronunciations.state.said)
        return wording.model_copy(update={"script": script, "spoken": spoken})
