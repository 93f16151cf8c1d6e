"""Puts a page's call on the board. The page itself, with its caller and notes, is not stored."""

import hashlib
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Literal

from pydantic import BaseModel

from assistant.board.facts import IncidentDetails, IncidentOpened
from assistant.board.language import Language
from assistant.desk.desk import Desk
from assistant.desk.part import Part
from assistant.incidents.calls import Calls
from assistant.incidents.dispatches import STILL_NEWS
from assistant.incidents.facts import DispatchDoubted, PageUnread
from assistant.incidents.matching import UNKNOWN_TYPE, CallReport
from assistant.links.cad.pages.delivered import Delivered, Joiner
from assistant.log.facts import WATCHDESK, Entry, Fact
from grammar.pages import MAX_CHARACTERS, Page, PagedCall, PageReader

TOO_OLD = timedelta(hours=6)
"""A mailbox or folder is full of pages when it is first read. Older ones are left alone."""
KEYS_KEPT = 5000
LONGEST_SUBJECT = 500

Way = Literal["mailbox", "smtp", "folder", "http"]


class PageReceived(Fact):
    way: Way
    key: str | None = None
    """A digest of the name that its mailbox or folder has for it."""
    layout: str | None = None
    incident: int | None = None


class PagesSeenState(BaseModel):
    keys: dict[str, datetime] = {}


class PagesSeen(Part[PagesSeenState]):
    """So that a restart reads no page twice, and nothing in a mailbox or folder is changed."""

    name = "pages_seen"

    def __init__(self) -> None:
        super().__init__(PagesSeenState())

    def apply(self, entry: Entry) -> None:
        if isinstance(entry.fact, PageReceived) and entry.fact.key:
            keys = self.state.keys
            keys[entry.fact.key] = entry.at
            while len(keys) > KEYS_KEPT or entry.at - next(iter(keys.values())) > 2 * TOO_OLD:
                del keys[next(iter(keys))]


@dataclass(frozen=True)
class Receipt:
    page: Page
    incident: int | None
    stored: bool


class PageIntake:
    def __init__(
        self, desk: Desk, reader: PageReader, seen: PagesSeen, calls: Calls, language: Language
    ) -> None:
        self._desk = desk
        self._reader = reader
        self._seen = seen
        self._calls = calls
        self._language = language
        self._joiner = Joiner(reader.unwrapped)

    def is_wanted(self, name: str, at: datetime) -> bool:
        """Whether the page that its mailbox or folder calls `name` is still to be read."""
        with self._desk.locked():
            return self._desk.now() - at < TOO_OLD and _key(name) not in self._seen.state.keys

    def take(
        self, delivered: Delivered, way: Way, name: str | None = None, actor: str = WATCHDESK
    ) -> Receipt:
        now = self._desk.now()
        delivered = replace(delivered, at=min(delivered.at or now, now))
        with self._desk.locked():
            delivered = self._joiner.with_earlier_parts(delivered, delivered.at or now)
        subject = delivered.subject[:LONGEST_SUBJECT]
        page = self._reader.read(delivered.body[: MAX_CHARACTERS - len(subject)], subject)
        report = page.call and self._report(page.call, delivered.at or now)
        with self._desk.locked():
            incident, facts = self._follow(report, now) if report else (None, [])
            if page.call is None and page.layout is None:
                facts = [PageUnread(text=page.text or "(The page is empty.)")]
            received = PageReceived(
                way=way, key=name and _key(name), layout=page.layout, incident=incident
            )
            entries = self._desk.record(*facts, received, actor=actor)
            opened = (entry.id for entry in entries if isinstance(entry.fact, IncidentOpened))
            return Receipt(page, next(opened, incident), self._desk.is_saved)

    def pass_over(self, name: str | None, way: Way, why: str) -> None:
        """What is not read as a page is still shown, once."""
        shown = PageUnread(text=self._reader.fit_to_show(self._reader.unwrapped(why)))
        self._desk.record(shown, PageReceived(way=way, key=name and _key(name)))

    def _report(self, call: PagedCall, at: datetime) -> CallReport:
        told = call.model_dump(exclude={"units", "stations", "channel"}, exclude_defaults=True)
        details = IncidentDetails.model_validate({"call_type": UNKNOWN_TYPE} | told)
        units = tuple(dict.fromkeys(map(self._unit, call.units or call.stations)))
        return CallReport("page", details, units, at)

    def _unit(self, code: str) -> str:
        spelled = self._reader.spelled_out(code)
        return self._language.find_unit(code) or self._language.find_unit(spelled) or spelled

    def _follow(self, report: CallReport, now: datetime) -> tuple[int | None, list[Fact]]:
        incident, facts = self._calls.report(report)
        doubts = (
            ("The page came late, and the call may be over", now - report.at > STILL_NEWS),
            ("The page has no whole address", not report.details.address),
        )
        reasons = tuple(reason for reason, holds in doubts if holds)
        if incident is not None or not reasons:
            return incident, facts
        details = self._calls.classified(report.details, report.units)
        asked = DispatchDoubted(
            source="page", details=details, units=report.units, spoken_at=report.at, reasons=reasons
        )
        return None, [asked]


def _key(name: str) -> str:
    return hashlib.sha256(name.encode(errors="replace")).hexdigest()[:20]
