"""A composed announcement: everything that will be heard, in order."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from grammar.errors import GrammarError

# About four minutes of speech: room for a county's longest equipment report.
MAX_TEXT_CHARACTERS = 4000


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True)


class Say(_Frozen):
    step: Literal["say"] = "say"
    text: str


class Tone(_Frozen):
    step: Literal["tone"] = "tone"
    name: str
    hertz: tuple[float, ...]
    """More than one makes a warble."""
    seconds: float
    times: int = 1


class Page(_Frozen):
    step: Literal["page"] = "page"
    name: str
    tones: tuple[tuple[float, float], ...]
    """Hertz and seconds, one straight after another."""


class Pause(_Frozen):
    step: Literal["pause"] = "pause"
    seconds: float


Cue = Annotated[Say | Tone | Page | Pause, Field(discriminator="step")]


class Script(_Frozen):
    kind: str
    steps: tuple[Cue, ...]
    missing: tuple[str, ...] = ()
    """Fields still to be given. Each stands in the text as its [label], and it cannot air."""
    warnings: tuple[str, ...] = ()
    own_words: bool = False
    """The manual does not give these words."""

    @property
    def lines(self) -> list[str]:
        return [step.text for step in self.steps if isinstance(step, Say)]

    @property
    def text(self) -> str:
        return "\n".join(self.lines)

    def reworded(self, text: str) -> "Script":
        """The same tones around other words, line for line. Extra lines go at the end."""
        lines = [" ".join(line.split()) for line in text.splitlines() if line.strip()]
        if not any(character.isalnum() for character in text):
            raise GrammarError("the announcement has no words")
        if "[" in text or "]" in text:
            raise GrammarError("replace each [blank] with words, or fill in its field")
        check_length(text)
        steps: list[Cue] = []
        for step in self.steps:
            if not isinstance(step, Say):
                steps.append(step)
            elif lines:
                steps.append(Say(text=lines.pop(0)))
        steps += [Say(text=line) for line in lines]
        return Script(kind=self.kind, steps=tuple(steps), warnings=self.warnings, own_words=True)


def check_length(text: str) -> None:
    if len(text) > MAX_TEXT_CHARACTERS:
        raise GrammarError(f"an announcement may have at most {MAX_TEXT_CHARACTERS} characters")
