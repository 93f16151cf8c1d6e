"""Sorts the sound of every live feed into lines."""

import queue
import time
from dataclasses import dataclass

from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.feeds.line import FeedSound, Line
from assistant.feeds.taps import Taps
from assistant.traffic.intake import Intake
from assistant.traffic.pipeline import Pipeline

SOUNDS_HELD = 20_000  # About a minute of 16 channels. Past it a feed is made to wait.
SWEEP_SECONDS = 0.05
MOST_PATHS = 1000  # Past it the idlest goes, so that stray packets cannot fill the memory.
MOST_RADIOS_AT_ONCE = 3
STALE_ID_SECONDS = 0.4  # A call's first packets may still carry the last speaker's ID.
TAKEOVER_SECONDS = 0.5


@dataclass
class _Lane:
    line: Line
    others_seconds: float = 0
    """How much sound other radios have sent since its own last."""


class Lines(Worker):
    """A path is one talkgroup or input. DMR's two slots share a path, so each radio has a lane."""

    name = "lines"
    wakes_on_entries = False

    def __init__(self, desk: Desk, intake: Intake, pipeline: Pipeline) -> None:
        super().__init__(desk)
        self._intake = intake
        self._pipeline = pipeline
        self._sounds: queue.Queue[FeedSound] = queue.Queue(SOUNDS_HELD)
        self._paths: dict[object, list[_Lane]] = {}
        self._swept = 0.0
        self.taps = Taps()

    def put(self, fed: FeedSound) -> None:
        self._sounds.put(fed)
        self.wake()

    def busy_channels(self) -> set[str]:
        """Those on which somebody is transmitting now."""
        return {line.channel for line in self._lines() if line.talking}

    def step(self) -> bool:
        flowing = any(line.flowing for line in self._lines())
        try:
            fed = self._sounds.get(block=flowing, timeout=SWEEP_SECONDS)
        except queue.Empty:
            self._sweep(time.monotonic())
            return flowing
        self._hear(fed)
        self._sweep(fed.came)  # by the sound's own time, so that being behind cuts nothing
        return True

    def stop(self) -> None:
        super().stop()
        if not self.desk.superseded:
            while not self._sounds.empty():
                self.step()
            for line in self._lines():
                line.end()

    def _lines(self) -> list[Line]:
        return [lane.line for lanes in list(self._paths.values()) for lane in lanes]

    def _hear(self, fed: FeedSound) -> None:
        lanes = self._path_of(fed)
        for lane in lanes:
            if lane.line.is_over(fed.came):
                lane.line.end()
        own = self._lane_for(fed, lanes)
        for lane in lanes:
            lane.others_seconds = 0 if lane is own else lane.others_seconds + fed.sound.seconds
            if lane.line.flowing and lane.others_seconds >= TAKEOVER_SECONDS:
                lane.line.end()
            own.line.last_start = max(own.line.last_start, lane.line.last_start)
        if not own.line.flowing:
            own.line.channel = self._intake.channel_of(fed.sound.call, fed.channel, fed.is_right)
        if fed.place is None:  # a growing file is read in bursts, long after it was spoken
            self.taps.offer(own.line.channel, fed.sound)
        own.line.hear(fed)

    def _path_of(self, fed: FeedSound) -> list[_Lane]:
        call, file = fed.sound.call, fed.place and fed.place.file
        key = (fed.health.name, fed.sound.input, file, call.system, call.talkgroup, call.frequency)
        if key not in self._paths and len(self._paths) >= MOST_PATHS:
            idlest = min(self._paths, key=lambda k: self._paths[k][0].line.last.came)
            for lane in self._paths.pop(idlest):
                lane.line.end()
        return self._paths.setdefault(key, [])

    def _lane_for(self, fed: FeedSound, lanes: list[_Lane]) -> _Lane:
        radio = fed.turn.radio_id
        flowing = sorted(
            (lane for lane in lanes if lane.line.flowing), key=lambda lane: lane.others_seconds
        )
        same = [lane for lane in flowing if lane.line.turn.radio_id == radio]
        unsure = [lane for lane in flowing if not radio or not lane.line.turn.radio_id]
        if len(flowing) == 1 and flowing[0].line.flowed_seconds < STALE_ID_SECONDS:
            unsure = flowing
        if fitting := same or unsure or [lane for lane in lanes if not lane.line.flowing]:
            return fitting[0]
        if len(lanes) < MOST_RADIOS_AT_ONCE:
            lanes.append(_Lane(Line(self.desk, self._intake, self._pipeline, fed)))
            return lanes[-1]
        flowing[-1].line.end()
        return flowing[-1]

    def _sweep(self, now: float) -> None:
        if now - self._swept >= SWEEP_SECONDS:
            self._swept = now
            for line in self._lines():
                if line.is_over(now):
                    line.end()
