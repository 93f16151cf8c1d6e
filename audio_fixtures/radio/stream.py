"""A scanner's sound as an internet stream or an archive keeps it: MP3 at its lowest rates."""

import io
from random import Random

import av
import numpy as np
from av.audio.stream import AudioStream

from audio_fixtures.sound import RATE, Samples, resampled

_SAMPLE_RATES = (11_025, 22_050, 22_050)
_BITS_A_SECOND = 16_000


def streamed(samples: Samples, rng: Random) -> Samples:
    file, rate = io.BytesIO(), rng.choice(_SAMPLE_RATES)
    frame = av.AudioFrame.from_ndarray(np.ascontiguousarray(samples[None]), "fltp", "mono")
    frame.sample_rate = RATE
    with av.open(file, "w", format="mp3") as container:
        stream = container.add_stream("libmp3lame", rate=rate, layout="mono")
        assert isinstance(stream, AudioStream)
        stream.bit_rate = _BITS_A_SECOND
        container.mux([*stream.encode(frame), *stream.encode(None)])
    with av.open(io.BytesIO(file.getvalue()), "r", format="mp3") as archive:
        sound = np.concatenate([each.to_ndarray()[0] for each in archive.decode(audio=0)])
    return np.clip(resampled(sound, rate), -1, 1)
