"""The `[notify]` and `[cad]` settings. No link exists until it is given an address here."""

import base64
import re
from typing import Annotated, Any, Self

import httpx
from pydantic import AfterValidator, Field, SecretStr, model_validator

from assistant.settings.pages import PageSettings
from grammar.events import Status
from grammar.profile import Section

CAD_WEBHOOK = "CAD webhook"
RESGRID = "Resgrid"
KEY_BYTES = range(24, 65)


def _check_address(secret: SecretStr) -> SecretStr:
    address = secret.get_secret_value().strip()
    try:
        url = httpx.URL(address)
    except httpx.InvalidURL:
        url = httpx.URL()
    usable = url.scheme in ("http", "https") and url.host and " " not in address
    if not usable or not 0 < (url.port or 1) < 2**16:
        raise ValueError("expected an address that starts with https:// or http://")
    return SecretStr(address)


def _check_signing_secret(secret: SecretStr) -> SecretStr:
    text = secret.get_secret_value().strip()
    encoded = text.removeprefix("whsec_").rstrip("=")
    try:
        key = base64.b64decode(encoded + "=" * (-len(encoded) % 4), validate=True)
    except ValueError:
        key = b""
    if len(key) not in KEY_BYTES:
        raise ValueError("expected whsec_ and then 24 to 64 random bytes in base64")
    return SecretStr(text)


def _check_token(token: SecretStr) -> SecretStr:
    text = token.get_secret_value().strip()
    if not text or not all("!" <= letter <= "~" for letter in text):
        raise ValueError("expected a token such as tk_..., with no spaces")
    return SecretStr(text)


def _check_topic(topic: SecretStr) -> SecretStr:
    if not re.fullmatch(r"[A-Za-z0-9_-]{1,64}", topic.get_secret_value()):
        raise ValueError("expected 1 to 64 letters, digits, - or _")
    return topic


# An address can hold a key, and an ntfy topic is one, so neither is ever shown.
Address = Annotated[SecretStr, AfterValidator(_check_address)]
StatusId = Annotated[int, Field(ge=0)]
LinkName = Annotated[str, Field(min_length=1, max_length=40)]


class WebhookSettings(Section):
    url: Address
    secret: Annotated[SecretStr, AfterValidator(_check_signing_secret)]


class AlertWebhookSettings(WebhookSettings):
    name: LinkName = "webhook"
    escalation_only: bool = False


class NtfySettings(Section):
    name: LinkName = "ntfy"
    url: Address
    """The server, without the topic."""
    topic: Annotated[SecretStr, AfterValidator(_check_topic)]
    token: Annotated[SecretStr, AfterValidator(_check_token)] | None = None
    escalation_only: bool = False

    @model_validator(mode="after")
    def _leaves_the_topic_out(self) -> Self:
        # ntfy would accept it, and show the raw JSON as a quiet message.
        path = httpx.URL(self.url.get_secret_value()).path
        if path.strip("/").rpartition("/")[2] == self.topic.get_secret_value():
            raise ValueError("url is the server alone: leave the topic out of it")
        return self


class NotifySettings(Section):
    ntfy: tuple[NtfySettings, ...] = ()
    webhook: tuple[AlertWebhookSettings, ...] = ()
    escalate_after_seconds: int = Field(60, ge=5, le=3600)

    @property
    def links(self) -> tuple[NtfySettings | AlertWebhookSettings, ...]:
        return (*self.ntfy, *self.webhook)

    @model_validator(mode="after")
    def _names_differ(self) -> Self:
        names = [CAD_WEBHOOK, RESGRID, *(link.name for link in self.links)]
        if twice := [name for name in names if names.count(name) > 1]:
            raise ValueError(f"two links are named {twice[0]!r}: give each its own name")
        return self


class ResgridSettings(Section):
    url: Address
    username: str = Field(min_length=1)
    password: SecretStr
    read_calls: bool = True
    copy_statuses: bool = True
    """While calls are read, what crews set in Resgrid goes on the board."""
    poll_seconds: float = Field(15, ge=1, le=600)
    statuses: dict[Status, StatusId | tuple[StatusId, ...]] = {}
    """The department's own status IDs, where it has any: one for each type of unit."""
    units: dict[str, str] = {}
    """Resgrid's name for a unit, where it is not the call sign."""

    @property
    def status_ids(self) -> dict[Status, tuple[int, ...]]:
        return {s: ids if isinstance(ids, tuple) else (ids,) for s, ids in self.statuses.items()}


class CadSettings(Section):
    hold_updates: bool = True
    """Each update waits for a dispatcher to send it."""
    suggest_only: bool | None = None
    """The old name of `hold_updates`. The setting at the top of the file is another one."""
    webhook: WebhookSettings | None = None
    resgrid: ResgridSettings | None = None
    pages: PageSettings = PageSettings()

    @model_validator(mode="before")
    @classmethod
    def _by_its_old_name(cls, given: Any) -> Any:
        if not isinstance(given, dict) or given.get("suggest_only") is None:
            return given
        if "hold_updates" in given:
            raise ValueError("suggest_only is the old name of hold_updates: give only one")
        return {"hold_updates" if key == "suggest_only" else key: given[key] for key in given}
