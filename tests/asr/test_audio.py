import struct

import av
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from asr.audio import SAMPLE_RATE, TruncatedAudioError, decode, read_blocks, to_wav
from asr.errors import AsrError
from tests.support.sounds import silence, tone

PITCH = 440


def write(path, codec="pcm_s16le", rate=8000, gains=(1,), seconds=3):
    wave = 0.5 * np.sin(2 * np.pi * PITCH * np.arange(rate * seconds) / rate)
    layout = {1: "mono", 2: "stereo", 6: "5.1"}[len(gains)]
    frame = av.AudioFrame.from_ndarray(np.outer(gains, wave).astype("f4"), "fltp", layout)
    frame.rate, frame.pts = rate, 0
    options = {"movflags": "faststart"} if path.suffix == ".m4a" else {}
    with av.open(path, "w", options=options) as container:
        stream = container.add_stream(codec, rate, layout=layout)
        container.mux([*stream.encode(frame), *stream.encode(None)])
    return path


def assert_is_the_tone(samples, seconds=3):
    assert samples.dtype == np.float32
    assert len(samples) / SAMPLE_RATE == pytest.approx(seconds, abs=0.2)
    peak = np.abs(np.fft.rfft(samples)).argmax() * SAMPLE_RATE / len(samples)
    assert peak == pytest.approx(PITCH, abs=2)
    assert samples.std() > 0.05


@pytest.mark.parametrize(
    ("name", "codec", "rate"),
    [
        ("a.wav", "pcm_u8", 8000),
        ("a.wav", "pcm_mulaw", 8000),
        ("a.wav", "pcm_s24le", 96000),
        ("a.wav", "pcm_f32le", 11025),
        ("a.flac", "flac", 44100),
        ("a.mp3", "libmp3lame", 22050),
        ("a.m4a", "aac", 32000),
        ("a.ogg", "libopus", 48000),
        ("a.webm", "libopus", 48000),
    ],
)
def test_common_formats_read_alike_from_a_file_or_from_bytes(tmp_path, name, codec, rate):
    file = write(tmp_path / name, codec, rate)
    assert_is_the_tone(decode(file))
    assert_is_the_tone(decode(file.read_bytes()))


@pytest.mark.parametrize("gains", [(1, 1), (0, 1), (1, -1), (0.8, -1), (0, 0, 1, 0, -1, 0)])
def test_sound_on_one_channel_or_out_of_phase_survives(tmp_path, gains):
    assert_is_the_tone(decode(write(tmp_path / "a.wav", gains=gains)))


def test_the_content_decides_the_format_whatever_the_name(tmp_path):
    file = write(tmp_path / "a.mp3", "libmp3lame").rename(tmp_path / "12:30 Café.wav")
    assert_is_the_tone(decode(file))


def test_recordings_joined_at_different_rates_keep_their_pitch(tmp_path):
    parts = [write(tmp_path / f"{rate}.aac", "aac", rate).read_bytes() for rate in (16000, 32000)]
    assert_is_the_tone(decode(b"".join(parts))[-3 * SAMPLE_RATE :])


def test_a_long_file_comes_in_short_blocks(tmp_path):
    blocks = list(read_blocks(write(tmp_path / "a.wav", seconds=30)))
    assert max(map(len, blocks)) < 2 * SAMPLE_RATE
    assert sum(map(len, blocks)) == 30 * SAMPLE_RATE


@pytest.mark.parametrize(
    ("name", "codec"),
    [("a.wav", "pcm_s16le"), ("a.flac", "flac"), ("a.mp3", "libmp3lame"), ("a.m4a", "aac")],
)
def test_a_truncated_file_says_so_and_keeps_what_it_has(tmp_path, name, codec):
    file = write(tmp_path / name, codec, rate=16000, seconds=10)
    file.write_bytes(file.read_bytes()[: file.stat().st_size * 3 // 4])
    with pytest.raises(TruncatedAudioError, match=f"{name} is truncated") as raised:
        decode(file)
    assert 4 < len(raised.value.samples) / SAMPLE_RATE < 9


@pytest.mark.parametrize("size", [0, 0x7FFFFFFF, 0xFFFFFFFF])
def test_a_wav_whose_recorder_never_filled_in_the_size_is_whole(size):
    data = bytearray(to_wav(tone(3, PITCH)))
    struct.pack_into("<I", data, 40, size)
    assert_is_the_tone(decode(bytes(data)))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (to_wav(silence(0)), "is empty"),
        (to_wav(silence(1))[:30], "is truncated"),
        (b"unit,service\nEngine 22,fire\n", "is not audio"),
    ],
    ids=["nothing", "header only", "half a header", "text"],
)
def test_a_bad_file_is_named_with_its_cause(tmp_path, content, cause):
    (tmp_path / "bad.wav").write_bytes(content)
    with pytest.raises(AsrError, match=f"bad.wav {cause}"):
        decode(tmp_path / "bad.wav")


def test_a_gsm_wav_that_counts_its_padding_is_whole():
    blocks = bytes(range(65)) * 25 + b"\0"
    shape = struct.pack("<4sIHHIIHHHH", b"fmt ", 20, 0x31, 1, 8000, 1625, 65, 0, 2, 320)
    body = b"WAVE" + shape + b"data" + struct.pack("<I", len(blocks)) + blocks
    assert len(decode(b"RIFF" + struct.pack("<I", len(body)) + body)) == SAMPLE_RATE


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(AsrError, match=r"gone\.wav: No such file"):
        decode(tmp_path / "gone.wav")


def test_a_playlist_cannot_reach_another_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "other.wav")
    with pytest.raises(AsrError, match="not audio"):
        decode(b"ffconcat version 1.0\nfile other.wav\n")


def test_a_recording_past_the_limit_is_refused():
    assert len(decode(to_wav(silence(2)), max_seconds=2)) == 2 * SAMPLE_RATE
    with pytest.raises(AsrError, match="longer than the limit of 2 seconds"):
        decode(to_wav(silence(2.1)), max_seconds=2)


def test_samples_come_back_from_wav_unchanged():
    assert np.allclose(decode(to_wav(tone(1, PITCH))), tone(1, PITCH), atol=1e-4)


@given(st.integers(0, 60), st.binary(min_size=1, max_size=4))
def test_a_damaged_header_gives_sound_or_one_line(place, damage):
    data = bytearray(to_wav(tone(0.1, PITCH)))
    data[place : place + len(damage)] = damage
    try:
        assert np.isfinite(decode(bytes(data))).all()
    except AsrError as error:
        assert "\n" not in str(error)
