"""`watchdesk check`: a profile's and a roster's faults, each with its file and line."""

import json
from dataclasses import asdict, replace
from pathlib import Path
from typing import Annotated

import typer

from api.cli import options


def run(
    profile: options.ProfileName,
    roster: options.RosterFile = None,
    run_cards: Annotated[Path | None, typer.Option(help="Run cards, as CSV or XLSX.")] = None,
    talkgroups: Annotated[Path | None, typer.Option(help="The radio system's talkgroups.")] = None,
    unit_tags: options.UnitTagsFile = None,
    as_json: options.AsJson = False,
) -> None:
    """Validate a profile and a center's lists, and run the profile's examples."""
    from assistant.traffic.lists import check_list, read_talkgroups, read_unit_tags
    from grammar.check import Finding, check_profile, check_roster, check_run_cards
    from grammar.errors import GrammarError
    from grammar.profile import load_profile
    from grammar.roster import read_roster

    county = load_profile(profile)
    findings = check_profile(county)
    if roster:
        try:
            units, reading = read_roster(roster)
            finding = check_roster(county, units)
            faults = tuple(f"{roster}: {fault}" for fault in finding.faults)
            warnings = (*map(str, reading.skipped), *finding.warnings)
            findings.append(replace(finding, faults=faults, warnings=warnings))
        except GrammarError as error:
            if not any(str(error) in finding.faults for finding in findings):
                findings.append(Finding("Roster", faults=(str(error),)))
    if run_cards:
        findings.append(check_run_cards(county, run_cards))
    if talkgroups:
        findings.append(check_list("Talkgroups", read_talkgroups, talkgroups))
    if unit_tags:
        findings.append(check_list("Unit tags", read_unit_tags, unit_tags))
    for finding in findings:
        if as_json:
            print(json.dumps(asdict(finding)))
            continue
        summary = f": {finding.summary}" if finding.summary else ""
        print(f"{'FAULT' if finding.faults else 'ok':<6}{finding.subject}{summary}")
        for warning in finding.warnings:
            print(f"      note: {warning}")
        for fault in finding.faults:
            typer.echo(fault, err=True)
    if any(finding.faults for finding in findings):
        raise typer.Exit(1)
