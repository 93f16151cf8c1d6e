"""The `[radio]` settings."""

from ipaddress import ip_address
from pathlib import Path
from typing import Annotated, Self
from urllib.parse import urlsplit

from pydantic import Field, SecretStr, StringConstraints, field_validator, model_validator

from asr.feeds.call import LONGEST_LABEL
from grammar.profile import Section

Label = Annotated[str, StringConstraints(strip_whitespace=True, max_length=LONGEST_LABEL)]
ChannelName = Annotated[Label, StringConstraints(min_length=1)]
Silence = Annotated[float, Field(ge=0, le=366 * 86400)]
"""Seconds with no sound before the alarm; 0 for none."""

QUIET_HOUR = 3600.0  # A squelched feed is silent between calls, so only a long silence is a fault.


class FeedSettings(Section):
    silence_seconds: Silence | None = None
    """Without it, the limit is learned from the feed's usual traffic."""
    trust_radio_ids: bool = False
    """Its radio IDs are never stale, so an ID alone may post a status."""


class SoundCardSettings(FeedSettings):
    device: str = Field(min_length=1)
    channels: tuple[Label, ...] = Field(max_length=64)
    """A name for each input, from the first. An empty name skips that input."""
    silence_seconds: Silence = 10

    @field_validator("channels", mode="before")
    @classmethod
    def _one_or_several(cls, value: object) -> object:
        return [value] if isinstance(value, str) else value

    @field_validator("channels")
    @classmethod
    def _each_once(cls, channels: tuple[str, ...]) -> tuple[str, ...]:
        named = [channel for channel in channels if channel]
        if not named or len(set(named)) < len(named):
            raise ValueError("name at least one input, and give each a name of its own")
        return channels

    @property
    def name(self) -> str:
        return f"Sound card {self.device}"


class StreamSettings(FeedSettings):
    channel: ChannelName
    url: SecretStr
    silence_seconds: Silence = QUIET_HOUR

    @field_validator("url")
    @classmethod
    def _http(cls, url: SecretStr) -> SecretStr:
        try:
            parts = urlsplit(url.get_secret_value().strip())
            if parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
                return SecretStr(parts.geturl())
        except ValueError:
            pass  # its message could quote a password
        raise ValueError("must look like http://host:8000/mount")

    @property
    def name(self) -> str:
        return f"Stream {self.channel}"


class SimplestreamSettings(FeedSettings):
    port: int = Field(ge=1, le=65535)
    host: str = "127.0.0.1"
    senders: tuple[str, ...] = ()
    """The format has no password. With any addresses here, packets from others are ignored."""
    channel: ChannelName | None = None
    """For packets that name no talkgroup."""
    send_tgid: bool = False
    rate: int | None = Field(None, ge=8000, le=48000)

    @field_validator("senders")
    @classmethod
    def _addresses(cls, senders: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(str(ip_address(sender.strip())) for sender in senders)

    @property
    def name(self) -> str:
        return f"Simplestream {self.port}"


class FolderSettings(FeedSettings):
    path: Path
    channel: ChannelName | None = None
    """For files that name no talkgroup."""

    @property
    def name(self) -> str:
        return f"Folder {self.path}"


class RadioSettings(Section):
    talkgroups: Path | None = None
    unit_tags: Path | None = None
    keep_audio_days: int | None = Field(None, ge=1, le=36500)
    """Without it audio is kept for ever."""
    upload_silence_seconds: Silence | None = None
    trusted_uploaders: tuple[str, ...] = ()
    """The names of the feed tokens whose radio IDs may be trusted."""
    sound_cards: tuple[SoundCardSettings, ...] = ()
    streams: tuple[StreamSettings, ...] = ()
    simplestreams: tuple[SimplestreamSettings, ...] = ()
    folders: tuple[FolderSettings, ...] = ()

    @property
    def channels(self) -> list[str]:
        """Those that are known before anything is heard on them."""
        inputs = (name for card in self.sound_cards for name in card.channels if name)
        return [*inputs, *(stream.channel for stream in self.streams)]

    @model_validator(mode="after")
    def _each_feed_once(self) -> Self:
        feeds: list[SoundCardSettings | StreamSettings | SimplestreamSettings | FolderSettings]
        feeds = [*self.sound_cards, *self.streams, *self.simplestreams, *self.folders]
        names = [feed.name for feed in feeds]
        if twice := next((name for name in names if names.count(name) > 1), None):
            raise ValueError(f"{twice} is listed twice")
        return self
