"""Work on a live transmission before it has ended."""

import threading
from concurrent.futures import Future

from asr.audio import to_wav
from asr.recogniser import SCREEN_SECONDS
from asr.recognition import SUSPECT, Recognition
from assistant.desk.desk import Desk
from assistant.log.clips import Clips
from assistant.recogniser import AnyRecogniser
from assistant.traffic.reader import Reader
from assistant.traffic.triage import OpenTransmission, PausedTransmission
from assistant.transmissions.facts import DistressSignalled

RESULTS_KEPT = 16  # One is claimed within a second, or never, because the speaker went on.


class EarlyHearing:
    def __init__(
        self,
        desk: Desk,
        clips: Clips,
        recogniser: AnyRecogniser,
        reader: Reader,
        reading: threading.Lock,
    ) -> None:
        self._desk = desk
        self._clips = clips
        self._recogniser = recogniser
        self._reader = reader
        self._reading = reading
        self._results: dict[bytes, Future[Recognition | None]] = {}
        self._results_lock = threading.Lock()

    def look_for_distress(self, ongoing: OpenTransmission) -> None:
        latest = ongoing.last(SCREEN_SECONDS)
        screened = self._recogniser.screen(latest.samples)
        with self._reading:
            events = self._reader.read_early(screened, latest)
        if all(event.type in ongoing.signalled for event in events):
            return
        if latest.at > ongoing.at:  # it may have cut "cancel the" from "mayday"
            wider = self._recogniser.screen(ongoing.samples)
            with self._reading:
                if (found := self._reader.read_early(wider, ongoing)) or wider.distress >= SUSPECT:
                    events = found
        if news := [event for event in events if event.type not in ongoing.signalled]:
            ongoing.signalled.update(event.type for event in news)
            clip = self._clips.save(to_wav(ongoing.samples), self._desk.now())
            where = {
                "channel": ongoing.channel,
                "radio_id": ongoing.turn.radio_id,
                "clip": clip,
                "spoken_at": ongoing.at,
            }
            self._desk.record(*(DistressSignalled(type=e.type, unit=e.unit, **where) for e in news))

    def recognise_ahead(self, paused: PausedTransmission) -> None:
        result: Future[Recognition | None] = Future()
        with self._results_lock:
            self._results[to_wav(paused.samples)] = result
            if len(self._results) > RESULTS_KEPT:
                del self._results[next(iter(self._results))]
        try:
            call_signs = self._reader.call_signs()
            result.set_result(self._recogniser.recognise(paused.samples, call_signs=call_signs))
        except Exception:  # the stored clip is tried in its turn, which reports the fault
            result.set_result(None)

    def result_for(self, wav: bytes) -> Recognition | None:
        """What was made, in a pause, of exactly this audio, once it has finished."""
        with self._results_lock:
            result = self._results.pop(wav, None)
        return result.result() if result else None
