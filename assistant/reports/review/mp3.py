"""Audio small enough to mail: an eighth the size of the WAV, and every browser plays it."""

import io

import av
import numpy as np
from av.audio.stream import AudioStream

from asr.audio import SAMPLE_RATE, Samples

BITS_A_SECOND = 32_000


def to_mp3(samples: Samples) -> bytes:
    file = io.BytesIO()
    frame = av.AudioFrame.from_ndarray(np.ascontiguousarray(samples[None]), "fltp", "mono")
    frame.sample_rate = SAMPLE_RATE
    with av.open(file, "w", format="mp3") as container:
        stream = container.add_stream("libmp3lame", rate=SAMPLE_RATE, layout="mono")
        assert isinstance(stream, AudioStream)
        stream.bit_rate = BITS_A_SECOND
        container.mux([*stream.encode(frame), *stream.encode(None)])
    return file.getvalue()
