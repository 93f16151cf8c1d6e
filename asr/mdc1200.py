"""MDC-1200: the chirp with which an analog radio sends its ID or its emergency button.

It is minimum-shift keying at 1200 bit/s, between 1200 and 1800 Hz. The higher tone marks a change
of bit, so against a 1200 Hz carrier the phase at the end of each bit is the bit itself.
"""

from binascii import crc_hqx
from collections import deque
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from asr.audio import SAMPLE_RATE, Samples
from asr.segmenter import MARGIN_SECONDS, Clip

BAUD = 1200
SYNC = 0x07092A446F
SYNC_BITS, DATA_BITS = 40, 56
PARITY_TAPS = 0b1100101  # Each parity bit sums a data bit and those 2, 5 and 6 before it.
EMERGENCY, PTT_ID = 0x00, 0x01
AT_KEY_UP = 0x80

SYNC_MATCH = 0.6  # A clean burst scores 0.9. Lower finds no more bursts, and tries more noise.
CODE_MATCH = 0.8  # The share of received bits that must agree with the corrected packet.
PHASE_FOLLOWING = 0.08  # For each bit. It takes up the error of a sound card's clock.
PREAMBLE_SECONDS = 0.047
SEARCH_EVERY = SAMPLE_RATE // 10
SEARCH_STEP = 3  # Samples: a quarter of a bit.
SHORTEST_WORD_SECONDS = 0.25
TALKS_WITHIN_SECONDS = 1.5  # Of the burst that begins or ends a transmission.
BURSTS_KEPT = 200

_BIT = SAMPLE_RATE / BAUD
_BIT_ENDS = np.rint(np.arange(SYNC_BITS + 2 * DATA_BITS) * _BIT).astype(int)
_PACKET = int(_BIT_ENDS[-1]) + 1
_SYNC_SIGNS = np.array([1 if bit == "1" else -1 for bit in f"{SYNC:040b}"], np.float32)
_TAPS = np.arange(-round(_BIT), round(_BIT) + 1)
_MATCHED = np.cos(np.pi * _TAPS / (2 * _BIT)) * np.exp(2j * np.pi * 1500 * _TAPS / SAMPLE_RATE)
_CARRIER = np.exp(-2j * np.pi * BAUD * np.arange(40) / SAMPLE_RATE)  # Three whole cycles.
_ON_AIR = np.arange(2 * DATA_BITS).reshape(7, 16).T.ravel()  # Where each bit is sent.
_REGISTERS = np.arange(128)
_SENT = np.array([[r & 1, (r & PARITY_TAPS).bit_count() & 1] for r in range(128)]) * 2 - 1


@dataclass(frozen=True)
class Burst:
    start: float
    """Seconds from the start of the stream, as is `end`."""
    end: float
    operation: int
    argument: int
    radio: int

    @property
    def radio_id(self) -> str:
        """Four hexadecimal digits, as radios and consoles show it."""
        return f"{self.radio:04X}"

    @property
    def is_emergency(self) -> bool:
        return self.operation == EMERGENCY

    @property
    def opens(self) -> bool:
        """Other packets, such as a console's acknowledgment, name the radio that they are for."""
        return self.is_emergency or (self.operation == PTT_ID and bool(self.argument & AT_KEY_UP))

    @property
    def closes(self) -> bool:
        return self.operation == PTT_ID and not self.argument & AT_KEY_UP


