"""Recognises what waits in the inbox, and records what each transmission said and meant."""

import logging
import threading
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial

from sqlalchemy.exc import SQLAlchemyError

from asr.audio import Samples, decode
from asr.call_signs import CallSigns
from asr.recognition import SUSPECT, Recognition
from assistant.desk.clock import ClockJumped
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.errors import NotFoundError
from assistant.log.clips import Clips
from assistant.log.facts import WATCHDESK, Entry
from assistant.recogniser import AnyRecogniser
from assistant.traffic.caveats import with_caveats
from assistant.traffic.copies import Copies
from assistant.traffic.crashes import Crashes
from assistant.traffic.early import EarlyHearing
from assistant.traffic.inbox import Inbox, Waiting
from assistant.traffic.reader import Reader
from assistant.traffic.triage import (
    Job,
    OpenTransmission,
    PausedTransmission,
    Recognise,
    Screen,
    Task,
    Triage,
)
from assistant.transmissions.facts import DistressSignalled, Heard
from assistant.transmissions.levels import distress_in
from grammar.events import DISTRESS, EventType

logger = logging.getLogger(__name__)

READ_AGAIN = timedelta(seconds=5)


class Pipeline(Worker):
    """The desk guards the triage. Take `_recording` before the desk, never after."""

    name = "recogniser"

    def __init__(
        self,
        desk: Desk,
        clips: Clips,
        recogniser: AnyRecogniser,
        threads: int,
        reader: Reader,
        inbox: Inbox,
        copies: Copies,
    ) -> None:
        super().__init__(desk, threads + 1)  # one is always free for an emergency
        self._clips = clips
        self._recogniser = recogniser
        self._reader = reader
        self._inbox = inbox
        self._copies = copies
        self._crashes = Crashes(clips.data)
        self._triage = Triage(self._crashes.names())
        self._followed_to = -1
        self._recording = threading.Lock()
        self._early = EarlyHearing(desk, clips, recogniser, reader, self._recording)
        desk.listen(self._follow_the_clock)

    def recognise(
        self, samples: Samples, urgent: bool = False, call_signs: CallSigns | None = None
    ) -> Recognition:
        call_signs = call_signs or self._reader.call_signs()
        try:
            return self._recogniser.recognise(samples, urgent, call_signs)
        except Exception:  # memory may have been short for a moment
            return self._recogniser.recognise(samples, urgent, call_signs)

    def as_things_stand(self) -> Callable[[Samples], Recognition]:
        """Recognises with the units on calls now, so that timing cannot change a result."""
        return partial(self.recognise, call_signs=self._reader.call_signs())

    def record(self, clip: Waiting, recognition: Recognition) -> None:
        """For a caller that recognises clips itself, and gives them in the order spoken."""
        with self._recording:
            self._record(clip, recognition, in_turn=True)

    def hear_typed(self, text: str, channel: str, actor: str) -> Entry:
        with self._recording:
            heard = self._reader.read(Recognition.typed(text), channel, self.desk.now())
            return self.desk.record(heard, actor=actor)[0]

    def hear_unrecorded(self, samples: Samples) -> Heard:
        """As a transmission is heard, but it leaves no trace."""
        recognition = self.recognise(samples)
        with self._recording:
            return self._reader.read(recognition, "", self.desk.now(), in_turn=False)

    def offer(self, line: object, work: OpenTransmission | PausedTransmission) -> None:
        """Work on a line's open transmission, in place of any of its kind that has not begun."""
        with self.desk.locked():
            if isinstance(work, OpenTransmission):
                self._triage.open[line] = work
            else:
                self._triage.paused[line] = work
        self.wake()

    def withdraw(self, line: object) -> None:
        """The line's transmission has ended, and is about to be heard in full."""
        with self.desk.locked():
            self._triage.open.pop(line, None)
            self._triage.paused.pop(line, None)

    def in_hand(self) -> dict[Task, datetime]:
        """What the recogniser is working on, and since when."""
        with self.desk.locked():
            return dict(self._triage.in_hand)

    def step(self) -> bool:
        workers = self._recogniser.workers
        with self.desk.locked():
            task = self._followed().take(self.desk.now(), workers)
        try:
            match task:
                case Recognise():
                    self._recognise(task.job)
                case Screen():
                    self._screen(task.job)
                case OpenTransmission():
                    self._early.look_for_distress(task)
                case PausedTransmission():
                    self._early.recognise_ahead(task)
        finally:
            if task:
                with self.desk.locked():
                    del self._triage.in_hand[task]
        return self._record_ready() or task is not None

    def _follow_the_clock(self, entry: Entry) -> None:
        if isinstance(entry.fact, ClockJumped):
            self._triage.clock_jumped(timedelta(seconds=entry.fact.seconds))

    def _followed(self) -> Triage:
        if self._followed_to != self.desk.last_id:
            self._followed_to = self.desk.last_id
            self._triage.follow(self._inbox.state.waiting, self.desk.now())
        return self._triage

    def _recognise(self, job: Job) -> None:
        name = job.clip.clip
        if self._crashes.is_to_blame(name):
            self._set_aside(name, "Watchdesk stopped each time that it tried this clip")
            self._crashes.forget(name)
            return
        if (wav := self._audio_of(job)) is None:
            return
        try:
            with self._crashes.watching(name):
                recognition = self._early.result_for(wav) or self.recognise(
                    decode(wav), job.urgent, self._reader.call_signs(job.clip)
                )
        except Exception as error:
            logger.exception("the recognizer failed on clip %s", name)
            self._set_aside(name, f"The recognizer failed on it ({type(error).__name__})")
            return
        with self._recording:
            with self.desk.locked():
                job.recognition = recognition
                in_turn = self._followed().has_turn(job)
            self._record(job.clip, recognition, in_turn)

    def _screen(self, job: Job) -> None:
        job.screened = True
        if (wav := self._audio_of(job)) is None:
            return
        try:
            with self._crashes.watching(job.clip.clip):
                screened = self._recogniser.screen(decode(wav))
            with self._recording:
                heard = self._reader.read(
                    screened, job.clip.channel, job.clip.spoken_at, job.clip, False
                )
            suspect = screened.distress >= SUSPECT or _has_distress(heard)
        except Exception:  # what cannot be cleared is tried in full, which reports the fault
            suspect = True
        if suspect:
            with self.desk.locked():
                self._triage.hurry(job)

    def _audio_of(self, job: Job) -> bytes | None:
        try:
            wav = self._clips.read(job.clip.clip)
        except (NotFoundError, OSError):
            self._set_aside(job.clip.clip, "Its audio is missing or cannot be read")
            return None
        except SQLAlchemyError:
            job.retry_at = self.desk.now() + READ_AGAIN
            return None
        job.retry_at = None
        return wav

    def _record_ready(self) -> bool:
        """Record a clip that was recognised before its turn, if that has now come."""
        if not self._ready():
            return False
        with self._recording:
            while (job := self._ready()) and job.recognition:
                self._record(job.clip, job.recognition, in_turn=True)
        return True

    def _ready(self) -> Job | None:
        with self.desk.locked():
            return self._followed().ready(self.desk.now())

    def _record(self, clip: Waiting, recognition: Recognition, in_turn: bool) -> None:
        try:
            in_exchange = in_turn and not clip.encrypted
            heard = self._reader.read(recognition, clip.channel, clip.spoken_at, clip, in_exchange)
            heard = with_caveats(heard, clip)
        except Exception as error:
            logger.exception("clip %s could not be understood", clip.clip)
            self._set_aside(clip.clip, f"Its words could not be read ({type(error).__name__})")
            if recognition.distress >= SUSPECT:
                where = clip.model_dump(include={"channel", "radio_id", "clip", "spoken_at"})
                self.desk.record(DistressSignalled(type=EventType.MAYDAY, sure=False, **where))
            return
        with self.desk.locked():
            if (in_turn or _sounds_an_alarm(heard)) and self._inbox.unheard(clip.clip):
                self.desk.record(self._copies.to_record(heard, clip))

    def _set_aside(self, clip: str, reason: str) -> None:
        self.desk.do(WATCHDESK, lambda _: self._inbox.put_aside(clip, reason))


def _sounds_an_alarm(heard: Heard) -> bool:
    return any(level != "worth_a_listen" for _, level in distress_in(heard.events))


def _has_distress(heard: Heard) -> bool:
    return any(event.type in DISTRESS for event in heard.events)
