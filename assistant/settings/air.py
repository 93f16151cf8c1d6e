"""The `[air]` settings."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from pathlib import Path
from typing import Literal, Self

from pydantic import Field, model_validator

from grammar.profile import Section
from tts.keying import keyed_by_command, keyed_by_serial
from tts.playout import Transmitter


class AirSettings(Section):
    voice: Path | None = None
    dispatcher: str | None = None
    """The number that signs announcements until a dispatcher's own does."""
    device: int | str | None = None
    """An output's number, part of its name, or "default". With none, a console plays."""
    key_up_seconds: float = Field(0.0, ge=0, le=5)
    key_port: str | None = None
    key_line: Literal["rts", "dtr"] = "rts"
    key_command: tuple[str, ...] = ()
    release_command: tuple[str, ...] = ()
    channels: tuple[str, ...] = ()
    """The channels that must be clear first. With none listed, all of them."""
    clear_seconds: float = Field(1.0, gt=0, le=10)
    """Shorter cuts into a pause between question and answer; longer delays every announcement."""

    @model_validator(mode="after")
    def _keying_is_whole(self) -> Self:
        if bool(self.key_command) != bool(self.release_command):
            raise ValueError("key_command and release_command go together")
        if self.key_port and self.key_command:
            raise ValueError("give key_port or key_command, not both")
        if (self.key_port or self.key_command) and self.device is None:
            raise ValueError("keying a transmitter needs a device to play to")
        return self

    def transmitter(self) -> Transmitter | None:
        if self.device is None:
            return None
        keyed: Callable[[], AbstractContextManager[object]] = nullcontext
        if self.key_port:
            keyed = partial(keyed_by_serial, self.key_port, self.key_line)
        elif self.key_command:
            keyed = partial(keyed_by_command, self.key_command, self.release_command)
        device = None if self.device == "default" else self.device
        return Transmitter(device, self.key_up_seconds, keyed)
