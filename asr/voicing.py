"""Whether sound holds a voice. Both tests err towards yes: the recogniser can still say no."""

from collections import deque

import numpy as np
import webrtcvad

from asr.audio import SAMPLE_RATE, Samples, to_pcm
from asr.features import levelled

FRAME = 480
FRAME_SECONDS = FRAME / SAMPLE_RATE

SILENT = 4e-5  # RMS of about one step of 16-bit audio.
VAD_LEVEL = 0.1  # webrtcvad goes by loudness, so the recent peak is brought to this RMS.
PEAK_DECAY = 0.9  # A frame. Fast, so that a faint unit is heard straight after a loud one.
BAND_EDGES = np.array([200, 600, 1100, 1800, 2600, 3600]) * FRAME // SAMPLE_RATE
SMOOTHING_FRAMES = 4
FLOOR_FRAMES = 100  # A band's floor is its least in 3 s: no one speaks that long without a dip.
ABOVE_FLOOR = (
    4.5  # Power ratio. Lower lets steady hiss hold a clip open; higher loses faint speech.
)
# A compressed stream's hiss has holes, which sink the floor, so its usual level must be passed too.
ABOVE_USUAL, USUAL_FRAME = 2.8, 30
TONE_RESIDUE = 0.003  # Power outside two peaks. A voice up to 25 dB under a tone is still heard.
PEAK_BINS = 2

SILERO_FRAME = 512
SILERO_FRAMES = 5  # About one syllable.

_WINDOW = np.hanning(FRAME).astype(np.float32)


class VoiceDetector:
    """webrtcvad at a level that suits it, overruled for tones and for the steady floor."""

    def __init__(self) -> None:
        self._vad = webrtcvad.Vad(1)
        self._peak = SILENT
        bands = len(BAND_EDGES) - 1
        self._recent: deque[Samples] = deque(maxlen=SMOOTHING_FRAMES)
        # The floor starts at nothing, since a recording may open in mid-word.
        self._history = np.zeros((FLOOR_FRAMES, bands), np.float32)
        self._count = 0

    def is_voiced(self, frame: Samples) -> bool:
        frame = frame - frame.mean()
        level = float(np.sqrt(np.mean(frame**2)))
        self._peak = max(level, self._peak * PEAK_DECAY, SILENT)
        power = np.abs(np.fft.rfft(frame * _WINDOW)) ** 2
        stands_out = self._stands_out(np.add.reduceat(power, BAND_EDGES)[:-1])
        speech = self._vad.is_speech(to_pcm(frame * (VAD_LEVEL / self._peak)), SAMPLE_RATE)
        return bool(speech and stands_out and level > SILENT and not _is_tone(power))

    def _stands_out(self, bands: Samples) -> bool:
        self._recent.append(bands)
        smooth = sum(self._recent, np.zeros_like(bands)) / len(self._recent)
        self._history[self._count % FLOOR_FRAMES] = smooth
        self._count += 1
        levels = np.sort(self._history, axis=0)
        needed = np.maximum(ABOVE_FLOOR * levels[0], ABOVE_USUAL * levels[USUAL_FRAME])
        return bool((smooth > needed).any())


def _is_tone(power: Samples) -> bool:
    """Pager tones and alert beeps are one frequency, and DTMF is two."""
    residue = power.copy()
    for _ in range(2):
        peak = int(residue.argmax())
        residue[max(peak - PEAK_BINS, 0) : peak + PEAK_BINS + 1] = 0
    return bool(residue.sum() < TONE_RESIDUE * power.sum())


def voice_score(samples: Samples) -> float:
    """Silero's verdict on a whole clip, from 0 to 1. It knows a siren from a shout."""
    from faster_whisper.vad import get_vad_model  # Slow to import.

    padding = max(-len(samples) % SILERO_FRAME, SILERO_FRAME * SILERO_FRAMES - len(samples))
    scores = get_vad_model()(np.pad(levelled(samples), (0, padding))).ravel()
    return float(np.sort(scores)[-SILERO_FRAMES])
