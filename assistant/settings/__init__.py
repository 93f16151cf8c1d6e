"""Everything that a centre can set."""

from pathlib import Path
from typing import Self
from zoneinfo import ZoneInfo

from pydantic import Field, model_validator
from tzlocal import get_localzone

from assistant.settings.air import AirSettings
from assistant.settings.cluster import ClusterSettings
from assistant.settings.links import CadSettings, NotifySettings
from assistant.settings.local import LocalSettings
from assistant.settings.radio import RadioSettings
from grammar.profile import Profile, Section, load_profile

SETTINGS_FILE = "watchdesk.toml"


class ServerSettings(Section):
    host: str = "127.0.0.1"
    port: int = Field(8420, ge=0, le=65535)
    public_url: str | None = None
    """How supervisors' phones reach the console, for the links in notifications."""
    tls_certificate: Path | None = None
    tls_key: Path | None = None

    @model_validator(mode="after")
    def _key_has_a_certificate(self) -> Self:
        if self.tls_key and not self.tls_certificate:  # or it would serve plain HTTP unasked
            raise ValueError("tls_key needs tls_certificate")
        return self


class RecognitionSettings(Section):
    model: str | None = None
    adapter: Path | None = None
    device: str = "cpu"


class Settings(Section):
    data: Path
    profile: str
    roster: Path | None = None
    streets: Path | None = None
    run_cards: Path | None = None
    time_zone: ZoneInfo = Field(default_factory=get_localzone)
    suggest_only: bool = False
    """Nothing that is heard posts by itself: every status from the radio waits as a card."""
    server: ServerSettings = ServerSettings()
    recognition: RecognitionSettings = RecognitionSettings()
    radio: RadioSettings = RadioSettings()
    air: AirSettings = AirSettings()
    notify: NotifySettings = NotifySettings()
    cad: CadSettings = CadSettings()
    cluster: ClusterSettings = ClusterSettings()
    local: LocalSettings = LocalSettings()

    def county(self) -> Profile:
        """A new profile each time, with the center's own tones, hospitals and CAD codes."""
        return self.local.laid_over(load_profile(self.profile), Path(SETTINGS_FILE))
