"""What `watchdesk doctor` checks of PostgreSQL, NATS and the workers."""

import asyncio
from collections.abc import Iterator
from contextlib import suppress

from pydantic import ValidationError
from sqlalchemy import Engine

from assistant.cluster import messages
from assistant.cluster.standby import refuse_if_unmoved
from assistant.errors import DeskError
from assistant.log.store import Log
from assistant.settings import Settings
from assistant.settings.cluster import ClusterSettings


def check(settings: Settings) -> Iterator[tuple[str, str | None]]:
    if settings.cluster.nats:
        workers = asyncio.run(_workers_present(settings.cluster))
        yield "NATS answers, with JetStream", None
        for name, slots in sorted(workers.items()):
            yield f"Worker {name}: {slots} at a time", None
        if not workers:
            yield "Workers", "none is running: start watchdesk worker"


def check_database(settings: Settings, engine: Engine) -> tuple[str, str | None]:
    from assistant.cluster.lease import active_machine  # needs the cluster extra

    refuse_if_unmoved(settings.data, Log(engine))
    return f"Database: PostgreSQL, with {active_machine(engine) or 'no server'} active", None


async def _workers_present(settings: ClusterSettings) -> dict[str, int]:
    from assistant.cluster.broker import FAULTS, Broker, Msg, describe  # needs the cluster extra

    workers: dict[str, int] = {}

    async def note(message: Msg) -> None:
        with suppress(ValidationError):
            worker = messages.Presence.model_validate_json(message.data)
            workers[worker.name] = worker.slots

    try:
        async with Broker(settings).connected() as client:
            await client.subscribe(messages.PRESENCE, cb=note)
            await client.jetstream().account_info()
            await asyncio.sleep(messages.ABSENT_SECONDS)
    except FAULTS as error:
        raise DeskError(f"NATS cannot be used ({describe(error)})") from None
    return workers
