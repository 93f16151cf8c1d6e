"""The demo's radio: three minutes of a Bucks County dwelling fire, and an ambulance call."""

from dataclasses import dataclass
from pathlib import Path

DEMO_ROSTER = Path(__file__).with_name("demo_roster.csv")
DEMO_STREETS = Path(__file__).with_name("demo_streets.txt")
DISPATCHER = "Dispatcher"
FIRE = "Fire North"
EMS = "EMS North"
FIREGROUND = "North Fireground"


@dataclass(frozen=True)
class DemoLine:
    second: int
    channel: str
    speaker: str
    words: str
    condition: str = "digital"

    @property
    def clip(self) -> Path:
        return Path(__file__).with_name("demo_clips") / f"{self.second:03}.ogg"


DEMO_LINES = (
    DemoLine(
        0,
        FIRE,
        DISPATCHER,
        "Tactical Box 22-14, attention Chief 22, Engine 22, Ladder 3, Engine 28. The fire is "
        "reported at 135 North Main Street, between Oak Avenue and Mill Road, a dwelling. "
        "Tactical Box 22-14, 135 North Main Street, a dwelling.",
        "console",
    ),
    DemoLine(20, FIRE, "Chief 22", "Chief 22 responding.", "console"),
    DemoLine(24, FIRE, "Engine 22", "Engine 22 to Bucks County, responding."),
    DemoLine(29, FIRE, "Ladder 3", "Bucks County, Ladder 3 is responding with five.", "analog"),
    DemoLine(
        34,
        EMS,
        DISPATCHER,
        "Medic 108, 48 Orchard Lane, a fall victim. Medic 108, 48 Orchard Lane, a fall victim.",
        "console",
    ),
    DemoLine(43, EMS, "Medic 108", "Medic 108 responding."),
    DemoLine(47, FIRE, "Engine 28", "Engine 28 responding.", "analog"),
    DemoLine(52, FIRE, "Engine 22", "Engine 22 on location, investigating."),
    DemoLine(
        58,
        FIRE,
        "Chief 22",
        "Chief 22 on location, two story dwelling, smoke showing side Alpha. "
        "Chief 22 establishing Main Street command.",
        "console",
    ),
    DemoLine(68, FIRE, "Ladder 3", "Ladder 3 on location.", "analog"),
    # The roster has an Engine 3-1 and an Engine 31, and "three one" could be either.
    DemoLine(73, FIRE, "Engine 3-1", "Engine 3-1 responding."),
    DemoLine(80, FIRE, "Engine 28", "Engine 28 on location.", "analog"),
    DemoLine(85, EMS, "Medic 108", "Medic 108 on location."),
    DemoLine(90, FIREGROUND, "Engine 22", "Engine 22, charge the line.", "mask"),
    DemoLine(96, EMS, "Medic 108", "Medic 108 transporting one to Doylestown Hospital."),
    DemoLine(
        103,
        FIREGROUND,
        "Ladder 3",
        "Mayday, mayday, mayday! Ladder 3, firefighter trapped on the second floor!",
        "mask",
    ),
    DemoLine(122, FIREGROUND, "Engine 22", "Engine 22 to command, we have PAR."),
    DemoLine(128, FIREGROUND, "Engine 28", "Engine 28 to command, we have PAR.", "analog"),
    DemoLine(135, FIREGROUND, "Ladder 3", "Ladder 3 to command, we have PAR.", "analog"),
    DemoLine(141, FIREGROUND, "Chief 22", "Command to Bucks, the mayday is cleared.", "console"),
    DemoLine(153, FIRE, "Chief 22", "Chief 22 to Bucks, the fire is under control.", "console"),
    DemoLine(163, EMS, "Medic 108", "Medic 108 at Doylestown Hospital."),
    DemoLine(169, FIRE, "Engine 28", "Engine 28 is out of service, mechanical.", "analog"),
    DemoLine(173, EMS, "Medic 108", "Medic 108 is available."),
)  # fmt: skip
