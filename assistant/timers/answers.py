"""Who an announcement called, and whether a transmission is their answer."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta

from assistant.board.model import Incident
from assistant.board.roster import RosterBook
from assistant.board.run_cards import RunCardBook
from assistant.timers.starts import TimerStarts
from assistant.transmissions.facts import Heard
from grammar.announcements.values import Value
from grammar.events import EventType
from grammar.procedures.follow_ups import Answerer
from grammar.procedures.model import Response

ON_ITS_HEELS = timedelta(seconds=3)
"""An airing is recorded when the console reports its end, and a crew can be quicker than that."""


@dataclass(frozen=True)
class Answers:
    rules: Response
    roster_book: RosterBook
    run_cards: RunCardBook
    starts: TimerStarts

    def called(self, of: Answerer, values: Mapping[str, Value]) -> list[str]:
        """From an announcement's fields. The company that gave an order need not acknowledge it."""
        if of == "command":
            return [str(values.get("command", "Command"))]
        if of == "unit":
            return [self.run_cards.written(str(values["unit"]))] if "unit" in values else []
        named = values.get("station") or values.get("units") or []
        stations = map(
            self.roster_book.station_of, named if isinstance(named, list) else [str(named)]
        )
        own = self.roster_book.station_of(str(values.get("authority", "")))
        return [
            f"Company {each}" for each in dict.fromkeys(stations) if each != own and each.isdigit()
        ]

    def heard_since(self, unit: str, since: datetime) -> bool:
        last = self.starts.state.last_heard.get(unit)
        return last is not None and last > since

    def answers(
        self, heard: Heard, since: datetime, of: Answerer, called: str, incident: Incident | None
    ) -> bool:
        if not heard.text or heard.spoken_at < since - ON_ITS_HEELS:
            return False
        speaker = heard.speaker
        if speaker == called:
            return True
        if of == "command":
            return self._is_command(heard, called, incident)
        station_of = self.roster_book.station_of
        if of == "unit" or speaker is None or station_of(speaker) != station_of(called):
            return False
        return of == "company" or self.rules.is_officer(speaker)

    def _is_command(self, heard: Heard, called: str, incident: Incident | None) -> bool:
        if incident is None:
            return called.casefold() in heard.text.casefold()
        taken = incident.latest(EventType.COMMAND)
        if heard.speaker and taken and heard.speaker == taken.event.unit:
            return True
        as_command = heard.incident == incident.id and re.search(r"\bcommand\b", heard.text, re.I)
        return bool(as_command) or incident.is_named_in(heard.text)
