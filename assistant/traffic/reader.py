"""Reads a recognition in its setting: the channel's conversation, the board and the radio."""

from dataclasses import dataclass, field, replace
from datetime import datetime

from asr.audio import SAMPLE_RATE
from asr.call_signs import CallSigns
from asr.recognition import Recognition, says_mayday
from assistant.board.board import Board
from assistant.board.language import Language
from assistant.desk.desk import Desk
from assistant.hearing import early_distress, understand
from assistant.hearing.confidence import as_a_question, held
from assistant.hearing.exchange import NO_EXCHANGE, Exchange
from assistant.hearing.understanding import Understood
from assistant.incidents.tones import PagedStations
from assistant.procedures.conditions import Conditions
from assistant.traffic.copies import REMEMBERED, Copies
from assistant.traffic.inbox import Waiting
from assistant.traffic.names import Names
from assistant.traffic.own_voice import OwnVoice
from assistant.traffic.triage import OpenTransmission
from assistant.transmissions.facts import Heard
from grammar.events import Event, EventType
from grammar.interpreter import Context, Conversation, Interpreter

OVER_OUR_VOICE = "It was heard with our own announcement"
_FROM_THE_CLIP = {"clip", "seconds", "ahead_seconds", "radio_id"}


@dataclass
class _Thread:
    conversation: Conversation = field(default_factory=Conversation)
    at: datetime | None = None
    exchange: Exchange = NO_EXCHANGE


