"""The same tests for both databases."""

from datetime import timedelta

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import text

from assistant.access.accounts import Accounts
from assistant.access.identity import Role
from assistant.board.facts import StatusPosted
from assistant.errors import ConflictError, DeskError
from assistant.log import tables
from assistant.log.database import DATABASE_FILE, open_database
from assistant.transmissions.facts import CallReceived
from assistant.transmissions.index import has_call
from assistant.transmissions.search import find_transmissions
from tests.support.rooms import Room, event, status


@pytest.fixture(params=["sqlite", pytest.param("postgres", marks=pytest.mark.cluster)])
def database(request):
    return request.getfixturevalue("postgres_url") if request.param == "postgres" else None


@pytest.fixture
def room(tmp_path, database):
    return Room(tmp_path, database)


def found(room, **query):
    return [entry.fact.text for entry in find_transmissions(room.log, limit=10, **query)]


def test_the_migrations_build_the_declared_tables(room):
    def is_ours(name, *_):
        return not (name or "").startswith("word_index")

    with room.log.engine.connect() as connection:
        context = MigrationContext.configure(connection, opts={"include_name": is_ours})
        assert compare_metadata(context, tables.metadata) == []


def test_what_was_recorded_is_there_after_a_restart(room, tmp_path, database):
    incident = room.dispatch("Engine 22")
    room.hear(status("Engine 22", "responding"), event("mayday", action="alert"), text="né \0 ☃")
    room.desk.record(CallReceived(key="call 1", channel="Fire 1", clips=()))
    room.desk.close()
    again = Room(tmp_path, database)
    assert (again.board.state, again.alerts.state) == (room.board.state, room.alerts.state)
    (posted,) = again.log.entries(StatusPosted, incident=incident)
    assert posted.at == posted.fact.spoken_at == room.clock()
    assert [has_call(again.log, key) for key in ("call 1", "call 2")] == [True, False]


def test_search_finds_words_units_channels_and_times(room):
    room.hear(status("Engine 3-1", "staging"), text="engine three one staging")
    room.hear(text="A 2 1/2 story dwelling", channel="Fire 2")
    assert found(room, words="Engine 3-1") == ["engine three one staging"]
    assert found(room, words="1/2 STORY") == found(room, channel="Fire 2") == found(room)[:1]
    assert found(room, until=room.clock() - timedelta(seconds=1)) == found(room)[1:]
    assert found(room, words="staging dwelling") == []


@pytest.mark.parametrize("words", ['staging OR "x', "staging NEAR(x)", "x'); --", "x:* | staging"])
def test_searched_words_are_only_words(room, words):
    room.hear(text="Engine 5 staging")
    assert found(room, words=words) == []


def test_accounts_keep_only_digests_and_sessions_expire(room):
    accounts = Accounts(room.log.engine, room.clock)
    accounts.add_user("pat", Role.DISPATCHER, "a long pass phrase")
    with pytest.raises(ConflictError):
        accounts.add_user("PAT", Role.SUPERVISOR, "another pass phrase")
    session, token = accounts.sign_in("pat", "a long pass phrase"), accounts.issue("x", Role.FEED)
    with room.log.engine.connect() as connection:
        stored = str([connection.execute(t.select()).all() for t in (tables.users, tables.tokens)])
    assert not any(secret in stored for secret in (session, token, "pass phrase"))
    assert accounts.identify(session).name == "pat"
    room.clock.advance(days=31)
    assert (accounts.identify(session), accounts.identify(token).role) == (None, "feed")


def test_a_newer_releases_database_is_refused(room, tmp_path, database):
    with room.log.engine.begin() as connection:
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(DeskError, match="newer Watchdesk"):
        open_database(tmp_path, database)


def test_a_file_that_is_no_database_is_named_and_left_alone(tmp_path):
    (tmp_path / DATABASE_FILE).write_text("notes " * 100)
    with pytest.raises(DeskError, match="not a database"):
        open_database(tmp_path)
    assert (tmp_path / DATABASE_FILE).read_text() == "notes " * 100
