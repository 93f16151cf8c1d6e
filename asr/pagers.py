"""Two-tone and long-tone pages: the tones that open a station's pagers before a dispatch."""

from dataclasses import dataclass, field

import numpy as np

from asr.audio import SAMPLE_RATE, Samples

FRAME = 800
FRAME_SECONDS = FRAME / SAMPLE_RATE
LOWEST_HERTZ, HIGHEST_HERTZ = 250, 3300
PURITY = 0.5
"""The share of the band's power in one peak. Lower hears weaker pages, and more sung vowels."""
STEADY = 0.008
"""How far a frame may stray from its tone. Neighbors in the makers' tone tables are 2.7% apart or
more, and a siren sweeps past this in a frame or two."""
DROPOUT_FRAMES = 3

# Quick Call II is 1 s and 3 s, General Electric 1 and 1.5, and Plectron 3 and 0.75.
SHORTEST_TONE = 0.55
LONGEST_FIRST_TONE = 3.6
SHORTEST_PAIR = 1.9
LONGEST_GAP = 0.4
SHORTEST_LONG_TONE = 2.5
LONGEST_TONE = 30
"""An all-call is 8 s. A line's hum or a console's guard tone can go on for days."""

_WINDOW = np.hanning(FRAME).astype(np.float32)
_BIN_HERTZ = SAMPLE_RATE / FRAME
_BAND = slice(int(LOWEST_HERTZ / _BIN_HERTZ), int(HIGHEST_HERTZ / _BIN_HERTZ) + 1)
_PEAK = np.arange(-2, 3)


@dataclass(frozen=True)
class PagerTones:
    hertz: tuple[float, ...]
    """Two frequencies, or one for a long tone."""
    start: float
    """Seconds from the start of the stream, as is `end`."""
    end: float

    def counted_from(self, seconds: float) -> "PagerTones":
        return PagerTones(self.hertz, self.start - seconds, self.end - seconds)


@dataclass
class _Tone:
    first: int
    last: int
    heard: list[float] = field(default_factory=list)

    @property
    def seconds(self) -> float:
        return (self.last + 1 - self.first) * FRAME_SECONDS

    @property
    def is_held(self) -> bool:
        """Beeps at one pitch are no tone, however closely they follow one another."""
        sounded = len(self.heard) * FRAME_SECONDS
        return self.seconds <= LONGEST_TONE and sounded >= max(SHORTEST_TONE, self.seconds * 0.7)

    @property
    def hertz(self) -> float:
        return round(float(np.median(self.heard)), 1)


class PagerDecoder:
    """One for each channel. What comes out does not depend on how the input was divided."""

    def __init__(self) -> None:
        self._rest: Samples = np.zeros(0, np.float32)
        self._frames = 0
        self._sounding: list[_Tone] = []
        self._unpaired: _Tone | None = None

    def feed(self, samples: Samples) -> list[PagerTones]:
        """The pages that these samples bring to an end."""
        waiting = np.concatenate([self._rest, samples], dtype=np.float32)
        whole = len(waiting) - len(waiting) % FRAME
        self._rest = waiting[whole:].copy()
        pages: list[PagerTones] = []
        for hertz in _pure_tones(waiting[:whole].reshape(-1, FRAME)).tolist() if whole else ():
            if hertz:
                self._hear(hertz)
            self._frames += 1
            pages += self._end(before=self._frames - DROPOUT_FRAMES - 1)
        return pages

    def flush(self) -> list[PagerTones]:
        return self._end(before=self._frames) + self._give_up()

    def _hear(self, hertz: float) -> None:
        same = (t for t in self._sounding if abs(hertz / t.heard[len(t.heard) // 2] - 1) <= STEADY)
        if (tone := next(same, None)) is None:
            self._sounding.append(tone := _Tone(self._frames, self._frames))
        tone.last = self._frames
        if tone.seconds <= LONGEST_TONE:
            tone.heard.append(hertz)

    def _end(self, before: int) -> list[PagerTones]:
        ended = [tone for tone in self._sounding if tone.last < before and tone.is_held]
        self._sounding = [tone for tone in self._sounding if tone.last >= before]
        pages = []
        for tone in ended:
            if self._unpaired and _are_a_pair(self._unpaired, tone):
                pages.append(_page(self._unpaired, tone))
                self._unpaired = None
            else:
                pages += self._give_up()
                self._unpaired = tone
        # Whether a tone is a long one or the first of two shows only when no second follows.
        next_begins = min((tone.first for tone in self._sounding), default=self._frames)
        if self._unpaired and (next_begins - self._unpaired.last) * FRAME_SECONDS > LONGEST_GAP:
            pages += self._give_up()
        return pages

    def _give_up(self) -> list[PagerTones]:
        tone, self._unpaired = self._unpaired, None
        return [_page(tone)] if tone and tone.seconds >= SHORTEST_LONG_TONE else []


def find_pages(samples: Samples) -> list[PagerTones]:
    """The pages of a whole recording."""
    decoder = PagerDecoder()
    return decoder.feed(samples) + decoder.flush()


def _page(*tones: _Tone) -> PagerTones:
    start, end = tones[0].first * FRAME_SECONDS, (tones[-1].last + 1) * FRAME_SECONDS
    return PagerTones(tuple(tone.hertz for tone in tones), round(start, 2), round(end, 2))


def _are_a_pair(first: _Tone, second: _Tone) -> bool:
    return (
        (second.first - first.last - 1) * FRAME_SECONDS <= LONGEST_GAP
        and first.seconds <= LONGEST_FIRST_TONE
        and first.seconds + second.seconds >= SHORTEST_PAIR
        and abs(second.hertz / first.hertz - 1) > 2 * STEADY
    )


def _pure_tones(frames: Samples) -> Samples:
    """Each frame's frequency if it is one tone, and otherwise 0."""
    power = np.abs(np.fft.rfft(frames * _WINDOW)) ** 2 + 1e-12
    peaks = power[:, _BAND].argmax(axis=1) + _BAND.start
    around = np.take_along_axis(power, peaks[:, None] + _PEAK, axis=1)
    pure = around.sum(axis=1) >= PURITY * power[:, _BAND].sum(axis=1)
    # The peak's own centre of power lies between the bins, to within a hertz.
    hertz = (peaks + around @ _PEAK / around.sum(axis=1)) * _BIN_HERTZ
    return np.where(pure, hertz, 0).astype(np.float32)
