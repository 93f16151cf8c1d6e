"""Records one sound card, as a process of its own.

PortAudio finds its devices once in a process, and can hang on one that is pulled out. So each
connection is a new process, which sees a card that was plugged in again and can always be ended.
It writes a line of JSON, and then blocks of interleaved 16-bit samples. A byte before each block
says whether sound was lost before it.
"""

import json
import os
import queue
import sys
from dataclasses import dataclass
from typing import Any

from asr.errors import AsrError

BLOCK_SECONDS = 0.05
STALL_SECONDS = 3
BLOCKS_HELD = 2400  # Two minutes, in case the service is held up.
COMMON_RATES = (48000, 44100, 16000, 8000)
WHOLE, LOST = b"\0", b"\1"


@dataclass(frozen=True)
class Device:
    number: int
    name: str
    system: str
    inputs: int
    outputs: int
    rate: int


def list_devices() -> list[Device]:
    sounddevice = _sounddevice()
    systems = sounddevice.query_hostapis()
    return [
        Device(
            number=found["index"],
            name=found["name"],
            system=systems[found["hostapi"]]["name"],
            inputs=found["max_input_channels"],
            outputs=found["max_output_channels"],
            rate=round(found["default_samplerate"]),
        )
        for found in sounddevice.query_devices()
    ]


def choose_input(devices: list[Device], wanted: str, needed: int = 1) -> Device:
    """By number, by name, or by words that only one name holds."""
    inputs = [device for device in devices if device.inputs]
    words = wanted.casefold().split()
    exact = [d for d in inputs if wanted.strip().casefold() in (str(d.number), d.name.casefold())]
    partial = [d for d in inputs if all(w in f"{d.name} {d.system}".casefold() for w in words)]
    found = exact[:1] or ([] if wanted.strip().isdecimal() else partial)
    if not found:
        raise AsrError(f"there is no input device {wanted!r}: see `watchdesk devices`")
    if len(found) > 1:
        names = "; ".join(f"{device.name} ({device.system})" for device in found)
        raise AsrError(f"{wanted!r} fits several devices: {names}")
    if needed > found[0].inputs:
        raise AsrError(f"{found[0].name} has {found[0].inputs} inputs, and {needed} are named")
    return found[0]


def _sounddevice() -> Any:
    try:
        import sounddevice
    except OSError:
        raise AsrError("sound cards need PortAudio: install libportaudio2") from None
    return sounddevice


def _open(wanted: str, inputs: int, blocks: queue.Queue[bytes]) -> Any:
    sounddevice = _sounddevice()
    device = choose_input(list_devices(), wanted, inputs)
    for rate in (device.rate, *COMMON_RATES):
        stream = None
        try:
            stream = sounddevice.RawInputStream(
                samplerate=rate,
                blocksize=round(rate * BLOCK_SECONDS),
                device=device.number,
                # Asked for one channel, a sound server would mix the left and the right.
                channels=min(max(inputs, 2), device.inputs),
                dtype="int16",
                callback=lambda block, _, __, status: blocks.put_nowait(
                    (LOST if status.input_overflow else WHOLE) + bytes(block)
                ),
            )
            stream.start()
        except sounddevice.PortAudioError as error:
            fault = error.args[0]
            if stream is not None:  # one that opened and would not start still holds the card
                stream.close()
        else:
            return stream
    raise AsrError(f"{device.name} cannot be opened: {fault}")


def _record(wanted: str, inputs: int) -> None:
    blocks: queue.Queue[bytes] = queue.Queue(BLOCKS_HELD)
    try:
        stream = _open(wanted, inputs, blocks)
    except AsrError as error:
        print(json.dumps({"fault": str(error)}), flush=True)
        return
    print(json.dumps({"rate": round(stream.samplerate), "inputs": stream.channels}), flush=True)
    try:
        while True:
            sys.stdout.buffer.write(blocks.get(timeout=STALL_SECONDS))
            sys.stdout.buffer.flush()
    finally:
        os._exit(1)  # The card or the service has gone. PortAudio's own clean-up could hang.


if __name__ == "__main__":
    _record(sys.argv[1], int(sys.argv[2]))
