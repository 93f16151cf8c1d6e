from sqlalchemy import event


class Disk:
    """Under a SQLite log. While it is failing, SQLite itself refuses every write."""

    def __init__(self, log):
        self.failing = False
        event.listen(log.engine, "checkout", self._lend)

    def _lend(self, connection, *_):
        connection.execute(f"PRAGMA query_only = {int(self.failing)}")
