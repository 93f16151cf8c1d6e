"""What a transmission can mean."""

from enum import Flag, StrEnum, auto
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    JsonValue,
    ModelWrapValidatorHandler,
    StrictBool,
    StrictFloat,
    StrictInt,
    TypeAdapter,
    ValidationError,
    model_validator,
)


class Status(StrEnum):
    RESPONDING = "responding"
    ON_LOCATION = "on_location"
    STAGING = "staging"
    TRANSPORTING = "transporting"
    AT_HOSPITAL = "at_hospital"
    RETURNING = "returning"
    AVAILABLE = "available"
    AVAILABLE_ON_SCENE = "available_on_scene"
    IN_QUARTERS = "in_quarters"
    OFF_RADIO = "off_radio"
    UNAVAILABLE = "unavailable"
    OUT_OF_SERVICE = "out_of_service"


class Action(StrEnum):
    AUTO = "auto"  # may post by itself
    CONFIRM = "confirm"  # ask the dispatcher; for a distress call, "possible"
    ALERT = "alert"
    NOTE = "note"


class Trait(Flag):
    """How a kind of event is treated. It is not profile data: no county may switch MAYDAY off."""

    NONE = 0
    DISTRESS = auto()  # raises an alert
    TERM = auto()  # read from its vocabulary term alone, with no rule of its own
    ACHIEVED = auto()  # a term that counts once it is so, and not while it is hoped for
    NO_TERM = auto()  # found by the grammar alone, so no vocabulary term can mean it
    ABOUT_A_UNIT = auto()  # doubt about the unit is doubt about the event
    CHANGES_THE_BOARD = auto()  # acts with nobody looking, so it has to be heard well
    ORDER = auto()  # told to some units, sparing others
    NOTED = auto()  # kept on its incident
    DESCRIBES = auto()  # noted even when doubtful, because its words are shown as heard
    RELAYED = auto()  # drafts the announcement of the same name, with dashes
    ASIDE = auto()  # two hearings that differ only in this mean the same


class EventType(StrEnum):
    traits: Trait

    def __new__(cls, value: str, traits: Trait = Trait.NONE) -> Self:
        kind = str.__new__(cls, value)
        kind._value_, kind.traits = value, traits
        return kind

    STATUS = "status", Trait.NO_TERM | Trait.ABOUT_A_UNIT | Trait.CHANGES_THE_BOARD
    READBACK = "readback", Trait.NO_TERM | Trait.ABOUT_A_UNIT | Trait.CHANGES_THE_BOARD
    DISREGARD = "disregard", Trait.CHANGES_THE_BOARD
    HAIL = "hail", Trait.NO_TERM | Trait.ASIDE  # a unit calls and waits for an answer
    DISPATCH = "dispatch", Trait.NO_TERM
    MAYDAY = "mayday", Trait.DISTRESS
    MAYDAY_CLEARED = "mayday_cleared", Trait.CHANGES_THE_BOARD
    PRIORITY = "priority", Trait.DISTRESS
    EVACUATE = "evacuate", Trait.DISTRESS
    PAR = "par", Trait.ABOUT_A_UNIT | Trait.CHANGES_THE_BOARD
    PAR_MISSING = "par_missing", Trait.DISTRESS
    SIZE_UP = "size_up", Trait.NOTED | Trait.DESCRIBES | Trait.RELAYED
    COMMAND = "command", Trait.NOTED | Trait.DESCRIBES
    UNDER_CONTROL = "under_control", Trait.TERM | Trait.ACHIEVED | Trait.NOTED | Trait.RELAYED
    EXTRICATION_COMPLETE = (
        "extrication_complete",
        Trait.TERM | Trait.ACHIEVED | Trait.NOTED | Trait.RELAYED,
    )
    RECALL = "recall", Trait.ORDER | Trait.NOTED | Trait.RELAYED
    REDUCE_SPEED = "reduce_speed", Trait.ORDER | Trait.NOTED | Trait.RELAYED
    HOLD = "hold", Trait.ORDER | Trait.NOTED | Trait.RELAYED
    UPGRADE = "upgrade", Trait.NOTED
    REQUEST = "request", Trait.NOTED
    DISPOSITION = "disposition", Trait.TERM | Trait.NOTED
    PATIENT_CLASS = "patient_class", Trait.TERM | Trait.NOTED
    MCI = "mci", Trait.TERM | Trait.NOTED
    NOTICE = "notice", Trait.TERM | Trait.ASIDE  # any other radio term of the county

    def has(self, trait: Trait) -> bool:
        return trait in self.traits


def kinds_with(trait: Trait) -> tuple[EventType, ...]:
    return tuple(kind for kind in EventType if kind.has(trait))


DISTRESS = frozenset(kinds_with(Trait.DISTRESS))

CommandChange = Literal["taken", "passed", "ended"]

T = TypeVar("T")
IfSaid = Annotated[T | None, Field(exclude_if=lambda value: value is None)]


