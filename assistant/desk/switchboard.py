"""The workers that come and go with the settings: one for each feed and link."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from assistant.desk.worker import Worker


@dataclass(frozen=True)
class Plug:
    name: str
    settings: object
    """While these stay the same, its worker is left alone."""
    make: Callable[[], Worker]
    tidy: Callable[[], object]
    """Takes away its alarm and its row on the console, once it has stopped."""


class Switchboard:
    """For one thread at a time, though any may read `workers`."""

    def __init__(self) -> None:
        self._plugged: dict[str, tuple[Plug, Worker]] = {}

    @property
    def workers(self) -> list[Worker]:
        return [worker for _, worker in list(self._plugged.values())]

    def connect(self, plugs: Iterable[Plug]) -> list[Worker]:
        """Stop what is no longer wanted as it is. Returns the new workers, not yet started."""
        wanted = {plug.name: plug for plug in plugs}
        for name, (plug, worker) in list(self._plugged.items()):
            if name not in wanted or wanted[name].settings != plug.settings:
                worker.stop()
                plug.tidy()
                worker.desk.alarm(f"worker:{worker.name}", None)
                del self._plugged[name]
        new = {n: (plug, plug.make()) for n, plug in wanted.items() if n not in self._plugged}
        self._plugged |= new
        return [worker for _, worker in new.values()]
