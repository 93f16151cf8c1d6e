"""Speech and other sounds at the recogniser's rate."""

import json
from pathlib import Path

import av
import numpy as np

import audio_fixtures
from asr.audio import SAMPLE_RATE, decode

CLIPS = Path(audio_fixtures.__file__).parent / "clips"


def clip(name):
    return decode(CLIPS / f"{name}.wav")


def clip_labels():
    return [json.loads(line) for line in (CLIPS / "labels.jsonl").read_text().splitlines()]


def silence(seconds):
    return np.zeros(round(seconds * SAMPLE_RATE), np.float32)


def tone(seconds, *hertz):
    time = np.arange(round(seconds * SAMPLE_RATE)) / SAMPLE_RATE
    return sum(0.3 * np.sin(2 * np.pi * pitch * time) for pitch in hertz).astype(np.float32)


def static(seconds, level=0.02):
    return np.random.default_rng(0).normal(0, level, round(seconds * SAMPLE_RATE)).astype("f4")


def joined(*parts):
    return np.concatenate(parts)


def write_stereo(path, left, right, codec="pcm_s16le"):
    frame = av.AudioFrame.from_ndarray(np.stack([left, right]).astype("f4"), "fltp", "stereo")
    frame.rate, frame.pts = SAMPLE_RATE, 0
    with av.open(path, "w") as container:
        stream = container.add_stream(codec, SAMPLE_RATE, layout="stereo")
        container.mux([*stream.encode(frame), *stream.encode(None)])
    return path


def pager_tones(*tones, hiss=0.0):
    """Each tone is (hertz, seconds), and 0 Hz is silence."""
    hertz = np.concatenate([np.full(int(s * SAMPLE_RATE), h, float) for h, s in tones])
    wave = 0.3 * np.sin(2 * np.pi * np.cumsum(hertz) / SAMPLE_RATE) * (hertz > 0)
    return (wave + np.random.default_rng(1).normal(0, hiss, len(wave))).astype(np.float32)
