"""Against Debian's own Icecast."""

import threading

import numpy as np
import pytest

from asr.errors import AsrError
from asr.feeds.stream import HttpStream
from tests.support.icecast import real_icecast
from tests.support.radio import encoded
from tests.support.sounds import static

A_SECOND = 4000


def listen(stream):
    """Until it stalls, as it does once the server has sent all that it has."""
    sounds = []
    with pytest.raises(AsrError, match="sent nothing"):
        stream.run(sounds.append, threading.Event())
    return sounds


def seconds(sounds):
    return sum(len(sound.samples) / sound.rate for sound in sounds)


def test_a_reconnection_skips_what_was_heard_and_dates_back_the_rest():
    mp3 = encoded(static(34, 0.1), "mp3")
    with real_icecast() as server:
        stream = HttpStream(server.url, stall_seconds=1.5)
        server.broadcast(mp3[: 10 * A_SECOND])
        assert seconds(listen(stream)) == pytest.approx(10, abs=0.5)
        server.broadcast(mp3[10 * A_SECOND : 14 * A_SECOND])
        missed = listen(stream)
        assert seconds(missed) == pytest.approx(4, abs=0.5)
        assert missed[0].age - missed[-1].age == pytest.approx(4, abs=0.5)
        assert not any(sound.follows_loss for sound in missed)

        server.broadcast(mp3[14 * A_SECOND :])  # more than the server's burst of 65,535 bytes
        later = listen(stream)
        assert seconds(later) == pytest.approx(65_535 / A_SECOND, abs=1)
        assert list(np.flatnonzero([sound.follows_loss for sound in later])) == [0]
