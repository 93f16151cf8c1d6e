"""What a dispatcher would type into the county's CAD, from the profile's `cad.yaml`."""

import re
from typing import Annotated

from pydantic import AfterValidator

from grammar.events import Status
from grammar.procedures.conditions import Service
from grammar.profile import Profile, Section

SECTION = "cad"
_UNIT = "{unit}"


def _check_template(template: str) -> str:
    if re.search("[{}]", template.replace(_UNIT, "")):
        raise ValueError(f"a command can hold only {_UNIT}")
    return template


Template = Annotated[str, AfterValidator(_check_template)]


class StatusCommand(Section):
    statuses: tuple[Status, ...]
    command: Template
    service: Service | None = None
    after: Status | None = None


class CadCommands(Section):
    prefixes: dict[str, str] = {}
    """By type of unit, with "" for a bare number. Any other unit keeps its call sign."""
    statuses: tuple[StatusCommand, ...] = ()
    """The first that fits wins."""
    events: dict[str, Template] = {}
    """By type of event, or by the name that a checklist gives it. A level may follow it."""

    def unit_id(self, unit: str) -> str:
        kind, _, number = unit.rpartition(" ")
        known = kind in self.prefixes and number[:1].isdigit()
        return self.prefixes[kind] + number if known else unit

    def for_status(
        self, unit: str, status: Status, service: str, previous: Status | None = None
    ) -> str | None:
        for rule in self.statuses:
            fits = rule.service in (None, service) and rule.after in (None, previous)
            if fits and status in rule.statuses:
                return rule.command.replace(_UNIT, self.unit_id(unit))
        return None

    def for_event(self, name: str, unit: str | None, level: object = None) -> str | None:
        """None where the county has no command, or it needs a unit and none is known."""
        template = self.events.get(f"{name} {level}", self.events.get(name))
        if not template or (unit is None and _UNIT in template):
            return None
        return template.replace(_UNIT, self.unit_id(unit or ""))


def load_commands(profile: Profile) -> CadCommands:
    return profile.section(SECTION, CadCommands)