class Reader:
    """For one thread at a time, which need not hold the desk."""

    def __init__(
        self,
        desk: Desk,
        language: Language,
        board: Board,
        names: Names,
        copies: Copies,
        own_voice: OwnVoice,
        conditions: Conditions,
        paged_stations: PagedStations,
    ) -> None:
        self._paged_stations = paged_stations
        self._desk = desk
        self._language = language
        self._board = board
        self._conditions = conditions
        self._names = names
        self._copies = copies
        self._own_voice = own_voice
        self._threads: dict[tuple[str, bool], _Thread] = {}
        self._read_in: dict[str, _Thread] = {}

    def read(
        self,
        recognition: Recognition,
        channel: str,
        spoken_at: datetime,
        clip: Waiting | None = None,
        in_turn: bool = True,
    ) -> Heard:
        """Out of its turn, a transmission leaves the conversation as it was."""
        radio = self._names.unit(clip.radio_id, clip.alias) if clip else None
        setting = self._setting_of_original(clip, recognition.text) if clip else None
        at = setting.at if setting and setting.at else spoken_at
        thread = self._thread(channel, at)
        setting = setting or replace(thread, at=at)
        context = self._context(channel, setting, at, radio, clip.seconds if clip else 0)
        context = replace(context, trusts_speaker=bool(clip and clip.trusts_radio_id))
        others = self._without_us(recognition, spoken_at, clip.seconds) if clip else recognition
        with_us = others.text != recognition.text
        hear = _over_our_voice if with_us else understand
        understood = hear(others, self._language.interpreter, context, setting.exchange)
        own_voice = with_us and not understood.events
        if in_turn and not own_voice:
            thread.conversation, thread.at = understood.conversation, at
            thread.exchange = understood.exchange
        if clip:
            self._read_in[clip.clip] = setting
            if len(self._read_in) > REMEMBERED:
                del self._read_in[next(iter(self._read_in))]
        named = next((event.unit for event in understood.events if event.unit), None)
        # In "cancel Ladder 3's MAYDAY", the only unit that is named is not the one speaking.
        spoken_of = {unit for event in understood.events for unit in event.details.whose or ()}
        voice = None if understood.speaker in spoken_of else understood.speaker
        speaker = None if understood.from_dispatcher else voice or radio or named
        with self._desk.locked():
            call = self._board.known_incident(speaker or named, understood.text)
        return Heard(
            channel=channel,
            spoken_at=spoken_at,
            text=recognition.text if own_voice else understood.text,
            events=understood.events,
            own_voice=own_voice,
            unclear=understood.unclear,
            speaker=speaker,
            addressed=understood.addressed,
            from_dispatcher=understood.from_dispatcher,
            incident=call.id if call else None,
            **(clip.model_dump(include=_FROM_THE_CLIP) if clip else {}),
        )

    def call_signs(self, clip: Waiting | None = None) -> CallSigns:
        """For the recogniser to try against the sound. From any thread."""
        roster = self._language.interpreter.roster
        radio = self._names.unit(clip.radio_id, clip.alias) if clip else None
        with self._desk.locked():
            expected = self._board.active_units() | ({radio} if radio else set())
        return CallSigns(units=tuple(unit.name for unit in roster or ()), expected=expected)

    def read_early(self, screened: Recognition, ongoing: OpenTransmission) -> tuple[Event, ...]:
        others = self._without_us(screened, ongoing.at, len(ongoing.samples) / SAMPLE_RATE)
        radio = self._names.unit(ongoing.turn.radio_id, ongoing.turn.alias)
        thread = self._thread(ongoing.channel, ongoing.at)
        context = self._context(ongoing.channel, thread, ongoing.at, radio)
        return early_distress(others, self._language.interpreter, context)

    def _setting_of_original(self, clip: Waiting, text: str) -> _Thread | None:
        """Read after its original, a copy would pass for the dispatcher's read-back of it."""
        with self._desk.locked():
            originals = self._copies.originals(clip, text).values()
        return next(filter(None, (self._read_in.get(each.clip) for each in originals)), None)

    def _without_us(self, heard: Recognition, at: datetime, seconds: float) -> Recognition:
        """Take our own announcements out of every hypothesis, and leave what others said."""
        texts = {heard.text, *(each.text for each in heard.hypotheses)}
        with self._desk.locked():
            left = {text: self._own_voice.without(text, at, seconds) for text in texts}
        if all(text == rest for text, rest in left.items()):
            return heard
        ours = any(map(says_mayday, left)) and not any(map(says_mayday, left.values()))
        hypotheses = tuple(h.model_copy(update={"text": left[h.text]}) for h in heard.hypotheses)
        theirs = {"text": left[heard.text], "hypotheses": hypotheses, "word_probabilities": ()}
        return heard.model_copy(update=theirs | {"distress": 0 if ours else heard.distress})

    def _thread(self, channel: str, spoken_at: datetime) -> _Thread:
        """Late traffic has a conversation of its own, and does not disturb the present one."""
        present = self._threads.setdefault((channel, False), _Thread())
        if present.at is None or spoken_at >= present.at:
            return present
        late = self._threads.get((channel, True))
        if late is None or (late.at and spoken_at < late.at):
            late = self._threads[channel, True] = _Thread()
        return late

    def _context(
        self, channel: str, thread: _Thread, at: datetime, speaker: str | None, seconds: float = 0
    ) -> Context:
        board = self._board
        with self._desk.locked():
            return Context(
                conversation=thread.conversation,
                at=at.timestamp(),
                active=board.active_units(),
                speaker=speaker,
                statuses=board.statuses(),
                paged=self._paged_stations.before(channel, at, seconds),
                fireground=self._language.interpreter.is_a_fireground(channel),
                at_fire=self._conditions.units_at_working_fires(),
            )


def _over_our_voice(
    others: Recognition, interpreter: Interpreter, context: Context, exchange: Exchange
) -> Understood:
    """Some of the speaker's words may have gone with ours, so only a call for help is sure."""
    # What has lost its call sign must not pass for a read-back.
    context = replace(context, conversation=replace(context.conversation, reports=()))
    left = understand(others, interpreter, context, exchange)
    return replace(left, events=tuple(map(_doubted, left.events)))


def _doubted(event: Event) -> Event:
    """A call-off is only a note, and yet it ends a MAYDAY."""
    is_a_call_off = event.type is EventType.MAYDAY_CLEARED
    return (as_a_question if is_a_call_off else held)(event, OVER_OUR_VOICE)
