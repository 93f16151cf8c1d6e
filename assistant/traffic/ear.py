"""What the pipeline needs of a recogniser, whether it runs here or on other machines."""

from typing import Protocol

from asr.audio import Samples
from asr.recognition import Recognition


class Ear(Protocol):
    def recognise(self, samples: Samples) -> Recognition: ...

    def screen(self, samples: Samples) -> Recognition: ...
