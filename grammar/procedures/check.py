"""Finds the names in `procedures.yaml` that nothing else in the profile knows."""

from collections.abc import Iterator, Mapping, Sequence

from grammar.announcements.formats import Formats
from grammar.procedures.commands import load_commands
from grammar.procedures.conditions import Case
from grammar.procedures.dispositions import load_dispositions
from grammar.procedures.model import SECTION, Checklist, Procedures, load_procedures
from grammar.profile import BUILT_IN, Profile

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
        if name not in known[sort] and not _goes_with_it(profile, place)
    ]


def _goes_with_it(profile: Profile, place: Place) -> bool:
    """A center that removes a kind need not find each built-in follow-up that names it."""
    built_in = BUILT_IN.resolve()
    inherited = profile.where(SECTION, *place).startswith(str(built_in))
    is_own = profile.folders[-1].parent != built_in
    return is_own and inherited and place[0] not in ("timers", "checklists")


def _uses(procedures: Procedures) -> Iterator[Use]:
    for timer, timers in procedures.timers.items():
        for index, case in enumerate(timers):
            yield from _mode(("timers", timer, index), case)
            for number, step in enumerate(case.steps):
                for told in filter(None, [step, step.with_officer, step.with_anyone]):
                    yield from _kinds(("timers", timer, index, "steps", number), *told.announce)
    yield from _in_checklists("checklists", procedures.checklists)
    yield from _in_checklists("incident_checklists", procedures.incident_checklists)
    yield from _in_follow_ups(procedures)


def _in_checklists(section: str, cases: Mapping[str, Sequence[Checklist]]) -> Iterator[Use]:
    for name, checklists in cases.items():
        for index, checklist in enumerate(checklists):
            yield from _mode((section, name, index), checklist)
            for key, item in checklist.steps.items():
                place = (section, name, index, "steps", key)
                yield from _kinds(place, item.announce)
                if item.cad:
                    yield place, "event of cad.yaml", item.cad


def _in_follow_ups(procedures: Procedures) -> Iterator[Use]:
    for name, reminder in procedures.reminders.items():
        yield from _mode(("reminders", name), reminder)
        yield from _kinds(("reminders", name), *reminder.announce)
    for kind, cases in procedures.unanswered.items():
        for index, case in enumerate(cases):
            yield from _mode(("unanswered", kind, index), case)
            yield from _kinds(("unanswered", kind, index), kind, *case.then.announce)
    for term, heard in procedures.when_heard.items():
        yield from _kinds(("when_heard", term), heard.announce, heard.after)
    if late := procedures.late_responders:
        yield from _kinds(("late_responders", "announce"), late.announce)
    diversion = procedures.diversion
    yield from _kinds(("diversion",), diversion.announce, *diversion.cancelled_by)


def _kinds(place: Place, *kinds: str | None) -> Iterator[Use]:
    return ((place, "kind of announcement", kind) for kind in kinds if kind)


def _mode(place: Place, case: Case) -> Iterator[Use]:
    if case.when.mode:
        yield (*place, "when"), "mode", case.when.mode
