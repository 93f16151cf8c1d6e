"""The work queue, against what JetStream's manual says of it."""

import asyncio

import pytest

from assistant.cluster.broker import KEEP_SECONDS, STREAM, Broker
from assistant.settings.cluster import ClusterSettings
from tests.support.processes import Nats

pytestmark = pytest.mark.cluster


def test_a_stream_that_was_declared_with_other_settings_is_brought_into_line(tmp_path):
    async def alter(client):
        config = (await client.jetstream().stream_info(STREAM)).config
        await client.jetstream().update_stream(config.evolve(max_age=10 * KEEP_SECONDS))

    async def look(client):
        ages.append((await client.jetstream().stream_info(STREAM)).config.max_age)

    ages = []
    with Nats(tmp_path) as nats:
        for session in (alter, look):
            asyncio.run(Broker(ClusterSettings(nats=nats.url)).stay_connected(session, pytest.fail))
    assert ages == [KEEP_SECONDS]
