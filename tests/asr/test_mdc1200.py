import numpy as np
import pytest

from asr.audio import decode
from asr.feeds.call import Call, Turn
from asr.feeds.recordings import split_call
from asr.mdc1200 import BurstDecoder, find_bursts
from tests.support.mdc import ACKNOWLEDGMENT, EMERGENCY, KEY_DOWN, KEY_UP, burst, code_word
from tests.support.radio import encoded
from tests.support.sounds import clip, joined, silence, static, tone


def test_our_bursts_match_the_published_example():
    packed = np.packbits(code_word(KEY_UP, 0x1234), bitorder="little").tobytes()
    assert packed.hex() == "018012342e3e006580a862dd8808"


@pytest.mark.parametrize(
    "channel",
    [
        lambda sound: sound,
        lambda sound: -0.01 * sound,
        lambda sound: sound + static(2, 0.2)[: len(sound)],
        lambda sound: np.clip(10 * sound, -1, 1),
        lambda sound: decode(encoded(sound, "mp3")),
        lambda sound: np.where(abs(np.arange(len(sound)) - 10_000) < 60, 0, sound).astype("f4"),
        lambda sound: sound[:10_700],
    ],
    ids=["clean", "faint and inverted", "hiss as loud", "clipped", "mp3", "a fade", "cut short"],
)
@pytest.mark.parametrize("clock", [1, 1.001])
def test_the_button_is_decoded_through_a_poor_channel(channel, clock):
    sound = channel(joined(silence(0.5), burst(EMERGENCY, 0x0A31, clock), silence(0.5)))
    assert [(found.is_emergency, found.radio_id) for found in find_bursts(sound)] == [
        (True, "0A31")
    ]


@pytest.mark.parametrize("block", [160, 2881])
def test_a_burst_is_found_once_however_the_stream_is_divided(block):
    sound = joined(*(joined(silence(0.31), burst(KEY_UP, radio)) for radio in range(1, 9)))
    decoder = BurstDecoder()
    found = [b for at in range(0, len(sound), block) for b in decoder.feed(sound[at : at + block])]
    assert [each.radio for each in found + decoder.flush()] == list(range(1, 9))


def test_speech_tones_and_noise_hold_no_burst():
    assert find_bursts(joined(clip("chatter"), tone(1, 1200), tone(1, 1800), static(5, 0.3))) == []


@pytest.mark.parametrize(
    ("parts", "radios"),
    [
        ([(KEY_UP, 1), "responding", (KEY_UP, 2), "returning"], ["0001", "0002"]),
        (["responding", (KEY_DOWN, 1), "returning"], ["0001", None]),
        ([(KEY_UP, 1), "responding", (KEY_DOWN, 2)], [None]),
        ([(ACKNOWLEDGMENT, 1), "responding"], [None]),
    ],
)
def test_a_recording_is_cut_at_each_burst_and_takes_its_sender_s_id(parts, radios):
    sound = joined(silence(1), *(clip(p) if isinstance(p, str) else burst(*p) for p in parts))
    pieces = list(split_call([sound], Call()))
    assert [turn.radio_id for _, turn in pieces] == radios
    assert not any(find_bursts(piece.samples) for piece, _ in pieces)


def test_the_recorder_s_own_id_is_kept():
    sound = joined(burst(KEY_UP, 0x10), clip("responding"))
    assert [turn.radio_id for _, turn in split_call([sound], Call(turns=(Turn(0, "16"),)))] == [
        "16"
    ]
