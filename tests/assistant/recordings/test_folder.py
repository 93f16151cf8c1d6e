import json
import shutil
from datetime import UTC, datetime, timedelta

import pytest

from asr.audio import to_wav
from assistant.errors import DeskError
from assistant.recordings.files import Finished
from assistant.recordings.folder import Spoken, find_recordings, in_order_spoken
from assistant.recordings.replay import ReplayClock
from tests.support.sounds import CLIPS, clip, joined, silence, write_stereo

NOON = datetime(2026, 3, 3, 12, tzinfo=UTC)


def played(folder, kind=Spoken):
    items = in_order_spoken(find_recordings(folder, UTC), NOON)
    return [item for item in items if isinstance(item, kind)]


def test_overlapping_files_and_both_sides_interleave_and_undated_ones_follow(tmp_path):
    words = clip("responding")
    early, late = joined(words, silence(40)), joined(silence(40), words)
    write_stereo(tmp_path / "fire_20260303_120000.wav", late, early)
    (tmp_path / "ems 2026-03-03 12.00.10.WAV").write_bytes(to_wav(words))
    (tmp_path / "calls").mkdir()
    for name in ("calls/a", "call 10", "call 9"):
        (tmp_path / f"{name}.wav").write_bytes(to_wav(words))
    sidecar = {"talkgroup": 7, "start_time": NOON.timestamp() + 20}
    (tmp_path / "calls/a.json").write_text(json.dumps(sidecar))
    spoken = played(tmp_path)
    assert [(each.file.stem[:7], each.side) for each in spoken] == [
        ("fire_20", 1),
        ("ems 202", 0),
        ("a", 0),
        ("fire_20", 0),
        ("call 9", 0),
        ("call 10", 0),
    ]
    assert [each.channel for each in spoken[:2]] == ["fire", "ems"]
    seconds = [(each.at - NOON).total_seconds() for each in spoken]
    assert seconds[:4] == pytest.approx([0, 10, 20, 40], abs=1)
    assert seconds[5] - seconds[4] > 60


def test_a_call_in_two_formats_counts_once_and_a_bad_file_stops_nothing(tmp_path):
    shutil.copy(CLIPS / "responding.wav", tmp_path / "b_20269999_9999.wav")
    for junk in ("b_20269999_9999.m4a", "._b.wav", "a.mp3", "notes.txt"):
        (tmp_path / junk).write_text("not audio")
    assert len(played(tmp_path)) == 1
    bad, good = played(tmp_path, Finished)
    assert ("a.mp3 is not audio" in bad.fault, good.fault) == (True, None)


def test_a_folder_with_no_recordings_is_refused(tmp_path):
    with pytest.raises(DeskError, match="holds no recordings"):
        find_recordings(tmp_path, UTC)
    with pytest.raises(DeskError, match="is not a folder"):
        find_recordings(tmp_path / "gone", UTC)


def test_the_clock_never_goes_back_nor_past_the_next_transmission():
    clock = ReplayClock(NOON)
    clock.skip_to(later := NOON + timedelta(hours=1))
    clock.skip_to(NOON)
    clock.run_until(NOON)
    assert clock() == later
