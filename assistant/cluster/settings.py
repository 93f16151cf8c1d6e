"""The `[cluster]` settings."""

from grammar.profile import Section


class ClusterSettings(Section):
    database: str | None = None
    """A PostgreSQL URL. Without one the log is SQLite, in the data folder."""
