"""Alert beeps and pager tones."""

from collections.abc import Sequence

import numpy as np

from tts.audio import Audio, join, silence

# Tones carry more energy than speech at the same peak, so they sit well below full scale.
TONE_PEAK = 0.25
BEEP_GAP_SECONDS = 0.2
WARBLE_STEP_SECONDS = 0.25
# Long enough to stop a click, and too short for a pager's decoder to notice.
_FADE_SECONDS = 0.005


def sequence(tones: Sequence[tuple[float, float]], rate: int) -> Audio:
    """Tones of (hertz, seconds) with no gap or jump in phase, as in a two-tone page."""
    hertz = np.concatenate([np.full(round(seconds * rate), pitch) for pitch, seconds in tones])
    wave = TONE_PEAK * np.sin(2 * np.pi * np.cumsum(hertz) / rate)
    index = np.arange(len(wave))
    fade = np.minimum(np.minimum(index, index[::-1]) / (_FADE_SECONDS * rate), 1)
    return Audio((wave * fade).astype(np.float32), rate)


def beeps(hertz: Sequence[float], seconds: float, times: int, rate: int) -> Audio:
    """A steady beep, or a warble between several pitches."""
    count = 1 if len(hertz) == 1 else max(len(hertz), round(seconds / WARBLE_STEP_SECONDS))
    beep = sequence([(hertz[step % len(hertz)], seconds / count) for step in range(count)], rate)
    return join(([silence(BEEP_GAP_SECONDS, rate), beep] * times)[1:], rate)
