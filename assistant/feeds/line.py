"""Cuts one line's sound into transmissions, and offers each for screening while it is open."""

import time
from collections import deque
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, timedelta

import numpy as np
import soxr

from asr.audio import SAMPLE_RATE, Samples
from asr.feeds.call import Turn
from asr.feeds.live import LOWEST_LEVEL, Sound
from asr.mdc1200 import Burst, BurstDecoder
from asr.pagers import PagerDecoder, PagerTones
from asr.segmenter import LIVE_PAUSE_SECONDS, RECORDED_PAUSE_SECONDS, Clip, Segmenter
from assistant.desk.desk import Desk
from assistant.feeds.health import Health
from assistant.feeds.line_faults import STUCK_SECONDS, TOO_FAST, KeyWatch, PaceWatch
from assistant.traffic.intake import CUT_SHORT, Intake, Source
from assistant.traffic.pipeline import Pipeline
from assistant.traffic.triage import OpenTransmission, PausedTransmission
from assistant.transmissions.facts import FilePlace

FIRST_SCREEN_SECONDS = 2.0  # Sooner would screen every short status just before it is recognised.
SCREEN_EVERY_SECONDS = 1.5  # The longest that a MAYDAY waits to be looked for. Each costs a pass.
OFFERED_SECONDS = 12
LEAST_APART = timedelta(seconds=0.1)  # Keeps the order of transmissions that come in one burst.
DATING_ERROR = timedelta(seconds=1.5)  # Between two connections' reckonings of one moment.
BUTTON_REPEATS_SECONDS = 10  # A radio sends its alarm again until a console answers it.
TOUCHING_SECONDS = 0.05
MOST_CALLS_AT_ONCE = 3.4  # Any faster is a recording being sent in a hurry.
SOUND_LOST = "Some of the audio was lost on its way here"
SPLICED = "Two calls may have been spliced together"


@dataclass(frozen=True)
class FeedSound:
    sound: Sound
    channel: str
    health: Health
    gap_seconds: float
    came: float = field(default_factory=time.monotonic)
    trusts_radio_ids: bool = False
    goes_on: bool = False
    """More must follow, so a break in the middle of speech has cut it short."""
    heard_until: datetime | None = None
    """What is dated back to before this was heard by an earlier run. By the steady clock."""
    place: FilePlace | None = None
    """Where it ends, in a file that a recorder is adding to."""

    @property
    def turn(self) -> Turn:
        return next(iter(self.sound.call.turns), Turn())

    @property
    def is_right(self) -> bool:
        return self.sound.input == 1 and self.health.kind != "sound_card"


