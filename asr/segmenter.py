"""Cuts a stream of samples into transmissions."""

from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from asr.audio import SAMPLE_RATE, Samples
from asr.gaps import quietest
from asr.voicing import FRAME, FRAME_SECONDS, VoiceDetector

LIVE_PAUSE_SECONDS = 0.6  # Ends a live transmission while the speaker's background is still heard.
# Ends it once the channel is as quiet as before, since the key has been let go. It is the least
# delay to the board, and shorter would cut at a comma where a radio hushes its pauses.
RELEASED_PAUSE_SECONDS = 0.42
IDLE_POWER = 2.0  # Times the power of the channel before the transmission.
RECORDED_PAUSE_SECONDS = 1.2  # Nobody waits on a recording, so a speaker may hesitate for longer.
ONSET_SECONDS = 0.09  # Voice for this long opens a clip; a key click is shorter.
MARGIN_SECONDS = 0.24  # Kept on each side, for the soft sounds that the detector misses.
LONGEST_SECONDS = 25.0  # Inside the model's 30 s, and frees a channel with a stuck microphone.
CUT_SEARCH_SECONDS = 5.0  # How far back a forced cut looks for a quiet moment.
OVERLAP_SECONDS = 1.2  # Repeated after a cut through sound, so that any word is whole on one side.
GAP_POWER = 0.01  # Of the sound around it. A gap this quiet holds no word, so needs no overlap.


@dataclass(frozen=True, eq=False)
class Clip:
    samples: Samples
    start: float
    """Seconds from the start of the stream, as is `end`."""
    end: float


class _State(Enum):
    IDLE = auto()
    SPEAKING = auto()
    PAUSED = auto()


def _frames(seconds: float) -> int:
    return round(seconds / FRAME_SECONDS)


class Segmenter:
    """One for each channel. What comes out does not depend on how the input was divided."""

    def __init__(self, pause_seconds: float = LIVE_PAUSE_SECONDS) -> None:
        self._pause = _frames(pause_seconds)
        self._is_live = pause_seconds <= LIVE_PAUSE_SECONDS
        self._idle_power = 0.0
        self._detector = VoiceDetector()
        self._state = _State.IDLE
        self._held: list[Samples] = []
        self._voiced: list[bool] = []
        self._first = 0  # The place in the stream of the first sample held.
        self._rest: Samples = np.zeros(0, np.float32)  # Less than a frame, waiting for more.

    @property
    def open_clip(self) -> Clip | None:
        """The transmission so far, while the key is still down."""
        return None if self._state is _State.IDLE else self._clip(len(self._held))

    @property
    def ending_clip(self) -> Clip | None:
        """During a pause, the clip that will come out unless the speaker goes on."""
        spare = self._silence() - _frames(MARGIN_SECONDS)
        paused = self._state is _State.PAUSED and spare >= 0
        return self._clip(len(self._held) - spare) if paused else None

    def feed(self, samples: Samples) -> list[Clip]:
        """The transmissions that these samples bring to an end."""
        waiting = np.concatenate([self._rest, samples], dtype=np.float32)
        whole = len(waiting) - len(waiting) % FRAME
        self._rest = waiting[whole:].copy()
        return [clip for frame in waiting[:whole].reshape(-1, FRAME) if (clip := self._step(frame))]

    def flush(self) -> list[Clip]:
        """End the open transmission now, as when the stream stops. It may be fed again."""
        silence = self._silence()
        self._held.append(self._rest)
        self._rest = np.zeros(0, np.float32)
        kept = len(self._voiced) - silence + _frames(MARGIN_SECONDS)
        clips = [] if self._state is _State.IDLE else [self._clip(kept)]
        self._drop(len(self._held))
        self._state = _State.IDLE
        return clips

    def _step(self, frame: Samples) -> Clip | None:
        voiced = self._detector.is_voiced(frame)
        self._held.append(frame)
        self._voiced.append(voiced)
        match self._state:
            case _State.IDLE:
                self._drop(len(self._held) - _frames(MARGIN_SECONDS + ONSET_SECONDS))
                if sum(self._voiced[-_frames(ONSET_SECONDS) :]) == _frames(ONSET_SECONDS):
                    self._state = _State.SPEAKING
                    self._idle_power = float(self._held[0].var())
            case _State.SPEAKING if not voiced:
                self._state = _State.PAUSED
            case _State.PAUSED if voiced:
                self._state = _State.SPEAKING
            case _State.PAUSED if self._silence() >= self._pause or self._is_released():
                return self._close()
        return self._cut() if len(self._held) >= int(LONGEST_SECONDS / FRAME_SECONDS) else None

    def _is_released(self) -> bool:
        if not self._is_live or self._silence() < _frames(RELEASED_PAUSE_SECONDS):
            return False
        if all(self._voiced[: _frames(ONSET_SECONDS)]):  # The idle channel was never heard.
            return False
        latest = np.concatenate(self._held[-_frames(ONSET_SECONDS) :])
        return float(latest.var()) <= IDLE_POWER * self._idle_power

    def _close(self) -> Clip:
        kept = len(self._held) - self._silence() + _frames(MARGIN_SECONDS)
        clip = self._clip(kept)
        self._drop(kept)
        self._state = _State.IDLE
        return clip

    def _cut(self) -> Clip:
        """End an overlong clip at a gap between words, or failing that with an overlap."""
        if self._silence() > _frames(MARGIN_SECONDS):
            return self._close()
        recent = self._held[-_frames(CUT_SEARCH_SECONDS) :]
        gap, power = quietest(np.concatenate(recent))
        if power < GAP_POWER:
            end = resume = len(self._held) - len(recent) + gap
        else:
            end, resume = len(self._held), len(self._held) - _frames(OVERLAP_SECONDS)
        clip = self._clip(end)
        self._drop(resume)
        return clip

    def _silence(self) -> int:
        """Frames since the last voiced one."""
        return next((n for n, v in enumerate(reversed(self._voiced)) if v), len(self._voiced))

    def _clip(self, frames: int) -> Clip:
        samples = np.concatenate(self._held[:frames])
        return Clip(samples, self._first / SAMPLE_RATE, (self._first + len(samples)) / SAMPLE_RATE)

    def _drop(self, frames: int) -> None:
        frames = max(frames, 0)
        self._first += sum(map(len, self._held[:frames]))
        del self._held[:frames], self._voiced[:frames]


def split(samples: Samples) -> list[Clip]:
    """The transmissions of a whole recording."""
    segmenter = Segmenter(RECORDED_PAUSE_SECONDS)
    return segmenter.feed(samples) + segmenter.flush()
