"""Damaged input is read or refused in words, within caps, and what is read can be stored."""

import io
import json
import re
import zipfile
from contextlib import suppress
from dataclasses import asdict

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook
from pydantic_core import to_json

from api.http.multipart import read_form
from asr.feeds.rdio import call_from_upload
from asr.feeds.recordings import describe
from asr.feeds.simplestream import Packets
from assistant.errors import DeskError
from assistant.settings.file import load_settings
from assistant.traffic.lists import read_talkgroups, read_unit_tags
from grammar.errors import GrammarError
from grammar.procedures.run_cards import load_run_cards
from grammar.roster import load_roster
from grammar.streets import load_streets
from tests.support import fuzzing
from tests.support.fuzzing import ODD_TEXTS, capped, damaged, damaged_json
from tests.support.radio import encoded, sdrtrunk_upload

SOURCES = [{"src": 7101, "time": 1772557200, "pos": 0.0, "emergency": 0, "tag": "Engine 41"}]
SIDECAR = {
    "talkgroup": 4101,
    "talkgroup_tag": "Fire 1",
    "patched_talkgroups": [4102],
    "short_name": "county",
    "freq": 851012500,
    "start_time": 1772557200,
    "emergency": 0,
    "encrypted": 0,
    "srcList": SOURCES,
}
HEADER = SIDECAR | {"event": "audio", "src": 7101, "src_tag": "E41", "audio_sample_rate": 8000}
FORM = {"talkgroup": 4101, "dateTime": 1772557200, "patches": [1], "sources": json.dumps(SOURCES)}
TAGS = {
    "title": 'P:4101 [4102, 4103] "Fire 1"',
    "artist": "7101 Engine 41",
    "comment": "Date:2026-03-03 12:00:00.500;System:County;Site:North;Frequency:851012500;",
}
TABLES = {
    load_roster: 'Unit,Service,Station,Radio ID\nEngine 41,fire,41,"7101, 7102-7104"\nM8,ems,8,\n',
    load_run_cards: "Box,1st due,2nd due\n41-1,Engine 41,Ladder 8\n41-2,Ladder 8,Engine 41\n",
    load_streets: "Street,Municipality\nMaple St,Miles Township\nN 5th Ave,Miles Township\n",
    read_talkgroups: "Decimal,Hex,Alpha Tag,Mode\n4101,1005,Fire 1,D\n4102,1006,Fire 2,D\n",
    read_unit_tags: "7101,Engine 41\n/^72(\\d\\d)$/,Ladder $1\n",
}
SETTINGS = """profile = "bucks"
time_zone = "America/New_York"
[server]
port = 8420
[air]
clear_seconds = 1.5
[[radio.folders]]
path = "calls"
[[notify.ntfy]]
url = "http://127.0.0.1:8000"
topic = "alerts"
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("damaged")


def saved(path, data):
    path.write_bytes(data)
    return path


def check_storable(call):
    to_json(asdict(call))
    assert call.talkgroup is None or int(call.talkgroup)


@given(damaged_json(HEADER), st.binary(max_size=9), st.sampled_from([0, 0, 0, -1, 1 << 30]))
def test_a_simplestream_packet(header, audio, miscount):
    packet = max(len(header) + miscount, 0).to_bytes(4, "little") + header + audio
    with capped():
        sound = Packets(send_tgid=bool(miscount)).read(packet)
    if sound:
        check_storable(sound.call)
        assert 8000 <= sound.rate <= 48000


@given(damaged_json(SIDECAR))
def test_a_sidecar(folder, data):
    saved(folder / "call.json", data)
    with capped():
        check_storable(describe(saved(folder / "call.wav", b"")))


@given(damaged(sdrtrunk_upload(FORM, b"audio")["content"]))
def test_an_upload(body):
    with capped():
        try:
            form = read_form(sdrtrunk_upload({})["headers"]["Content-Type"], body)
        except ValueError:
            return
        check_storable(call_from_upload(form))


@given(st.sampled_from([*TAGS]).flatmap(lambda n: st.tuples(st.just(n), damaged(TAGS[n].encode()))))
def test_a_recordings_tags(folder, tag):
    tags = TAGS | {"genre": "Scanner Audio", tag[0]: tag[1].decode(errors="replace")}
    audio = encoded(np.zeros(1600, np.float32), "mp3", tags)
    with capped():
        check_storable(describe(saved(folder / "20260303_120000_TO_4101_FROM_7101.mp3", audio)))


@pytest.mark.parametrize("read", TABLES, ids=lambda read: read.__name__)
@given(data=st.data())
def test_a_table(folder, read, data):
    good = TABLES[read].encode(data.draw(st.sampled_from(["utf-8", "utf-8", "utf-16"])))
    file = saved(folder / "table.csv", data.draw(damaged(good)))
    with capped(), suppress(GrammarError, DeskError):
        found = read(file)
        if read is load_roster:
            to_json(list(found))


def workbook():
    book, file = Workbook(), io.BytesIO()
    for row in (["Unit", "Radio ID"], ["Engine 41", 7101], ["Ladder 8", 7201]):
        book.active.append(row)
    book.save(file)
    with zipfile.ZipFile(file) as packed:
        return {name: packed.read(name) for name in packed.namelist()}


PARTS, SHEET = workbook(), "xl/worksheets/sheet1.xml"


@given(damaged(PARTS[SHEET]) | st.just(PARTS[SHEET].replace(b'r="3"', b'r="999999999"')))
def test_a_roster_in_a_workbook(folder, sheet):
    with zipfile.ZipFile(file := folder / "roster.xlsx", "w") as packed:
        for name, data in (PARTS | {SHEET: sheet}).items():
            packed.writestr(name, data)
    with capped(), suppress(GrammarError):
        to_json(list(load_roster(file)))


@st.composite
def settings_with_an_odd_value(draw):
    value = draw(st.sampled_from(list(re.finditer(r"(?<= = ).*", SETTINGS))))
    odd = draw(st.sampled_from(ODD_TEXTS))
    written = draw(st.sampled_from([odd, json.dumps(odd), f"[{json.dumps(odd)}]", "[" * 5000]))
    text = SETTINGS[: value.start()] + written + SETTINGS[value.end() :]
    return text.encode("utf-8", "surrogatepass")


@given(damaged(SETTINGS.encode()) | settings_with_an_odd_value())
def test_the_settings(folder, data):
    saved(folder / "watchdesk.toml", data)
    with capped(), suppress(DeskError, GrammarError):
        assert 0 <= load_settings(folder).server.port < 2**16


def test_the_undamaged_files_are_read(folder):
    """Or each test above would prove only that bad input is refused."""
    for read, text in TABLES.items():
        assert read(saved(folder / "table.csv", text.encode()))
    saved(folder / "watchdesk.toml", SETTINGS.encode())
    assert load_settings(folder).notify.links


def test_the_caps_stop_a_hang_and_a_glut(monkeypatch):
    monkeypatch.setattr(fuzzing, "MOST_SECONDS", 0.01)
    with pytest.raises(fuzzing.TooSlow), capped():
        re.match(r"(a+)+b", "a" * 99)
    with pytest.raises(MemoryError), capped():
        bytearray(2 * fuzzing.MOST_BYTES)
