"""Finds the faults of a profile and a roster before a shift does."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from rapidfuzz import process

from grammar.announcements.check import check_formats
from grammar.callsigns.scheme import Scheme
from grammar.callsigns.spoken import spoken_forms
from grammar.dispatch.check import dispatch_examples
from grammar.errors import GrammarError
from grammar.events import DISTRESS, Action, Event, EventType, Status
from grammar.interpreter import Interpreter
from grammar.pages.check import check_pages
from grammar.procedures.check import check_procedures
from grammar.procedures.run_cards import read_run_cards, strange_names
from grammar.profile import BUILT_IN, HEADER, Profile
from grammar.roster import Roster
from grammar.typed_units import TypedUnits
from grammar.vocabulary.terms import Term
from grammar.words import plain_words


@dataclass(frozen=True)
class Finding:
    subject: str
    summary: str = ""
    faults: tuple[str, ...] = ()
    """Each begins with its file and line."""
    warnings: tuple[str, ...] = ()


def check_profile(profile: Profile) -> list[Finding]:
    checks: dict[str, Callable[[Profile], tuple[str, list[str]]]] = {
        "Files": _files,
        "Radio terms and call signs": _understanding,
        "Announcements": lambda profile: ("", check_formats(profile)),
        "CAD pages": check_pages,
        "Procedures and CAD commands": lambda profile: ("", check_procedures(profile)),
    }
    findings, told = [], set()
    for subject, check in checks.items():
        try:
            summary, faults = check(profile)
        except GrammarError as error:
            summary, faults = "", [str(error)]
        # Two checks that read the same broken file report it once.
        fresh = tuple(fault for fault in faults if fault not in told)
        if fresh or not faults:
            findings.append(Finding(subject, summary, fresh))
        told.update(faults)
    return findings


def _files(profile: Profile) -> tuple[str, list[str]]:
    """A file with a misspelt name would be ignored in silence."""
    known = {_section(file, folder) for folder in BUILT_IN.iterdir() for file in _yaml_in(folder)}
    files = [(file, folder) for folder in profile.folders for file in _yaml_in(folder)]
    faults = []
    for file, folder in files:
        section = _section(file, folder)
        if section not in known or file.suffix != ".yaml":
            nearest = process.extractOne(section, sorted(known))
            faults.append(f"{file}:1: this file is never read; did you mean {nearest[0]}.yaml?")
    return f"{len(files)} read", faults


def _yaml_in(folder: Path) -> list[Path]:
    files = [*folder.glob("[!.]*"), *folder.glob("[!.]*/[!.]*")]
    nested = {file.parent for file in files if file.name == HEADER} - {folder}
    return sorted(
        f
        for f in files
        if {".yaml", ".yml"} & {*map(str.lower, f.suffixes)} and f.parent not in nested
    )


def _section(file: Path, folder: Path) -> str:
    parts = file.relative_to(folder).with_suffix("").parts
    return "vocabulary" if parts[0] == "vocabulary" else "/".join(parts)


def _understanding(profile: Profile) -> tuple[str, list[str]]:
    interpreter = Interpreter(profile)
    results = [*_term_examples(interpreter), *_trouble_examples(interpreter)]
    results += [*_call_sign_examples(interpreter), *dispatch_examples(interpreter)]
    summary = f"{len(interpreter.vocabulary.entries):,} phrases, {len(results)} examples"
    return summary, [fault for fault in results if fault]


def _term_examples(interpreter: Interpreter) -> Iterator[str | None]:
    """A base profile's example is run too, unless the county has changed one of its phrases."""
    vocabulary = interpreter.vocabulary
    for index, (content, file) in enumerate(vocabulary.files):
        changed = [f" {' '.join(p)} " for p, by in vocabulary.changed.items() if by > index]
        for number, term in enumerate(content.terms):
            for key, examples in (("examples", term.examples), ("but_not", term.but_not)):
                for place, example in enumerate(examples):
                    if any(phrase in f" {' '.join(plain_words(example))} " for phrase in changed):
                        continue
                    fault = _misreading(term, interpreter.read(example).events, key == "examples")
                    where = file.where("terms", number, key, place)
                    yield fault and f"{where}: {example!r} {fault}"


