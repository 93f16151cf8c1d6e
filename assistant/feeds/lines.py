"""Cuts live sound into transmissions, and offers each for screening while it is still open."""

import queue
import time
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, timedelta

import numpy as np
import soxr

from asr.audio import SAMPLE_RATE, Samples
from asr.feeds.call import Turn
from asr.feeds.live import LOWEST_LEVEL, Sound
from asr.segmenter import Clip, Segmenter
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.feeds.health import Health
from assistant.traffic.intake import Intake, Source
from assistant.traffic.names import Names
from assistant.traffic.pipeline import Pipeline
from assistant.traffic.triage import OpenTransmission, PausedTransmission

FIRST_SCREEN_SECONDS = 2.0  # Sooner would screen every short status just before it is recognised.
SCREEN_EVERY_SECONDS = 1.5  # The longest that a MAYDAY waits to be looked for. Each costs a pass.
OFFERED_SECONDS = 12
STUCK_SECONDS = 90  # Longer than a dispatch with its tones and its repeat.
LEAST_APART = timedelta(seconds=0.1)  # Keeps the order of transmissions that come in one burst.
SOUNDS_HELD = 20_000  # About a minute of 16 channels. Past it a feed is made to wait.
SWEEP_SECONDS = 0.05
MOST_LINES = 1000  # Past it the idlest goes, so that stray packets cannot fill the memory.


@dataclass(frozen=True)
class FeedSound:
    sound: Sound
    channel: str
    health: Health
    gap_seconds: float
    came: float = field(default_factory=time.monotonic)


class Line:
    """One input or talkgroup of one feed."""

    def __init__(
        self, desk: Desk, intake: Intake, pipeline: Pipeline, channel: str, first: FeedSound
    ) -> None:
        self.channel = channel
        self.last = first
        self.talking = False
        self.flowing = False
        self._desk = desk
        self._intake = intake
        self._pipeline = pipeline
        self._segmenter = Segmenter()
        self._resampler: soxr.ResampleStream | None = None
        self._turn = Turn()
        self._fed_seconds = 0.0
        self._last_start = datetime.min.replace(tzinfo=UTC)
        self._opened = self._next_screen = self._paused_at = 0.0
        self._signalled: set[str] = set()
        self._stuck = False

    def hear(self, fed: FeedSound) -> None:
        sound, turn = fed.sound, next(iter(fed.sound.call.turns), Turn())
        another = turn.radio_id and self._turn.radio_id not in (None, turn.radio_id)
        late = fed.came - self.last.came > fed.gap_seconds
        if another or late or sound.rate != self.last.sound.rate:
            self.end()
        self.last, self.flowing = fed, True
        self._turn = turn if turn.radio_id else self._turn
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
            self._store(self._segmenter.flush())
            self._follow(None)
            self.last.health.meter(self.channel, LOWEST_LEVEL, talking=False)
        self._resampler, self._turn, self.flowing = None, Turn(), False

    def _feed(self, samples: Samples) -> None:
        self._fed_seconds += len(samples) / SAMPLE_RATE
        self._store(self._segmenter.feed(samples))

    def _store(self, clips: list[Clip]) -> None:
        for clip in clips:
            self._pipeline.withdraw(self)
            self._last_start = max(self._clock(clip.start), self._last_start + LEAST_APART)
            call = replace(self.last.sound.call, started_at=self._last_start, turns=(self._turn,))
            source = Source(self.channel, self.last.health.name)
            self._intake.take_transmission(clip.samples, call, source)

    def _follow(self, clip: Clip | None) -> None:
        if clip and not self.talking:
            self._opened, self._signalled = clip.start, set()
            self._next_screen = clip.start + FIRST_SCREEN_SECONDS
        self.talking = clip is not None
        if ending := self._segmenter.ending_clip:  # screening now would only delay the real thing
            if ending.end != self._paused_at:
                self._paused_at = ending.end
                self._pipeline.offer(self, PausedTransmission(ending.samples))
        elif clip and clip.end >= self._next_screen:
            self._next_screen = clip.end + SCREEN_EVERY_SECONDS
            began = self._clock(clip.start)
            whole = OpenTransmission(self.channel, clip.samples, self._turn, began, self._signalled)
            self._pipeline.offer(self, whole.last(OFFERED_SECONDS))
        if self._stuck != (stuck := bool(clip and clip.end - self._opened > STUCK_SECONDS)):
            self._stuck = stuck
            radio = f" (radio {self._turn.radio_id})" if self._turn.radio_id else ""
            message = (
                f"A microphone may be stuck on {self.channel}{radio}. It is still being heard."
            )
            self._desk.alarm(f"stuck:{self.channel}", message if stuck else None)

    def _clock(self, position: float) -> datetime:
        """Counted back from the latest sound, so that a card's drifting clock adds no error."""
        ago = time.monotonic() - self.last.came + self._fed_seconds - position
        return self._desk.now() - timedelta(seconds=ago)


class Lines(Worker):
    name = "lines"
    wakes_on_entries = False

    def __init__(self, desk: Desk, intake: Intake, pipeline: Pipeline, names: Names) -> None:
        super().__init__(desk)
        self._intake = intake
        self._pipeline = pipeline
        self._names = names
        self._sounds: queue.Queue[FeedSound] = queue.Queue(SOUNDS_HELD)
        self._lines: dict[object, Line] = {}
        self._swept = 0.0

    def put(self, fed: FeedSound) -> None:
        self._sounds.put(fed)
        self.wake()

    def busy_channels(self) -> set[str]:
        """Those on which somebody is transmitting now."""
        return {line.channel for line in list(self._lines.values()) if line.talking}

    def step(self) -> bool:
        flowing = any(line.flowing for line in self._lines.values())
        try:
            fed = self._sounds.get(block=flowing, timeout=SWEEP_SECONDS)
        except queue.Empty:
            self._sweep(time.monotonic())
            return flowing
        self._line_for(fed).hear(fed)
        self._sweep(fed.came)  # by the sound's own time, so that being behind cuts nothing
        return True

    def stop(self) -> None:
        super().stop()
        if not self.desk.superseded:
            while not self._sounds.empty():
                self.step()
            for line in self._lines.values():
                line.end()

    def _line_for(self, fed: FeedSound) -> Line:
        call = fed.sound.call
        key = (fed.health.name, fed.sound.input, call.system, call.talkgroup)
        if key not in self._lines:
            if len(self._lines) >= MOST_LINES:
                self._lines.pop(min(self._lines, key=lambda k: self._lines[k].last.came)).end()
            self._lines[key] = Line(self.desk, self._intake, self._pipeline, fed.channel, fed)
        line = self._lines[key]
        if not line.flowing:
            line.channel = self._names.channel(call, fed.channel)
        return line

    def _sweep(self, now: float) -> None:
        if now - self._swept >= SWEEP_SECONDS:
            self._swept = now
            for line in self._lines.values():
                if line.flowing and now - line.last.came > line.last.gap_seconds:
                    line.end()
