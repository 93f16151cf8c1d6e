import json
from datetime import UTC, datetime, timedelta

import pytest

from asr.audio import to_wav
from assistant.access.identity import Role
from assistant.feeds.checks import check
from assistant.feeds.folders import FolderReader
from assistant.settings import Settings
from tests.support.centres import worker_of
from tests.support.radio import alarms, alerts, encoded, free_udp_port, icecast
from tests.support.sounds import clip


@pytest.fixture
def room(radio_room):
    radio_room.clock.now = datetime.now(UTC)  # files are stamped by the real clock
    (radio_room.folder / "in").mkdir()
    return radio_room


def watch(room):
    return room.open(radio={"folders": [{"path": room.folder / "in"}]}, time_zone="UTC")


def read(room):
    for _ in range(2):
        room.clock.advance(seconds=6)
        while worker_of(room.centre, FolderReader).step():
            pass
    room.centre.lines.stop()  # which ends the wait for the rest of a file that is cut short
    return list(room.centre.inbox.state.waiting.values())


def test_each_recording_is_taken_once_including_those_written_while_it_was_down(room):
    folder, began = room.folder / "in", room.clock.now.replace(microsecond=0) - timedelta(minutes=3)
    sidecar = {"talkgroup": 7, "talkgroup_tag": "Fire 1", "start_time": began.timestamp()}
    (folder / "call.json").write_text(json.dumps(sidecar))
    (folder / "call.m4a").write_bytes(encoded(clip("responding"), "mp4"))
    (first,) = read(watch(room))
    assert (first.channel, (first.spoken_at - began).seconds) == ("Fire 1", 0)
    room.stack.close()
    name = f"{began:%Y%m%d_%H%M%S}_County__TO_7_FROM_12.mp3"
    (folder / name).write_bytes(encoded(clip("on_location"), "mp3"))
    room.clock.advance(days=2)
    _, second = read(watch(room))
    assert (second.channel, second.radio_id) == ("Fire 1", "12")
    assert (began - second.spoken_at).seconds == 2


def test_a_recording_is_taken_after_the_clock_is_set_back(room):
    room.clock.advance(hours=1)
    assert read(watch(room)) == []
    room.clock.jump(hours=-1)
    (room.folder / "in" / "call.wav").write_bytes(to_wav(clip("responding")))
    assert len(read(room)) == 1


def test_bad_files_are_shown_and_cost_neither_the_flag_nor_the_part_that_is_there(room):
    folder = room.folder / "in"
    (folder / "cut.wav").write_bytes(to_wav(clip("chatter"))[:60_000])
    (folder / "broken.wav").write_bytes(b"not audio" * 99)
    (folder / "encrypted.json").write_text('{"talkgroup": 7, "emergency": 1}')
    assert [each.channel for each in read(watch(room))] == ["in"]
    assert [alert.type for alert in alerts(room.centre)] == ["emergency_button"]
    assert "broken.wav is not audio" in alarms(room.centre)[f"feed:Folder {folder}"]


def test_a_folder_that_goes_away_is_an_alarm_until_it_is_back(room):
    read(watch(room))
    (room.folder / "in").rename(room.folder / "away")
    read(room)
    assert ["No such file" in message for message in alarms(room.centre).values()] == [True]
    (room.folder / "away/call.wav").write_bytes(to_wav(clip("responding")))
    (room.folder / "away").rename(room.folder / "in")
    assert len(read(room)) == 1
    assert alarms(room.centre) == {}


def test_a_folder_whose_reader_hangs_is_an_alarm(room):
    read(watch(room))
    room.clock.advance(seconds=21)
    room.centre.monitor.step()
    assert ["stopped answering" in message for message in alarms(room.centre).values()] == [True]


def test_a_recorder_that_never_uploads_is_missed_until_its_token_is_revoked(room):
    centre = room.open().centre
    centre.accounts.issue("north site", Role.FEED)
    for _ in range(2):
        assert alarms(centre) == {}
        centre.monitor.step()
        room.clock.advance(minutes=61)
    (token,), (message,) = centre.accounts.tokens(), alarms(centre).values()
    assert message == f"Uploads from north site (token {token.id}): no sound for 60 minutes"
    centre.accounts.revoke(token.id)
    centre.monitor.step()
    assert alarms(centre) == {}


def test_the_doctor_names_each_feeds_fault(tmp_path):
    def answer(request):
        return (
            404 if "gone" in request.path else 200,
            "audio/mpeg",
            [encoded(clip("chatter"), "mp3")],
        )

    with icecast(answer) as url:
        radio = {
            "talkgroups": tmp_path / "none.csv",
            "streams": [{"channel": "A", "url": url}, {"channel": "B", "url": f"{url}-gone"}],
            "simplestreams": [{"port": free_udp_port()}],
            "folders": [{"path": tmp_path}, {"path": tmp_path / "none"}],
        }
        faults = [
            fault for _, fault in check(Settings(data=tmp_path, profile="bucks", radio=radio))
        ]
    assert faults == [
        f"{tmp_path}/none.csv: No such file or directory",
        None,
        "the server answers 404 Not Found",
        None,
        None,
        "No such file or directory",
    ]