class Details(BaseModel):
    """What an event adds to its type and unit. What was not said is left out.

    A profile's terms may add details under names of their own.
    """

    model_config = ConfigDict(
        frozen=True,
        extra="allow",
        serialize_by_alias=True,
        use_attribute_docstrings=True,
    )
    __pydantic_extra__: dict[str, JsonValue] = Field(init=False)

    hospital: IfSaid[str] = None
    """Status, read-back: where the patient is being taken. Request, notice: the one named."""
    corrects: IfSaid[StrictBool] = None
    """Status: it mends the last status heard."""
    units: IfSaid[tuple[str, ...]] = None
    """Status: the units of a whole company. Order: those it is for, or empty for all.
    Dispatch: the units or stations that are sent."""
    address: IfSaid[str] = None
    """Dispatch: with its street as the street list spells it. An intersection is "A & B"."""
    cross_streets: IfSaid[tuple[str, ...]] = None
    """Dispatch: those that were heard clearly."""
    municipality: IfSaid[str] = None
    """Dispatch: the township or borough."""
    call_type: IfSaid[str] = None
    """Dispatch: the profile's code, or else the words heard."""
    box: IfSaid[str] = None
    """Dispatch: the box's number."""
    stations: IfSaid[tuple[str, ...]] = None
    """Dispatch: the stations whose pager tones came before it."""
    emergency: IfSaid[StrictBool] = None
    """Dispatch: false when the units are told to respond as to no emergency."""
    exceptions: IfSaid[tuple[str, ...]] = None
    """Order: the units that it spares."""
    unread: IfSaid[str] = None
    """Order: words that name or spare a unit and could not be read, which make it a question."""
    available: IfSaid[StrictBool] = None
    """Status: whether a unit at a hospital can take a call."""
    answers_garble: IfSaid[StrictBool] = None
    """Read-back: the transmission before it could not be made out."""
    within: IfSaid[StrictBool] = None
    """Disregard: it withdraws only words of its own transmission."""
    location: IfSaid[str] = None
    """MAYDAY: where the caller is."""
    problem: IfSaid[str] = None
    """MAYDAY: what is wrong."""
    needs: IfSaid[str] = None
    """MAYDAY: what the caller asks for."""
    whose: IfSaid[tuple[str, ...]] = None
    """MAYDAY cleared: the units whose MAYDAY it names. The event's `unit` is who spoke."""
    by_command: IfSaid[StrictBool] = None
    """MAYDAY cleared: a command post spoke."""
    kind: IfSaid[str] = None
    """Priority: `traffic` or `police`."""
    verbatim: IfSaid[str] = None
    """Size-up: the report, word for word."""
    condition: IfSaid[str | StrictInt] = None
    """A size-up term of the vocabulary: what it adds to the event's `conditions`."""
    conditions: IfSaid[tuple[str, ...]] = None
    """Size-up: what is seen, such as `heavy smoke`."""
    side: IfSaid[str] = None
    """Size-up: the side of the building, as a letter."""
    fireground: IfSaid[str] = None
    """Size-up: the channel that the incident will work on."""
    change: IfSaid[CommandChange] = None
    """Command: what was done with it."""
    name: IfSaid[str] = None
    """Command: the command post's name."""
    level: IfSaid[str | StrictInt] = None
    """Upgrade: the alarm asked for. Mass casualty incident: its level. Dispatch: the box's."""
    resources: IfSaid[tuple[str, ...]] = None
    """Request: what is asked for."""
    disposition: IfSaid[str | StrictInt] = None
    """Disposition: how the call ended, in words."""
    code: IfSaid[str | StrictInt | StrictFloat] = None
    """Disposition: the county's code for it."""
    patient_class: IfSaid[str | StrictInt] = Field(default=None, alias="class")
    """Patient class: the county's number for how ill the patient is."""
    unruly: IfSaid[StrictBool] = None
    """Patient class: the patient is also unruly."""
    term: IfSaid[str | StrictInt] = None
    """Notice, PAR: the county's radio term."""
    hazard: IfSaid[str] = None
    """Notice to use caution: what of."""

    @model_validator(mode="wrap")
    @classmethod
    def _lose_nothing(cls, given: Any, validate: ModelWrapValidatorHandler[Self]) -> Self:
        """A centre's own term may use one of these names for another sort of value."""
        if not isinstance(given, dict):
            return validate(given)
        said = {name: value for name, value in given.items() if value not in (None, "")}
        try:
            return validate(said)
        except ValidationError as error:
            misfits = {fault["loc"][0] for fault in error.errors()}
        details = validate({name: value for name, value in said.items() if name not in misfits})
        kept = {name: value for name, value in said.items() if name in misfits}
        details.__pydantic_extra__ |= _JSON_OBJECT.validate_python(kept)
        return details

    def said(self) -> dict[str, JsonValue]:
        """As its JSON has it."""
        return self.model_dump(mode="json")

    def __or__(self, later: "Details") -> "Details":
        return Details.model_validate(self.said() | later.said())


_JSON_OBJECT = TypeAdapter(dict[str, JsonValue])
NO_DETAILS = Details()


class Event(BaseModel):
    """One phrase of a transmission, understood."""

    model_config = ConfigDict(frozen=True)

    type: EventType
    unit: str | None = None
    status: Status | None = None
    confidence: float = Field(ge=0, le=1)
    action: Action
    words: str = ""
    """The words that it came from."""
    spans: tuple[tuple[int, int], ...] = ()
    """Where the call sign and the phrase stand in the text, as character offsets."""
    reasons: tuple[str, ...] = ()
    """Why it has its confidence, in words for the dispatcher."""
    alternatives: tuple[str, ...] = ()
    """Other units that it may be, likeliest first."""
    details: Details = NO_DETAILS
