"""A scoring set in voices and wording that training never hears, for the Bucks County profile."""

from collections.abc import Iterator
from pathlib import Path
from random import Random

from audio_fixtures.labelled import Clip, write_folder
from audio_fixtures.radio.channel import CONDITIONS, no_speech, transmit
from audio_fixtures.radio.noise import NOISES
from audio_fixtures.script.phrases import validation_line
from audio_fixtures.sound import trimmed
from audio_fixtures.voices import Voice

_UNITS_ON_CALLS = {"fire": 30, "ems": 10}
_SHARE_OF_SPEAKERS_ON_CALLS = 0.8
# The share of stations that have each kind of unit.
_FIRE_UNITS = {
    **{"Engine {}": 1, "Chief {}": 1, "Deputy {}": 0.8, "Engine {}-1": 0.4, "Ladder {}": 0.4},
    **{"Rescue {}": 0.4, "Tower {}": 0.2, "Tanker {}": 0.2, "Quint {}": 0.2, "Squirt {}": 0.15},
    **{"Battalion {}": 0.2, "Utility {}": 0.2, "Field {}": 0.2, "Special Service {}": 0.2},
}
_EMS_UNITS = {"Medic {}": 1, "Squad {}": 0.7, "{}1": 1, "{}2": 0.8}


def write_validation_set(folder: Path, voice: Voice, count: int, seed: int) -> None:
    """`count` spoken clips and a tenth as many of noise, with roster.csv and active.txt."""
    rng = Random(f"{seed}/roster")
    roster = {
        "fire": _units(_FIRE_UNITS, rng.sample(range(1, 100), 75), rng),
        "ems": _units(_EMS_UNITS, rng.sample(range(100, 190), 25), rng),
    }
    active = {service: rng.sample(roster[service], n) for service, n in _UNITS_ON_CALLS.items()}
    write_folder(folder, _clips(voice, roster, active, count, seed))
    rows = [f"{unit},{service}\n" for service, units in roster.items() for unit in units]
    (folder / "roster.csv").write_text("".join(["unit,service\n", *rows]))
    (folder / "active.txt").write_text("\n".join([*active["fire"], *active["ems"], ""]))


def _units(kinds: dict[str, float], stations: list[int], rng: Random) -> list[str]:
    return [
        kind.format(station)
        for station in sorted(stations)
        for kind, share in kinds.items()
        # "Engine 30-1" cannot be told from "Engine 31" by ear, so no county should have one.
        if rng.random() < share and not ("-" in kind and station % 10 == 0)
    ]


def _clips(
    voice: Voice, roster: dict[str, list[str]], active: dict[str, list[str]], count: int, seed: int
) -> Iterator[Clip]:
    for number in range(count + count // 10):
        rng = Random(f"{seed}/validation/{number}")
        file = f"{number:04}.wav"
        if number >= count:
            kind = list(NOISES)[number % len(NOISES)]
            yield Clip(file, no_speech(kind, rng), {"condition": kind, "said": "", "events": []})
            continue
        is_on_a_call = rng.random() < _SHARE_OF_SPEAKERS_ON_CALLS
        line = validation_line(rng, active if is_on_a_call else roster)
        condition = CONDITIONS[number % len(CONDITIONS)]
        label: dict[str, object] = {
            "condition": condition,
            "said": line.text,
            "events": line.events,
        }
        yield Clip(file, transmit(trimmed(voice(line, rng)), condition, rng), label)
