"""What has happened around each open alert: its caller's words and place, and what has aired."""

from collections.abc import Callable
from datetime import datetime
from functools import lru_cache

from pydantic import BaseModel

from assistant.alerts.alerts import Alert, Alerts
from assistant.alerts.facts import AlertClosed
from assistant.announcements.facts import AnnouncementAired
from assistant.announcements.queue import Queue
from assistant.desk.part import Part
from assistant.log.facts import Entry
from assistant.transmissions.facts import Heard

SAID_KEPT = 100
AIRED_KEPT = 20
PLACES_SHOWN = 3


class Said(BaseModel):
    spoken_at: datetime
    channel: str
    text: str
    clip: str | None
    unit: str | None
    radio_id: str | None

    def is_from(self, alert: Alert) -> bool:
        """By its radio where both have one: another radio of the same crew is not the caller."""
        if self.radio_id and alert.radio_id:
            return self.radio_id == alert.radio_id
        return self.unit is not None and self.unit == alert.unit


class Place(BaseModel):
    words: str
    spoken_at: datetime


class Aired(BaseModel):
    title: str
    text: str
    at: datetime
    approved_by: str | None


class Scene(BaseModel):
    said: list[Said] = []
    """By anyone there who can be told apart, since the caller may be named later."""
    aired: list[Aired] = []


class SceneView(BaseModel):
    last_words: Said | None
    places: list[Place]
    """Where the caller has said that they are, the latest first."""
    aired: list[Aired]


class ScenesState(BaseModel):
    by_alert: dict[int, Scene] = {}


class Scenes(Part[ScenesState]):
    name = "alert_scenes"

    def __init__(self, alerts: Alerts, queue: Queue, place_in: Callable[[str], str | None]) -> None:
        super().__init__(ScenesState())
        self._alerts = alerts
        self._queue = queue
        self._place_in = lru_cache(maxsize=512)(place_in)

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case Heard(from_dispatcher=False, own_voice=False) if fact.speaker or fact.radio_id:
                self._hear(fact)
            case AnnouncementAired():
                self._air(fact, entry.at)
            case AlertClosed():
                self.state.by_alert.pop(fact.alert, None)

    def view(self) -> dict[int, SceneView]:
        return {alert.id: self._shown(alert) for alert in self._alerts.state.open.values()}

    def _hear(self, heard: Heard) -> None:
        said = Said(unit=heard.speaker, **heard.model_dump(include=set(Said.model_fields)))
        for alert in self._alerts.state.open.values():
            if said.is_from(alert) or alert.is_at(heard.incident, heard.channel):
                kept = self._scene(alert).said
                kept.append(said)
                if len(kept) > SAID_KEPT:
                    kept.remove(next((each for each in kept if not each.is_from(alert)), kept[0]))

    def _air(self, aired: AnnouncementAired, at: datetime) -> None:
        item = self._queue.find(aired.announcement)
        kind = self._queue.formats.kinds.get(item.kind)
        title = kind.title if kind else item.kind
        for alert in self._alerts.state.open.values():
            its_own = alert.id in (item.cause.alert, item.cause.ends)
            if its_own or (alert.incident and alert.incident == item.cause.incident):
                kept = self._scene(alert).aired
                kept.append(
                    Aired(title=title, text=aired.text, at=at, approved_by=item.approved_by)
                )
                del kept[:-AIRED_KEPT]

    def _scene(self, alert: Alert) -> Scene:
        return self.state.by_alert.setdefault(alert.id, Scene())

    def _shown(self, alert: Alert) -> SceneView:
        scene = self.state.by_alert.get(alert.id, Scene())
        calls = [report for report in alert.reports if report.text and not report.unattributed]
        said = [Said(**report.model_dump(include=set(Said.model_fields))) for report in calls]
        said += [each for each in scene.said if each.is_from(alert)]
        said.sort(key=lambda each: each.spoken_at, reverse=True)
        places: dict[str, Place] = {}
        for each in said:
            if words := self._place_in(each.text):
                places.setdefault(words.casefold(), Place(words=words, spoken_at=each.spoken_at))
        return SceneView(
            last_words=next(iter(said), None),
            places=list(places.values())[:PLACES_SHOWN],
            aired=scene.aired,
        )
