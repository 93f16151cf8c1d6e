"""The PostgreSQL advisory lock that makes one server the active one."""

import logging
import math
import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from secrets import token_hex
from typing import Any

import psycopg
from sqlalchemy import Engine, event
from sqlalchemy.exc import DisconnectionError

from assistant.cluster.connection import NOT_ANSWERING, ImpatientConnection
from assistant.errors import DeskError
from assistant.log.database import cause_of

logger = logging.getLogger(__name__)

BEAT_SECONDS = 0.25
LATE_SECONDS = 1.5
"""A beat unanswered for this long marks the database as hung, and all waiting on it ends."""
LEASE_SECONDS = 10
"""PostgreSQL ends the lock of a server this silent. Less would fail over on a brief stall."""
GRACE_SECONDS = 3
"""A standby leaves a free lock this long, for an active server that only lost its connection."""
CONNECT_SECONDS = 2
ENDING_MILLISECONDS = 500
OLDEST_POSTGRESQL = 14  # for idle_session_timeout

LOCK_KEY = 0x57445348
LOCK_SESSION = "watchdesk lock"
WRITING_SESSION = "watchdesk server"
HOLDER = f"""
    SELECT application_name FROM pg_locks JOIN pg_stat_activity USING (pid)
    WHERE locktype = 'advisory' AND granted AND classid = 0 AND objid = {LOCK_KEY}
    AND objsubid = 1
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
"""
SESSIONS = """
    FROM pg_stat_activity WHERE datname = current_database() AND usename = current_user
    AND pid <> pg_backend_pid() AND starts_with(application_name, %s)
"""
DURABLE_COMMITS = """
    SELECT set_config('synchronous_commit', 'on', false)
    WHERE current_setting('synchronous_commit') = 'off'
"""
"""With it off, PostgreSQL reports a commit before it is on the disk."""


class LockError(DeskError):
    """The session that holds the lock, or asks for it, has failed."""


class Lease:
    """The lock lives in a session of its own, which must keep speaking to keep it."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._id = token_hex(4)
        self._session: ImpatientConnection | None = None
        self._held = False
        self._asked_at = math.inf
        self._closing = threading.Event()
        self._keeper: threading.Thread | None = None
        self.standbys = 0

    def is_in_doubt(self) -> bool:
        return not self._held or time.monotonic() - self._asked_at > LATE_SECONDS

    def try_to_take(self) -> bool:
        self._held = bool(self._ask(f"SELECT pg_try_advisory_lock({LOCK_KEY})"))
        return self._held

    def stand_by(self) -> None:
        """Return with the lock, however long that takes."""
        free_since, told = math.inf, ""
        while True:
            try:
                if holder := self._ask(HOLDER):
                    free_since, news = math.inf, f"standing by: {_machine(holder)} is active"
                else:
                    free_since, news = min(free_since, time.monotonic()), "no server is active"
                if time.monotonic() - free_since >= GRACE_SECONDS and self.try_to_take():
                    logger.warning("taking over as the active server")
                    return
            except LockError:
                free_since, news = math.inf, f"standing by: {NOT_ANSWERING}"
            if news != told:
                logger.info(told := news)
            time.sleep(BEAT_SECONDS)

    def hold(self, on_lost: Callable[[], None] = lambda: None) -> None:
        """Keep the lock until `close`, and take it again after an outage if it is still free."""
        self._keeper = threading.Thread(target=self._beat, args=[on_lost], name="lock", daemon=True)
        self._keeper.start()

    def fence(self) -> None:
        """Cut off the last server, and make our own engine refuse whenever the lock is in doubt."""
        # A frozen server may be in the middle of a write, which would block ours.
        # Without a timeout PostgreSQL only sends a signal, and that write could land after we read.
        ending = f"SELECT count(pg_terminate_backend(pid, {ENDING_MILLISECONDS})) {SESSIONS}"
        while self._ask(ending, WRITING_SESSION):
            pass
        event.listen(self._engine, "do_connect", self._connect_if_held)
        event.listen(self._engine, "checkout", self._lend_if_held)
        self._engine.dispose()

    def close(self) -> None:
        self._closing.set()
        if self._keeper:
            self._keeper.join()
        self._hang_up()

    def _beat(self, on_lost: Callable[[], None]) -> None:
        while not self._closing.wait(BEAT_SECONDS):
            with suppress(LockError):
                if self._held:
                    self._asked_at = time.monotonic()
                    self.standbys = self._ask(f"SELECT count(*) {SESSIONS}", LOCK_SESSION)
                    self._asked_at = math.inf
                elif not self.try_to_take() and self._is_anothers():
                    on_lost()
                    return

    def _is_anothers(self) -> bool:
        ours = f"{LOCK_SESSION} {self._id}"
        holder = self._ask(HOLDER)
        if holder and holder.startswith(ours):  # PostgreSQL has not seen our last session break
            self._ask(f"SELECT count(pg_terminate_backend(pid)) {SESSIONS}", ours)
            return False
        return holder is not None

    def _ask(self, query: str, *values: str) -> Any:
        try:
            self._session = self._session or self._open_session()
            row = self._session.execute(query, values or None).fetchone()
        except psycopg.Error as error:
            self._hang_up()
            raise LockError(f"cannot take the database's lock: {cause_of(error)}") from None
        return row[0] if row else None

    def _open_session(self) -> ImpatientConnection:
        _, options = self._engine.dialect.create_connect_args(self._engine.url)
        session = self._connect(LOCK_SESSION, {**options, "autocommit": True})
        session.patience_seconds = LEASE_SECONDS
        session.is_hopeless = self._closing.is_set
        if session.info.server_version < OLDEST_POSTGRESQL * 10_000:
            raise DeskError(f"Watchdesk needs PostgreSQL {OLDEST_POSTGRESQL} or later")
        session.execute(f"SET idle_session_timeout = '{LEASE_SECONDS}s'")
        return session

    def _hang_up(self) -> None:
        self._held, self._asked_at = False, math.inf
        if self._session:
            self._session.close()
            self._session = None

    def _lend_if_held(self, *_: Any) -> None:
        if self.is_in_doubt():
            raise DisconnectionError  # so the pool tries to connect again, and is refused

    def _connect_if_held(self, _: Any, __: Any, ___: Any, options: dict[str, Any]) -> Any:
        if self.is_in_doubt():
            raise psycopg.OperationalError(NOT_ANSWERING)
        connection = self._connect(WRITING_SESSION, options)
        connection.is_hopeless = self.is_in_doubt
        connection.execute(f"SET lock_timeout = '{LATE_SECONDS}s'")
        connection.execute(DURABLE_COMMITS)
        connection.commit()
        return connection

    def _connect(self, purpose: str, options: dict[str, Any]) -> ImpatientConnection:
        name = f"{purpose} {self._id} {socket.gethostname()}"
        ours: dict[str, Any] = {"application_name": name, "connect_timeout": CONNECT_SECONDS}
        # A replica grants advisory locks too, and knows nothing of those on its primary.
        primary: dict[str, Any] = {"target_session_attrs": "read-write"}
        return ImpatientConnection.connect(**primary | options | ours)


def active_machine(engine: Engine) -> str | None:
    with engine.connect() as connection:
        holder = connection.exec_driver_sql(HOLDER).scalar()
    return _machine(holder) if holder else None


def _machine(session_name: str) -> str:
    return session_name.rpartition(" ")[2]
