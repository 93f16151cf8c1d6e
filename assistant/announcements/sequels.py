"""What the county's procedures call for after an announcement has aired or a term is heard."""

from collections.abc import Iterator, Mapping

from assistant.announcements.drafting import Drafter
from assistant.announcements.facts import AnnouncementAired, Fields
from assistant.announcements.model import Announcement, State
from assistant.announcements.queue import Queue
from assistant.board.board import Board
from assistant.board.facts import UnitsAssigned
from assistant.board.run_cards import RunCardBook
from assistant.desk.part import NoState, Part
from assistant.log.facts import Entry, Fact
from assistant.transmissions.facts import Heard
from grammar.events import Action
from grammar.procedures.follow_ups import WhenHeard


class Sequels(Part[NoState]):
    name = "sequels"

    def __init__(
        self,
        when_heard: Mapping[str, WhenHeard],
        drafter: Drafter,
        queue: Queue,
        board: Board,
        run_cards: RunCardBook,
    ) -> None:
        super().__init__(NoState())
        self._when_heard = when_heard
        self._drafter = drafter
        self._queue = queue
        self._board = board
        self._run_cards = run_cards

    def react(self, entry: Entry) -> Iterator[Fact]:
        match fact := entry.fact:
            case AnnouncementAired():
                item = self._queue.find(fact.announcement)
                yield from self._follow(item, entry)
                yield from self._assign_next_due(item)
            case Heard(from_dispatcher=False, own_voice=False):
                for event in fact.events:
                    if rule := self._when_heard.get(str(event.details.term)):
                        yield from self._heard(rule, fact, event.action != Action.CONFIRM)

    def _follow(self, item: Announcement, entry: Entry) -> list[Fact]:
        kind = self._queue.formats.kinds.get(item.kind)
        if kind is None or kind.then is None or kind.then.after_answer:
            return []
        incident = self._open(item.cause.incident)
        given = item.cause.given | item.wording.typed if incident else item.wording.data
        return self._drafter.draft(
            kind.then.kind,
            entry.at,
            given,
            key=f"after:{item.id}",
            incident=incident,
            origin=f"Follows the {kind.title.lower()}",
        )

    def _assign_next_due(self, item: Announcement) -> list[Fact]:
        """They have been dispatched, so their own response is timed from now."""
        incident = self._board.state.incidents.get(item.cause.incident or 0)
        if item.kind != "next-due" or incident is None or item.wording.reworded:
            return []
        named = self._queue.formats.read(item.wording.data).get("next_due")
        units = map(self._run_cards.written, named if isinstance(named, list) else [])
        new = tuple(unit for unit in units if unit not in incident.assigned)
        return [UnitsAssigned(incident=incident.id, units=new, announced=True)] if new else []

    def _heard(self, rule: WhenHeard, heard: Heard, sure: bool) -> list[Fact]:
        incident, given = self._open(heard.incident), Fields()
        if rule.after:
            causes = [
                each for each in self._awaiting(rule) if incident in (None, each.cause.incident)
            ]
            places = {each.cause.incident for each in causes}
            if not causes:
                return []
            if len(places) == 1:
                incident = self._open(places.pop())
                given = {} if incident else {"incident": causes[-1].wording.data.get("incident")}
        return self._drafter.draft(
            rule.announce,
            heard.spoken_at,
            given,
            key=f"{rule.announce}:{incident or heard.channel}",
            incident=incident,
            origin=f"{'Heard' if sure else 'Possibly heard'} on {heard.channel}",
        )

    def _awaiting(self, rule: WhenHeard) -> list[Announcement]:
        """Those that it follows and has not yet aired for. One that was rejected counts, since the
        dispatcher may have said it aloud."""
        state, awaiting = self._queue.state, list[Announcement]()
        for item in sorted([*state.open.values(), *state.finished.values()], key=lambda i: i.id):
            if item.cause.kind == rule.after:
                awaiting.append(item)
            elif item.cause.kind == rule.announce and item.state == State.AIRED:
                awaiting = [each for each in awaiting if each.cause.incident != item.cause.incident]
        return awaiting

    def _open(self, incident: int | None) -> int | None:
        return incident if incident in self._board.state.incidents else None
