"""Who says it: speech synthesisers behind one signature."""

from collections.abc import Callable
from random import Random

from audio_fixtures.script.phrases import Line
from audio_fixtures.sound import Samples

Voice = Callable[[Line, Random], Samples]
