"""What the recogniser made of a clip."""

import re
from typing import Literal, Self, TypeAlias

from pydantic import BaseModel, ConfigDict, Field

SUSPECT = 0.05  # Distress evidence that is worth a place at the head of the queue.

UNCLEAR = "[unclear]"
"""Stands in a transcript for speech that could not be made out."""
GARBLE = "..."
"""The one token with which the adapter is taught to give up, and which is shown as `UNCLEAR`."""
MAYDAY = re.compile(r"\bmay[ -]?day", re.IGNORECASE)

Flaw: TypeAlias = Literal["cut_off", "stepped_on"]


def says_mayday(text: str) -> bool:
    return MAYDAY.search(text) is not None


class Hypothesis(BaseModel):
    model_config = ConfigDict(frozen=True)

    text: str
    probability: float = Field(ge=0, le=1)


class Recognition(BaseModel):
    model_config = ConfigDict(frozen=True)

    text: str
    """The transcript to show; empty for noise."""
    hypotheses: tuple[Hypothesis, ...] = ()
    """What may have been said, `text` first. The shortfall from 1 is what was not explored."""
    word_probabilities: tuple[float, ...] = ()
    """One for each word of `text`, where the hypotheses leave much unexplored."""
    distress: float = Field(default=0, ge=0, le=1)
    """The chance that MAYDAY was said, whether or not any transcript has the word."""
    flaw: Flaw | None = None
    """Why a word may be missing, however sure the rest is."""

    @classmethod
    def typed(cls, text: str) -> Self:
        """Words that a person typed, and so are in no doubt."""
        return cls(text=text, hypotheses=(Hypothesis(text=text, probability=1),))
