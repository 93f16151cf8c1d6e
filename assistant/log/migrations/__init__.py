"""Alembic migrations. Every database is brought up to date when it is opened."""
