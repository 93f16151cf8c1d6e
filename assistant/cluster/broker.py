"""The connection to NATS, and the JetStream work queue that servers and workers share."""

import asyncio
import ssl
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from typing import Any

from assistant.cluster.messages import CLIPS, Lane
from assistant.errors import DeskError
from assistant.settings.cluster import ClusterSettings

try:
    from nats.aio.client import Client as Client
    from nats.aio.msg import Msg as Msg
    from nats.errors import Error, NoServersError
    from nats.js import api
    from nats.js.errors import BadRequestError, ServiceUnavailableError
except ImportError:
    raise DeskError("NATS needs the cluster extra: pip install '.[cluster]'") from None

FAULTS = (Error, OSError)
STREAM = "WATCHDESK"
REDELIVER_SECONDS = 3
"""A clip goes to another worker when its own has been silent this long."""
MOST_DELIVERIES = 3
"""So that a clip which crashes the recogniser does not bring down every worker in turn."""
KEEP_SECONDS = 60
ANSWER_SECONDS = 2
RETRY_SECONDS = 0.5
STREAM_DIFFERS = 10058
"""JetStream declares a stream again only if every setting is the same."""


class Broker:
    def __init__(self, settings: ClusterSettings) -> None:
        self._settings = settings
        self._tls = _tls_context(settings)

    async def stay_connected(
        self, session: Callable[[Client], Awaitable[None]], on_fault: Callable[[str], None]
    ) -> None:
        """Run `session` on each new connection, until it returns."""
        while True:
            try:
                async with self.connected() as client:
                    await self._declare(client)
                    return await session(client)
            except FAULTS as error:
                on_fault(describe(error))
            await asyncio.sleep(RETRY_SECONDS)

    @asynccontextmanager
    async def connected(self) -> AsyncIterator[Client]:
        settings, client = self._settings, Client()
        faults: list[Exception] = []

        async def remember(error: Exception) -> None:
            faults[:] = [error]

        secrets: dict[str, Any] = {"password": settings.nats_password, "token": settings.nats_token}
        try:
            await client.connect(
                list(settings.nats),
                error_cb=remember,
                user=settings.nats_user,
                tls=self._tls,
                allow_reconnect=False,  # a restarted broker needs its stream declared again
                max_reconnect_attempts=1,
                reconnect_time_wait=0,
                connect_timeout=ANSWER_SECONDS,
                ping_interval=ANSWER_SECONDS,
                flush_timeout=ANSWER_SECONDS,
                **{name: secret.get_secret_value() for name, secret in secrets.items() if secret},
            )
            yield client
        except NoServersError as error:
            raise (faults or [error])[0] from None
        finally:
            with suppress(*FAULTS):
                await asyncio.wait_for(client.close(), ANSWER_SECONDS)

    async def _declare(self, client: Client) -> None:
        """In memory, since the log already knows which clips are still to be heard."""
        jetstream = client.jetstream(timeout=ANSWER_SECONDS)
        stream = api.StreamConfig(
            name=STREAM,
            subjects=[f"{CLIPS}.*"],
            retention=api.RetentionPolicy.WORK_QUEUE,
            storage=api.StorageType.MEMORY,
            max_age=KEEP_SECONDS,
            num_replicas=self._settings.nats_replicas,
        )
        try:
            await jetstream.add_stream(stream)
        except BadRequestError as error:
            if error.err_code != STREAM_DIFFERS:
                raise
            await jetstream.update_stream(stream)
        for lane in Lane:
            await jetstream.add_consumer(
                STREAM,
                durable_name=lane.value,
                filter_subject=lane.subject,
                ack_policy=api.AckPolicy.EXPLICIT,
                ack_wait=REDELIVER_SECONDS,
                max_deliver=MOST_DELIVERIES,
            )


def describe(error: Exception) -> str:
    match error:
        case ssl.SSLCertVerificationError():
            return f"its certificate is not trusted: {error.verify_message}"
        case ssl.SSLError():
            return f"TLS failed: {error.reason}"
        case TimeoutError():
            return "it does not answer"
        case OSError():
            return "it cannot be reached"
        case ServiceUnavailableError():
            return "JetStream is not available"
    return (getattr(error, "description", None) or str(error)).removeprefix("nats: ").strip("'")


def _tls_context(settings: ClusterSettings) -> ssl.SSLContext | None:
    if not settings.nats_ca and not settings.nats_certificate:
        return None
    key = "nats_ca"
    try:
        context = ssl.create_default_context(cafile=settings.nats_ca)
        if settings.nats_certificate:
            key = "nats_certificate or nats_key"
            context.load_cert_chain(settings.nats_certificate, settings.nats_key, password="")
    except OSError as error:
        cause = "not a usable PEM file" if isinstance(error, ssl.SSLError) else error.strerror
        raise DeskError(f"cannot use cluster.{key}: {cause}") from None
    return context
