"""The busy demo's radio: three minutes of six Bucks County incidents, on five channels."""

from dataclasses import dataclass
from pathlib import Path

from audio_fixtures.demo import DemoLine

BUSY_ROSTER = Path(__file__).with_name("busy_roster.csv")
FIRE_NORTH, FIRE_SOUTH, FIREGROUND = "Fire North", "Fire South", "North Fireground"
EMS_NORTH, EMS_SOUTH = "EMS North", "EMS South"


@dataclass(frozen=True)
class BusyLine(DemoLine):
    @property
    def clip(self) -> Path:
        return Path(__file__).with_name("demo_clips") / f"busy-{self.second:03}.ogg"


BUSY_LINES = (
    BusyLine(4, FIRE_NORTH, "Chief 22",
             "Chief 22 on location, two story dwelling, smoke showing side Alpha. "
             "Chief 22 establishing Main Street command.", "console"),
    BusyLine(13, EMS_SOUTH, "Medic 143", "Medic 143 on location."),
    BusyLine(17, FIRE_SOUTH, "Chief 58",
             "Chief 58 on location, large barn, heavy fire showing. "
             "Chief 58 establishing Ridge Road command.", "console"),
    BusyLine(26, FIRE_NORTH, "Ladder 3", "Ladder 3 on location.", "analog"),
    BusyLine(30, FIRE_NORTH, "Chief 7",
             "Chief 7 on location, two vehicles, establishing Mill Road command.", "console"),
    BusyLine(37, FIRE_SOUTH, "Chief 58", "Chief 58 to Bucks, I need three more tankers.",
             "console"),
    BusyLine(43, EMS_NORTH, "Medic 134", "Medic 134 on location."),
    BusyLine(54, FIRE_NORTH, "Engine 3-1", "Engine 3-1 responding."),
    BusyLine(59, EMS_SOUTH, "Medic 143", "Medic 143 to Bucks, requesting a second medic unit."),
    BusyLine(65, FIRE_SOUTH, "Engine 45", "Engine 45 responding."),
    BusyLine(70, FIRE_NORTH, "Chief 22", "Chief 22 to Bucks, strike the second alarm.", "console"),
    BusyLine(82, FIRE_SOUTH, "Tanker 58", "Tanker 58 on location.", "analog"),
    BusyLine(87, FIREGROUND, "Engine 22", "Engine 22 to command, we have wires down in the rear."),
    BusyLine(93, EMS_NORTH, "Medic 134", "Medic 134 transporting one to Doylestown Hospital."),
    BusyLine(104, FIREGROUND, "Ladder 3",
             "Mayday, mayday, mayday! Ladder 3, firefighter trapped on the second floor!", "mask"),
    BusyLine(116, FIREGROUND, "Ladder 3",
             "Ladder 3 to command, we are near a window on the Delta side."),
    BusyLine(123, EMS_NORTH, "Medic 125", "Medic 125 responding."),
    BusyLine(128, FIREGROUND, "Engine 22", "Engine 22 to command, we have PAR."),
    BusyLine(134, FIREGROUND, "Engine 28", "Engine 28 to command, we have PAR.", "analog"),
    BusyLine(142, FIREGROUND, "Ladder 3", "Ladder 3 to command, we have PAR.", "analog"),
    BusyLine(149, FIREGROUND, "Chief 22", "Command to Bucks, the mayday is cleared.", "console"),
    BusyLine(157, FIRE_SOUTH, "Engine 45", "Engine 45 on location, nothing showing."),
    BusyLine(164, FIRE_NORTH, "Chief 22", "Chief 22 to Bucks, the fire is under control.",
             "console"),
    BusyLine(172, EMS_NORTH, "Medic 134", "Medic 134 at Doylestown Hospital."),
)  # fmt: skip
