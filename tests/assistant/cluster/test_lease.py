"""The lock, against what PostgreSQL's manual says of it."""

from contextlib import closing

import psycopg
import pytest

from assistant.cluster.lease import LOCK_KEY, Lease, LockError, active_machine
from assistant.upkeep.transfer import opened

pytestmark = pytest.mark.cluster


def configure(url, setting):
    with psycopg.connect(url, autocommit=True) as admin:
        admin.execute(f"ALTER DATABASE {admin.info.dbname} SET {setting}")


def test_a_server_that_cannot_be_written_to_grants_no_lock(tmp_path, postgres_url):
    with opened(tmp_path, postgres_url) as engine, closing(Lease(engine)) as lease:
        configure(postgres_url, "default_transaction_read_only = on")
        with pytest.raises(LockError, match="read-only"):
            lease.try_to_take()


def test_another_program_s_lock_with_two_keys_is_not_ours(tmp_path, postgres_url):
    with opened(tmp_path, postgres_url) as engine, psycopg.connect(postgres_url) as other:
        other.execute("SET application_name = 'other'")
        other.execute(f"SELECT pg_advisory_lock(0, {LOCK_KEY})")
        other.commit()
        assert active_machine(engine) is None


def test_after_the_fence_no_old_writer_is_left_and_commits_are_durable(tmp_path, postgres_url):
    configure(postgres_url, "synchronous_commit = off")
    with (
        opened(tmp_path, postgres_url) as engine,
        closing(Lease(engine)) as lease,
        closing(psycopg.connect(postgres_url, application_name="watchdesk server old")) as old,
    ):
        writers = f"SELECT count(*) FROM pg_stat_activity WHERE pid = {old.info.backend_pid}"
        assert lease.try_to_take()
        lease.fence()
        with engine.connect() as ours:
            assert ours.exec_driver_sql(writers).scalar() == 0
            assert ours.exec_driver_sql("SHOW synchronous_commit").scalar() == "on"
