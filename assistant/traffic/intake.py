"""Stores what comes in: the audio first, and then the entry that puts it in the inbox."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from uuid import uuid4

import numpy as np
from sqlalchemy.exc import SQLAlchemyError

from asr.audio import SAMPLE_RATE, Samples, to_wav
from asr.feeds.call import Call, Turn
from asr.feeds.recordings import split_call
from asr.mdc1200 import Burst, find_bursts
from asr.pagers import PagerTones, find_pages
from asr.segmenter import LONGEST_SECONDS, Clip
from assistant.desk.desk import Desk
from assistant.incidents.tones import PagedStations
from assistant.log.clips import Clips
from assistant.log.facts import WATCHDESK, Fact
from assistant.traffic.names import Names
from assistant.traffic.recorder_clocks import RecorderClocks
from assistant.transmissions.facts import CallReceived, DistressSignalled, FilePlace, WaitingClip
from assistant.transmissions.index import has_call

LONGEST_CALL_SECONDS = 900
KEYS_HELD = 10_000  # For the calls that a full disk keeps out of the log.
EMERGENCY_BUTTON = "emergency_button"
CUT_SHORT = "The audio stops before the speaker does"
ENDS_WITHIN_SECONDS = 0.05
NO_AUDIO: Samples = np.zeros(0, np.float32)


@dataclass(frozen=True)
class Source:
    channel: str
    """Unless the call names a talkgroup."""
    feed: str | None = None
    actor: str = WATCHDESK
    trusts_radio_ids: bool = False
    is_right: bool = False
    """It is the right side of stereo whose sides differ, and so a channel of its own."""
    doubt: str | None = None
    """Why words may be missing from its end."""
    place: FilePlace | None = None


@dataclass(frozen=True)
class Receipt:
    transmissions: int
    repeated: bool
    """It had come before, and nothing was added."""
    stored: bool
    """It will outlast a crash. If not it is still heard, from memory."""


class Intake:
    def __init__(
        self,
        desk: Desk,
        clips: Clips,
        names: Names,
        paged: PagedStations,
        recorders: RecorderClocks,
    ) -> None:
        self._paged = paged
        self._desk = desk
        self._clips = clips
        self._names = names
        self._recorders = recorders
        self._recent: dict[str, list[str]] = {}

    def take_recording(
        self,
        samples: Samples,
        channel: str,
        spoken_at: datetime | None = None,
        actor: str = WATCHDESK,
    ) -> int:
        """One that no feed describes. Return how many transmissions it holds."""
        source = Source(channel, actor=actor)
        return self.take_call(samples, Call(started_at=spoken_at), source).transmissions

    def take_sides(
        self,
        sides: Sequence[Samples],
        call: Call,
        source: Source,
        key: str | None = None,
        is_cut_short: bool = False,
    ) -> Receipt:
        """A recording as `decode_sides` gives it. What its sender says is about the left."""
        source = replace(source, doubt=CUT_SHORT) if is_cut_short else source
        if len(sides) == 1:
            return self.take_call(sides[0], call, source, key)
        # The right goes first, so that the left's key stands for the whole.
        unnamed = replace(call, turns=(), emergency=False)
        right = self.take_call(
            sides[1], unnamed, replace(source, is_right=True), key and f"{key[1:]}R"
        )
        left = self.take_call(sides[0], call, source, key)
        return Receipt(
            left.transmissions + right.transmissions, left.repeated, left.stored and right.stored
        )

    def take_call(
        self, samples: Samples, call: Call, source: Source, key: str | None = None
    ) -> Receipt:
        """A whole recording. One with the `key` of an earlier one counts once."""
        is_new = self._is_new(key) if key else None
        if key and is_new is False:
            return self._receipt(key, repeated=True)
        pieces = list(split_call([samples], call))
        if not pieces and not source.is_right:
            pieces = uncut(samples, call)
        if pieces and len(samples) / SAMPLE_RATE - pieces[-1][0].end > ENDS_WITHIN_SECONDS:
            source = replace(source, doubt=None)
        pressed = [_radio_of(burst, call) for burst in find_bursts(samples) if burst.is_emergency]
        if call.ended_at and not call.started_at:
            length = timedelta(seconds=len(samples) / SAMPLE_RATE)
            call = replace(call, started_at=call.ended_at - length)
        elif pieces and not call.started_at:  # so its last transmission is the newest on record
            call = replace(
                call, started_at=self._desk.now() - timedelta(seconds=pieces[-1][0].start)
            )
        self.take_tones(find_pages(samples), call, source)
        return self._store(pieces, call, source, key or uuid4().hex, bool(is_new), pressed)

    def take_transmission(self, samples: Samples, call: Call, source: Source) -> None:
        """One that a live feed has already cut out."""
        piece = (Clip(samples, 0, len(samples) / SAMPLE_RATE), call.turns[0])
        self._store([piece], call, source, uuid4().hex, log_key=False)

    def take_button(self, burst: Burst, call: Call, source: Source) -> None:
        """An MDC-1200 emergency that a live feed has decoded."""
        self._store([], call, source, uuid4().hex, False, [_radio_of(burst, call)])

    def take_tones(self, pages: Sequence[PagerTones], call: Call, source: Source) -> None:
        """Pager tones, timed from the start of the call."""
        if pages:
            channel = self.channel_of(call, source.channel, source.is_right)
            began = call.started_at or self._desk.now()
            self._desk.record(*self._paged.facts_for(pages, channel, began))

    def channel_of(self, call: Call, otherwise: str, is_right: bool = False) -> str:
        with self._desk.locked():
            channel = self._names.channel(call, otherwise)
        return f"{channel} (right)" if is_right else channel

    def has(self, key: str) -> bool:
        return self._is_new(key) is False

    def _is_new(self, key: str) -> bool | None:
        """None when the log cannot say."""
        with self._desk.locked():
            if any(map(self._clips.is_lost, self._recent.get(key, ()))):
                del self._recent[key]  # a full disk cost its audio, and the sender has it still
        if key in self._recent:
            return False
        try:
            # A MAYDAY must not wait for a database that is known to be failing.
            return not has_call(self._desk.log, key) if self._desk.is_saved else None
        except SQLAlchemyError:
            return None

    def _store(
        self,
        pieces: list[tuple[Clip, Turn]],
        call: Call,
        source: Source,
        key: str,
        log_key: bool,
        pressed: Sequence[Turn] = (),
    ) -> Receipt:
        clips = self._keep(pieces, call, source)
        names = [clip.clip for clip in clips]
        radios = {radio.radio_id: radio for radio in (*pressed, *_flagged(call))}
        units = {number: self._names.unit(number, radio.alias) for number, radio in radios.items()}
        where = (
            source.feed,
            call.system,
            call.frequency,
            call.talkgroup,
            source.is_right and "right",
        )
        is_described = call.talkgroup and not source.is_right
        with self._desk.locked():
            channel = self.channel_of(call, source.channel, source.is_right)
            received = CallReceived(
                # If the audio is only in memory, a crash loses it and the sender's retry is news.
                key=key if log_key and all(map(self._clips.is_saved, names)) else uuid4().hex,
                channel=channel,
                clips=clips,
                origin=source.feed and " ".join(str(part) for part in where if part),
                talkgroups=(str(call.talkgroup), *call.patches) if is_described else (),
                label=call.label,
                emergency=bool(radios),
                feed=source.feed,
                system=call.system_name,
                frequency=call.frequency,
                place=source.place,
            )
            if not (repeated := key in self._recent):  # two uploads of it can overlap
                buttons = (_button(radio, unit, channel, clips) for radio, unit in units.items())
                self._desk.record(received, *buttons, actor=source.actor)
                self._recent[key] = names
                if len(self._recent) > KEYS_HELD:
                    del self._recent[next(iter(self._recent))]
        return self._receipt(key, repeated)

    def _receipt(self, key: str, repeated: bool) -> Receipt:
        names = self._recent.get(key, [])
        stored = self._desk.is_saved and all(map(self._clips.is_saved, names))
        return Receipt(len(names), repeated, stored)

    def _keep(
        self, pieces: list[tuple[Clip, Turn]], call: Call, source: Source
    ) -> tuple[WaitingClip, ...]:
        if not pieces:
            return ()
        now, last = self._desk.now(), pieces[-1][0]
        stamps = [_stamp(clip, turn, call.started_at or now) for clip, turn in pieces]
        correction = self._recorders.correction(source.feed, stamps[-1], last.end - last.start, now)
        return tuple(
            WaitingClip(
                clip=self._clips.save(to_wav(clip.samples), now),
                # A status dated in the future would outrank everything said until then.
                spoken_at=(spoken_at := min(stamp + correction, now)),
                ahead_seconds=(stamp - spoken_at).total_seconds(),
                seconds=round(clip.end - clip.start, 3),
                radio_id=turn.radio_id,
                alias=turn.alias,
                trusts_radio_id=source.trusts_radio_ids,
                doubt=source.doubt if clip is last else None,
                encrypted=call.encrypted,
            )
            for (clip, turn), stamp in zip(pieces, stamps, strict=True)
        )


def _stamp(clip: Clip, turn: Turn, began: datetime) -> datetime:
    """When it was spoken, by the sender's clock."""
    at = began + timedelta(seconds=clip.start)
    if turn.at is None:
        return at
    return max(at, turn.at + timedelta(seconds=max(clip.start - turn.position, 0)))


