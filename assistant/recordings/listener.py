"""Loads what a run over recordings needs."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from asr.recogniser import Recogniser
from assistant.recogniser import load_recogniser
from assistant.settings import RecognitionSettings
from grammar.interpreter import Interpreter
from grammar.profile import load_profile
from grammar.roster import load_active, load_roster


@dataclass(frozen=True)
class Listener:
    recogniser: Recogniser
    interpreter: Interpreter
    active: frozenset[str] = frozenset()


def load_listener(
    profile: str,
    roster: Path | None = None,
    active: Path | None = None,
    model: str | None = None,
    adapter: Path | None = None,
    device: str = "cpu",
) -> Listener:
    """The small files come first, so that a fault in one is reported at once."""
    county = load_profile(profile)
    units = load_roster(roster) if roster else None
    on_calls = load_active(active) if active else frozenset()
    recognition = RecognitionSettings(model=model, adapter=adapter, device=device)
    with ThreadPoolExecutor(1) as loader:
        recogniser = loader.submit(load_recogniser, recognition)
        interpreter = Interpreter(county, units)
        named = frozenset(interpreter.unit_named(unit) or unit for unit in on_calls)
        return Listener(recogniser.result(), interpreter, named)
