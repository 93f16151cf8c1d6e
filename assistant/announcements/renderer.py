"""Turns each complete draft into audio ahead of its approval."""

import logging
import threading
from collections.abc import Sequence

from assistant.announcements.facts import AiringFailed, AnnouncementRendered
from assistant.announcements.model import Announcement, State
from assistant.announcements.queue import Queue
from assistant.announcements.synthesiser import Synthesiser
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.log.clips import Clips
from assistant.log.facts import WATCHDESK, Fact
from grammar.announcements.formats import Formats
from grammar.announcements.model import Priority
from grammar.announcements.script import Say
from grammar.announcements.speech.speaker import Speaker

logger = logging.getLogger(__name__)


class Renderer(Worker):
    """One thread is kept for emergencies, so a MAYDAY never waits behind a funeral notice."""

    name = "voice"

    def __init__(
        self, desk: Desk, clips: Clips, queue: Queue, synthesiser: Synthesiser, stock: Sequence[Say]
    ) -> None:
        """`stock` is what emergencies always say. It is spoken ahead, when there is no work."""
        super().__init__(desk, threads=2)
        self.synthesiser = synthesiser
        self._queue = queue
        self._clips = clips
        self._stock = list(stock)
        self._in_hand: dict[int, Priority] = {}
        self._lock = threading.Lock()

    def step(self) -> bool:
        with self.desk.locked(), self._lock:
            item = next(filter(self._may_take, self._queue.waiting()), None)
            if item:
                item = item.model_copy()
                self._in_hand[item.id] = item.priority
            line = self._stock.pop() if self._stock and not self._in_hand else None
        if line:
            self.synthesiser.keep(line)
        if item:
            try:
                outcome = self._render(item)
                self.desk.do(WATCHDESK, lambda _: self._if_unchanged(item, outcome))
            finally:
                with self._lock:
                    del self._in_hand[item.id]
        return bool(item or line)

    def _may_take(self, item: Announcement) -> bool:
        wanted = item.state in (State.DRAFT, State.APPROVED) and item.clip is None
        if not wanted or item.wording.script.missing or item.id in self._in_hand:
            return False
        others_are_urgent = all(p == Priority.EMERGENCY for p in self._in_hand.values())
        return item.priority == Priority.EMERGENCY or others_are_urgent

    def _render(self, item: Announcement) -> Fact:
        try:
            audio = self.synthesiser.record(item.wording.spoken.steps)
        except Exception as error:  # or one bad draft would hold up every other
            logger.exception("announcement %d could not be rendered", item.id)
            return item.fact(AiringFailed, reason=f"The voice failed ({type(error).__name__})")
        clip = self._clips.save(audio.to_wav(), self.desk.now())
        return item.fact(AnnouncementRendered, clip=clip, seconds=round(audio.seconds, 2))

    def _if_unchanged(self, item: Announcement, outcome: Fact) -> list[Fact]:
        current = self._queue.state.open.get(item.id)
        return [outcome] if current and current.revision == item.revision else []


def mayday_lines(formats: Formats, speaker: Speaker) -> list[Say]:
    """The lines of a MAYDAY's announcement that are the same every time."""
    lines = dict.fromkeys(formats.compose("mayday", {}).lines)
    return [Say(text=speaker.say(line)) for line in lines if "[" not in line]
