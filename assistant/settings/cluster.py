"""The `[cluster]` settings."""

from pathlib import Path
from typing import Self
from urllib.parse import urlsplit

from pydantic import Field, SecretStr, field_validator, model_validator

from grammar.profile import Section


class ClusterSettings(Section):
    database: str | None = Field(None, repr=False)
    """A PostgreSQL URL. Without one the log is SQLite, in the data folder."""
    nats: tuple[str, ...] = ()
    """The NATS servers. Without any, speech is recognised in the server's own process."""
    nats_user: str | None = None
    nats_password: SecretStr | None = None
    nats_token: SecretStr | None = None
    nats_ca: Path | None = None
    nats_certificate: Path | None = None
    nats_key: Path | None = None
    nats_replicas: int = Field(1, ge=1, le=5)

    @field_validator("nats", mode="before")
    @classmethod
    def _one_or_several(cls, value: object) -> object:
        return value.replace(",", " ").split() if isinstance(value, str) else value

    @field_validator("nats")
    @classmethod
    def _plain_addresses(cls, urls: tuple[str, ...]) -> tuple[str, ...]:
        for url in urls:
            if "@" in url:  # addresses are shown in alarms
                raise ValueError("give credentials as nats_user and nats_password, or nats_token")
            parts = urlsplit(url)
            if parts.scheme not in ("nats", "tls") or not parts.hostname or parts.port == 0:
                raise ValueError("must look like nats://host:4222 or tls://host:4222")
        return urls

    @model_validator(mode="after")
    def _complete_credentials(self) -> Self:
        if bool(self.nats_user) != bool(self.nats_password):
            raise ValueError("nats_user and nats_password go together")
        if self.nats_user and self.nats_token:
            raise ValueError("give nats_token or nats_user, not both")
        if self.nats_key and not self.nats_certificate:
            raise ValueError("nats_key needs nats_certificate")
        return self
