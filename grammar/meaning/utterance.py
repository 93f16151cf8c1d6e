"""One analysed transmission, with all that is known around it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from grammar.analysis.line import Line
from grammar.analysis.moods import Obstacle
from grammar.analysis.voices import Side, Voice
from grammar.callsigns.directory import Directory
from grammar.callsigns.sign import CallSign
from grammar.conversation import Context
from grammar.statuses import StatusVocabulary
from grammar.vocabulary.cues import Cue
from grammar.vocabulary.forms import Form


@dataclass(frozen=True)
class PassedOver:
    """A radio term that gave no event."""

    words: str
    why: Obstacle


@dataclass
class Utterance:
    line: Line
    voices: list[Voice]
    context: Context
    directory: Directory
    statuses: StatusVocabulary
    hospital_like: Callable[[str], str | None]
    passed_over: list[PassedOver] = field(default_factory=list)

    def pass_over(self, index: int, why: Obstacle) -> None:
        self.passed_over.append(PassedOver(self.line.quote(index, index), why))

    def from_dispatcher(self, index: int) -> bool:
        return self.voices[index].side is Side.DISPATCHER and self.context.speaker is None

    def is_subject(self, index: int) -> bool:
        """Whether a unit stands here, and is not merely spoken to or of."""
        return bool(self.line[index].signs) and not self.voices[index].is_object

    @cached_property
    def is_a_dispatch(self) -> bool:
        """It sends units to a call, an address or a box, and nobody in it speaks for themselves."""
        line = self.line
        if self.context.speaker or any(voice.side is Side.FIELD for voice in self.voices):
            return False
        if any(piece.has(Cue.WE, Cue.PLEASE, Cue.COMMAND) for piece in line):
            return False
        for index, piece in enumerate(line):
            if piece.status and line[index - 1].signs:
                return False
            if (
                piece.has(Cue.TO)
                and line[index - 1].signs
                and line[index + 1].is_a(Form.INDEFINITE)
            ):
                return True  # "Engine 5, to a vehicle fire"
            street = any(line[i].has(Cue.STREET) for i in islice(line.rightward(index), 3))
            if piece.number and (street or line[index - 1].ends_with(Form.BOX)):
                return True
        return False

    @cached_property
    def _first_speakers(self) -> tuple[CallSign, ...]:
        return next((voice.speakers for voice in self.voices if voice.speakers), ())

    def speaker(self, index: int) -> CallSign | None:
        """The unit that has named itself by this point, or else that does so later."""
        speakers = self.voices[index].speakers or self._first_speakers
        if not speakers:
            return None
        return speakers[-1 if self.directory.scheme.named_first == "called" else 0]
