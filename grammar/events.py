"""What a transmission can mean."""

from enum import StrEnum

from pydantic import BaseModel, ConfigDict, Field, JsonValue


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


class EventType(StrEnum):
    """The keys of `Event.details` that a type may carry are listed beside it."""

    STATUS = "status"  # hospital, available, units, corrects (it mends the last status heard)
    READBACK = "readback"  # hospital
    DISREGARD = "disregard"  # within (it withdraws only words of its own transmission)
    HAIL = "hail"  # a unit calls and waits for an answer
    MAYDAY = "mayday"  # location, problem, needs
    MAYDAY_CLEARED = "mayday_cleared"
    PRIORITY = "priority"  # kind
    EVACUATE = "evacuate"
    PAR = "par"
    PAR_MISSING = "par_missing"
    SIZE_UP = "size_up"  # verbatim, conditions, side, fireground
    COMMAND = "command"  # change (taken, passed, ended), name
    UNDER_CONTROL = "under_control"
    EXTRICATION_COMPLETE = "extrication_complete"
    RECALL = "recall"  # units, exceptions
    REDUCE_SPEED = "reduce_speed"  # units, exceptions
    HOLD = "hold"  # units, exceptions
    UPGRADE = "upgrade"  # level
    REQUEST = "request"  # resources
    DISPOSITION = "disposition"  # disposition, code
    PATIENT_CLASS = "patient_class"  # class, unruly
    MCI = "mci"  # level
    NOTICE = "notice"  # term (any other radio term of the county)


DISTRESS = frozenset(
    {EventType.MAYDAY, EventType.PRIORITY, EventType.EVACUATE, EventType.PAR_MISSING}
)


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
    details: dict[str, JsonValue] = Field(default_factory=dict)
