"""The `[cad.pages]` settings. No way in is open until it is set here."""

import re
from ipaddress import ip_address
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, IPvAnyNetwork, SecretStr, model_validator

from grammar.profile import Section


def _check_sender(sender: str) -> str:
    if not re.fullmatch(r"[^@\s<>*]*@[^@\s<>*]+", sender := sender.strip().lower()):
        raise ValueError("expected an address such as cad@county.example, or @county.example")
    return sender


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class _FromSenders(Section):
    senders: tuple[Annotated[str, AfterValidator(_check_sender)], ...] = Field(min_length=1)
    """Addresses, or whole domains as "@county.example"."""

    def takes_from(self, address: str) -> bool:
        _, at, domain = address.lower().rpartition("@")
        return bool(at) and not {address.lower(), f"@{domain}"}.isdisjoint(self.senders)


class MailboxSettings(_FromSenders):
    host: str = Field(min_length=1)
    port: int | None = Field(None, ge=1, le=65535)
    """By default 993 with `tls`, and otherwise 143."""
    security: Literal["tls", "starttls", "none"] = "tls"
    username: str = Field(min_length=1)
    password: SecretStr
    folder: str = "INBOX"

    @model_validator(mode="after")
    def _keeps_the_password_safe(self) -> Self:
        if self.security == "none" and not _is_loopback(self.host):
            raise ValueError('security = "none" is only for a server on this machine')
        return self


class SmtpSettings(_FromSenders):
    host: str = "127.0.0.1"
    port: int = Field(2525, ge=1, le=65535)
    networks: tuple[IPvAnyNetwork, ...] = ()
    """The machines that may connect. With none, only this one."""
    tls_certificate: Path | None = None
    tls_key: Path | None = None

    @model_validator(mode="after")
    def _names_its_peers(self) -> Self:
        if not self.networks and not _is_loopback(self.host):
            raise ValueError("anyone can give a sender's address, so set networks as well")
        if self.tls_key and not self.tls_certificate:
            raise ValueError("tls_key needs tls_certificate")
        return self

    def admits(self, peer: str) -> bool:
        address = ip_address(peer.removeprefix("::ffff:").partition("%")[0])
        listed = any(address in network for network in self.networks)
        return listed or (address.is_loopback and not self.networks)


class PageSettings(Section):
    folder: Path | None = None
    mailbox: MailboxSettings | None = None
    smtp: SmtpSettings | None = None
