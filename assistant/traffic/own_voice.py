"""Tells our own announcements, heard back, from the people who talk around and over them."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from difflib import SequenceMatcher
from functools import lru_cache, partial
from itertools import pairwise

from pydantic import BaseModel
from rapidfuzz import fuzz

from assistant.announcements.facts import (
    AiringBegan,
    AiringFailed,
    AiringStopped,
    AnnouncementAired,
)
from assistant.announcements.queue import Queue
from assistant.board.language import Language
from assistant.desk.part import Part
from assistant.log.facts import Entry
from grammar.announcements.speech.speaker import Speaker
from grammar.events import DISTRESS, EventType
from grammar.interpreter import Interpreter

AIRINGS_KEPT = 30
PHRASES_REMEMBERED = 256  # A clip's hypotheses mostly share them.
PATH_DELAY = timedelta(seconds=1.5)
"""From our output back to a feed. Longer would take in a unit's answer to the announcement."""
CLOCK_SKEW = timedelta(seconds=30)
"""Of a recorder that uploads. This far out, only a long and nearly exact copy counts as ours."""
MISHEARD, LIKE_OURS, COPY_OF_OURS = 50, 70, 90
"""Likeness of the letters, out of 100. Lower forgives more mishearing, and hides more people."""
FEWEST_WORDS, SURELY_OUR_WORDS, FEWEST_COPIED_WORDS = 3, 6, 10
"""Our words in our order: enough if the rest is alike, whatever the rest, and off the clock."""
SPARE_WORDS = 2
"""How many more words than we said a mishearing may have, before it is taken for another voice."""

Cries = Callable[[str], Counter[str]]
"""The calls for help in some words, by kind."""


class Airing(BaseModel):
    announcement: int
    began: datetime
    ended: datetime
    spoken: str


class OwnVoiceState(BaseModel):
    airings: list[Airing] = []


class OwnVoice(Part[OwnVoiceState]):
    name = "own_voice"

    def __init__(
        self, queue: Queue, speaker: Speaker, language: Language, key_up_seconds: float
    ) -> None:
        super().__init__(OwnVoiceState())
        self._queue = queue
        self._speaker = speaker
        self._language = language
        self.key_up_seconds = key_up_seconds

    def without(self, text: str, spoken_at: datetime, seconds: float) -> str:
        """What is left of a transcript once our own words are taken out."""
        middle = spoken_at + timedelta(seconds=seconds / 2)
        for airing in self.state.airings:
            outside = max(airing.began - middle, middle - airing.ended)
            if text and outside <= CLOCK_SKEW:
                overlaps = outside <= PATH_DELAY
                cries = partial(cries_in, self._language.interpreter)
                text = remove_echo(text, airing.spoken, self._speaker, cries, overlaps)
        return text

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case AiringBegan():
                item = self._queue.find(fact.announcement)
                ends = entry.at + timedelta(seconds=self.key_up_seconds + item.seconds)
                spoken = item.wording.spoken.text
                airing = Airing(announcement=item.id, began=entry.at, ended=ends, spoken=spoken)
                self.state.airings = [*self.state.airings, airing][-AIRINGS_KEPT:]
            case AnnouncementAired() | AiringStopped() | AiringFailed():
                for airing in self.state.airings[-1:]:
                    if airing.announcement == fact.announcement:
                        aired = isinstance(fact, AnnouncementAired)
                        airing.ended = entry.at if aired else min(entry.at, airing.ended)


@dataclass(frozen=True)
class _Gap:
    """Heard words that match none of ours, beside the words that we said at that point."""

    heard: range
    said: list[str]
    at_an_end: bool


@lru_cache(PHRASES_REMEMBERED)
def cries_in(interpreter: Interpreter, text: str) -> Counter[str]:
    events = interpreter.read(text).events
    cries = Counter[str](event.type for event in events if event.type in DISTRESS)
    # The word counts each time, and even where the grammar explains it away.
    return cries | Counter[str]({EventType.MAYDAY: _words(text).count("mayday")})


def remove_echo(
    text: str, spoken: str, speaker: Speaker, cries: Cries, overlaps: bool = True
) -> str:
    """Each word that we said accounts for one heard word, so a second "Mayday" is somebody's."""
    tokens = text.split()
    heard = [(n, word) for n, token in enumerate(tokens) for word in _words(speaker.say(token))]
    words, said = [word for _, word in heard], _words(spoken)
    runs = [
        run for run in SequenceMatcher(None, words, said, False).get_matching_blocks() if run[2] > 1
    ]
    if not runs or not _sounds_like_ours(words, said, [run.size for run in runs], overlaps):
        return text
    if len(words) < FEWEST_WORDS and cries(text):
        return text
    head, tail = runs[0].a, len(words) - runs[-1].a - runs[-1].size
    after = runs[-1].b + runs[-1].size
    gaps = [
        _Gap(range(head), said[max(runs[0].b - head - 1, 0) : runs[0].b], True),
        *(
            _Gap(range(a.a + a.size, b.a), said[a.b + a.size : b.b], False)
            for a, b in pairwise(runs)
        ),
        _Gap(range(len(words) - tail, len(words)), said[after : after + tail + 1], True),
    ]

    def written(places: range) -> str:
        first, last = max(places[0], 0), min(places[-1], len(heard) - 1)
        return " ".join(tokens[heard[first][0] : heard[last][0] + 1])

    kept = []
    for gap in (gap for gap in gaps if gap.heard):
        alone = written(gap.heard)
        # In "negative PAR", said over our own "PAR", only one of the words is left over.
        with_ours = written(range(gap.heard.start - 1, gap.heard.stop + 1))
        if cries(alone) - cries(" ".join(gap.said)):
            kept.append(alone)
        elif cries(with_ours).keys() - cries(spoken).keys():
            kept.append(with_ours)
        elif _is_another_voice([words[n] for n in gap.heard], gap):
            kept.append(alone)
    left = " ".join(kept)
    matched = {tokens[heard[n][0]] for run in runs for n in range(run.a, run.a + run.size)}
    # A unit that we have just named gives the same call sign, and its message needs it.
    is_only_a_name = sum(not any(map(str.isdigit, token)) for token in matched) < FEWEST_WORDS
    return text if left and is_only_a_name and not cries(text) - cries(left) else left


def _sounds_like_ours(words: list[str], said: list[str], runs: list[int], overlaps: bool) -> bool:
    likeness = fuzz.partial_ratio(" ".join(words), " ".join(said))
    if not overlaps:
        return sum(runs) >= FEWEST_COPIED_WORDS and likeness >= COPY_OF_OURS
    if len(words) < FEWEST_WORDS:
        return True
    return (sum(runs) >= FEWEST_WORDS and likeness >= LIKE_OURS) or sum(runs) >= SURELY_OUR_WORDS


def _is_another_voice(words: list[str], gap: _Gap) -> bool:
    heard, said = " ".join(words), " ".join(gap.said)
    if len(words) > len(gap.said) + SPARE_WORDS:
        return True
    # A few words between ours can only be ours. Anything else must sound like ours.
    return (gap.at_an_end or len(words) > FEWEST_WORDS) and fuzz.ratio(heard, said) < MISHEARD


def _words(spoken: str) -> list[str]:
    return re.findall(r"[a-z']+", spoken.lower().replace("may day", "mayday"))
