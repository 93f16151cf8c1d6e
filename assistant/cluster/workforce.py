"""The server's end of the work queue: hands clips to workers, and knows who is there."""

import asyncio
import threading
import time
from concurrent.futures import Future
from contextlib import suppress
from uuid import uuid4

from pydantic import ValidationError

from asr.audio import Samples, to_pcm
from asr.call_signs import NO_CALL_SIGNS, CallSigns
from asr.recognition import Recognition
from assistant.cluster import messages
from assistant.cluster.broker import ANSWER_SECONDS, FAULTS, Broker, Client, Msg, describe
from assistant.cluster.messages import ANSWER_TO, CALL_SIGNS, Answer, Lane, Presence
from assistant.settings.cluster import ClusterSettings

WATCH_SECONDS = 0.1

Asked = Future[Recognition | None]


class Workforce:
    """Used from any thread. The connection runs on a thread of its own."""

    def __init__(self, settings: ClusterSettings) -> None:
        self.present: dict[str, Presence] = {}
        self.broker_fault: str | None = "not yet connected"
        self._broker = Broker(settings)
        self._seen_at: dict[str, float] = {}
        self._asked: dict[str, Asked] = {}
        self._answers = f"{messages.ANSWERS}.{uuid4().hex}"
        self._link: tuple[Client, asyncio.AbstractEventLoop] | None = None
        self._refusal: Exception | None = None
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="nats", daemon=True)

    @property
    def slots(self) -> int:
        return sum(worker.slots for worker in self.present.values())

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        if self._thread.is_alive():
            self._thread.join()

    def ask(self, lane: Lane, samples: Samples, call_signs: CallSigns = NO_CALL_SIGNS) -> Asked:
        """The result is None as soon as no answer can come. Cancel it to stop waiting."""
        subject, asked = f"{self._answers}.{uuid4().hex}", Asked()
        self._asked[subject] = asked
        asked.add_done_callback(lambda _: self._asked.pop(subject, None))
        if (link := self._link) and self.present:
            client, loop = link
            headers = {ANSWER_TO: subject, CALL_SIGNS: messages.as_header(call_signs)}
            sending = self._send(client, lane, to_pcm(samples), headers)
            try:
                asyncio.run_coroutine_threadsafe(sending, loop)
                return asked
            except RuntimeError:  # the loop has just closed
                sending.close()
        self._settle(subject, None)
        return asked

    def _run(self) -> None:
        asyncio.run(self._until_stopped())

    async def _until_stopped(self) -> None:
        connection = asyncio.create_task(self._broker.stay_connected(self._session, self._report))
        while not self._stopping.is_set():
            if (await asyncio.wait([connection], timeout=WATCH_SECONDS))[0]:
                self._report("a fault in Watchdesk: see the service's log")
                connection.result()  # it ends only by raising

    def _report(self, fault: str) -> None:
        self.broker_fault = fault

    async def _session(self, client: Client) -> None:
        await client.subscribe(f"{self._answers}.*", cb=self._on_answer)
        await client.subscribe(messages.PRESENCE, cb=self._on_presence)
        self._link = client, asyncio.get_running_loop()
        self.broker_fault = self._refusal = None
        try:
            while client.is_connected and not self._refusal:
                self._count_out_the_silent()
                await asyncio.sleep(WATCH_SECONDS)
            raise self._refusal or ConnectionError
        finally:
            self._link, self.present = None, {}
            self._count_out_the_silent()

    def _count_out_the_silent(self) -> None:
        since = time.monotonic() - messages.ABSENT_SECONDS
        self._seen_at = {name: at for name, at in self._seen_at.items() if at > since}
        self.present = {
            name: worker
            for name, worker in self.present.items()
            if name in self._seen_at and worker.slots
        }
        if not self.present:
            for subject in self._asked.copy():
                self._settle(subject, None)

    async def _send(self, client: Client, lane: Lane, pcm: bytes, headers: dict[str, str]) -> None:
        try:
            await client.jetstream().publish(lane.subject, pcm, ANSWER_SECONDS, headers=headers)
        except FAULTS as error:
            if self._link and self._link[0] is client:  # connect again, and declare the stream
                self._refusal = error
                self._report(describe(error))
            self._settle(headers[ANSWER_TO], None)

    async def _on_answer(self, message: Msg) -> None:
        try:
            self._settle(message.subject, Answer.model_validate_json(message.data).recognition)
        except ValidationError:
            self._settle(message.subject, None)

    async def _on_presence(self, message: Msg) -> None:
        with suppress(ValidationError):
            worker = Presence.model_validate_json(message.data)
            self._seen_at[worker.name] = time.monotonic()
            self.present = self.present | {worker.name: worker}

    def _settle(self, subject: str, recognition: Recognition | None) -> None:
        """The first answer counts. A clip that was delivered twice may get another."""
        asked = self._asked.pop(subject, None)
        if asked and asked.set_running_or_notify_cancel():
            asked.set_result(recognition)
