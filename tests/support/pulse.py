"""A sound server of the test's own, with a virtual two-channel card."""

import subprocess
import wave

import numpy as np

from asr.audio import SAMPLE_RATE, to_pcm
from tests.support.programs import require_program
from tests.support.waiting import wait_until


class VirtualCard:
    """Whatever is played into it comes out of the ALSA device "pulse"."""

    def __init__(self, folder):
        self.folder = folder

    def plug_in(self):
        modules = [
            f"module-native-protocol-unix auth-anonymous=1 socket={self.folder}/socket",
            "module-null-sink sink_name=card rate=44100 channels=2 norewinds=1",
        ]
        self._server = subprocess.Popen(
            [require_program("pulseaudio"), "-n", "--exit-idle-time=-1", "--use-pid-file=no"]
            + [f"--load={module}" for module in modules],
            stderr=subprocess.DEVNULL,
        )
        asking = [require_program("pactl"), "list", "short", "sources"]
        wait_until(lambda: b"card" in subprocess.run(asking, capture_output=True).stdout)

    def unplug(self):
        self._server.kill()
        self._server.wait()

    def playing(self, left, right):
        length = max(len(left), len(right))
        both = np.stack([np.pad(side, (0, length - len(side))) for side in (left, right)], axis=1)
        with wave.open(str(self.folder / "played.wav"), "wb") as file:
            file.setparams((2, 2, SAMPLE_RATE, 0, "NONE", ""))
            file.writeframes(to_pcm(both.ravel()))
        return subprocess.Popen([require_program("paplay"), self.folder / "played.wav"])
