"""The burst that an analog radio sends, made bit by bit as a radio makes it."""

import numpy as np

from asr.audio import SAMPLE_RATE
from asr.mdc1200 import checksum

KEY_UP, KEY_DOWN, EMERGENCY, ACKNOWLEDGMENT = (0x01, 0x80), (0x01, 0), (0x00, 0x81), (0x20, 0)


def code_word(kind, radio):
    head = bytes([*kind, *radio.to_bytes(2, "big")])
    data = np.unpackbits(np.frombuffer(head + checksum(head) + b"\0", "u1"), bitorder="little")
    parity = np.convolve(data, [1, 0, 1, 0, 0, 1, 1])[:56] % 2
    return np.concatenate([data, parity])


def burst(kind, radio, clock=1.0):
    opening = np.unpackbits(np.frombuffer(bytes.fromhex("55555555555555 07092A446F"), "u1"))
    bits = np.concatenate([opening, code_word(kind, radio).reshape(16, 7).T.ravel(), [0] * 4])
    hertz = np.where(np.diff(bits, prepend=0), 1800, 1200)
    turns = np.concatenate([[0], np.cumsum(hertz / 1200)])
    places = np.arange(0, len(bits), 1200 * clock / SAMPLE_RATE)
    return (0.3 * np.sin(2 * np.pi * np.interp(places, range(len(turns)), turns))).astype("f4")
