"""The parts of Resgrid's replies that Watchdesk reads."""

from datetime import UTC, datetime, timedelta
from typing import Annotated, Generic, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict
from pydantic.alias_generators import to_pascal

ACTIVE = 0
STATION, CALL, POINT_OF_INTEREST = 1, 2, 3
JUST_NOW = timedelta(seconds=2)

Data = TypeVar("Data")


def _in_utc(at: datetime | None) -> datetime | None:
    """Resgrid writes UTC with no zone, and the year 1 for a time that was never set."""
    if at is None or at.year == 1:
        return None
    return at if at.tzinfo else at.replace(tzinfo=UTC)


Utc = Annotated[datetime | None, AfterValidator(_in_utc)]
Text = Annotated[str, BeforeValidator(lambda text: "" if text is None else text)]


class _Shape(BaseModel):
    model_config = ConfigDict(alias_generator=to_pascal, coerce_numbers_to_str=True)


class Envelope(_Shape, Generic[Data]):
    status: str
    timestamp: Utc = None
    data: Data | None = None

    def is_just_now(self, at: datetime) -> bool:
        return self.timestamp is not None and abs(self.timestamp - at) < JUST_NOW


class Unit(_Shape):
    unit_id: str
    name: Text = ""
    type: Text = ""
    current_status_id: Text = ""
    current_destination_id: Text = ""
    current_destination_type: int | None = None
    note: Text = ""
    """That of its current status."""

    @property
    def call_id(self) -> str | None:
        """The call that its status is for. A station may have the same number."""
        is_call = self.current_destination_type not in (STATION, POINT_OF_INTEREST)
        is_set = self.current_destination_id not in ("", "0")
        return self.current_destination_id if is_call and is_set else None


class UnitStatus(_Shape):
    unit_id: Text = ""
    timestamp_utc: Utc = None


class Call(_Shape):
    call_id: str
    number: Text = ""
    name: Text = ""
    type: Text = ""
    address: Text = ""
    state: int = ACTIVE
    logged_on_utc: Utc = None
    dispatched_on_utc: Utc = None
    """Set only for a call that was scheduled."""

    @property
    def reference(self) -> str:
        """The incident's number on the board."""
        return self.number.strip()[:200] or self.call_id

    @property
    def sent_at(self) -> datetime | None:
        return max(filter(None, (self.logged_on_utc, self.dispatched_on_utc)), default=None)


class CallEvent(_Shape):
    id: Text = ""
    type: Text = ""
    name: Text = ""
    timestamp: Utc = None


class CallHistory(_Shape):
    dispatches: list[CallEvent] | None = None
    activity: list[CallEvent] | None = None
    """Each status that was set for the call. Its `id` is that of the status, not of the unit."""

    @property
    def units_sent(self) -> dict[str, datetime | None]:
        """By ID. Resgrid has a time only for some."""
        return {each.id: each.timestamp for each in self.dispatches or () if each.type == "Unit"}

    def statuses_of(self, unit: Unit) -> int:
        return sum((each.type, each.name) == ("Unit", unit.name) for each in self.activity or ())


class Definition(_Shape):
    id: int
    text: Text = ""
    base_type: int | None = None
    is_deleted: bool = False


class StatusSet(_Shape):
    unit_type: Text = ""
    statuses: list[Definition] | None = None
