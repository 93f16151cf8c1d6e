"""Real NATS and real workers' loops. The recognisers only say who they are and what they got."""

import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import numpy as np
import pytest

from asr.call_signs import CallSigns
from asr.errors import AsrError
from asr.recognition import Recognition
from assistant.cluster import recogniser as recogniser_module
from assistant.cluster.broker import STREAM, Broker
from assistant.cluster.checks import check
from assistant.cluster.messages import Lane
from assistant.cluster.recogniser import ClusterRecogniser
from assistant.cluster.worker import RecognitionWorker
from assistant.cluster.workforce import Workforce
from assistant.errors import DeskError
from assistant.settings import Settings
from assistant.settings.cluster import ClusterSettings
from tests.support.certificates import make_certificate
from tests.support.processes import Nats
from tests.support.waiting import wait_until

pytestmark = pytest.mark.cluster

CLIP = np.full(1600, 0.25, np.float32)
STICKS = np.full(1600, 0.5, np.float32)


class NamedEar:
    workers = 1

    def __init__(self, name, broken=False):
        self.name, self.broken = name, broken
        self.heard = []
        self.let_go = threading.Event()

    def recognise(self, samples, urgent=False, call_signs=None):
        self.heard.append(samples)
        self.call_signs = call_signs
        if self.broken:
            raise AsrError("broken")
        if self.name != "server" and samples[0] == STICKS[0]:
            self.let_go.wait(100)
        return Recognition(text=self.name)

    def screen(self, samples):
        return Recognition(text=f"{self.name} screened")


@contextmanager
def working(settings, recogniser):
    stop = threading.Event()
    thread = threading.Thread(target=RecognitionWorker(Broker(settings), recogniser, stop).run)
    thread.start()
    try:
        yield recogniser
    finally:
        recogniser.let_go.set()
        stop.set()
        thread.join()


@contextmanager
def listening(settings, local=None):
    workforce = Workforce(settings)
    workforce.start()
    try:
        yield ClusterRecogniser(workforce, local or NamedEar("server"))
    finally:
        workforce.stop()


@pytest.fixture(autouse=True)
def patient(monkeypatch):
    """So that a busy machine does not pass for a slow worker."""
    for lane in Lane:
        monkeypatch.setitem(recogniser_module.PATIENCE_SECONDS, lane, 100)


@pytest.fixture
def nats(tmp_path):
    with Nats(tmp_path) as server:
        yield server


@pytest.fixture
def settings(nats):
    return ClusterSettings(nats=nats.url)


@pytest.fixture
def pair(settings):
    with listening(settings) as recogniser, working(settings, NamedEar("worker")) as worker:
        wait_until(lambda: recogniser.workforce.present)
        yield recogniser, worker


def test_a_worker_gets_the_longest_clip_and_a_large_roster_unchanged(pair):
    recogniser, worker = pair
    longest = (np.arange(25 * 16000) % 65536 - 32768).astype(np.float32) / 32768
    roster = CallSigns(units=[f"Engine {n}" for n in range(10_000)], expected={"Engine 22"})
    assert recogniser.recognise(longest, call_signs=roster).text == "worker"
    assert worker.call_signs == roster
    assert np.array_equal(worker.heard[0], longest)
    assert recogniser.screen(CLIP).text == "worker screened"


def test_an_emergency_does_not_wait_behind_routine_clips(pair):
    recogniser, worker = pair
    with ThreadPoolExecutor() as threads:
        routine = [threads.submit(recogniser.recognise, STICKS) for _ in range(3)]
        wait_until(lambda: worker.heard)
        assert recogniser.recognise(CLIP, urgent=True).text == "worker"
        assert not any(each.done() for each in routine)
        worker.let_go.set()
    assert [each.result().text for each in routine] == ["worker"] * 3


def test_the_server_does_not_wait_long_for_a_worker_with_an_emergency(pair, monkeypatch):
    monkeypatch.setitem(recogniser_module.PATIENCE_SECONDS, Lane.EMERGENCY, 0.1)
    assert pair[0].recognise(STICKS, urgent=True).text == "server"