def _flagged(call: Call) -> list[Turn]:
    """The flag is usually the whole call's, and then the radio that opened the call set it."""
    turns = [turn for turn in call.turns if turn.emergency] or call.turns or [Turn()]
    return [turns[0]] if call.emergency else []


def _radio_of(burst: Burst, call: Call) -> Turn:
    """trunk-recorder gives an MDC-1200 ID in decimal, and the roster then does too."""
    named = (turn for turn in call.turns if turn.radio_id == str(burst.radio))
    return next(named, Turn(radio_id=burst.radio_id))


def _button(
    radio_id: str | None, unit: str | None, channel: str, clips: Sequence[WaitingClip]
) -> Fact:
    own = [clip for clip in clips if clip.radio_id == radio_id] or clips
    return DistressSignalled(
        type=EMERGENCY_BUTTON,
        channel=channel,
        unit=unit,
        radio_id=radio_id,
        clip=own[0].clip if own else None,
        spoken_at=own[0].spoken_at if own else None,
    )


def uncut(samples: Samples, call: Call) -> list[tuple[Clip, Turn]]:
    """All of it, in lengths that the recogniser takes: no voice detector may drop a call."""
    turn = call.turns[0] if len({turn.radio_id for turn in call.turns}) == 1 else Turn()
    length = round(LONGEST_SECONDS * SAMPLE_RATE)
    pieces = ((start, samples[start : start + length]) for start in range(0, len(samples), length))
    return [
        (Clip(piece, start / SAMPLE_RATE, (start + len(piece)) / SAMPLE_RATE), turn)
        for start, piece in pieces
    ]
