import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing

import psycopg
import pytest

from assistant.alerts.facts import AlertRaised
from assistant.cluster.lease import Lease
from assistant.errors import DeskError
from assistant.log.database import open_database
from tests.support.centres import FakeClock, centre_in, client_for, served
from tests.support.waiting import wait_until

cluster = pytest.mark.cluster


@pytest.fixture
def server(tmp_path, postgres_url):
    return lambda name: centre_in(tmp_path / name, FakeClock(), cluster={"database": postgres_url})


def call_mayday(centre):
    centre.pipeline.hear_typed("Mayday mayday mayday, Ladder 3 trapped", "1", "pat")


def catch_up(centre):
    def saved():
        centre.desk.save()
        return centre.desk.is_saved

    wait_until(saved)


def test_two_servers_cannot_share_a_data_folder(tmp_path):
    with (
        centre_in(tmp_path, FakeClock()),
        pytest.raises(DeskError, match="already using"),
        centre_in(tmp_path, FakeClock()),
    ):
        pass


@cluster
def test_a_centre_does_not_start_empty_beside_its_sqlite_log(tmp_path, server):
    open_database(tmp_path / "a").dispose()
    with pytest.raises(DeskError, match="run watchdesk move"), server("a"):
        pass


@cluster
def test_a_hung_database_holds_up_no_mayday_and_lets_nothing_air(postgres, server):
    with server("a") as centre, served(centre) as url:
        desk, queue = centre.desk, centre.queue
        console = client_for(centre, url)
        assert console.get("/api/v1/state").is_success
        desk.do("pat", lambda now: centre.drafter.ask("evacuate", now, {"box": "22-01"}))
        while centre.renderer.step():
            pass
        (item,) = queue.waiting()
        desk.do("pat", lambda _: queue.approve(item.id, item.revision, "supervisor"))
        just_before = centre.clips.save(b"RIFF one", desk.now())

        with postgres.frozen():
            centre.player.step()
            assert (item.state, "another server" in item.reason) == ("failed", True)
            during = centre.clips.save(b"RIFF two", desk.now())
            call_mayday(centre)
            centre.lock_watch.step()
            assert "mayday" in json.dumps(console.get("/api/v1/state").json()["alerts"])
            assert {"database", "log"} <= desk.alarms.state.active.keys()
            assert centre.clips.read(just_before) == b"RIFF one"
            assert not centre.clips.is_saved(during)

        catch_up(centre)
        centre.clips.save_held()
        assert len(list(desk.log.entries(AlertRaised))) == 1
        assert centre.clips.is_saved(during)


@cluster
def test_a_locked_table_holds_up_no_mayday(postgres_url, server):
    with server("a") as centre:
        with psycopg.connect(postgres_url) as maintenance:
            maintenance.execute("LOCK TABLE log")
            call_mayday(centre)
            assert not centre.desk.is_saved
        catch_up(centre)
        assert len(list(centre.desk.log.entries(AlertRaised))) == 1


@cluster
def test_the_active_server_stays_active_across_a_database_restart(postgres, server):
    with ThreadPoolExecutor() as threads, ExitStack() as second:
        with server("a") as active:
            standby = threads.submit(second.enter_context, server("b"))
            wait_until(lambda: active.lock_watch.lease.standbys == 1)
            postgres.crash()
            call_mayday(active)
            postgres.start()
            catch_up(active)
            assert not standby.done()
        assert len(list(standby.result().desk.log.entries(AlertRaised))) == 1


@cluster
def test_a_server_that_lost_the_lock_stops_and_leaves_what_it_heard_on_disk(
    tmp_path, postgres_url, server
):
    with (
        server("a") as centre,
        psycopg.connect(postgres_url, autocommit=True) as rival,
        ThreadPoolExecutor() as threads,
    ):
        locks = "FROM pg_locks WHERE locktype = 'advisory'"
        holder, key = rival.execute(f"SELECT pid, objid {locks}").fetchone()
        with psycopg.connect(postgres_url) as blocker:
            blocker.execute("LOCK TABLE log")
            call_mayday(centre)
            taken = threads.submit(rival.execute, f"SELECT pg_advisory_lock({key})")
            wait_until(lambda: blocker.execute(f"SELECT 1 {locks} AND NOT granted").fetchone())
            blocker.execute(f"SELECT pg_terminate_backend({holder})")
            taken.result()
            wait_until(lambda: centre.desk.superseded)
        with pytest.raises(DeskError, match="taken over"):
            call_mayday(centre)
        centre.desk.save()
        assert not rival.execute("SELECT 1 FROM log WHERE kind = 'Heard'").fetchone()
    (left,) = (tmp_path / "a").glob("unsaved/*/log.jsonl")
    assert "AlertRaised" in [json.loads(line)["kind"] for line in left.read_text().splitlines()]


@cluster
def test_centres_in_different_databases_have_a_lock_each(tmp_path, postgres):
    engines = [open_database(tmp_path, postgres.new_database()) for _ in range(2)]
    with ExitStack() as stack:
        leases = [stack.enter_context(closing(Lease(each))) for each in [*engines, engines[0]]]
        assert [lease.try_to_take() for lease in leases] == [True, True, False]
