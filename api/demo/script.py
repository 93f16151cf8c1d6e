"""What happens in the demo, and when. Of the radio traffic only the audio is used."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from pathlib import Path
from typing import Any

from asr.audio import decode
from assistant.announcements.facts import Fields
from assistant.board.facts import IncidentDetails
from assistant.centre import Centre
from assistant.settings import Settings
from audio_fixtures.demo import DEMO_LINES, DEMO_ROSTER, DemoLine

Act = Callable[[Centre], None]

ACTOR = "demo"

INCIDENT = IncidentDetails(
    call_type="FDWL",
    box="Tactical Box 22-14",
    address="135 N. Main St",
    cross_streets=("Oak Ave", "Mill Rd"),
)
FIRST_DUE = ("Chief 22", "Engine 22", "Ladder 3", "Engine 28", "Medic 108")

CAPTIONS = {
    0: "A dwelling fire. The dispatch is drafted: nothing airs until you approve it.",
    14: "Units answer. A sure status posts by itself, and can be undone.",
    43: "The first engine arrives, and the chief gives a size-up.",
    68: "Engine 3-1 or Engine 31? Watchdesk asks when it cannot be sure.",
    81: "Try it yourself: speak, type a transmission, or drop in a recording.",
    103: "A MAYDAY takes over every screen. Its announcement is ready to approve.",
    122: "Crews report PAR.",
    141: "The radio says that it is over, but only a person closes an alert.",
    153: "Under control, and an engine goes out of service.",
    176: "The daily equipment report is filled in from the board.",
    181: "A funeral notice follows it. That is the end, and the desk is yours.",
}
"""By the second of the step with which each appears."""


@dataclass(frozen=True)
class Step:
    second: float
    caption: str | None
    act: Act


def demo_settings(folder: Path, **more: Any) -> Settings:
    air = {"dispatcher": "691"} | more.pop("air", {})
    chosen = {"data": folder, "profile": "bucks", "roster": DEMO_ROSTER, "air": air}
    return Settings.model_validate(chosen | more)


def demo_steps() -> list[Step]:
    acts: dict[int, Act] = {line.second: partial(_key_up, line) for line in DEMO_LINES}
    acts |= {0: _dispatch, 176: _equipment_report, 181: _funeral}
    return [Step(second, CAPTIONS.get(second), acts[second]) for second in sorted(acts)]


def _dispatch(centre: Centre) -> None:
    centre.desk.do(ACTOR, lambda _: centre.board.open_incident(INCIDENT, FIRST_DUE))


def _key_up(line: DemoLine, centre: Centre) -> None:
    centre.intake.take_recording(decode(line.clip), line.channel)


def _equipment_report(centre: Centre) -> None:
    _draft(centre, "equipment-report", {})


def _funeral(centre: Centre) -> None:
    today = centre.desk.now().astimezone(centre.settings.time_zone).date()
    notice: Fields = {
        "company": "Example Fire Company",
        "title": "Past Chief",
        "name": "Example Name",
        "died": f"{today - timedelta(days=2)}",
        "viewing": f"{today + timedelta(days=2)}T18:00",
        "viewing_place": "Example Funeral Home",
        "service": f"{today + timedelta(days=3)}T10:00",
        "interment_place": "St. Mary Cemetery",
    }
    _draft(centre, "funeral", notice)


def _draft(centre: Centre, kind: str, fields: Fields) -> None:
    centre.desk.do(ACTOR, lambda now: centre.drafter.ask(kind, now, fields))
