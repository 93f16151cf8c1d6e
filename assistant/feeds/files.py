"""Takes in what is new of one recording: a whole call, or what its recorder has added."""

import hashlib
import os
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from zoneinfo import ZoneInfo

from asr.audio import SAMPLE_RATE, Samples
from asr.errors import AsrError
from asr.feeds.call import Call
from asr.feeds.folder import is_sidecar
from asr.feeds.growing import Addition, Place, read_after
from asr.feeds.live import Sound
from asr.feeds.recordings import describe
from asr.segmenter import split
from asr.sides import SILENT
from assistant.desk.desk import Desk
from assistant.feeds.health import Health
from assistant.feeds.line import FeedSound
from assistant.feeds.lines import Lines
from assistant.traffic.intake import LONGEST_CALL_SECONDS, NO_AUDIO, Intake, Source
from assistant.transmissions.facts import FilePlace

WRITER_PAUSE_SECONDS = 6.0  # How long speech that runs to the end of a file waits for the rest.
OPEN_END_SECONDS = 0.05
STATES_ITS_LENGTH = (".wav", ".flac", ".m4a")


@dataclass(frozen=True)
class News:
    path: Path
    call: Call
    changed_at: datetime
    addition: Addition | None
    """None for a sidecar, or for audio that cannot be read."""


@dataclass(frozen=True)
class FileTaker:
    desk: Desk
    zone: ZoneInfo
    source: Source
    health: Health
    intake: Intake
    lines: Lines

    def read(self, path: Path, place: Place | None) -> News:
        """An emergency flag counts even when its audio is missing or broken."""
        call, addition = describe(path, self.zone), None
        try:
            if not is_sidecar(path):
                addition = read_after(path, place, LONGEST_CALL_SECONDS)
        except AsrError as error:
            self.refuse(error)
        return News(path, call, datetime.fromtimestamp(path.stat().st_mtime, UTC), addition)

    def take(self, news: News, key: str) -> bool:
        """Return whether all of it is on record, or is in the hands of its line."""
        call, addition = news.call, news.addition
        if not addition or not len(addition.sides[0]):
            is_flag = call.emergency and (not addition or addition.is_whole_file)
            return not is_flag or self.intake.take_call(NO_AUDIO, call, self.source, key).stored
        if addition.seconds_left_out:
            minutes = f"{addition.seconds_left_out / 60:.0f}"
            self.refuse(
                AsrError(f"{news.path} is too long: {minutes} minutes of it were not heard")
            )
        if any(side.var() > SILENT for side in addition.sides):
            self.health.sounded()
        if not addition.is_whole_file or addition.seconds_left_out or _may_go_on(news, addition):
            self._follow(news, addition)
            return True
        if not (call.started_at or call.ended_at):
            call = replace(call, ended_at=news.changed_at)
        source = replace(self.source, place=file_place(news.path, addition.next))
        sides = [side for side in addition.sides if side.var() > SILENT] or addition.sides[:1]
        return self.intake.take_sides(sides, call, source, key, addition.is_unfinished).stored

    def refuse(self, error: Exception) -> None:
        cause = f"{error.filename}: {error.strerror}" if isinstance(error, OSError) else str(error)
        self.health.refused(cause.encode(errors="replace").decode())

    def _follow(self, news: News, addition: Addition) -> None:
        """As live sound, so that a sentence goes on across additions and distress is screened."""
        end, length = file_place(news.path, addition.end), len(addition.sides[0])
        age = max((self.desk.now() - news.changed_at).total_seconds(), 0)
        # What its recorder said of times and speakers was about the file as it first stood.
        turns = news.call.turns if len(news.call.turns) == 1 else ()
        call = replace(news.call, started_at=None, ended_at=None, emergency=False, turns=turns)
        if news.call.emergency and addition.is_whole_file:
            self.intake.take_call(NO_AUDIO, news.call, self.source)
        for start in range(0, length, SAMPLE_RATE):
            to_come = max(length - start - SAMPLE_RATE, 0) / SAMPLE_RATE
            for number, side in enumerate(addition.sides):
                samples = side[start : start + SAMPLE_RATE]
                fed = FeedSound(
                    Sound(samples, input=number, call=call, age=age + to_come),
                    self.source.channel,
                    self.health,
                    WRITER_PAUSE_SECONDS,
                    trusts_radio_ids=self.source.trusts_radio_ids,
                    goes_on=addition.is_unfinished,
                    place=end.model_copy(update={"seconds": end.seconds - to_come}),
                )
                self.lines.put(fed)


def file_key(path: Path) -> str:
    return hashlib.sha256(os.fsencode(path)).hexdigest()[:16]


def file_place(path: Path, place: Place) -> FilePlace:
    return FilePlace(
        file=file_key(path),
        size=place.size,
        digest=place.digest,
        anchor=place.anchor,
        seconds=place.seconds or 0,
    )


def _may_go_on(news: News, addition: Addition) -> bool:
    """Nothing shows that its writer has finished, and somebody is speaking at its very end."""
    is_described = news.call != Call()
    is_closed = news.path.suffix.lower() in STATES_ITS_LENGTH and not addition.is_unfinished
    return not is_described and not is_closed and any(map(_ends_in_speech, addition.sides))


def _ends_in_speech(samples: Samples) -> bool:
    tail = samples[-10 * SAMPLE_RATE :]
    return any(len(tail) / SAMPLE_RATE - clip.end < OPEN_END_SECONDS for clip in split(tail))
