"""A worker's end of the work queue: takes clips, recognises them and answers."""

import asyncio
import logging
import os
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import numpy as np

from assistant.cluster import messages
from assistant.cluster.broker import STREAM, Broker, Client, Msg
from assistant.cluster.messages import Answer, Lane, Presence
from assistant.recogniser import AnyRecogniser

logger = logging.getLogger(__name__)

FETCH_SECONDS = 1.0
PROGRESS_SECONDS = 0.5
"""How often it tells JetStream that a clip is still in hand."""


class RecognitionWorker:
    def __init__(self, broker: Broker, recogniser: AnyRecogniser, stop: threading.Event) -> None:
        self._broker = broker
        self._recogniser = recogniser
        self._stop = stop
        self._name = f"{socket.gethostname()}:{os.getpid()}"
        self._threads = ThreadPoolExecutor(len(Lane) * recogniser.workers, "recogniser")
        self._fault: str | None = None
        self._heard = 0

    def run(self) -> None:
        """Work until `stop` is set, then finish the clips in hand."""
        with self._threads, suppress(_StoppedError):
            asyncio.run(self._broker.stay_connected(self._session, self._report))
        logger.info("stopped after %d clips", self._heard)

    def _report(self, fault: str) -> None:
        if self._stop.is_set():
            raise _StoppedError
        if fault != self._fault:
            logger.warning("NATS cannot be used (%s): retrying", fault)
        self._fault = fault

    async def _session(self, client: Client) -> None:
        logger.info("taking clips as %s, %d at a time", self._name, self._recogniser.workers)
        self._fault = None
        slots = range(self._recogniser.workers)
        tasks = [asyncio.create_task(self._work(client, lane)) for lane in Lane for _ in slots]
        tasks.append(asyncio.create_task(self._be_present(client)))
        try:
            await asyncio.gather(*tasks)
            await self._announce(client, slots=0)
        finally:
            for task in tasks:
                task.cancel()

    async def _be_present(self, client: Client) -> None:
        while not self._stop.is_set():
            await self._announce(client, self._recogniser.workers)
            await asyncio.sleep(messages.PRESENCE_SECONDS)

    async def _announce(self, client: Client, slots: int) -> None:
        presence = Presence(name=self._name, slots=slots)
        await client.publish(messages.PRESENCE, presence.model_dump_json().encode())

    async def _work(self, client: Client, lane: Lane) -> None:
        queue = await client.jetstream().pull_subscribe_bind(lane.value, STREAM)
        while not self._stop.is_set():
            with suppress(TimeoutError):
                for clip in await queue.fetch(1, FETCH_SECONDS):
                    await self._answer(client, lane, clip)

    async def _answer(self, client: Client, lane: Lane, clip: Msg) -> None:
        answer = asyncio.wrap_future(self._threads.submit(self._hear, lane, clip))
        while not (await asyncio.wait([answer], timeout=PROGRESS_SECONDS))[0]:
            await clip.in_progress()
        if answer_to := (clip.headers or {}).get(messages.ANSWER_TO):
            await client.publish(answer_to, answer.result().model_dump_json().encode())
        await clip.ack()
        self._heard += 1

    def _hear(self, lane: Lane, clip: Msg) -> Answer:
        try:
            samples = np.frombuffer(clip.data, "<i2").astype(np.float32) / np.float32(32768)
            call_signs = messages.from_header((clip.headers or {}).get(messages.CALL_SIGNS))
            return Answer(recognition=lane.hear(self._recogniser, samples, call_signs))
        except Exception:  # the server tries the clip itself, and sets it aside if that fails too
            logger.exception("a clip could not be recognized")
            return Answer(recognition=None)


class _StoppedError(Exception):
    """Told to stop while there is no connection."""
