"""A centre that only listens, and keeps nothing: no log, no audio, no voice and no link."""

from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import create_engine

from asr.recogniser import Recogniser
from asr.recognition import Recognition
from assistant.board.facts import IncidentDetails
from assistant.centre import Centre
from assistant.desk.desk import Desk
from assistant.errors import DeskError
from assistant.log.clips import Clips
from assistant.log.facts import WATCHDESK, Entry
from assistant.log.store import Log, Snapshot
from assistant.recogniser import clips_at_once, load_recogniser
from assistant.recordings.excerpts import Excerpt
from assistant.recordings.playing import hear_at_once
from assistant.settings import RecognitionSettings, Settings
from assistant.settings.radio import RadioSettings
from assistant.traffic.intake import Source
from assistant.transmissions.facts import ClipSetAside, Heard
from grammar.callsigns.directory import written_out
from grammar.profile import Profile, load_profile
from grammar.roster import load_active, load_roster
from grammar.yamlfile import YamlFile

NOWHERE = Path("/nonexistent")
BETWEEN_EXCHANGES = timedelta(hours=1)


class _NoLog(Log):
    def __init__(self) -> None:
        super().__init__(create_engine("sqlite://"))

    def append(self, entries: Sequence[Entry]) -> list[Entry]:
        return []

    def save_snapshot(self, snapshot: Snapshot) -> None:
        pass


class _NoClips(Clips):
    def put(self, name: str, wav: bytes) -> None:
        pass


class _Voiceless(Centre):
    def _add_play_out(self) -> None:
        """A voice takes a second and 100 MB to load."""

    def _configure_play_out(self) -> None:
        """There is none."""


class _Completed(Profile):
    """A profile that is only heard with need have no announcements or procedures of its own."""

    def files(self, name: str) -> list[YamlFile]:
        return super().files(name) or load_profile("generic").files(name)


class _Loading:
    """Stands for the recogniser, so that the grammar is built while the model loads."""

    def __init__(self, loading: Future[Recogniser]) -> None:
        self.workers = clips_at_once()
        self._loading = loading

    def __getattr__(self, name: str) -> Any:
        return getattr(self._loading.result(), name)


class Listener:
    def __init__(self, settings: Settings, on_calls: frozenset[str] = frozenset()) -> None:
        own = load_profile(settings.profile)
        profile = _Completed(own.name, own.title, own.folders, own.stands_alone)
        roster = written_out(load_roster(settings.roster), profile) if settings.roster else None
        self._now = self._began = datetime(2026, 1, 1, tzinfo=UTC)
        self._recorded: list[Entry] = []
        desk = Desk(_NoLog(), lambda: self._now)
        with ThreadPoolExecutor(1) as loader:
            loading = loader.submit(load_recogniser, settings.recognition)
            centre = _Voiceless(settings, profile, desk, _Loading(loading), _NoClips(NOWHERE))
            if roster:
                desk.do(WATCHDESK, lambda _: centre.roster_book.load_file(roster))
            self.interpreter = centre.language.interpreter
            loading.result()
        self.centre: Centre = centre
        self.active = frozenset(self.interpreter.unit_named(unit) or unit for unit in on_calls)
        if units := sorted(self.active):
            call = IncidentDetails(call_type="Call")
            desk.do(WATCHDESK, lambda _: centre.board.open_incident(call, units, announced=True))
        # The roster does not change, and a copy of it would build the grammar again.
        self._at_first = [(p, p.state) for p in desk.parts if p is not centre.roster_book]
        desk.listen(self._recorded.append)

    def start_afresh(self) -> None:
        """Forget all that was heard."""
        for part, state in self._at_first:
            part.state = state.model_copy(deep=True)
        self._now = self._began = self._now + BETWEEN_EXCHANGES

    def hear(self, excerpt: Excerpt, recognition: Recognition) -> Heard:
        at = excerpt.spoken_at(self._began)
        self._now = max(self._now, at + excerpt.length)
        self._recorded.clear()
        hear_at_once(self.centre, excerpt, recognition, at, Source("Recording"))
        for entry in self._recorded:
            if isinstance(entry.fact, Heard):
                return entry.fact
        reasons = (e.fact.reason for e in self._recorded if isinstance(e.fact, ClipSetAside))
        reason = next(reasons, "Nothing was recorded")
        raise DeskError(f"{excerpt.file}, {excerpt.clip.start:.1f} seconds in: {reason}")


def load_listener(
    profile: str,
    roster: Path | None = None,
    active: Path | None = None,
    model: str | None = None,
    adapter: Path | None = None,
    device: str = "cpu",
    streets: Path | None = None,
    unit_tags: Path | None = None,
) -> Listener:
    settings = Settings(
        data=NOWHERE,
        profile=profile,
        roster=roster,
        streets=streets,
        time_zone=ZoneInfo("UTC"),
        recognition=RecognitionSettings(model=model, adapter=adapter, device=device),
        radio=RadioSettings(unit_tags=unit_tags),
    )
    return Listener(settings, load_active(active) if active else frozenset())
