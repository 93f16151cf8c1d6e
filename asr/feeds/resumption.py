"""Takes up a stream where its last connection left off.

Icecast opens each connection with a burst of old audio, half a minute of it at 16 kbit/s. The
packets are those that it sent before, so the ones that were heard can be told exactly.
"""

import time
from collections import Counter, deque
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import av

PACKETS_KEPT = 10_000  # Over three minutes of any codec.
LONGEST_BURST_SECONDS = 180
PACE_SECONDS = 1.0  # The burst is over once this much time brings less than twice as much audio.
RAGGED_PACKETS = 4  # A connection may begin and end in the middle of a packet.


@dataclass(frozen=True)
class Decoded:
    digest: int
    frames: list[av.AudioFrame]
    came: float = field(default_factory=time.monotonic)
    age: float = 0
    follows_loss: bool = False

    @property
    def seconds(self) -> float:
        return sum(frame.samples / frame.rate for frame in self.frames)


class Resumption:
    def __init__(self) -> None:
        self._heard: deque[int] = deque(maxlen=PACKETS_KEPT)

    def unheard(self, packets: Iterator[Decoded]) -> Iterator[Decoded]:
        """Of one connection. Those in its burst are dated back from the burst's end."""
        burst: list[Decoded] = []
        try:
            _gather_burst(packets, burst, Counter(self._heard))
        finally:  # a connection that breaks at once has still brought its burst
            yield from self._rest_of(burst)
        for packet in packets:
            self._heard.append(packet.digest)
            yield packet

    def _rest_of(self, burst: list[Decoded]) -> list[Decoded]:
        if not burst:
            return []
        repeated, ragged = _overlap(list(self._heard), [packet.digest for packet in burst])
        is_loss = bool(self._heard) and not repeated
        for _ in range(ragged):
            self._heard.pop()
        self._heard += (packet.digest for packet in burst[repeated:])
        rest, age = [], time.monotonic() - burst[-1].came
        for packet in reversed(burst[repeated:]):
            rest.append(replace(packet, age=age))
            age += packet.seconds
        if is_loss:
            rest[-1] = replace(rest[-1], follows_loss=True)
        return rest[::-1]


def _gather_burst(packets: Iterator[Decoded], burst: list[Decoded], heard: Counter[int]) -> None:
    seconds, mark = 0.0, None
    for packet in packets:
        burst.append(packet)
        seconds += packet.seconds
        marked_at, seconds_then = mark = mark or (packet.came, seconds)
        if (passed := packet.came - marked_at) >= PACE_SECONDS:
            # A poor network can stall in the middle of the burst. Only silence repeats by itself.
            is_repeat = heard[packet.digest] == 1
            if seconds - seconds_then < 2 * passed and not is_repeat:
                return
            mark = (packet.came, seconds)
        if seconds > LONGEST_BURST_SECONDS or len(burst) >= PACKETS_KEPT:
            return


def _overlap(heard: list[int], burst: list[int]) -> tuple[int, int]:
    """How many packets of the burst were heard, and how many of the last heard were cut short."""
    found = [(0, 0)]
    for ragged in range(min(RAGGED_PACKETS, len(heard))):
        whole = heard[: len(heard) - ragged]
        for start in range(min(RAGGED_PACKETS, len(burst))):
            if shared := _shared(whole, burst[start:]):
                found.append((start + shared, -ragged))
    repeated, fewest = max(found)
    return repeated, -fewest


def _shared(earlier: list[int], later: list[int]) -> int:
    """The longest end of one that begins the other, in linear time: silence repeats its packets."""
    joined = [*later, None, *earlier[-len(later) :]]
    borders = [0] * len(joined)
    for place in range(1, len(joined)):
        length = borders[place - 1]
        while length and joined[place] != joined[length]:
            length = borders[length - 1]
        borders[place] = length + (joined[place] == joined[length])
    return borders[-1]
