from datetime import UTC, date, datetime, timedelta

import pytest

from assistant.errors import NotFoundError
from assistant.log import clips as module
from assistant.log.clips import Clips
from assistant.log.database import open_database

NOW = datetime(2026, 3, 3, tzinfo=UTC)


@pytest.fixture(params=["sqlite", pytest.param("postgresql", marks=pytest.mark.cluster)])
def reopen(request, tmp_path):
    url = request.getfixturevalue("postgres_url") if request.param == "postgresql" else None
    engine = open_database(tmp_path, url)
    yield lambda: Clips(tmp_path, engine)
    engine.dispose()


def test_a_clip_is_there_after_a_restart(reopen):
    name = reopen().save(b"RIFF\0\xff", NOW)
    assert reopen().read(name) == b"RIFF\0\xff"


def test_old_clips_can_be_listed_and_deleted(reopen):
    clips = reopen()
    old, new = clips.save(b"old", NOW - timedelta(seconds=1)), clips.save(b"new", NOW)
    assert clips.names_before(NOW.date()) == [old]
    clips.delete(old)
    assert clips.names_before(date.max) == [new]
    with pytest.raises(NotFoundError):
        clips.read(old)


@pytest.mark.parametrize("name", ["../watchdesk.sqlite3", "", "\0", "20260303-" + "0" * 32])
def test_only_a_kept_clip_can_be_read(reopen, name):
    with pytest.raises(NotFoundError):
        reopen().read(name)


def test_audio_that_the_disk_refuses_is_held_and_saved_later(tmp_path):
    clips = Clips(tmp_path)
    (tmp_path / "audio").write_text("in the way")
    name = clips.save(b"RIFF", NOW)
    assert (clips.is_saved(name), clips.read(name)) == (False, b"RIFF")
    (tmp_path / "audio").unlink()
    clips.save_held()
    assert Clips(tmp_path).read(name) == b"RIFF"


def test_past_the_limit_of_memory_the_oldest_held_clip_goes(tmp_path, monkeypatch):
    monkeypatch.setattr(module, "MOST_UNSAVED_BYTES", 8)
    clips = Clips(tmp_path)
    (tmp_path / "audio").write_text("in the way")
    names = [clips.save(b"RIFF", NOW) for _ in range(3)]
    assert list(clips.held()) == names[1:]