class Line:
    """One input, talkgroup or growing file of one feed."""

    def __init__(self, desk: Desk, intake: Intake, pipeline: Pipeline, first: FeedSound) -> None:
        self.channel = first.channel
        self.last = first
        self.turn = Turn()
        self.talking = False
        self.flowing = False
        self.last_start = datetime.min.replace(tzinfo=UTC)  # by the steady clock
        self._desk = desk
        self._intake = intake
        self._pipeline = pipeline
        self._segmenter = Segmenter(RECORDED_PAUSE_SECONDS if first.place else LIVE_PAUSE_SECONDS)
        self._bursts = BurstDecoder()
        self._pagers = PagerDecoder()
        self._in_packets = first.health.kind == "simplestream"
        self._key, self._pace = KeyWatch(self._in_packets), PaceWatch(first.came)
        self._resampler: soxr.ResampleStream | None = None
        self._fed_seconds = self._flowing_from = 0.0
        self._opened = self._next_screen = self._paused_at = 0.0
        self._signalled: set[str] = set()
        self._doubts: deque[tuple[float, str]] = deque(maxlen=200)
        self._last_button: tuple[int, float] | None = None
        self._stuck = False

    @property
    def flowed_seconds(self) -> float:
        return self._fed_seconds - self._flowing_from

    def is_over(self, now: float) -> bool:
        return self.flowing and now - self.last.came > self.last.gap_seconds

    def hear(self, fed: FeedSound) -> None:
        sound = fed.sound
        if sound.rate != self.last.sound.rate:
            self.end()
        if not self.flowing:
            self._flowing_from, self._pace = self._fed_seconds, PaceWatch(fed.came)
        self.last, self.flowing = fed, True
        self.turn = fed.turn if fed.turn.radio_id else self.turn
        self._look_for_faults(fed)
        self._resampler = self._resampler or soxr.ResampleStream(
            sound.rate, SAMPLE_RATE, 1, quality="MQ"
        )
        self._feed(self._resampler.resample_chunk(sound.samples))
        self._follow(self._segmenter.open_clip)
        fed.health.meter(self.channel, sound.level, self.talking)

    def end(self) -> None:
        """The sound has stopped coming, or is now another radio's."""
        if self._resampler:
            self._feed(self._resampler.resample_chunk(np.zeros(0, np.float32), last=True))
            self._answer_buttons(self._bursts.flush())
            if self.last.goes_on and self._segmenter.open_clip and not self._segmenter.ending_clip:
                self._doubts.append((self._fed_seconds, CUT_SHORT))
            self._paged(self._pagers.flush())
            self._store(self._segmenter.flush())
            self._bursts.forget()
            self._key.rest()
            self._follow(None)
            self.last.health.meter(self.channel, LOWEST_LEVEL, talking=False)
        self._resampler, self.turn, self.flowing = None, Turn(), False

    def _look_for_faults(self, fed: FeedSound) -> None:
        self._key.hear(fed.sound, self.turn.radio_id)
        if fed.sound.follows_loss:
            self._doubts.append((self._fed_seconds, SOUND_LOST))
        if self._in_packets:
            self._pace.hear(fed.sound, fed.came)
        if self._pace.pace >= TOO_FAST:
            if self._pace.pace <= MOST_CALLS_AT_ONCE:
                self._doubts.append((self._fed_seconds, SPLICED))
            fed.health.refused(
                f"audio on {self.channel} came faster than it can be spoken, so words may be "
                "lost. Two calls share its talkgroup, or `rate` is too low"
            )

    def _feed(self, samples: Samples) -> None:
        self._fed_seconds += len(samples) / SAMPLE_RATE
        self._paged(self._pagers.feed(samples))
        self._answer_buttons(self._bursts.feed(samples))
        self._store(self._segmenter.feed(samples))

    def _answer_buttons(self, bursts: list[Burst]) -> None:
        for burst in (b for b in bursts if b.is_emergency and not self._was_heard(b.end)):
            # Not by its place in the sound, since a recorder sends none between calls.
            last, at = self._last_button, self._moment(burst.start)
            if not last or last[0] != burst.radio or at - last[1] > BUTTON_REPEATS_SECONDS:
                self._last_button = (burst.radio, at)
                call = replace(self.last.sound.call, turns=(self.turn,))
                self._intake.take_button(burst, call, self._source(burst.end))

    def _store(self, clips: list[Clip]) -> None:
        if clips:
            self._pipeline.withdraw(self)
        for clip, radio_id in (part for whole in clips for part in self._bursts.speech_in(whole)):
            if self._was_heard(clip.start) and self._was_heard(clip.end, DATING_ERROR):
                continue
            self.last_start = max(self._steady(clip.start), self.last_start + LEAST_APART)
            began = self.last_start + (self._desk.now() - self._desk.steady())
            call = replace(self.last.sound.call, started_at=began, turns=(self._by(radio_id),))
            first, last = clip.start - TOUCHING_SECONDS, clip.end + TOUCHING_SECONDS
            doubt = next((why for at, why in self._doubts if first <= at <= last), None)
            self._intake.take_transmission(
                clip.samples, call, replace(self._source(clip.end), doubt=doubt)
            )

    def _paged(self, pages: list[PagerTones]) -> None:
        if pages:
            call = replace(self.last.sound.call, started_at=self._clock(0))
            self._intake.take_tones(pages, call, self._source(self._fed_seconds))

    def _follow(self, clip: Clip | None) -> None:
        if clip and not self.talking:
            self._opened, self._signalled = clip.start, set()
            self._next_screen = clip.start + FIRST_SCREEN_SECONDS
        self.talking = clip is not None
        if ending := self._segmenter.ending_clip:  # screening now would only delay the real thing
            if ending.end != self._paused_at:
                self._paused_at = ending.end
                for part, _ in self._bursts.speech_in(ending)[-1:]:
                    self._pipeline.offer(self, PausedTransmission(part.samples))
        elif clip and clip.end >= self._next_screen and not self._was_heard(clip.end, DATING_ERROR):
            self._next_screen = clip.end + SCREEN_EVERY_SECONDS
            turn = self._by(self._bursts.radio_between(clip.start, clip.end))
            began = self._clock(clip.start)
            whole = OpenTransmission(self.channel, clip.samples, turn, began, self._signalled)
            self._pipeline.offer(self, whole.last(OFFERED_SECONDS))
        keyed = max(self._key.seconds, clip.end - self._opened if clip else 0)
        if self._stuck != (stuck := keyed > STUCK_SECONDS):
            self._stuck = stuck
            radio = f" (radio {self.turn.radio_id})" if self.turn.radio_id else ""
            message = (
                f"A microphone may be stuck on {self.channel}{radio}. It is still being heard."
            )
            self._desk.alarm(f"stuck:{self.channel}", message if stuck else None)

    def _by(self, decoded_id: str | None) -> Turn:
        return self.turn if self.turn.radio_id else Turn(radio_id=decoded_id)

    def _source(self, position: float) -> Source:
        fed, place = self.last, self.last.place
        if place:
            seconds = max(place.seconds - (self._fed_seconds - position), 0)
            place = place.model_copy(update={"seconds": seconds})
        return Source(
            fed.channel,
            fed.health.name,
            trusts_radio_ids=fed.trusts_radio_ids,
            is_right=fed.is_right,
            place=place,
        )

    def _was_heard(self, position: float, leeway: timedelta = timedelta(0)) -> bool:
        until = self.last.heard_until
        return until is not None and self._steady(position) < until + leeway

    def _clock(self, position: float) -> datetime:
        return self._desk.now() - timedelta(seconds=time.monotonic() - self._moment(position))

    def _steady(self, position: float) -> datetime:
        return self._desk.steady() - timedelta(seconds=time.monotonic() - self._moment(position))

    def _moment(self, position: float) -> float:
        """Counted back from the latest sound, so that a card's drifting clock adds no error."""
        return self.last.came - self.last.sound.age - (self._fed_seconds - position)
