"""Adds what the metrics and the service's log need to a centre."""

from assistant.centre import Centre
from assistant.upkeep.latency import Latency
from assistant.upkeep.logs import log_alarm


def install(centre: Centre) -> None:
    centre.desk.add(Latency())
    centre.desk.listen(log_alarm)
