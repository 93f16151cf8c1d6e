"""Flite and eSpeak: plainly synthetic, but cheap enough to say thousands of different lines."""

import subprocess
import tempfile
from pathlib import Path
from random import Random

from audio_fixtures.errors import FixtureError
from audio_fixtures.script.phrases import Line
from audio_fixtures.sound import Samples, read_wav

_FLITE_PITCH_HZ = {"rms": 100, "awb": 125, "slt": 175, "kal16": 100}
_ESPEAK_VARIANTS = ("m1", "m2", "m3", "m4", "m7", "f2", "f4", "klatt", "klatt2", "klatt3")


def flite(line: Line, rng: Random) -> Samples:
    voice = rng.choice(["rms", *_FLITE_PITCH_HZ])
    pitch = _FLITE_PITCH_HZ[voice] * rng.uniform(0.85, 1.7 if line.shouted else 1.3)
    return _run(
        *("flite", "-voice", voice, "-t", line.spoken),
        *("--setf", f"duration_stretch={rng.uniform(0.7, 1.05):.2f}"),
        *("--setf", f"int_f0_target_mean={pitch:.0f}"),
        "-o",
    )


def espeak(line: Line, rng: Random) -> Samples:
    return _run(
        *("espeak-ng", line.spoken, "-v", f"en-us+{rng.choice(_ESPEAK_VARIANTS)}"),
        *("-s", str(rng.randrange(160, 220)), "-p", str(rng.randrange(25, 75))),
        "-w",
    )


def _run(*command: str) -> Samples:
    """Runs a command whose last argument is to be the file that it writes."""
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "speech.wav"
        try:
            subprocess.run([*command, output], check=True, capture_output=True)
        except (OSError, subprocess.CalledProcessError) as error:
            raise FixtureError(f"{command[0]} is missing or failed: {error}") from error
        return read_wav(output)
