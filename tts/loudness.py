"""One level for all speech, so that a transmitter set up once is neither faint nor overdriven."""

import numpy as np

from tts.audio import Audio

# Louder needs more limiting, which roughens the voice.
SPEECH_LEVEL_DB = -18.0
PEAK = 0.89
_LIMITER_KNEE = 0.6
_FRAME_SECONDS = 0.02
# Frames this far below the loudest are pauses, and would drag the measure down.
_PAUSE_BELOW_DB = 30


def speech_level_db(audio: Audio) -> float:
    """The RMS level, against full scale, of the parts that are not pauses."""
    size = round(_FRAME_SECONDS * audio.rate)
    frames = audio.samples[: len(audio.samples) // size * size].reshape(-1, size)
    power = np.mean(frames.astype(np.float64) ** 2, axis=1)
    if not power.any():
        return -np.inf
    return float(10 * np.log10(power[power > power.max() / 10 ** (_PAUSE_BELOW_DB / 10)].mean()))


def levelled(audio: Audio) -> Audio:
    level = speech_level_db(audio)
    if level == -np.inf:
        return audio
    samples = audio.samples * 10 ** ((SPEECH_LEVEL_DB - level) / 20)
    room = PEAK - _LIMITER_KNEE
    limited = _LIMITER_KNEE + room * np.tanh((np.abs(samples) - _LIMITER_KNEE) / room)
    samples = np.where(np.abs(samples) > _LIMITER_KNEE, np.sign(samples) * limited, samples)
    return Audio(samples.astype(np.float32), audio.rate)
