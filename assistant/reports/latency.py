"""How long speech takes to reach the board."""

from bisect import bisect_left

from pydantic import BaseModel

from assistant.desk.part import Part
from assistant.log.facts import Entry
from assistant.transmissions.facts import Heard

BOUNDS_SECONDS = (0.25, 0.5, 0.75, 1, 1.5, 2, 3, 5, 10, 30, 60, 300)


class LatencyState(BaseModel):
    counts: list[int] = [0] * (len(BOUNDS_SECONDS) + 1)
    """Transmissions by the first bound that they met. The last count is of those that met none."""
    seconds: float = 0


class Latency(Part[LatencyState]):
    name = "latency"

    def __init__(self) -> None:
        super().__init__(LatencyState())

    def apply(self, entry: Entry) -> None:
        if isinstance(heard := entry.fact, Heard) and heard.clip:
            # A feed's clock may run ahead of ours.
            seconds = max((entry.at - heard.spoken_at).total_seconds() - heard.seconds, 0)
            self.state.counts[bisect_left(BOUNDS_SECONDS, seconds)] += 1
            self.state.seconds += seconds