def _misreading(term: Term, events: tuple[Event, ...], wanted: bool) -> str | None:
    if term.means == "nothing":
        found = not events
    else:
        found = any(_means(event, term, wanted) for event in events)
    if found == wanted:
        return None
    read_as = ", ".join(event.status or event.type for event in events) or "nothing"
    return f"should {'' if wanted else 'not '}mean {term.means}, and is read as {read_as}"


def _means(event: Event, term: Term, with_details: bool) -> bool:
    if isinstance(term.means, Status):
        return event.status is term.means
    if event.type is not term.means:
        return False
    if event.type is EventType.SIZE_UP or not with_details:
        return True
    return term.details.said().items() <= event.details.said().items()


def _trouble_examples(interpreter: Interpreter) -> Iterator[str | None]:
    for content, file in interpreter.troubles.files:
        for key, examples in (("examples", content.examples), ("but_not", content.but_not)):
            for place, example in enumerate(examples):
                events = interpreter.read(example).events
                calls = any(e.type in DISTRESS and e.action is not Action.NOTE for e in events)
                fault = f"should {'not ' if calls else ''}be a call for help"
                wrong = calls != (key == "examples")
                yield f"{file.where(key, place)}: {example!r} {fault}" if wrong else None


def _call_sign_examples(interpreter: Interpreter) -> Iterator[str | None]:
    """Only the newest file's: a county's numbering replaces that of its base."""
    profile = interpreter.profile
    examples = profile.section("callsigns", Scheme).examples
    own = profile.files("callsigns")[-1:]
    for said in (said for file in own for said in file.data.get("examples") or {}):
        if said in examples:
            events = interpreter.read(f"{said} responding").events
            unit = next((event.unit for event in events), None)
            where = profile.where("callsigns", "examples", said)
            fault = (
                f"{where}: {said!r} should be {examples[said]}, and is read as {unit or 'no unit'}"
            )
            yield None if unit == examples[said] else fault


def check_roster(profile: Profile, roster: Roster) -> Finding:
    """Every unit must be understood when it says its own name."""
    interpreter = Interpreter(profile, roster)
    by_numbering = Interpreter(profile)
    faults, alike, odd = [], set(), []
    for unit in interpreter.roster or ():
        for said in (spoken_forms(unit.name)[0], *unit.aliases):
            events = interpreter.read(f"{said} responding").events
            offered = [
                name for event in events for name in (event.unit, *event.alternatives) if name
            ]
            if unit.name not in offered:
                faults.append(f"{unit.name} is not understood when it says {said!r}")
            elif len(offered) > 1:
                alike.add(" and ".join(sorted(offered)))
        if by_numbering.unit_named(unit.name) is None:
            odd.append(unit.name)
    warnings = [f"{units} sound alike, so may need a keystroke" for units in sorted(alike)]
    if odd:
        warnings.append(f"Outside the profile's numbering, and accepted: {', '.join(odd)}")
    radios = sum(len(unit.radio_ids) for unit in roster)
    summary = f"{len(roster):,} units, {radios:,} radio IDs"
    return Finding("Roster", summary, tuple(faults), tuple(warnings))


def check_run_cards(profile: Profile, path: Path) -> Finding:
    """A name that fits no call sign would still be offered, but nothing would time its response."""
    try:
        cards, reading = read_run_cards(path)
        typed = TypedUnits(profile, Interpreter(profile))
    except GrammarError as error:
        return Finding("Run cards", faults=(str(error),))
    warnings = strange_names(cards, typed)
    summary = f"{len(cards):,} cards, {sum(len(card.units) for card in cards):,} places"
    return Finding("Run cards", summary, warnings=(*map(str, reading.skipped), *warnings))
