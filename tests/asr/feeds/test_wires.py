import ssl
import threading
from base64 import b64encode

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from asr.errors import AsrError
from asr.feeds.call import Call, Turn
from asr.feeds.capture import Device, choose_input
from asr.feeds.simplestream import Packets
from asr.feeds.stream import HttpStream
from tests.support.certificates import make_certificate
from tests.support.radio import encoded, icecast, json_packet
from tests.support.sounds import static, tone, write_stereo

PCM = np.array([0, 16384, -16384], "<i2").tobytes()


@pytest.mark.parametrize(
    ("packets", "packet", "talkgroup", "rate"),
    [
        (Packets(), PCM, None, 8000),
        (Packets(send_tgid=True), (4101).to_bytes(4, "little") + PCM, "4101", 8000),
        (Packets(send_tgid=True), (-2).to_bytes(4, "little", signed=True) + PCM, "-2", 8000),
        (Packets(), json_packet(PCM, talkgroup=-1), "-1", 8000),
        (Packets(), json_packet(PCM, talkgroup=4101, audio_sample_rate=16000), "4101", 16000),
        (Packets(send_tgid=True, rate=16000), json_packet(PCM, talkgroup=4101), "4101", 16000),
    ],
)
def test_each_simplestream_framing_is_read(packets, packet, talkgroup, rate):
    sound = packets.read(packet)
    assert (list(sound.samples), sound.rate) == ([0, 0.5, -0.5], rate)
    assert sound.call.talkgroup == talkgroup


def test_a_patched_call_is_delivered_once_under_its_label():
    packets, patch = Packets(), {"patched_talkgroups": [1, 2], "src": 7, "src_tag": "E22"}
    assert packets.read(json_packet(event="call_start", talkgroup=1, talkgroup_tag="Fire")) is None
    sounds = [packets.read(json_packet(PCM, talkgroup=each, **patch)) for each in (1, 2, 1, 2)]
    call = Call("1", "Fire", ("2",), turns=(Turn(0, "7", "E22"),))
    assert [sound and sound.call for sound in sounds] == [call, None, call, None]


@given(st.binary(max_size=40), st.booleans())
def test_a_stray_packet_is_at_worst_noise(junk, framed):
    packet = (len(junk) + 2).to_bytes(4, "little") + b"{" + junk + b"}" + PCM if framed else junk
    sound = Packets().read(packet)
    assert sound is None or 0 < len(sound.samples) <= len(packet) // 2


def listen(url, stall_seconds=60):
    sounds = []
    with pytest.raises(AsrError) as fault:
        HttpStream(url, stall_seconds).run(sounds.append, threading.Event())
    return sounds, str(fault.value)


@pytest.mark.parametrize(
    ("kind", "content_type", "skipped"),
    [
        ("mp3", "audio/mpeg", 777),
        ("adts", "audio/aacp", 777),
        ("ogg", "application/ogg", 0),
        ("wav", "application/octet-stream", 0),
    ],
)
def test_a_stream_is_decoded_even_when_joined_midway(kind, content_type, skipped):
    audio = encoded(tone(4, 500), kind)[skipped:]
    with icecast(lambda _: (200, content_type, [audio])) as url:
        sounds, fault = listen(url)
    samples, rate = np.concatenate([sound.samples for sound in sounds]), sounds[0].rate
    assert len(samples) / rate == pytest.approx(4, abs=0.5)
    assert np.abs(np.fft.rfft(samples)).argmax() * rate / len(samples) == pytest.approx(500, abs=2)
    assert fault == "the server closed the stream"


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ((404, "text/html", []), "answers 404"),
        ((200, "text/html", [b"<p>"]), "a page's"),
        ((200, "audio/x-mpegurl", [b"#EXTM3U"]), "a playlist's"),
        ((200, "image/x-unknown", [b"\x01\x02" * 50_000]), "no audio"),
    ],
)
def test_a_wrong_address_is_named_without_its_password(answer, cause):
    sent = []

    def reply(request):
        sent.append(request.headers["Authorization"])
        return answer

    with icecast(reply) as url:
        _, fault = listen(url.replace("//", "//user:secret@"))
    assert cause in fault
    assert "secret" not in fault
    assert sent == [f"Basic {b64encode(b'user:secret').decode()}"]


def test_an_https_stream_is_trusted_by_this_machine_s_own_authorities(tmp_path, monkeypatch):
    certificate, key = make_certificate(tmp_path, "county")
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, key)
    with icecast(lambda _: (200, "audio/mpeg", [encoded(tone(1, 500), "mp3")]), tls) as url:
        assert listen(url) == ([], "its certificate is not trusted by this machine")
        monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
        assert listen(url)[0]


@pytest.mark.parametrize(("right", "inputs"), [(static(2, 0.1), {0, 1}), (-tone(2, 500), {0})])
def test_a_stream_s_sides_are_delivered_apart_if_they_differ(tmp_path, right, inputs):
    audio = write_stereo(tmp_path / "both.wav", tone(2, 500), right).read_bytes()
    with icecast(lambda _: (200, "audio/wav", [audio])) as url:
        sounds, _ = listen(url)
    assert {sound.input for sound in sounds if sound.level > -20} == inputs


def test_a_stream_that_stalls_is_a_fault():
    done = threading.Event()

    def pieces():
        yield encoded(tone(2, 500), "mp3")
        done.wait(60)

    with icecast(lambda _: (200, "audio/mpeg", pieces())) as url:
        _, fault = listen(url, stall_seconds=0.3)
        done.set()
    assert fault == "the server has sent nothing for 0.3 s"


DEVICES = [
    Device(0, "USB Speaker", "ALSA", 0, 2, 48000),
    Device(1, "USB Audio (hw:1,0)", "ALSA", 2, 2, 48000),
    Device(2, "USB Audio (hw:2,0)", "ALSA", 8, 0, 44100),
]


@pytest.mark.parametrize("wanted", ["2", "usb audio (HW:2,0)", "usb hw:2"])
def test_a_device_is_chosen_by_number_name_or_words(wanted):
    assert choose_input(DEVICES, wanted).number == 2


@pytest.mark.parametrize(
    ("wanted", "cause"),
    [("0", "no input device"), ("usb", "fits several"), ("1", "has 2 inputs, and 3 are named")],
)
def test_a_device_that_will_not_do_is_refused(wanted, cause):
    with pytest.raises(AsrError, match=cause):
        choose_input(DEVICES, wanted, 3)
