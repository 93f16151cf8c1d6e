import numpy as np
import pytest

from asr.audio import SAMPLE_RATE, TruncatedAudioError, decode_sides, read_sides
from asr.sides import Sides
from tests.support.sounds import clip, joined, silence, static, write_stereo

CRY = joined(silence(0.6), clip("mayday_full"), silence(1))
CHAT = joined(clip("ordinary"), silence(9))[: len(CRY)]


def likeness(heard, said):
    length = min(len(heard), len(said))
    return abs(np.corrcoef(heard[:length], said[:length])[0, 1])


@pytest.mark.parametrize(("name", "codec"), [("a.wav", "pcm_s16le"), ("a.mp3", "libmp3lame")])
@pytest.mark.parametrize("leak", [0, 0.03])
def test_two_channels_on_two_sides_are_kept_apart(tmp_path, name, codec, leak):
    path = write_stereo(tmp_path / name, CHAT + leak * CRY, CRY + leak * CHAT, codec)
    for left, right in (decode_sides(path), [joined(*side) for side in read_sides(path)]):
        assert likeness(left, CHAT) > 0.95
        assert likeness(right, CRY) > 0.95


@pytest.mark.parametrize(
    "right",
    [CRY, -CRY, 0.4 * CRY, np.roll(CRY, 3), 0 * CRY],
    ids=["same", "inverted", "fainter", "later", "silent"],
)
@pytest.mark.parametrize(("name", "codec"), [("a.wav", "pcm_s16le"), ("a.mp3", "libmp3lame")])
def test_one_sound_on_both_sides_is_heard_once(tmp_path, right, name, codec):
    path = write_stereo(tmp_path / name, CRY, right, codec)
    [whole] = decode_sides(path.read_bytes())
    assert likeness(whole, CRY) > 0.7
    assert whole.std() > CRY.std() / 2
    assert len([list(side) for side in read_sides(path)]) == 1


def test_a_recording_with_only_a_right_side_is_one_sound(tmp_path):
    [whole] = decode_sides(write_stereo(tmp_path / "a.wav", 0 * CRY, CRY))
    assert likeness(whole, CRY) > 0.99


def test_each_sides_own_hiss_does_not_double_the_words():
    hiss = static(2 * len(CRY) / SAMPLE_RATE, 0.004).reshape(-1, 2)
    out = Sides(SAMPLE_RATE).feed(hiss + CRY[:, None], last=True)
    assert likeness(out[:, 0], CRY) > 0.99
    assert out[:, 1].std() < CRY.std() / 10


def test_an_echo_that_differs_between_the_sides_does_not_part_them():
    echo = static(2, CRY.std() / 3).reshape(-1, 2)
    out = Sides(SAMPLE_RATE).feed(joined(np.stack([CRY, CRY], axis=1), echo), last=True)
    assert not out[:, 1].any()


def test_a_stream_parts_when_a_second_channel_speaks_and_loses_no_sample():
    stereo = np.stack([joined(CHAT, CHAT), joined(CHAT, CRY)], axis=1)
    sides = Sides(SAMPLE_RATE)
    packets = [sides.feed(packet) for packet in np.array_split(stereo, 700)]
    out = joined(*packets, sides.feed(stereo[:0], last=True))
    assert np.array_equal(out[:, 0], stereo[:, 0])
    assert not out[: len(CHAT) - SAMPLE_RATE // 4, 1].any()
    assert np.array_equal(out[len(CHAT) :, 1], CRY)


def test_both_sides_of_a_cut_file_are_given_before_its_fault(tmp_path):
    path = write_stereo(tmp_path / "a.wav", CHAT, CRY)
    path.write_bytes(path.read_bytes()[: -SAMPLE_RATE * 2])
    heard = []
    for side in read_sides(path):
        blocks = []
        with pytest.raises(TruncatedAudioError):
            blocks.extend(side)
        heard.append(joined(*blocks))
    with pytest.raises(TruncatedAudioError) as cut:
        decode_sides(path)
    assert likeness(heard[1], CRY) > 0.99
    assert likeness(cut.value.sides[1], CRY) > 0.99
