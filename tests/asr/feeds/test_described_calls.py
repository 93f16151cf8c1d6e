import json
import os
import struct
from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from asr.audio import SAMPLE_RATE, to_wav
from asr.feeds.call import Call, Turn
from asr.feeds.rdio import call_from_upload
from asr.feeds.recordings import describe, split_call
from asr.feeds.trunk_recorder import call_from_sidecar
from tests.support.radio import encoded
from tests.support.sounds import clip, joined, silence

EASTERN = ZoneInfo("America/New_York")
SIDECAR = {
    "freq": 851012500,
    "start_time": 1781000000,
    "start_time_ms": 1781000000250,
    "emergency": 1,
    "talkgroup": 4101,
    "talkgroup_tag": "Fire Main",
    "talkgroup_group_tag": "Fire Dispatch",
    "short_name": "county",
    "patched_talkgroups": [4101, 4102],
    "srcList": [
        {"src": 7100221, "time": 1781000000, "pos": 0.0, "emergency": 0, "tag": "Engine 22"},
        {"src": -1, "time": 1781000006, "pos": 3.42, "emergency": 0, "tag": "", "tag_ota": "L3"},
    ],
}
SDRTRUNK_TAGS = {
    "title": 'P:4200 [4101, 4102]"Fire Main"',
    "artist": "7100221 Engine 22",
    "album": "Control",
    "genre": "Scanner Audio",
    "comment": "Date:2026-06-09 14:15:02.500;System:County;Site:North;Frequency:851012500;",
}


def unix(seconds):
    return datetime.fromtimestamp(seconds, UTC)


def described(folder, name, audio=b"", sidecar=None):
    (path := folder / name).write_bytes(audio)
    if sidecar:
        path.with_suffix(".json").write_bytes(sidecar)
    return describe(path, EASTERN)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_sidecar_outranks_the_name(tmp_path, encoding):
    sidecar = json.dumps(SIDECAR).encode(encoding)
    assert described(tmp_path, "9-1500000000.250_1.0-call_7.m4a", sidecar=sidecar) == Call(
        talkgroup="4101",
        label="Fire Main",
        patches=("4102",),
        system="county",
        frequency=851012500,
        started_at=unix(1781000000.25),
        emergency=True,
        turns=(
            Turn(0, "7100221", "Engine 22", unix(1781000000)),
            Turn(3.42, None, "L3", unix(1781000006)),
        ),
    )


def test_an_old_sidecar_with_floats_and_few_keys_is_read(tmp_path):
    old = b'{"freq": 8.511e+08, "emergency": 0, "srcList": [{"src": 12, "pos": 0.000000}]}'
    call = described(tmp_path, "77-1580000000_851100000.000000.wav", sidecar=old)
    assert (call.talkgroup, call.started_at) == ("77", unix(1580000000))
    assert (call.frequency, call.emergency, call.turns) == (851100000, False, (Turn(0, "12"),))


def test_a_bare_quote_in_a_name_does_not_cost_the_emergency_flag():
    call = call_from_sidecar(json.dumps(SIDECAR).replace("Fire Main", 'The "Main" \\').encode())
    assert call.emergency
    assert call.turns[0].radio_id == "7100221"


@pytest.mark.parametrize("sidecar", [None, b'{"talkgr', b"[" * 100_000, b"\xff\xfe\x00", b"3"])
def test_without_a_usable_sidecar_the_name_is_read(tmp_path, sidecar):
    call = described(tmp_path, "4101-1781000000.250_851012500.0-call_77.wav", sidecar=sidecar)
    assert call == Call("4101", frequency=851012500, started_at=unix(1781000000.25))


ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=5),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["src", "pos", "time", "tag"]), inner)
    ),
    max_leaves=6,
)


@given(st.dictionaries(st.sampled_from(list(SIDECAR)), ANY_JSON, max_size=4))
def test_odd_values_in_a_sidecar_never_lose_the_audio(fields):
    call = call_from_sidecar(json.dumps(fields).encode())
    assert list(split_call([clip("mayday_alone")], call))


@pytest.mark.parametrize(
    ("name", "talkgroup", "patches", "radios"),
    [
        ("20260609_141502_County_North_Fire-Main__TO_4101_FROM_7100221", "4101", (), ["7100221"]),
        ("20260609_141502County_Main__TO_4101_V2", "4101", (), []),
        ("20260609_141502__TO_P4200-[4101--4102]_FROM_7", "4200", ("4101", "4102"), ["7"]),
        ("20260609_141502__TO_P_65144_[4101__4102]_FROM_7", "65144", ("4101", "4102"), ["7"]),
        ("20260609_141502__TO_4101_FROM_781824_420_5200311_V2", "4101", (), ["5200311"]),
        ("20260609_141502__TO_781824_420_88_FROM_61_781824_420_5200311", "88", (), ["61"]),
        ("20260609_141502_audio_recording_no_metadata_3", None, (), []),
    ],
)
def test_an_sdrtrunk_name_gives_the_end_of_the_call(tmp_path, name, talkgroup, patches, radios):
    call = described(tmp_path, f"{name}.mp3")
    assert (call.talkgroup, call.patches) == (talkgroup, patches)
    assert [turn.radio_id for turn in call.turns] == radios
    assert call.ended_at == datetime(2026, 6, 9, 18, 15, 2, tzinfo=UTC)