class BurstDecoder:
    """One for each channel, fed the same samples as its segmenter."""

    def __init__(self) -> None:
        self._waiting: Samples = np.zeros(0, np.float32)
        self._first = 0  # The place in the stream of the first sample that waits.
        self._bursts: deque[Burst] = deque(maxlen=BURSTS_KEPT)

    def feed(self, samples: Samples) -> list[Burst]:
        """The bursts that these samples complete, within a tenth of a second."""
        self._waiting = np.concatenate([self._waiting, samples])
        found = []
        while len(self._waiting) >= _PACKET + SEARCH_EVERY:
            found += self._search(self._waiting[: _PACKET + SAMPLE_RATE])
        return found

    def flush(self) -> list[Burst]:
        """As when the stream stops. A squelch may have cut off the last few bits."""
        return self._search(np.pad(self._waiting, (0, _PACKET)))

    def forget(self) -> None:
        """After a break in the stream, whoever speaks next may be anybody."""
        self._bursts.clear()

    def speech_in(self, clip: Clip) -> list[tuple[Clip, str | None]]:
        """The clip without its bursts and cut at each, with the radio that sent each part."""
        inside = [b for b in self._bursts if b.end > clip.start and b.start < clip.end]
        if not inside:
            return [(clip, self._radio(clip.start, clip.end))]
        starts = [clip.start, *(burst.end for burst in inside)]
        ends = [*(burst.start for burst in inside), clip.end]
        parts = []
        for start, end in zip(starts, ends, strict=True):
            margins = MARGIN_SECONDS * ((start == clip.start > 0) + (end == clip.end))
            if end - start >= SHORTEST_WORD_SECONDS + margins:
                first, last = (round((at - clip.start) * SAMPLE_RATE) for at in (start, end))
                parts.append((Clip(clip.samples[first:last], start, end), self._radio(start, end)))
        return parts

    def radio_between(self, start: float, end: float) -> str | None:
        """Of the latest speech in a transmission that is still open."""
        inside = [burst.end for burst in self._bursts if start < burst.end <= end]
        return self._radio(max(inside, default=start), end)

    def _radio(self, start: float, end: float) -> str | None:
        before = [b for b in self._bursts if 0 <= start - b.end <= TALKS_WITHIN_SECONDS][-1:]
        after = [b for b in self._bursts if 0 <= b.start - end <= TALKS_WITHIN_SECONDS][:1]
        radios = {b.radio_id for b in before if b.opens} | {b.radio_id for b in after if b.closes}
        return radios.pop() if len(radios) == 1 else None

    def _search(self, window: Samples) -> list[Burst]:
        """Try each place at which a whole packet fits, and then let those places go."""
        places = len(window) - _PACKET
        phasors = np.convolve(window, _MATCHED.real, "same").astype(np.complex64)
        phasors.imag = np.convolve(window, _MATCHED.imag, "same")
        phasors *= np.resize(_CARRIER, len(window))
        tried = np.arange(0, places, SEARCH_STEP)
        syncs = phasors[tried[:, None] + _BIT_ENDS[:SYNC_BITS]]
        parts = syncs.view(np.float32)
        power = SYNC_BITS * np.einsum("ij,ij->i", parts, parts)
        match = np.abs(np.einsum("ij,j->i", syncs, _SYNC_SIGNS)) / np.sqrt(power + 1e-12)
        found: list[Burst] = []
        likely = np.flatnonzero(match > SYNC_MATCH)
        for place in tried[likely[np.argsort(-match[likely])]]:
            at = (self._first + int(place)) / SAMPLE_RATE
            if any(burst.start <= at < burst.end for burst in (*self._bursts, *found)):
                continue
            if packet := _packet(phasors[place + _BIT_ENDS]):
                end = at + _PACKET / SAMPLE_RATE
                radio = int.from_bytes(packet[2:4], "big")
                found.append(Burst(at - PREAMBLE_SECONDS, end, packet[0], packet[1], radio))
        found.sort(key=lambda burst: burst.start)
        self._bursts += found
        self._waiting, self._first = self._waiting[places:], self._first + places
        return found


def find_bursts(samples: Samples) -> list[Burst]:
    decoder = BurstDecoder()
    return decoder.feed(samples) + decoder.flush()


def checksum(data: bytes) -> bytes:
    """CCITT's, with the lowest bit first and the result inverted."""
    crc = crc_hqx(bytes(int(f"{byte:08b}"[::-1], 2) for byte in data), 0)
    return (int(f"{crc:016b}"[::-1], 2) ^ 0xFFFF).to_bytes(2, "little")


def _packet(phasors: NDArray[np.complex64]) -> bytes | None:
    """Its operation, argument and radio, if its checksum is right."""
    reference = complex((phasors[:SYNC_BITS] * _SYNC_SIGNS).mean())
    soft = []
    for phasor in phasors[SYNC_BITS:].tolist():
        soft.append((phasor * reference.conjugate()).real)
        reference += PHASE_FOLLOWING * ((phasor if soft[-1] > 0 else -phasor) - reference)
    pairs = np.array(soft)[_ON_AIR].reshape(2, DATA_BITS).T
    registers = _likeliest_registers(pairs)
    data = np.packbits(registers & 1, bitorder="little").tobytes()
    agrees = np.mean(_SENT[registers] * pairs > 0) >= CODE_MATCH
    return data[:4] if agrees and data[4:6] == checksum(data[:4]) else None


def _likeliest_registers(pairs: NDArray[np.float64]) -> NDArray[np.int64]:
    """Viterbi's search for the sender's last seven bits at each step, from data and parity."""
    scores = np.where(np.arange(64) == 0, 0, -np.inf)
    oldest_bits = []
    for pair in pairs:
        ways = (scores[_REGISTERS >> 1] + _SENT @ pair).reshape(2, 64)
        oldest_bits.append(ways.argmax(axis=0))
        scores = ways.max(axis=0)
    state, registers = int(scores.argmax()), []
    for oldest in reversed(oldest_bits):
        registers.append(int(oldest[state]) << 6 | state)
        state = registers[-1] >> 1
    return np.array(registers[::-1])
