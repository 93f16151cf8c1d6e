"""What a replay came to."""

from collections import Counter
from datetime import datetime

from pydantic import BaseModel, computed_field

from assistant.board.facts import CardOpened, IncidentOpened, StatusPosted
from assistant.log.facts import Entry
from assistant.recordings.files import Finished
from assistant.recordings.folder import Spoken
from assistant.transmissions.facts import ClipSetAside, DistressSignalled, Heard
from assistant.transmissions.levels import LEVELS, DistressLevel, distress_in


class DistressCall(BaseModel):
    """With where to find it, so that a person can listen and judge."""

    level: DistressLevel
    type: str
    unit: str | None
    channel: str
    spoken_at: datetime
    file: str
    start: float
    text: str


class Rate(BaseModel):
    count: int
    per_hour: float | None
    """For each hour of talk. Null when there was none."""


class Report(BaseModel):
    """It counts what Watchdesk did by itself, and nothing that a person did on the console."""

    complete: bool = True
    """False if it was stopped before the last file."""
    files: int = 0
    faults: list[str] = []
    transmissions: int = 0
    unclear: int = 0
    talk_seconds: float = 0
    statuses: int = 0
    cards: int = 0
    incidents: int = 0
    emergency_buttons: int = 0
    distress_calls: list[DistressCall] = []

    @computed_field  # type: ignore[prop-decorator]
    @property
    def distress(self) -> dict[DistressLevel, Rate]:
        counts = Counter(call.level for call in self.distress_calls)
        hours = self.talk_seconds / 3600
        return {
            level: Rate(
                count=counts[level], per_hour=round(counts[level] / hours, 1) if hours else None
            )
            for level in LEVELS.values()
        }

    def add(self, item: Spoken | Finished, entries: list[Entry]) -> None:
        """`entries` are all that were recorded since the item before."""
        if isinstance(item, Finished):
            self.files += 1
            self.faults += [item.fault] if item.fault else []
        for fact in (entry.fact for entry in entries if not entry.by_a_person):
            match fact, item:
                case Heard(clip=str()) as heard, Spoken() as spoken:
                    self._add_heard(heard, spoken)
                case StatusPosted(), _:
                    self.statuses += 1
                case CardOpened(), _:
                    self.cards += 1
                case IncidentOpened(), _:
                    self.incidents += 1
                case DistressSignalled(type="emergency_button"), _:
                    self.emergency_buttons += 1
                case ClipSetAside(reason=reason), Spoken(file=file, clip=clip):
                    self.faults.append(f"{file}, {clip.start:.1f} seconds in: {reason}")

    def _add_heard(self, heard: Heard, spoken: Spoken) -> None:
        if not (heard.text or heard.events or heard.unclear):
            return
        self.transmissions += 1
        self.unclear += heard.unclear
        self.talk_seconds = round(self.talk_seconds + heard.seconds, 3)
        self.distress_calls += [
            DistressCall(
                level=level,
                type=event.type,
                unit=event.unit,
                file=str(spoken.file).encode(errors="replace").decode(),
                start=round(spoken.clip.start, 2),
                **heard.model_dump(include={"channel", "spoken_at", "text"}),
            )
            for event, level in distress_in(heard.events)
        ]
