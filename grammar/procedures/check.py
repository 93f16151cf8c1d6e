"""Finds the names in `procedures.yaml` that nothing else in the profile knows."""

from collections.abc import Iterator

from grammar.announcements.formats import Formats
from grammar.procedures.commands import load_commands
from grammar.procedures.conditions import Case
from grammar.procedures.dispositions import load_dispositions
from grammar.procedures.model import SECTION, Procedures, load_procedures
from grammar.profile import Profile

Place = tuple[str | int, ...]
Use = tuple[Place, str, str]
"""Where a name stands, what sort of thing it should name, and the name."""


def check_procedures(profile: Profile) -> list[str]:
    """One line for each fault. A file that cannot be read at all raises `GrammarError`."""
    procedures = load_procedures(profile)
    load_dispositions(profile, procedures)
    return unknown_names(profile, procedures, Formats(profile))


def unknown_names(profile: Profile, procedures: Procedures, formats: Formats) -> list[str]:
    known = {
        "kind of announcement": set(formats.kinds),
        "mode": set(formats.modes),
        "event of cad.yaml": set(load_commands(profile).events),
    }
    return [
        f"{profile.where(SECTION, *place)}: {name!r} is no {sort}"
        for place, sort, name in _uses(procedures)
        if name not in known[sort]
    ]


def _uses(procedures: Procedures) -> Iterator[Use]:
    for timer, timers in procedures.timers.items():
        for index, case in enumerate(timers):
            yield from _mode(("timers", timer, index), case)
            for number, step in enumerate(case.steps):
                place: Place = ("timers", timer, index, "steps", number)
                for told in filter(None, [step, step.with_officer, step.with_anyone]):
                    yield from ((place, "kind of announcement", kind) for kind in told.announce)
    for alert, checklists in procedures.checklists.items():
        for index, checklist in enumerate(checklists):
            yield from _mode(("checklists", alert, index), checklist)
            for key, item in checklist.steps.items():
                place = ("checklists", alert, index, "steps", key)
                if item.announce:
                    yield place, "kind of announcement", item.announce
                if item.cad:
                    yield place, "event of cad.yaml", item.cad


def _mode(place: Place, case: Case) -> Iterator[Use]:
    if case.when.mode:
        yield (*place, "when"), "mode", case.when.mode
