"""Work on a live transmission before it has ended."""

import threading
from concurrent.futures import Future

from asr.audio import to_wav
from asr.recogniser import SCREEN_SECONDS
from asr.recognition import SUSPECT, Recognition
from assistant.centre import Centre
from assistant.traffic.facts import DistressSignalled
from assistant.traffic.reader import Reader
from assistant.traffic.triage import Glimpse, HeadStart

HEAD_STARTS_KEPT = 16  # One is claimed within a second, or never, because the speaker went on.


class EarlyHearing:
    def __init__(self, centre: Centre, reader: Reader, reading: threading.Lock) -> None:
        self._centre = centre
        self._reader = reader
        self._reading = reading
        self._results: dict[bytes, Future[Recognition | None]] = {}
        self._results_lock = threading.Lock()

    def look_for_distress(self, glimpse: Glimpse) -> None:
        ear, latest = self._centre.ear, glimpse.last(SCREEN_SECONDS)
        screened = ear.screen(latest.samples)
        with self._reading:
            events = self._reader.read_early(screened, latest)
        if all(event.type in glimpse.signalled for event in events):
            return
        if latest.at > glimpse.at:  # it may have cut "cancel the" from "mayday"
            wider = ear.screen(glimpse.samples)
            with self._reading:
                if (found := self._reader.read_early(wider, glimpse)) or wider.distress >= SUSPECT:
                    events = found
        if news := [event for event in events if event.type not in glimpse.signalled]:
            glimpse.signalled.update(event.type for event in news)
            desk = self._centre.desk
            clip = self._centre.clips.save(to_wav(glimpse.samples), desk.now())
            where = {"channel": glimpse.channel, "radio_id": glimpse.turn.radio_id, "clip": clip}
            desk.record(*(DistressSignalled(type=e.type, unit=e.unit, **where) for e in news))

    def recognise_ahead(self, head_start: HeadStart) -> None:
        result: Future[Recognition | None] = Future()
        with self._results_lock:
            self._results[to_wav(head_start.samples)] = result
            if len(self._results) > HEAD_STARTS_KEPT:
                del self._results[next(iter(self._results))]
        try:
            result.set_result(self._centre.ear.recognise(head_start.samples))
        except Exception:  # the stored clip is tried in its turn, which reports the fault
            result.set_result(None)

    def result_for(self, wav: bytes) -> Recognition | None:
        """What a head start made of exactly this audio, once it has finished."""
        with self._results_lock:
            result = self._results.pop(wav, None)
        return result.result() if result else None
