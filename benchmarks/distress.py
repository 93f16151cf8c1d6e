"""Calls for help without the word: the rules, the classifier and both, on cases kept from both.

With --write, it first trains the classifier and saves its weights. Do that after changing the
training examples or troubles.yaml.
"""

import argparse
from collections.abc import Callable, Mapping
from pathlib import Path

import numpy as np

from grammar.events import DISTRESS, Action
from grammar.interpreter import Interpreter
from grammar.profile import BUILT_IN, load_profile
from grammar.trouble.weighing import LIKELY
from grammar.trouble.wording import WEIGHTS_FILE, Wording

EXAMPLES = Path(__file__).with_name("distress_examples")
CASES = Path(__file__).parents[1] / "tests" / "grammar" / "cases"
STEPS = 200
RATE = 0.3
SHRINK = 0.5
CALL_WEIGHT = 2.0
"""A missed call counts this many times a false one."""
NEGLIGIBLE = 0.03

Examples = Mapping[str, bool]
"""Whether each transmission is a call for help."""


def read_examples(folder: str) -> Examples:
    return {
        text: name == "calls"
        for name in ("calls", "routine")
        for text in (EXAMPLES / folder / f"{name}.txt").read_text().splitlines()
        if not text.startswith("#")
    }


def ordinary_traffic() -> Examples:
    """The grammar's test cases that are no kind of call, so that it knows what a status is like."""
    lines = (line for file in sorted(CASES.glob("*.txt")) for line in file.read_text().splitlines())
    cases = (line.split(" | ") for line in lines if not line.startswith("#"))
    return {
        text: False
        for exchange, expected in cases
        if expected != "distress" and not any(kind in expected for kind in DISTRESS)
        for text in exchange.split(" // ")
    }


def train(interpreter: Interpreter, examples: Examples) -> dict[str, float]:
    """Logistic regression by AdaGrad, from zero, so the same examples give the same weights."""
    found = [sorted(interpreter.features_of(text)) for text in examples]
    names = sorted({feature for features in found for feature in features})
    numbers = {name: number for number, name in enumerate(names)}
    cells = [(row, numbers[feature]) for row, features in enumerate(found) for feature in features]
    rows, columns = np.array(cells).T
    truth = np.array(list(examples.values()), float)
    weights, squares = np.zeros(len(names)), np.full(len(names), 1e-6)
    for _ in range(STEPS):
        chances = 1 / (1 + np.exp(-np.bincount(rows, weights[columns])))
        errors = (chances - truth) * np.where(truth, CALL_WEIGHT, 1)
        slope = np.bincount(columns, errors[rows]) + SHRINK * weights
        squares += slope**2
        weights -= RATE * slope / np.sqrt(squares)
    kept = zip(names, weights.tolist(), strict=True)
    return {name: round(weight, 2) for name, weight in kept if abs(weight) >= NEGLIGIBLE}


def report(name: str, examples: Examples, is_heard: Callable[[str], bool]) -> None:
    heard = [is_a_call for text, is_a_call in examples.items() if is_heard(text)]
    calls = sum(examples.values())
    false = f"{heard.count(False)} false in {len(examples) - calls}"
    print(f"{name}: {heard.count(True)} of {calls} calls heard, {false}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true")
    options = parser.parse_args()

    interpreter = Interpreter(load_profile("generic"))
    if options.write:
        weights = train(interpreter, {**ordinary_traffic(), **read_examples("training")})
        rows = [f"{weight} {feature}\n" for feature, weight in weights.items()]
        heading = "# Written by python -m benchmarks.distress --write\n"
        (BUILT_IN / "generic" / WEIGHTS_FILE).write_text(heading + "".join(rows))
        interpreter.wording = Wording(weights)
    wording, unseen = interpreter.wording, read_examples("unseen")

    def interrupts(text: str) -> bool:
        events = interpreter.read(text).events
        return any(e.type in DISTRESS and e.action is not Action.NOTE for e in events)

    def is_likely(text: str) -> bool:
        return (wording.chance(interpreter.features_of(text)) or 0) >= LIKELY

    report("Both", unseen, interrupts)
    report("The classifier alone", unseen, is_likely)
    interpreter.wording = Wording({})
    report("The rules alone", unseen, interrupts)


if __name__ == "__main__":
    main()
