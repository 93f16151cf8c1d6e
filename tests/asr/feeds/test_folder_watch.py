import os
import time

import pytest

from asr.errors import AsrError
from asr.feeds.folder import FolderWatch

STEM = "4101-1781000000.250_851012500.0-call_77"


@pytest.fixture
def after(tmp_path):
    """The names that become whole when this many seconds have passed since the last change."""
    watch, now = FolderWatch(tmp_path, since=0), [0.0]

    def poll(seconds):
        found = watch.poll(now[0])
        now[0] += seconds
        return [path.name for path in found + watch.poll(now[0])]

    return poll


def test_a_call_in_several_files_is_offered_once_when_its_audio_has_settled(tmp_path, after):
    assert after(10) == []
    (day := tmp_path / "county/2026/6/9").mkdir(parents=True)
    (day / f"{STEM}.json").write_text("{}")
    assert after(2) == []
    for size in (1, 2):
        (day / f"{STEM}.wav").write_bytes(b"x" * size)
        assert after(0.9) == []
    assert after(0.2) == [f"{STEM}.wav"]
    for name in (f"{STEM}.m4a", f"{STEM}.raw.wav", "notes.txt", ".hidden.wav"):
        (day / name).write_bytes(b"x")
    assert after(20) == []


def test_audio_waits_a_little_for_a_sidecar_and_a_sidecar_for_audio(tmp_path, after):
    (tmp_path / f"{STEM}.wav").write_bytes(b"x")
    (tmp_path / "encrypted.json").write_text("{}")
    assert after(2) == []
    assert sorted(after(4)) == [f"{STEM}.wav", "encrypted.json"]
    (tmp_path / f"{STEM}.json").write_text("{}")
    assert after(2) == [f"{STEM}.json"]
    assert after(20) == []


def test_a_sidecar_that_comes_with_the_rest_of_its_audio_is_offered_too(tmp_path, after):
    (tmp_path / "call.wav").write_bytes(b"x")
    assert after(2) == ["call.wav"]
    (tmp_path / "call.wav").write_bytes(b"xx")
    (tmp_path / "call.json").write_text('{"emergency": 1}')
    assert after(2) + after(2) == ["call.wav", "call.json"]
    assert after(20) == []


def test_a_file_that_grows_after_a_pause_is_offered_again(tmp_path, after):
    for size in (1, 2):
        (tmp_path / "CALL.MP3").write_bytes(b"x" * size)
        assert after(2) == ["CALL.MP3"]


def test_a_file_that_grows_after_a_long_quiet_is_offered_again(tmp_path, after):
    for size in (1, 2, 3):
        (tmp_path / "fire_20260609_14.mp3").write_bytes(b"x" * size)
        assert after(2) + after(2) == ["fire_20260609_14.mp3"]
        assert after(1000) + after(2) == []


def test_a_file_that_never_stops_growing_is_offered_as_it_goes(tmp_path):
    watch, offered = FolderWatch(tmp_path, since=0), []
    for step in range(1, 21):
        (tmp_path / "log.mp3").write_bytes(b"x" * step)
        offered += watch.poll(step / 2)
    assert len(offered) == 3


def test_a_file_that_was_begun_before_the_watch_is_followed_from_where_it_stood(tmp_path):
    (path := tmp_path / "log.mp3").write_bytes(b"x" * 5)
    watch = FolderWatch(tmp_path, since=time.time() + 60)
    assert watch.poll(0) + watch.poll(10) == []
    path.write_bytes(b"x" * 9)
    assert watch.poll(20) + watch.poll(22) == [path]
    assert watch.left_alone[path].size == 5


def test_an_archive_is_left_alone_but_a_copy_with_an_old_date_is_new(tmp_path):
    (tmp_path / "archived.wav").write_bytes(b"x")
    time.sleep(0.05)
    watch = FolderWatch(tmp_path, since=time.time())
    time.sleep(0.05)
    (tmp_path / "copied.wav").write_bytes(b"x")
    os.utime(tmp_path / "copied.wav", (0, 0))
    assert watch.poll(0) + watch.poll(2) == [tmp_path / "copied.wav"]


def test_a_missing_folder_is_a_fault(tmp_path):
    with pytest.raises(AsrError, match="gone: No such file"):
        FolderWatch(tmp_path / "gone", since=0).poll(0)
