"""Words in, events out."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grammar.analysis.chunker import chunk
from grammar.analysis.voices import find_voices
from grammar.callsigns.directory import Directory
from grammar.callsigns.finder import Finder
from grammar.callsigns.scheme import Scheme
from grammar.conversation import Context, Conversation
from grammar.dispatch.reader import Dispatches, DispatchReader
from grammar.events import DISTRESS, Action, Event, EventType
from grammar.meaning.claims import find_claims
from grammar.meaning.command import command_events
from grammar.meaning.corrections import apply_corrections
from grammar.meaning.distress import distress_events
from grammar.meaning.evidence import named_owner
from grammar.meaning.exchange import addressed_units, hail_events, next_conversation
from grammar.meaning.mayday import what_is_told
from grammar.meaning.orders import order_events
from grammar.meaning.reports import size_up_events, term_events
from grammar.meaning.requests import request_events, upgrade_events
from grammar.meaning.status_events import status_events
from grammar.meaning.subjects import Claim
from grammar.meaning.utterance import PassedOver, Utterance
from grammar.profile import Profile
from grammar.roster import Roster
from grammar.statuses import load_statuses
from grammar.trouble.lexicon import Lexicon
from grammar.trouble.signals import find_signals
from grammar.trouble.wording import features, load_wording
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.forms import Form
from grammar.vocabulary.matcher import PhraseFinder
from grammar.vocabulary.terms import load_vocabulary
from grammar.words import plain_words, split_words

__all__ = ["Context", "Conversation", "Interpreter", "Reading"]


@dataclass(frozen=True)
class Reading:
    events: tuple[Event, ...]
    """Distress first, then in the order spoken."""
    conversation: Conversation
    """To be given back with the channel's next transmission."""
    from_dispatcher: bool = False
    speaker: str | None = None
    addressed: tuple[str, ...] = ()
    """The units that the dispatcher spoke to."""
    passed_over: tuple[PassedOver, ...] = ()


class Interpreter:
    """Holds nothing that changes, so threads and channels can share one."""

    def __init__(
        self, profile: Profile, roster: Roster | None = None, streets: Sequence[str] = ()
    ) -> None:
        self.profile = profile
        self.statuses = load_statuses(profile)
        self.vocabulary = load_vocabulary(profile)
        self.troubles = Lexicon(profile)
        self.wording = load_wording(profile)
        self._directory = Directory(profile.section("callsigns", Scheme), roster)
        self._phrases = PhraseFinder(self.vocabulary, self._directory.first_words)
        self._dispatches = DispatchReader(profile, self._directory, streets)

    @property
    def roster(self) -> Roster | None:
        """The roster with its units named as events name them: "E22" is "Engine 22"."""
        return self._directory.roster

    def unit_named(self, text: str) -> str | None:
        """The one unit that a typed call sign names, or None if there is none or a choice."""
        if self.roster and text.strip() in self.roster:
            return text.strip()
        words = split_words(text)
        finder = Finder(self._directory, words)
        found = (finder.at(0) or finder.bare(0)) if words else None
        if found is None or found[0].doubts or found[0].rivals:
            return None
        # A radio's tag may go on: "E22 Portable 3".
        rest = [self.vocabulary.entries.get((word.text,)) for word in words[found[1] :]]
        return found[0].name if not rest or (rest[0] and Cue.PORTABLE in rest[0].cues) else None

    def place_in(self, text: str) -> str | None:
        """Where in or around a building the words say that somebody is."""
        return what_is_told(chunk(text, self._phrases, self._directory, ()), ()).location

    def is_a_fireground(self, channel: str) -> bool:
        """Whether a channel's name marks it as one that crews work on at a scene."""
        return any(
            Form.FIREGROUND_CHANNEL in self.vocabulary.forms.of(w) for w in plain_words(channel)
        )

    def features_of(self, text: str) -> frozenset[str]:
        """What the classifier of calls for help sees in a transmission, for training it."""
        line = chunk(text, self._phrases, self._directory, ())
        return features(line, find_signals(line, self.troubles))

    def read(self, text: str, context: Context | None = None) -> Reading:
        context = context or Context()
        context = replace(context, conversation=context.conversation.as_of(context.at))
        line = chunk(text, self._phrases, self._directory, context.conversation.in_mind)
        voices = find_voices(line, self._directory.scheme)
        like = self._phrases.hospital_like
        heard = Utterance(line, voices, context, self._directory, self.statuses, like)
        claims, withdrawals = apply_corrections(heard, find_claims(heard))
        events = _events(
            heard, distress_events(heard, self.troubles, self.wording), claims, withdrawals
        )
        addressed = addressed_units(heard, events)
        speaker = heard.speaker(0) if voices and addressed is None else None
        reading = Reading(
            tuple(events),
            next_conversation(heard, events, claims, addressed),
            from_dispatcher=addressed is not None,
            speaker=named_owner(heard, speaker).unit if speaker else context.speaker,
            addressed=tuple(sign.name for sign in addressed or ()),
            passed_over=tuple(heard.passed_over),
        )
        return _with_dispatches(reading, self._dispatches.read(text, context), context)


def _with_dispatches(reading: Reading, dispatches: Dispatches, context: Context) -> Reading:
    """A dispatch is full of call signs and radio terms, and none of them is a report."""
    events = dispatches.over(reading.events) if dispatches.found else reading.events
    if dispatches.found and all(event.type is EventType.DISPATCH for event in events):
        before = context.conversation
        after = Conversation(before.waiting, reports=before.reports, dispatch=dispatches.so_far)
        return Reading(events, after, from_dispatcher=True)
    after = replace(reading.conversation, dispatch=dispatches.so_far)
    return replace(reading, events=events, conversation=after)


def _events(
    heard: Utterance, distress: list[Event], claims: list[Claim], withdrawals: list[Event]
) -> list[Event]:
    kinds = {event.type for event in distress if event.action is not Action.NOTE}
    events = [
        *distress,
        *withdrawals,
        *status_events(heard, claims),
        *order_events(heard, claims),
        *upgrade_events(heard),
        *term_events(heard),
        *size_up_events(heard),
        *command_events(heard),
    ]
    if not kinds & {EventType.MAYDAY, EventType.PRIORITY}:  # their needs are part of the call
        events += request_events(heard)
    events.sort(key=lambda event: (event.type not in DISTRESS, event.spans[-1]))
    return events or hail_events(heard)
