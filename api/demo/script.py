"""What happens in the demo, and when. Of the radio traffic only the audio is used."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from pathlib import Path
from typing import Any

from asr.audio import decode
from assistant.announcements.facts import Fields
from assistant.centre import Centre
from assistant.settings import Settings
from audio_fixtures.demo import DEMO_LINES, DEMO_ROSTER, DEMO_STREETS, DemoLine

Act = Callable[[Centre], None]

ACTOR = "demo"

CAPTIONS = {
    0: "A dwelling fire. Its spoken dispatch opens the incident, and nobody types it.",
    20: "Units answer. A sure status posts by itself, and can be undone.",
    34: "A second call overlaps it. Each unit stays with its own.",
    52: "The first engine arrives, and the chief gives a size-up.",
    73: "Engine 3-1 or Engine 31? Watchdesk asks when it cannot be sure.",
    85: "Try it yourself: speak, type a transmission, or drop in a recording.",
    103: "A MAYDAY takes over every screen. Its announcement is ready to approve.",
    122: "Crews report PAR.",
    141: "The radio says that it is over, but only a person closes an alert.",
    153: "Under control, and an engine goes out of service.",
    173: "The medic has cleared, so Watchdesk offers to close its incident.",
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
    return Settings.model_validate(chosen | {"streets": DEMO_STREETS} | more)


def demo_steps() -> list[Step]:
    acts: dict[int, Act] = {line.second: partial(key_up, line) for line in DEMO_LINES}
    acts |= {176: _equipment_report, 181: _funeral}
    return [Step(second, CAPTIONS.get(second), acts[second]) for second in sorted(acts)]


def key_up(line: DemoLine, centre: Centre) -> None:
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
