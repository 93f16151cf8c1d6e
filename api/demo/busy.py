"""The busy demo: six incidents, 40 units and two positions. Its radio traffic is real audio."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import partial

from api.demo.script import ACTOR, Act, Step, key_up
from assistant.board.facts import IncidentDetails, IncidentOpened, StatusPosted
from assistant.centre import Centre
from assistant.log.facts import Fact
from assistant.positions.facts import PositionTaken, WatchWordsSet
from audio_fixtures.busy import (
    BUSY_LINES,
    EMS_NORTH,
    EMS_SOUTH,
    FIRE_NORTH,
    FIRE_SOUTH,
    FIREGROUND,
)
from grammar.events import Status

FIRE_DESK, EMS_DESK = "fire desk", "ems desk"
POSITIONS = (
    PositionTaken(name=FIRE_DESK, channels=(FIRE_NORTH, FIRE_SOUTH, FIREGROUND), number="691"),
    PositionTaken(name=EMS_DESK, channels=(EMS_NORTH, EMS_SOUTH), number="702"),
)
WATCH_WORDS = WatchWordsSet(name=FIRE_DESK, words=("wires down", "propane"))


def _call(call_type: str, address: str, box: str, channel: str) -> IncidentDetails:
    service = "ems" if channel in (EMS_NORTH, EMS_SOUTH) else "fire"
    return IncidentDetails.model_validate(
        {"call_type": call_type, "address": address, "box": box}
        | {"channel": channel, "service": service, "municipality": "Example Township"}
    )


UNDER_WAY = (
    (
        _call("FDWL", "135 N. Main St", "Tactical Box 22-14", FIRE_NORTH),
        {"Engine 22": Status.ON_LOCATION, "Engine 28": Status.ON_LOCATION}
        | dict.fromkeys(("Chief 22", "Ladder 3", "Medic 108"), Status.RESPONDING),
    ),
    (
        _call("FBARN", "2810 Ridge Rd", "Tactical Box 58-3", FIRE_SOUTH),
        dict.fromkeys(
            ("Chief 58", "Engine 58", "Tanker 58", "Engine 64", "Tanker 64"), Status.RESPONDING
        ),
    ),
    (
        _call("RAUTO", "Mill Rd & Route 611", "Rescue Box 7-21", FIRE_NORTH),
        dict.fromkeys(("Chief 7", "Rescue 7", "Engine 7", "Medic 134"), Status.RESPONDING),
    ),
    (_call("ACARDA", "48 Birch Ct", "", EMS_SOUTH), {"Medic 143": Status.RESPONDING}),
)
"""The incidents that the visitor takes over, each with its units' statuses."""
NEW_CALLS = {
    48: (_call("FALRM", "900 Commerce Dr", "Local 45-8", FIRE_SOUTH), ("Engine 45", "Ladder 45")),
    76: (_call("BFALL", "17 Orchard Ln", "", EMS_NORTH), ("Medic 125",)),
}

CAPTIONS = {
    0: "Four incidents are under way. You have the fire channels, and EMS is the other desk's.",
    4: "The list in the middle is all that needs you, most urgent first. J and K move along it.",
    26: "C copies the next CAD command and marks it done.",
    37: "A request stays on the list until you check it off with A.",
    48: "A new dispatch goes ahead of the rest. Ctrl+Enter approves it.",
    70: "A number replays that channel's last transmission. Shift+R plays it slowly.",
    87: "One of your watch words marks a transmission.",
    104: "A MAYDAY goes to every position, and shows its channel live.",
    149: "The radio says that it is over, but only a person closes an alert.",
    172: "That is the end. Make the window narrow to see the strip, or hand over with Shift+O.",
}


def busy_steps() -> list[Step]:
    acts: dict[int, Act] = {line.second: partial(key_up, line) for line in BUSY_LINES}
    acts |= {second: partial(_dispatch, *call) for second, call in NEW_CALLS.items()}
    acts[0] = _set_the_scene
    return [Step(second, CAPTIONS.get(second), acts[second]) for second in sorted(acts)]


def _set_the_scene(centre: Centre) -> None:
    desk = centre.desk
    desk.record(*POSITIONS, WATCH_WORDS, actor=ACTOR)
    began = desk.now() - timedelta(minutes=2)
    for details, statuses in UNDER_WAY:
        opened = IncidentOpened(
            details=details, units=tuple(statuses), announced=True, dispatched_at=began
        )
        (incident,) = desk.record(opened, actor=ACTOR)
        answered = began + timedelta(seconds=45)
        posted = (_posted(unit, status, answered, incident.id) for unit, status in statuses.items())
        desk.record(*posted, actor=ACTOR)
    desk.do(ACTOR, lambda now: list(_in_quarters(centre, now - timedelta(hours=1))))
    desk.do(ACTOR, lambda _: centre.cad_work.enter([*centre.cad_work.state.waiting], copied=True))


def _in_quarters(centre: Centre, since: datetime) -> Iterator[Fact]:
    for unit in centre.roster_book.roster or ():
        if centre.board.current(unit.name) is None:
            yield _posted(unit.name, Status.IN_QUARTERS, since, None)


def _posted(unit: str, status: Status, at: datetime, incident: int | None) -> StatusPosted:
    return StatusPosted(unit=unit, status=status, spoken_at=at, source="typed", incident=incident)


def _dispatch(details: IncidentDetails, units: tuple[str, ...], centre: Centre) -> None:
    centre.desk.do(ACTOR, lambda _: centre.board.open_incident(details, units))
