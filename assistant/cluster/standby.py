"""Of the servers that share a PostgreSQL log, one is active and the others stand by."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.errors import DeskError
from assistant.log.database import DATABASE_FILE
from assistant.log.store import Log

if TYPE_CHECKING:
    from assistant.cluster.lease import Lease


def refuse_if_unmoved(data: Path, postgres: Log) -> None:
    """Or the centre would start again with an empty board and no users."""
    if (data / DATABASE_FILE).exists() and not postgres.last_id():
        raise DeskError(f"this center's log is still in SQLite: run watchdesk move --data {data}")


class LockWatch(Worker):
    name = "servers"
    wakes_on_entries = False

    def __init__(self, desk: Desk, lease: "Lease") -> None:
        super().__init__(desk)
        self.lease = lease

    def step(self) -> bool:
        fault = (
            "The database is not answering. Radio is still heard and alerts still go out,"
            " but no announcement can air."
        )
        self.desk.alarm("database", fault if self.lease.is_in_doubt() else None)
        return False


@contextmanager
def active_server(desk: Desk, data: Path, lease: "Lease") -> Iterator[None]:
    """Waits as the standby for as long as another server is active."""
    refuse_if_unmoved(data, desk.log)

    def stop_writing() -> None:
        desk.superseded = True

    with closing(lease):
        if not lease.try_to_take():
            lease.stand_by()
        lease.fence()
        lease.hold(on_lost=stop_writing)
        yield