def test_a_clip_that_a_worker_dies_with_goes_to_another(settings, pair):
    async def take_a_clip_and_vanish():
        async with Broker(settings).connected() as client:
            queue = await client.jetstream().pull_subscribe_bind(Lane.ROUTINE.value, STREAM)
            await queue.fetch(1, 60)

    recogniser, worker = pair
    recogniser.workforce.ask(Lane.ROUTINE, STICKS)  # keeps the living worker busy
    wait_until(lambda: worker.heard)
    orphan = recogniser.workforce.ask(Lane.ROUTINE, CLIP)
    asyncio.run(take_a_clip_and_vanish())
    worker.let_go.set()
    assert orphan.result(60).text == "worker"


def test_the_server_hears_alone_while_the_broker_is_down_and_then_goes_back(nats, pair):
    recogniser, worker = pair
    with ThreadPoolExecutor() as threads:
        in_hand = threads.submit(recogniser.recognise, STICKS)
        wait_until(lambda: worker.heard)
        nats.kill()
        assert in_hand.result().text == "server"
    assert (recogniser.recognise(CLIP).text, recogniser.workers) == ("server", 1)
    worker.let_go.set()
    nats.start()
    wait_until(lambda: recogniser.recognise(CLIP).text == "worker")
    assert (recogniser.workforce.broker_fault, recogniser.workers) == (None, 2)


def test_a_hung_broker_is_given_up_on(nats, pair):
    with nats.process.frozen():
        assert pair[0].recognise(CLIP).text == "server"
    wait_until(lambda: pair[0].recognise(CLIP).text == "worker")


def test_a_clip_that_breaks_a_worker_is_tried_on_the_server(settings):
    local = NamedEar("server")
    with (
        listening(settings, local) as recogniser,
        working(settings, NamedEar("worker", broken=True)),
    ):
        wait_until(lambda: recogniser.workforce.present)
        assert recogniser.recognise(CLIP).text == "server"
        assert recogniser.let_down_at > 0
        local.broken = True
        with pytest.raises(AsrError):
            recogniser.recognise(CLIP)


def refusal(tmp_path, **cluster):
    with pytest.raises(DeskError) as caught:
        list(check(Settings(data=tmp_path, profile="bucks", cluster=cluster)))
    return str(caught.value)


def test_credentials_and_mutual_tls(tmp_path):
    certificate, key = make_certificate(tmp_path, "broker")
    ours, our_key = make_certificate(tmp_path, "centre")
    tls = ["--tlsverify", "--tlscert", certificate, "--tlskey", key, "--tlscacert", ours]
    with Nats(tmp_path, "--user", "desk", "--pass", "right", *tls) as nats:
        good = {"nats": nats.url, "nats_user": "desk", "nats_password": "right"}
        good |= {"nats_ca": certificate, "nats_certificate": ours, "nats_key": our_key}
        settings = ClusterSettings(**good)
        with listening(settings) as recogniser, working(settings, NamedEar("worker")):
            wait_until(lambda: recogniser.recognise(CLIP).text == "worker")
        assert "Authorization" in refusal(tmp_path, **good | {"nats_password": "wrong"})
        assert "not trusted" in refusal(tmp_path, **good | {"nats_ca": ours})
        assert "nats_ca: No such file" in refusal(tmp_path, **good | {"nats_ca": tmp_path / "no"})


def test_a_token_is_not_sent_in_the_clear_when_tls_was_asked_for(tmp_path):
    with Nats(tmp_path, "--auth", "right") as nats:
        secure = nats.url.replace("nats:", "tls:")
        assert "secure connection" in refusal(tmp_path, nats=secure, nats_token="right")
        with listening(ClusterSettings(nats=nats.url, nats_token="right")) as recogniser:
            wait_until(lambda: recogniser.workforce.broker_fault is None)
