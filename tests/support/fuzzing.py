"""Damaged copies of good input, and caps on what reading one may cost."""

import json
import resource
import signal
from contextlib import contextmanager

import psutil
from hypothesis import strategies as st

MOST_SECONDS = 5
"""Of processor time, so a busy machine does not count against it. It catches a hang."""
MOST_BYTES = 400 << 20

ODD_TEXTS = (
    *("", " ", "\0", "\r\n", "\ud83d", "\ufeff", "\u202e", "\U0001f692", "\u00b2", "\u0663"),
    *("'", '"', "\\", "%s", "%", "{0}", "{{ 7 * 7 }}", "..", "=1+1", "[", "(", "*", ",", ";"),
    *("-1", "0", "1e999", "NaN", "1-99999999999", "9" * 5000, "x" * 5000, "1 " * 2000),
    *("0001-01-01T00:00:00+14:00", "9999-12-31T23:59:59-14:00", "2026-02-30", "24:00"),
)
ODD_NUMBERS = (0, -1, 0.5, 2**31, 2**63, -(2**63) - 1, 10**400, 1e308, 1e-320, float("nan"))

odd_values = st.recursive(
    st.sampled_from([None, True, *ODD_NUMBERS, *ODD_TEXTS]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner),
    max_leaves=4,
)
_pieces = st.binary(max_size=4) | st.sampled_from(
    [text.encode("utf-8", "surrogatepass") for text in ODD_TEXTS]
)


@st.composite
def damaged(draw, good):
    """`good` bytes, with pieces cut out, put in or repeated thousands of times."""
    data = good
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, 999)) * len(data) // 1000
        end = start + draw(st.sampled_from([0, 1, 2, 8, 60, len(data)]))
        repeated = data[start:end][:8] * 3000
        data = data[:start] + draw(_pieces | st.just(repeated)) + data[end:]
    return data


@st.composite
def with_odd_values(draw, good):
    """`good`, which is JSON, with a value somewhere in it replaced."""
    if not (good and isinstance(good, dict | list)) or draw(st.integers(0, 4)) == 4:
        return draw(odd_values)
    place = draw(st.sampled_from(list(good) if isinstance(good, dict) else range(len(good))))
    changed = good.copy()
    changed[place] = draw(with_odd_values(good[place]))
    return changed


def damaged_json(good):
    odd = with_odd_values(good).map(lambda value: json.dumps(value).encode())
    return odd | damaged(json.dumps(good).encode())


class TooSlow(BaseException):
    """A reader's own `except Exception` must not hide it."""


@contextmanager
def capped():
    def give_up(*_):
        raise TooSlow

    limits = resource.getrlimit(resource.RLIMIT_AS)
    handler = signal.signal(signal.SIGVTALRM, give_up)
    signal.setitimer(signal.ITIMER_VIRTUAL, MOST_SECONDS)
    room = psutil.Process().memory_info().vms + MOST_BYTES
    resource.setrlimit(resource.RLIMIT_AS, (room, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_AS, limits)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, handler)
