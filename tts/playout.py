"""Sending audio to a sound device, with the transmitter keyed around it."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from threading import Event
from typing import Any

from tts.audio import Audio, join, silence
from tts.errors import TtsError

# How soon a stop is heard. Shorter blocks risk gaps on a busy machine.
_BLOCK_SECONDS = 0.05
# Keeps the last syllable from being cut by the release.
_TAIL_SECONDS = 0.15


@dataclass(frozen=True)
class Transmitter:
    device: str | int | None = None
    """Part of an output device's name, or its number. By default, the system's."""
    key_up_seconds: float = 0.0
    """Silence after keying, while the repeater or trunk opens."""
    keyed: Callable[[], AbstractContextManager[object]] = nullcontext

    def check(self) -> None:
        """Raise `TtsError` unless the device is there."""
        self._device_rate(_sounddevice())

    def play(self, audio: Audio, stop: Event) -> bool:
        """Return once the sound has left the device: True, or False if it was stopped."""
        sounddevice = _sounddevice()
        rate = self._device_rate(sounddevice)
        padded = [silence(self.key_up_seconds, rate), audio, silence(_TAIL_SECONDS, rate)]
        samples = join(padded, rate).samples
        block = round(_BLOCK_SECONDS * rate)
        try:
            stream = sounddevice.OutputStream(rate, device=self.device, channels=1, dtype="float32")
            with stream, self.keyed():
                for start in range(0, len(samples), block):
                    if stop.is_set():
                        stream.abort()
                        return False
                    stream.write(samples[start : start + block])
                stream.stop(ignore_errors=False)  # drains, before the key is released
        except sounddevice.PortAudioError as error:
            raise TtsError(f"the output device failed: {error}") from None
        return True

    def _device_rate(self, sounddevice: Any) -> int:
        try:
            return int(sounddevice.query_devices(self.device, "output")["default_samplerate"])
        except (ValueError, sounddevice.PortAudioError) as error:
            name = "the default" if self.device is None else repr(self.device)
            reason = " ".join(str(error).split())
            raise TtsError(f"cannot use {name} output device: {reason}") from None


def _sounddevice() -> Any:
    try:
        import sounddevice  # needs PortAudio, which a centre that plays in the browser may lack
    except OSError:
        raise TtsError("playing to a device needs PortAudio: install libportaudio2") from None
    return sounddevice
