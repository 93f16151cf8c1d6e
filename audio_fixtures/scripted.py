"""Makes the clips that are committed: the demo's, and a few for tests."""

from collections.abc import Iterator
from pathlib import Path
from random import Random

import av

from audio_fixtures import TEST_CLIPS
from audio_fixtures.busy import BUSY_LINES
from audio_fixtures.demo import DEMO_LINES
from audio_fixtures.labelled import Clip, write_folder
from audio_fixtures.radio.channel import no_speech, transmit
from audio_fixtures.script.phrases import Event, line_saying
from audio_fixtures.sound import RATE, Samples, at_peak, trimmed
from audio_fixtures.voices import Voice

_OPUS_BITS_PER_SECOND = 20000


def _status(unit: str, status: str) -> list[Event]:
    return [{"type": "status", "unit": unit, "status": status}]


_TEST_LINES: dict[str, tuple[str, str, list[Event]]] = {
    "responding": ("console", "Engine 22 responding.", _status("Engine 22", "responding")),
    "on_location": (
        "digital",
        "Engine 22 on location, investigating.",
        _status("Engine 22", "on_location"),
    ),
    "available": (
        "analog",
        "Ladder 3 to Bucks County, available.",
        _status("Ladder 3", "available"),
    ),
    "transporting": (
        "digital",
        "Medic 108 transporting to Doylestown Hospital.",
        _status("Medic 108", "transporting"),
    ),
    "returning": ("console", "1251 returning to station.", _status("1251", "returning")),
    "out_of_service": (
        "analog",
        "Engine 28 is out of service.",
        _status("Engine 28", "out_of_service"),
    ),
    "mayday_full": (
        "mask",
        "Mayday, mayday, mayday! Ladder 3, trapped in the basement!",
        [{"type": "mayday", "unit": "Ladder 3"}],
    ),
    "priority": (
        "digital",
        "Medic 108 to Bucks County, priority police assist!",
        [{"type": "priority", "unit": "Medic 108"}],
    ),
    "evacuate": (
        "analog",
        "All units, evacuate the building!",
        [{"type": "evacuate", "unit": None}],
    ),
    "chatter": ("digital", "Engine 22, the hydrant is behind the school.", []),
    "near_miss_made_a": ("digital", "We made a left on May Street.", []),
    "near_miss_payday": ("analog", "Friday is payday.", []),
    "ordinary": ("console", "The neighbor says that nobody has lived there since the summer.", []),
}


def write_test_clips(voice: Voice) -> None:
    write_folder(TEST_CLIPS, _test_clips(voice))


def write_demo_clips(voice: Voice) -> None:
    for line in (*DEMO_LINES, *BUSY_LINES):
        # One seed a speaker, so that each keeps a voice throughout.
        speech = voice(line_saying(line.words), Random(line.speaker))
        _write_opus(line.clip, transmit(trimmed(speech), line.condition, Random(line.words)))


def _test_clips(voice: Voice) -> Iterator[Clip]:
    for name, (condition, said, events) in _TEST_LINES.items():
        rng = Random(name)
        sound = transmit(trimmed(voice(line_saying(said), rng)), condition, rng)
        yield Clip(f"{name}.wav", sound, {"condition": condition, "said": said, "events": events})

    # The word and nothing else: no run-in, no tail.
    word = at_peak(trimmed(voice(line_saying("Mayday!"), Random("mayday_alone"))), 0.8)
    alone = [{"type": "mayday", "unit": None}]
    yield Clip(
        "mayday_alone.wav", word, {"condition": "console", "said": "Mayday!", "events": alone}
    )

    for kind in ("hiss", "siren", "page"):
        sound = no_speech(kind, Random(kind))
        yield Clip(f"{kind}.wav", sound, {"condition": kind, "said": "", "events": []})


def _write_opus(path: Path, samples: Samples) -> None:
    path.parent.mkdir(exist_ok=True)
    frame = av.AudioFrame.from_ndarray(samples[None], format="flt", layout="mono")
    frame.sample_rate = RATE
    with av.open(str(path), "w") as container:
        stream = container.add_stream("libopus", rate=RATE, layout="mono")
        stream.bit_rate = _OPUS_BITS_PER_SECOND
        container.mux([*stream.encode(frame), *stream.encode(None)])
