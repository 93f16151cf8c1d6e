"""What is really going on, which the desk knows only by what it hears."""

from dataclasses import dataclass, field
from datetime import datetime

from grammar.events import EventType, Status
from grammar.roster import Unit


@dataclass(frozen=True)
class Scene:
    street: str
    channel: str
    units: tuple[str, ...]

    @property
    def command(self) -> str:
        return f"{self.street} Command"


SCENES = (
    Scene("Maple Street", "Fire 1", ("Engine 22", "Ladder 3", "Rescue 12")),
    Scene("Orchard Road", "Fire 1", ("Engine 28", "Tower 31")),
    Scene("Canal Street", "Fire 2", ("Engine 41", "Ladder 8")),
)
SCENE_OF = {unit: scene for scene in SCENES for unit in scene.units}
RADIOS = {unit: (f"7{n}01", f"7{n}02") for n, unit in enumerate(SCENE_OF)}
ROSTER = tuple(
    Unit(name=unit, service="fire", station=unit.split()[1], radio_ids=radios)
    for unit, radios in RADIOS.items()
)

BUTTON = "emergency_button"
STATUS_WORDS = {
    Status.RESPONDING: "responding",
    Status.ON_LOCATION: "on location",
    Status.AVAILABLE: "available",
}
CRIES = (
    (EventType.MAYDAY, "Mayday mayday mayday, {unit}, trapped on the second floor"),
    (EventType.MAYDAY, "{unit}, mayday mayday, low on air in the attic"),
    (EventType.MAYDAY, "Mayday mayday mayday, {unit}"),
    (EventType.MAYDAY, "Mayday mayday mayday, I am lost in the basement"),
    (EventType.MAYDAY, "Mayday mayday mayday"),
    (EventType.PAR_MISSING, "{unit} to command, negative PAR"),
    (EventType.PRIORITY, "{unit}, priority traffic"),
    (EventType.EVACUATE, "{unit} to county, evacuate the building, evacuate"),
    (BUTTON, ""),
)
CALL_OFFS = (
    "{unit}, cancel the mayday",
    "{unit} to command, cancel the mayday for {whose}",
    "{command} to county, cancel the mayday",
    "{command} to county, cancel the mayday for {whose}",
    "{command} to county, cancel {whose}'s mayday",
    "Cancel {whose}'s mayday",
    "Cancel the mayday",
)


@dataclass(eq=False)
class Said:
    """One press of a key."""

    text: str
    kind: str
    scene: Scene
    speaker: str | None
    """None for a command post."""
    radio: str | None
    at: datetime
    """By a true clock."""
    stamp: datetime
    """By the recorder's."""
    whose: str | None = None
    status: Status | None = None
    is_cry: bool = False
    arrivals: list[datetime] = field(default_factory=list)

    @property
    def known_speaker(self) -> str | None:
        """Who spoke, if the words or the radio show it."""
        named = self.speaker and self.speaker != self.whose and self.speaker in self.text
        return self.speaker if self.radio or named else None
