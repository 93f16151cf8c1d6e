"""The `[air]` settings."""

from pathlib import Path

from grammar.profile import Section


class AirSettings(Section):
    voice: Path | None = None
