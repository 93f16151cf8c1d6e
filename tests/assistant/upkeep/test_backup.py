"""Backup, restore and the move to PostgreSQL."""

import shutil
import sqlite3
from contextlib import closing
from zipfile import ZipFile

import pytest

from assistant.access.identity import Role
from assistant.errors import DeskError
from assistant.log.database import DATABASE_FILE
from assistant.transmissions.search import find_transmissions
from assistant.upkeep import transfer
from assistant.upkeep.backup import back_up
from assistant.upkeep.restore import restore
from assistant.upkeep.transfer import move_to_postgres
from tests.support.centres import FakeClock, centre_in

POSTGRES = pytest.param("postgresql", marks=pytest.mark.cluster)


def opened(folder, url=None):
    return centre_in(folder, FakeClock(), cluster={"database": url})


def fill(centre):
    """Do some work, and return a check that another centre has all of it."""
    centre.pipeline.hear_typed("Engine 22 responding", "1", "pat")
    clip = centre.clips.save(b"RIFF audio", centre.desk.now())
    token = centre.accounts.issue("cad", Role.DISPATCHER)
    entries = list(centre.desk.log.entries())

    def assert_whole(other):
        assert list(other.desk.log.entries())[: len(entries)] == entries
        assert other.board.statuses() == {"Engine 22": "responding"}
        assert other.clips.read(clip) == b"RIFF audio"
        assert other.accounts.identify(token)
        assert len(find_transmissions(other.desk.log, words="responding", limit=5)) == 1

    return assert_whole


@pytest.fixture
def archive(tmp_path):
    with opened(tmp_path / "old") as centre:
        fill(centre)
    (tmp_path / "old" / "watchdesk.toml").write_text('profile = "bucks"')
    (tmp_path / "old" / "county").mkdir()
    (tmp_path / "old" / "county" / "profile.yaml").write_text("title: Ours")
    (tmp_path / "old" / ".cache").mkdir()
    (tmp_path / "old" / ".cache" / "model.bin").write_text("made again when it is needed")
    back_up(tmp_path / "old", None, tmp_path / "backup.zip")
    return tmp_path / "backup.zip"


@pytest.mark.parametrize("target", ["sqlite", POSTGRES])
@pytest.mark.parametrize("source", ["sqlite", POSTGRES])
def test_a_running_centre_is_restored_whole_on_either_database(request, tmp_path, source, target):
    old, new = (
        request.getfixturevalue("postgres").new_database() if kind == "postgresql" else None
        for kind in (source, target)
    )
    with opened(tmp_path / "old", old) as centre:
        assert_whole = fill(centre)
        saved = back_up(tmp_path / "old", old, tmp_path / "backup.zip")
        assert (saved.entries, saved.clips) == (centre.desk.last_id, 1)
    if new:
        (tmp_path / "new").mkdir()
        (tmp_path / "new" / "watchdesk.toml").write_text(f'cluster.database = "{new}"')
    assert restore(tmp_path / "backup.zip", tmp_path / "new").copied == saved
    with opened(tmp_path / "new", new) as centre:
        assert_whole(centre)


def test_the_files_beside_the_log_come_back_but_overwrite_nothing(tmp_path, archive):
    new = tmp_path / "new"
    new.mkdir()
    (new / "watchdesk.toml").write_text('profile = "berks"')
    assert restore(archive, new).kept == [new / "watchdesk.toml"]
    assert "berks" in (new / "watchdesk.toml").read_text()
    assert (new / "county" / "profile.yaml").read_text() == "title: Ours"
    assert not (new / ".cache").exists()
    assert archive.stat().st_mode & 0o077 == 0


def test_audio_can_be_left_out(tmp_path, archive):
    assert back_up(tmp_path / "old", None, tmp_path / "small.zip", with_audio=False).clips == 0
    assert not any(name.endswith(".wav") for name in ZipFile(tmp_path / "small.zip").namelist())


def test_neither_a_centre_nor_a_backup_is_overwritten(tmp_path, archive):
    with pytest.raises(DeskError, match="already holds a center"):
        restore(archive, tmp_path / "old")
    with pytest.raises(DeskError, match="already exists"):
        back_up(tmp_path / "old", None, archive)
    with pytest.raises(DeskError, match="nothing to back up"):
        back_up(tmp_path / "misspelt", None, tmp_path / "other.zip")


@pytest.mark.parametrize(
    "damage", [lambda zip: zip[:-200], lambda zip: zip.replace(b"RIFF audio", b"RIFF audi0")]
)
def test_a_damaged_backup_restores_nothing(tmp_path, archive, damage):
    archive.write_bytes(damage(archive.read_bytes()))
    with pytest.raises(DeskError, match="is damaged"):
        restore(archive, tmp_path / "new")
    assert {file.name for file in (tmp_path / "new").iterdir()} <= {"server.lock"}


@pytest.mark.cluster
def test_a_stopped_centre_moves_to_postgresql_even_at_the_second_try(
    tmp_path, postgres_url, monkeypatch
):
    with opened(tmp_path) as centre:
        assert_whole = fill(centre)
        with pytest.raises(DeskError, match="already using"):
            move_to_postgres(tmp_path, postgres_url)
    with monkeypatch.context() as cut_short, pytest.raises(ZeroDivisionError):
        cut_short.setattr(transfer, "copy_tables", lambda *_: 1 / 0)
        move_to_postgres(tmp_path, postgres_url)
    assert move_to_postgres(tmp_path, postgres_url).clips == 1
    with opened(tmp_path / "another machine", postgres_url) as centre:
        assert_whole(centre)


@pytest.mark.cluster
def test_a_database_in_use_is_not_moved_into(tmp_path, archive, postgres_url):
    with opened(tmp_path / "other", postgres_url):
        pass
    with pytest.raises(DeskError, match=r"the database \w+ already holds a center"):
        move_to_postgres(tmp_path / "old", postgres_url)
    assert (tmp_path / "old" / "watchdesk.sqlite3").exists()


@pytest.mark.cluster
def test_the_file_that_a_move_leaves_is_whole_though_another_program_had_it_open(
    tmp_path, postgres_url
):
    with opened(tmp_path / "old"):
        pass
    with closing(sqlite3.connect(tmp_path / "old" / DATABASE_FILE)) as viewer:
        viewer.execute("SELECT count(*) FROM sqlite_master").fetchall()
        with opened(tmp_path / "old") as centre:
            assert_whole = fill(centre)
        move_to_postgres(tmp_path / "old", postgres_url)
        journal = shutil.ignore_patterns("*-wal", "*-shm")
        shutil.copytree(tmp_path / "old", tmp_path / "back", ignore=journal)
    (tmp_path / "back" / transfer.MOVED_FILE).rename(tmp_path / "back" / DATABASE_FILE)
    with opened(tmp_path / "back") as centre:
        assert_whole(centre)
