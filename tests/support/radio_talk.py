"""Reading typed radio traffic in tests."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from grammar.interpreter import Context, Interpreter
from grammar.profile import load_profile
from grammar.roster import load_roster

ROSTER = Path(__file__).parents[1] / "grammar" / "cases" / "roster.csv"


@cache
def interpreter_for(profile):
    """Bucks County has a roster; the others go by their numbering."""
    return Interpreter(load_profile(profile), load_roster(ROSTER) if profile == "bucks" else None)


def readings(exchange, profile="bucks", **known):
    """Read transmissions that are separated by "//", each in the light of those before."""
    context, results = Context(**known), []
    for text in exchange.split(" // "):
        results.append(interpreter_for(profile).read(text, context))
        context = replace(context, conversation=results[-1].conversation)
    return results


def event_in(exchange, kind, profile="bucks", **known):
    """The one event of this type in the last transmission."""
    [event] = [e for e in readings(exchange, profile, **known)[-1].events if e.type == kind]
    return event


def write_files(folder, **files):
    """Each keyword is the name of a YAML file, and its text."""
    folder.mkdir(exist_ok=True)
    for name, text in files.items():
        (folder / f"{name}.yaml").write_text(text)
    return folder
