"""Codec 2, which stands in for the patented vocoders of P25 and DMR."""

import subprocess

from audio_fixtures.errors import FixtureError
from audio_fixtures.sound import Samples, from_pcm, to_pcm


def vocoded(samples: Samples, bit_rate: int) -> Samples:
    stream = to_pcm(samples)
    for program in ("c2enc", "c2dec"):
        command = [program, str(bit_rate), "-", "-"]
        try:
            stream = subprocess.run(command, input=stream, capture_output=True, check=True).stdout
        except (OSError, subprocess.CalledProcessError) as error:
            raise FixtureError(f"{program} is missing or failed: install codec2") from error
    return from_pcm(stream)
