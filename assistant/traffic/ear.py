"""What the pipeline needs of a recogniser, whether it runs here or on other machines."""

from typing import Protocol

from asr.audio import Samples
from asr.recognition import Recognition


class Ear(Protocol):
    @property
    def workers(self) -> int:
        """How many routine clips are worth having in hand at this moment."""

    def recognise(self, samples: Samples, urgent: bool = False) -> Recognition: ...

    def screen(self, samples: Samples) -> Recognition: ...
