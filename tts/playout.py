"""Sending audio to a sound device, with the transmitter keyed around it."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from queue import Empty, SimpleQueue
from threading import Event, Lock, Thread
from typing import Any

from tts.audio import Audio, Samples, join, silence
from tts.errors import TtsError

# How soon a stop is heard.
_BLOCK_SECONDS = 0.05
# Keeps the last syllable from being cut by the release.
_TAIL_SECONDS = 0.15
# PortAudio's own is some 30 ms, and it fills any longer hold-up with silence.
_BUFFER_SECONDS = 0.2
STALL_SECONDS = 3.0
"""A device that takes no sound for this long has hung, with the transmitter keyed."""
# PortAudio is not safe across threads, and must not be restarted under an open stream.
_WRITING = Lock()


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
        if not _WRITING.acquire(timeout=STALL_SECONDS):
            raise TtsError("the output device is still hung: plug it in again, or restart")
        writer = None
        try:
            stream, rate = self._open(sounddevice)
            writer = _Writer(stream, round(_BLOCK_SECONDS * rate), stop)
            padded = [silence(self.key_up_seconds, rate), audio, silence(_TAIL_SECONDS, rate)]
            samples = join(padded, rate).samples
            with self.keyed():
                return writer.play(samples)
        except sounddevice.PortAudioError as error:
            raise TtsError(f"the output device failed: {error}") from None
        finally:
            if writer:
                writer.close(then=_WRITING.release)
            else:
                _WRITING.release()

    def _open(self, sounddevice: Any) -> tuple[Any, int]:
        def opened() -> tuple[Any, int]:
            rate = self._device_rate(sounddevice)
            stream = sounddevice.OutputStream(
                rate, device=self.device, channels=1, dtype="float32", latency=_BUFFER_SECONDS
            )
            return stream, rate

        try:
            return opened()
        except (TtsError, sounddevice.PortAudioError):
            # PortAudio lists devices only as it starts, so it misses one that was plugged in again.
            sounddevice._terminate()
            sounddevice._initialize()
            return opened()

    def _device_rate(self, sounddevice: Any) -> int:
        try:
            return int(sounddevice.query_devices(self.device, "output")["default_samplerate"])
        except (ValueError, sounddevice.PortAudioError) as error:
            name = "the default" if self.device is None else repr(self.device)
            reason = " ".join(str(error).split())
            raise TtsError(f"cannot use {name} output device: {reason}") from None


class _Writer:
    """Makes the calls that can block for ever on a thread, so that the key is still released."""

    def __init__(self, stream: Any, block: int, stop: Event) -> None:
        self._stream = stream
        self._block = block
        self._stop = stop
        self._steps: SimpleQueue[bool | Exception | None] = SimpleQueue()
        self._thread: Thread | None = None
        self._is_hung = False

    def play(self, samples: Samples) -> bool:
        self._thread = Thread(target=self._write, args=[samples], name="play-out", daemon=True)
        self._thread.start()
        try:
            while (step := self._steps.get(timeout=STALL_SECONDS)) is None:
                pass
        except Empty:
            self._is_hung = True
            raise TtsError("the output device has stopped: it may be unplugged") from None
        if isinstance(step, Exception):
            raise step
        return step

    def close(self, then: Callable[[], None]) -> None:
        def when_free() -> None:
            try:
                if self._thread:
                    self._thread.join()
                self._stream.close()
            finally:
                then()

        closing = Thread(target=when_free, name="play-out", daemon=True)
        closing.start()
        closing.join(0 if self._is_hung else STALL_SECONDS)

    def _write(self, samples: Samples) -> None:
        try:
            self._stream.start()
            for start in range(0, len(samples), self._block):
                if self._stop.is_set() or self._is_hung:
                    self._stream.abort()
                    return self._steps.put(False)
                self._stream.write(samples[start : start + self._block])
                self._steps.put(None)
            self._stream.stop(ignore_errors=False)  # drains, before the key is released
            self._steps.put(True)
        except Exception as error:
            self._steps.put(error)


def _sounddevice() -> Any:
    try:
        import sounddevice  # needs PortAudio, which a centre that plays in the browser may lack
    except OSError:
        raise TtsError("playing to a device needs PortAudio: install libportaudio2") from None
    return sounddevice
