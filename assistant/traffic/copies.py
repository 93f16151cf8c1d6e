"""One transmission that arrives twice, from two sites or on patched talkgroups.

Copies differ in their audio, and an early one can be the garbled one. So each is recognised, and
only one that adds nothing is left off the record.
"""

import re

from pydantic import BaseModel
from rapidfuzz import fuzz
from rapidfuzz.utils import default_process

from assistant.desk.part import Part, keep_newest
from assistant.hearing.confidence import held
from assistant.log.facts import Entry, Fact
from assistant.traffic.inbox import Inbox, Waiting
from assistant.transmissions.facts import CopyHeard, Heard
from grammar.events import DISTRESS, Action, Event

REMEMBERED = 1000  # A sender's last retry is six minutes late. This covers it on a busy system.
CLOCKS_APART_SECONDS = 3.0  # Two recorders stamp whole seconds, each by its own clock.
SAME_INSTANT_SECONDS = 0.05  # One recorder stamps one transmission the same way each time.
SAME_WORDS = 70  # Of 100. It can be low, because the events must agree as well.
DISAGREEMENT = "Another copy of this transmission was heard differently"


class Original(BaseModel):
    clip: str
    origin: str
    places: list[str]
    at: float
    """By the sender's clock, in Unix seconds."""
    radio_id: str | None
    words: str
    meanings: dict[str, bool]
    """Each event, and whether it was sure."""


class CopiesState(BaseModel):
    recent: dict[int, Original] = {}


class Copies(Part[CopiesState]):
    """Add it before the inbox, which forgets a clip once it is heard."""

    name = "copies"

    def __init__(self, inbox: Inbox) -> None:
        super().__init__(CopiesState())
        self._inbox = inbox

    def apply(self, entry: Entry) -> None:
        heard = entry.fact
        if not isinstance(heard, Heard):
            return
        if (clip := self._inbox.unheard(heard.clip or "")) and clip.origin:
            self.state.recent[entry.id] = _original(clip, heard.text, heard.events)
            keep_newest(self.state.recent, REMEMBERED)

    def originals(self, clip: Waiting, text: str) -> dict[int, Original]:
        """The transmissions on record that this may be a copy of."""
        if clip.origin is None:
            return {}
        new = _original(clip, text)
        return {number: old for number, old in self.state.recent.items() if _is_same(old, new)}

    def to_record(self, heard: Heard, clip: Waiting) -> Fact:
        """The transmission, or the note that it is a copy. A distress call is never a copy."""
        if any(event.type in DISTRESS for event in heard.events):
            return heard
        originals, meanings = self.originals(clip, heard.text), _meanings(heard.events)
        for transmission, old in originals.items():
            # A surer copy leaves the question standing: two tries would let more errors post.
            if meanings.keys() <= old.meanings.keys():
                return CopyHeard(clip=clip.clip, transmission=transmission)
        # One radio said one thing, so of two sure readings one is wrong.
        settled = {
            meaning
            for old in originals.values()
            if clip.radio_id and old.radio_id and old.origin != clip.origin
            for meaning, sure in old.meanings.items()
            if sure
        }
        if not settled:
            return heard
        events = (e if _meaning(e) in settled else held(e, DISAGREEMENT) for e in heard.events)
        return heard.model_copy(update={"events": tuple(events)})


def _original(clip: Waiting, text: str, events: tuple[Event, ...] = ()) -> Original:
    return Original(
        clip=clip.clip,
        origin=clip.origin or "",
        places=[clip.channel, *(f"#{talkgroup}" for talkgroup in clip.talkgroups)],
        at=clip.spoken_at.timestamp() + clip.ahead_seconds,
        radio_id=clip.radio_id,
        words=default_process(text),
        meanings=_meanings(events),
    )


def _is_same(old: Original, new: Original) -> bool:
    slack = SAME_INSTANT_SECONDS if old.origin == new.origin else CLOCKS_APART_SECONDS
    return (
        abs(old.at - new.at) <= slack
        and (not set(old.places).isdisjoint(new.places) or _is_simulcast(old, new))
        and (old.radio_id == new.radio_id or not (old.radio_id and new.radio_id))
        and fuzz.ratio(old.words, new.words) >= SAME_WORDS
    )


def _is_simulcast(old: Original, new: Original) -> bool:
    """On talkgroups that nothing says are patched, two radios may say "10-4" at one moment."""
    same_radio = old.radio_id is not None and old.radio_id == new.radio_id
    names_a_unit = any(letter.isdigit() for meaning in old.meanings for letter in meaning)
    numbers = [re.findall(r"\d+", each.words) for each in (old, new)]
    return same_radio or (names_a_unit and bool(numbers[0]) and numbers[0] == numbers[1])


def _meanings(events: tuple[Event, ...]) -> dict[str, bool]:
    return {_meaning(event): event.action != Action.CONFIRM for event in events}


def _meaning(event: Event) -> str:
    return f"{event.type} {event.unit} {event.status}"
