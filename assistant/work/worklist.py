"""The one list, most urgent first, and what has lately dropped off it with nobody acting."""

from collections.abc import Iterator
from datetime import datetime

from pydantic import BaseModel

from assistant.announcements import facts as announced
from assistant.board.facts import CardOpened, CardSettled
from assistant.desk.part import Part, keep_newest
from assistant.incidents.facts import Asked, QuestionSettled
from assistant.log.facts import Entry, Fact
from assistant.positions.editing import Editing
from assistant.positions.routing import Address, Routing
from assistant.timers.facts import PromptRaised, PromptSettled
from assistant.work.facts import CommandsLapsed, RequestHeard, RequestReopened, RequestSettled
from assistant.work.items import HAIL_LAPSES_AFTER, SIZE_UP_LAPSES_AFTER, Item, Items

LAPSES_KEPT = 20
TITLES_KEPT = 1000
TOO_OLD = "Nobody acted on it in time"


class Listed(Item):
    to: list[str]
    """The dispatchers whose work it is. Empty for everybody."""


class Title(BaseModel):
    title: str
    address: Address


class Lapse(Title):
    id: int
    at: datetime
    reason: str


class ListedLapse(Lapse):
    to: list[str]


class WorkView(BaseModel):
    items: list[Listed]
    lapsed: list[ListedLapse]
    """Newest first."""


class WorklistState(BaseModel):
    titles: dict[int, Title] = {}
    """Of what may lapse, since its own part has forgotten it by then."""
    lapsed: dict[int, Lapse] = {}


class Worklist(Part[WorklistState]):
    name = "work"

    def __init__(self, items: Items, routing: Routing, editing: Editing) -> None:
        super().__init__(WorklistState())
        self._items = items
        self._routing = routing
        self._editing = editing

    def listed(self) -> list[Listed]:
        items = sorted(self._items.all(), key=lambda item: (item.urgency, item.id))
        return [Listed(to=self._routing.names(item.address), **dict(item)) for item in items]

    def listed_for(self, name: str) -> list[Listed]:
        """A dispatcher who has taken no channel sees everything but another's handover."""
        sees_all = not self._items.positions.of(name).channels
        return [
            item
            for item in self.listed()
            if item.address.person == name
            or (item.kind != "handover" and (sees_all or not item.to or name in item.to))
        ]

    def apply(self, entry: Entry) -> None:
        if opened := self._opened(entry):
            self.state.titles.update([opened])
            keep_newest(self.state.titles, TITLES_KEPT)
        match fact := entry.fact:
            case announced.AnnouncementWithdrawn():
                self._end(fact.announcement, entry, fact.reason)
            case announced.AnnouncementAired() | announced.AnnouncementRejected():
                self._end(fact.announcement, entry, None)
            case CardSettled():
                self._end(fact.card, entry, _why(fact.outcome))
            case PromptSettled():
                self._end(fact.prompt, entry, _why(fact.outcome))
            case QuestionSettled():
                self._end(fact.question, entry, _why(fact.answer))
            case RequestSettled():
                self._end(fact.request, entry, _why(fact.outcome))
            case CommandsLapsed():
                title = Title(title=f"For CAD: {', '.join(fact.commands[:5])}", address=Address())
                self._lapse(entry.id, title, entry, "Nobody copied it in time")

    def tick(self, now: datetime) -> Iterator[Fact]:
        """Every other kind lapses by its own part's rule."""
        items = self._items
        for draft in list(items.queue.state.open.values()):
            is_old = now - draft.drafted_at > SIZE_UP_LAPSES_AFTER
            if is_old and draft.state == "draft" and draft.id not in self._editing.state.by_item:
                lapses_at = items.of_draft(draft).lapses_at
                if lapses_at and now > lapses_at:
                    yield draft.fact(announced.AnnouncementWithdrawn, reason="Too old to air")
        for prompt in list(items.prompts.state.open.values()):
            if prompt.fact.timer == "hail" and now - prompt.raised_at > HAIL_LAPSES_AFTER:
                yield from items.prompts.lapse(prompt)

    def view(self) -> WorkView:
        return WorkView(
            items=self.listed(),
            lapsed=[
                ListedLapse(to=self._routing.names(lapse.address), **dict(lapse))
                for lapse in reversed(self.state.lapsed.values())
            ],
        )

    def _opened(self, entry: Entry) -> tuple[int, Title] | None:
        items, fact = self._items, entry.fact
        match fact:
            case announced.AnnouncementDrafted() if not _is_a_reminders(fact.occasion):
                item = items.of_draft(items.queue.find(entry.id))
            case CardOpened():
                item = items.of_card(items.cards.state.waiting[entry.id])
            case RequestHeard():
                item = items.of_request(items.requests.state.open[entry.id])
            case RequestReopened():
                item = items.of_request(items.requests.state.open[fact.request])
            case PromptRaised():
                address = Address(channel=fact.channel, incident=fact.incident)
                return entry.id, Title(title=fact.text.title, address=address)
            case _ if isinstance(fact, Asked):
                item = items.of_question(items.questions.question(entry.id))
            case _:
                return None
        return item.id, Title(title=item.title, address=item.address)

    def _end(self, item: int, entry: Entry, reason: str | None) -> None:
        title = self.state.titles.pop(item, None)
        if title and reason and not entry.by_a_person:
            self._lapse(item, title, entry, reason)

    def _lapse(self, item: int, title: Title, entry: Entry, reason: str) -> None:
        self.state.lapsed[item] = Lapse(id=item, at=entry.at, reason=reason, **dict(title))
        keep_newest(self.state.lapsed, LAPSES_KEPT)


def _why(outcome: str) -> str | None:
    return TOO_OLD if outcome == "lapsed" else None


def _is_a_reminders(cause: announced.Cause) -> bool:
    return bool(cause.key and cause.key.startswith("timer:"))