def wav_with_unpadded_info():
    names = {"title": b"INAM", "artist": b"IART", "album": b"IPRD", "genre": b"IGNR"}
    info = b"INFO"
    for tag, text in SDRTRUNK_TAGS.items():
        info += names.get(tag, b"ICMT") + struct.pack("<I", len(text) + 1) + text.encode() + b"\0"
    body = to_wav(silence(1))[8:] + b"LIST" + struct.pack("<I", len(info)) + info
    return b"RIFF" + struct.pack("<I", len(body)) + body


@pytest.mark.parametrize("kind", ["mp3", "wav"])
def test_sdrtrunk_tags_are_read_whatever_the_name(tmp_path, kind):
    audio = encoded(silence(1), "mp3", SDRTRUNK_TAGS) if kind == "mp3" else wav_with_unpadded_info()
    assert described(tmp_path, f"renamed.{kind}", audio) == Call(
        talkgroup="4200",
        label="Fire Main",
        patches=("4101", "4102"),
        system="County North",
        network="County",
        frequency=851012500,
        ended_at=datetime(2026, 6, 9, 18, 15, 2, 500000, tzinfo=UTC),
        turns=(Turn(0, "7100221", "Engine 22"),),
    )


@pytest.mark.parametrize("prefix", ["", "ISSI ", "ROAM 0("])
def test_a_fully_qualified_p25_id_is_its_last_part(tmp_path, prefix):
    tags = SDRTRUNK_TAGS | {"artist": f"{prefix}781824.420.5200311 Tanker 31"}
    call = described(tmp_path, "call.mp3", encoded(silence(1), "mp3", tags))
    assert call.turns == (Turn(0, "5200311", "Tanker 31"),)
    assert call_from_upload({"source": b"781824.420.5200311"}).turns == (Turn(0, "5200311"),)


def test_a_conventional_channel_s_talkgroup_may_be_negative(tmp_path):
    assert described(tmp_path, "-3-1781000000.250_154130000.0-call_7.wav").talkgroup == "-3"
    assert described(tmp_path, "fire-3-1781000000_154130000.0-call_7.wav").talkgroup == "3"
    assert call_from_upload({"talkgroup": b"-1"}).talkgroup == "-1"


def test_another_programs_tags_are_not_a_talkgroup(tmp_path):
    audio = encoded(silence(1), "mp3", {"title": "1999", "artist": "311"})
    assert described(tmp_path, "song.mp3", audio) == Call()


@pytest.mark.parametrize("hour", [5, 6])
def test_the_hour_that_comes_twice_is_told_by_the_file(tmp_path, hour):
    moment = datetime(2026, 11, 1, hour, 30, tzinfo=UTC)
    (path := tmp_path / "20261101_013000__TO_1.mp3").touch()
    os.utime(path, (moment.timestamp(),) * 2)
    assert describe(path, EASTERN).ended_at == moment


def test_an_upload_takes_each_turns_time_from_its_frequency_list():
    call = call_from_upload(
        {
            "talkgroup": b"4101",
            "talkgroupLabel": b"-",
            "dateTime": b"2026-06-09T14:15:02-04:00",
            "sources": b'[{"pos": 0.00, "src": 1, "tag": "6" hose"}, {"pos": 3.42, "src": -1}]',
            "frequencies": b'[{"time": 1781028902}, {"time": 1781028909}]',
        }
    )
    assert (call.label, call.started_at) == (None, unix(1781028902))
    assert call.turns == (Turn(0, "1", at=unix(1781028902)), Turn(3.42, at=unix(1781028909)))


@pytest.mark.parametrize("block", [1000, 10**6])
def test_speakers_with_no_gap_between_them_are_parted(block):
    first, second = clip("responding"), clip("on_location")
    samples, change = joined(first, second), len(first) / SAMPLE_RATE
    blocks = [samples[start : start + block] for start in range(0, len(samples), block)]
    (one, by), (two, then) = split_call(blocks, Call(turns=(Turn(0, "1"), Turn(change, "2"))))
    assert (by.radio_id, then.radio_id) == ("1", "2")
    assert one.end <= change + 1e-6 <= two.start + 2e-6


@pytest.mark.parametrize(
    "turns", [(Turn(0, "1"), Turn(1.0, "1")), (Turn(0, "9"), Turn(0.1, "1"), Turn(99, "2"))]
)
def test_a_rekey_or_a_click_does_not_cut_a_sentence(turns):
    pieces = split_call([clip("responding")], Call(turns=turns))
    assert [turn.radio_id for _, turn in pieces] == ["1"]


@pytest.mark.parametrize(("second_began", "radios"), [(1, ["31"]), (4, [None, "31"])])
def test_an_id_that_comes_late_names_the_whole_transmission(second_began, radios):
    turns = (Turn(0, at=unix(1781000000)), Turn(0.9, "31", at=unix(1781000000 + second_began)))
    pieces = split_call([clip("responding")], Call(turns=turns))
    assert [turn.radio_id for _, turn in pieces] == radios
