"""How long a transmission takes to parse with a large roster, and how that grows with the text."""

import argparse
import statistics
import sys
import time
from random import Random

from grammar.callsigns.spoken import spoken_forms
from grammar.interpreter import Context, Interpreter
from grammar.profile import load_profile
from grammar.roster import Roster, Unit

TARGET_MS = 5.0
MOST_GROWTH = 2.0
"""The time for a word of the longest text, over that of the shortest. Caches and garbage
collection alone move it by half; quadratic growth would give 16."""
LENGTHS = (500, 2_000, 8_000)

TYPES = ("Engine", "Ladder", "Rescue", "Tanker", "Quint", "Chief", "Deputy", "Utility", "Field")
TRAFFIC = (
    "{0} responding",
    "{0} to Bucks County, we are on location, two story dwelling, heavy smoke showing side A",
    "Bucks County, {0} and {1} are available",
    "OK {0} on location at 1402",
    "{0} to Bucks County, recall the box with the exception of {1}",
    "Mayday, mayday, mayday, {0}, trapped on the second floor, low on air",
    "{0}, the homeowner says that the key is under the mat and the dog is friendly",
    "{0} en route to Doylestown Hospital with a class 2, request the fire marshal",
)
REPEATS = {
    "one word": "responding ",
    "a list of units": "Engine 5, Ladder 7 and ",
    "numbers": "1 2 twenty 12:51 ",
    "corrections": "Engine 5 available correction disregard ",
}


def large_roster(size: int) -> Roster:
    suffixes = ["", *(f"-{n}" for n in range(1, 10))]
    names = [f"{kind} {n}{suffix}" for suffix in suffixes for n in range(100) for kind in TYPES]
    return Roster(Unit(name=name) for name in names[:size])


def transmissions(roster: Roster, count: int) -> list[str]:
    random, names = Random(0), [unit.name for unit in roster]

    def said() -> str:
        name = random.choice(names)
        return random.choice([name, *spoken_forms(name)])

    return [random.choice(TRAFFIC).format(said(), said()) for _ in range(count)]


def milliseconds(interpreter: Interpreter, text: str, context: Context) -> float:
    start = time.process_time()
    interpreter.read(text, context)
    return (time.process_time() - start) * 1000


def growth(interpreter: Interpreter, seed: str) -> float:
    words = seed.split()
    per_word = []
    for length in LENGTHS:
        text = " ".join(words[index % len(words)] for index in range(length))
        per_word.append(min(milliseconds(interpreter, text, Context()) for _ in range(3)) / length)
    return per_word[-1] / per_word[0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--units", type=int, default=5000)
    parser.add_argument("--transmissions", type=int, default=2000)
    options = parser.parse_args()

    roster, start = large_roster(options.units), time.process_time()
    interpreter = Interpreter(load_profile("bucks"), roster)
    print(f"Start-up with {len(roster):,} units: {time.process_time() - start:.1f} s of CPU")

    texts = transmissions(roster, options.transmissions)
    context = Context(active=frozenset(unit.name for unit in list(roster)[:200]))
    times = sorted(milliseconds(interpreter, text, context) for text in texts)
    median, slow = statistics.median(times), times[len(times) * 99 // 100]
    print(f"A transmission: median {median:.2f} ms, 99th percentile {slow:.2f} ms")

    seeds = {"mixed traffic": ". ".join(texts[:30]), **REPEATS}
    growths = {name: growth(interpreter, seed) for name, seed in seeds.items()}
    print(f"Time a word at {LENGTHS[-1]:,} words, against {LENGTHS[0]} words:")
    for name, factor in growths.items():
        print(f"  {name}: {factor:.2f} times")
    if median >= TARGET_MS or max(growths.values()) > MOST_GROWTH:
        sys.exit(f"Missed: the targets are {TARGET_MS:g} ms and {MOST_GROWTH} times")


if __name__ == "__main__":
    main()
