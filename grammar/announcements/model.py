"""The shape of a profile's `announcements/formats.yaml` and `call_types.yaml`."""

import re
from datetime import time
from enum import StrEnum
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from grammar.profile import Section

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
Weekday = Literal["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]


class Priority(StrEnum):
    """Most urgent first."""

    EMERGENCY = "emergency"
    DISPATCH = "dispatch"
    INCIDENT = "incident"
    ROUTINE = "routine"

    @property
    def rank(self) -> int:
        return list(Priority).index(self)


class FieldType(StrEnum):
    TEXT = "text"
    LONG_TEXT = "long_text"
    LIST = "list"
    UNIT = "unit"
    UNITS = "units"
    CALL_TYPE = "call_type"
    CHOICE = "choice"
    FLAG = "flag"
    NUMBER = "number"
    TIME = "time"
    DATE = "date"
    DATETIME = "datetime"


class FieldSpec(Section):
    label: str
    type: FieldType = FieldType.TEXT
    choices: list[str] = []
    """Of a date, the words that may stand in its place."""
    example: str = ""
    hidden: bool = False
    """The board or another format sets it, so no form asks for it."""


class Step(Section):
    """One of `say`, `tone`, `page` and `pause`."""

    when: str | None = None
    say: str | None = None
    ending: str = ""
    """Added to the last time that it is said."""
    each: str | None = None
    """A list. The words are said for each `item` of it, with `gap` seconds between."""
    gap: float = Field(1, gt=0, le=30)
    tone: str | None = None
    times: int | str = 1
    page: str | None = None
    """A group of pagers in `paging.yaml`."""
    to: str = "units"
    pause: float | None = Field(None, gt=0, le=30)
    unless_paged: bool = False
    """Leave this step out when the one before it sounded a page."""

    @model_validator(mode="after")
    def _does_one_thing(self) -> Self:
        if [self.say, self.tone, self.page, self.pause].count(None) != 3:
            raise ValueError("a step is one of say, tone, page and pause")
        return self


class Refusal(Section):
    when: str = "true"
    because: str


class Redirect(Section):
    when: str = "true"
    kind: str
    given: dict[str, str] = {}
    """Fields for the other kind, each as an expression over this one's."""


class Sequel(Section):
    """What is drafted once an announcement has aired."""

    kind: str
    after_answer: bool = False
    """Not until the unit that was called has answered."""


class Withheld(Section):
    """What must stay off the air, in every kind short of an emergency."""

    when: str
    fields: dict[str, str]
    """Each with the words to say in its place, if any."""


class Repeats(Section):
    """When a notice airs. The first rule whose `when` holds is the notice's."""

    when: str = "true"
    at_once: bool = False
    at: list[time] = []
    every_hours: Annotated[int, Field(ge=1)] | None = None
    first_full_week: bool = False
    """Monthly, on the notice's `weekday` at its `time`."""
    count: Annotated[int, Field(ge=1)] | None = None
    days: Annotated[int, Field(ge=1)] | None = None
    """The most days that it runs. A notice's own `days` may be fewer."""
    enter_by: time | None = None
    """Entered later than this, it starts on the next day."""


class Kind(Section):
    title: str
    source: str = ""
    """The manual's section that calls for it."""
    own_words: bool | str = False
    """The section gives no words, so these are Watchdesk's. It may be a condition."""
    priority: Priority = Priority.INCIDENT
    approver: Literal["dispatcher", "supervisor"] = "dispatcher"
    channels: list[str] = []
    needs: list[str] = []
    """Any other field that the kind's templates name is optional."""
    own_script_needs: list[str] = []
    """It needs these too where a center's profile gives it a script and leaves `needs` alone."""
    also: list[str] = []
    """Optional fields that only the schedule reads."""
    from_board: list[str] = []
    """Those of its needs that the console leaves to the board."""
    refuse: list[Refusal] = []
    instead: list[Redirect] = []
    worded_as: Redirect | None = None
    """It keeps its own name and needs, and has the script of another kind."""
    script: list[Step] = []
    then: Sequel | None = None
    repeats: list[Repeats] = []
    replaces_last: bool = False
    """A new notice of this kind ends the one before."""


class Mode(Section):
    title: str
    starts: str
    ends: str


class Level(Section):
    name: str
    beeps: int = 1
    extinguished: str | None = None
    """The level that it gets instead when the fire is reported out."""
    upgrades: dict[str, str] = {}
    """The level that it becomes, by what is asked for on the radio, or else by `other`."""


class EquipmentReport(Section):
    at: list[time] = []
    fire_only: bool = False
    """Leave out the EMS units."""
    drop_after_days: int | None = None
    extension_hours: int | None = None
    """How much longer one extension keeps a unit listed. Without it, until it is back."""
    long_term_after_days: int | None = None
    long_term_on: Weekday | None = None


class FormatsFile(Section):
    fields: dict[str, FieldSpec]
    phrases: dict[str, str] = {}
    expressions: dict[str, str] = {}
    """Like phrases, but each gives a value: a list, or true or false."""
    patterns: dict[str, re.Pattern[str]] = {}
    """Each is a template test, as in `unit is ambulance`. Letter case is ignored."""
    unit_prefixes: dict[str, str] = {}
    unit_spellings: dict[re.Pattern[str], str] = {}
    """Replacements made in a unit's name, in order, once its prefix is written out."""
    withheld: list[Withheld] = []
    levels: dict[str, Level] = {}
    modes: dict[str, Mode] = {}
    equipment_report: EquipmentReport = EquipmentReport()
    kinds: dict[str, Kind]


class CallType(Section):
    name: str
    said: str = ""
    """With its article. By default, the name."""
    also: list[str] = []
    """Other titles that it goes by."""
    level: str | None = None
    tags: list[str] = []


class CallTypesFile(Section):
    call_types: dict[str, CallType] = {}
