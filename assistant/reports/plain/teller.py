"""Turns a log entry into a line that a person can read."""

import logging
from datetime import datetime
from typing import Literal

from jinja2 import TemplateError
from pydantic import BaseModel

from assistant.board.facts import IncidentOpened
from assistant.log.facts import Entry
from assistant.reports.plain.names import Names
from assistant.reports.plain.wording import Wording, by_name_alone, fill_in, topic_of, wording_of
from grammar.events import Status

logger = logging.getLogger(__name__)


class PlainLine(BaseModel):
    """Its words are for people, and may change in any release. A program reads `GET /log`."""

    id: int
    at: datetime
    by: str | None
    """The person who did it. Null for what Watchdesk did by itself."""
    topic: str
    title: str
    detail: str
    quote: str
    """Words that were said or typed."""
    tone: Literal["good", "doubt", "danger", "info", "quiet"]
    status: Status | None
    clip: str | None
    incident: int | None
    incident_name: str | None

    def holds(self, words: str) -> bool:
        """Whether it shows this phrase, in any letter case. "Engine 2" is not in "Engine 22"."""
        shown = " ".join([self.title, self.detail, self.quote, self.incident_name or ""])
        text, wanted = (" ".join(each.casefold().split()) for each in (shown, words))
        place = text.find(wanted)
        while place >= 0 and _cuts_a_number(text, place, place + len(wanted)):
            place = text.find(wanted, place + 1)
        return place >= 0


class Teller:
    def __init__(self, names: Names) -> None:
        self.names = names

    def tell(self, entry: Entry) -> PlainLine:
        """One entry that cannot be worded must not hide the rest of the log."""
        try:
            return self.worded(entry, wording_of(entry.kind))
        except (AttributeError, LookupError, TemplateError, TypeError):
            logger.exception("log entry %d could not be put into words", entry.id)
            return self.worded(entry, by_name_alone(entry.kind))

    def title_of(self, entry_id: int) -> str:
        return self.tell(self.names.entry(entry_id)).title

    def worded(self, entry: Entry, wording: Wording) -> PlainLine:
        fields = dict(entry.fact)
        about = {"id": entry.id, "at": entry.at, "by_a_person": entry.by_a_person}
        values = fields | about | {"fact": entry.fact, "teller": self}
        details = (fill_in(template, values) for template in wording.detail)
        incident = entry.id if isinstance(entry.fact, IncidentOpened) else fields.get("incident")
        status, clip = fields.get("status"), fields.get("clip")
        return PlainLine.model_validate(
            {
                "id": entry.id,
                "at": entry.at,
                "by": entry.actor if entry.by_a_person else None,
                "topic": topic_of(entry.kind),
                "title": fill_in(wording.title, values),
                "detail": " · ".join(filter(None, details)),
                "quote": fill_in(wording.quote, values),
                "tone": fill_in(wording.tone, values) or "quiet",
                "status": status if isinstance(status, Status) else None,
                "clip": clip,
                "incident": incident,
                "incident_name": self.names.incident(incident) if incident else None,
            }
        )


def _cuts_a_number(text: str, start: int, end: int) -> bool:
    edges = (text[max(start - 1, 0) : start + 1] if start else "", text[end - 1 : end + 1])
    return any(len(edge) == 2 and edge.isdigit() for edge in edges)
