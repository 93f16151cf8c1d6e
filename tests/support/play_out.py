"""Plays a tone through real PortAudio, and prints what the sound card and the key saw.

It runs as a process of its own, because PortAudio reads its devices only once.
"""

import json
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from benchmarks.sound_card import recording_sound_card
from tests.support.waiting import wait_until
from tts.playout import Transmitter
from tts.tones import beeps


def play(folder, seconds, stopped):
    stop, key = threading.Event(), []

    @contextmanager
    def keyed():
        key.append("down, silent" if card.first_sound_at is None else "down, late")
        yield
        key.append("up")

    def stop_once_it_sounds():
        wait_until(lambda: card.first_sound_at)
        stop.set()

    with recording_sound_card(folder) as card:
        if stopped:
            threading.Thread(target=stop_once_it_sounds).start()
        finished = Transmitter(None, 0.3, keyed).play(beeps([1000], seconds, 1, 22050), stop)
    played = card.played()
    loud = np.flatnonzero(np.abs(played.samples) > 0.01) / played.rate
    return {"finished": finished, "key": key, "from": loud[0], "to": loud[-1]}


if __name__ == "__main__":
    print(json.dumps(play(Path(sys.argv[1]), float(sys.argv[2]), "stop" in sys.argv)))
