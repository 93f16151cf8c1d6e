"""The log, its indexes, and accounts."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

ENTRY_ID = sa.BigInteger().with_variant(sa.Integer, "sqlite")


def _id() -> sa.Column[int]:
    return sa.Column("id", ENTRY_ID, primary_key=True, autoincrement=False)


def _texts(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]


def upgrade() -> None:
    op.create_table(
        "log",
        _id(),
        sa.Column("at", sa.DateTime, nullable=False),
        *_texts("actor", "kind"),
        sa.Column("incident", ENTRY_ID, index=True),
        *_texts("fact"),
    )
    op.create_index("ix_log_kind_at", "log", ["kind", "at"])
    op.create_table(
        "transmissions",
        _id(),
        sa.Column("spoken_at", sa.DateTime, nullable=False, index=True),
        *_texts("channel", "words"),
        sa.Column("corrected_text", sa.Text),
    )
    op.create_index("ix_transmissions_channel_id", "transmissions", ["channel", "id"])
    op.create_table(
        "calls",
        sa.Column("key", sa.Text, primary_key=True),
        sa.Column("id", ENTRY_ID, nullable=False),
    )
    op.create_table("snapshot", _id(), *_texts("shape", "state"))
    op.create_table(
        "clips",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("wav", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "users",
        sa.Column("name", sa.Text, primary_key=True),
        *_texts("role", "password_hash"),
        sa.Column("dispatcher_number", sa.Text),
    )
    op.create_table(
        "tokens",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("digest", sa.Text, nullable=False, unique=True),
        *_texts("kind", "name", "role"),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("expires_at", sa.DateTime),
    )
    _index_words()


def _index_words() -> None:
    if op.get_bind().dialect.name == "postgresql":
        op.execute(
            "CREATE INDEX word_index ON transmissions USING gin (to_tsvector('simple', words))"
        )
        return
    op.execute(
        "CREATE VIRTUAL TABLE word_index USING fts5(words, content=transmissions, content_rowid=id)"
    )
    op.execute(
        "CREATE TRIGGER index_words AFTER INSERT ON transmissions BEGIN"
        " INSERT INTO word_index(rowid, words) VALUES (new.id, new.words); END"
    )
