"""A webhook signed as Standard Webhooks prescribes."""

from datetime import UTC, datetime

from standardwebhooks import Webhook

from assistant.links.errors import LinkError, LinkHaltedError
from assistant.links.outbox.facts import Message
from assistant.links.wire import Reply, exchange
from assistant.settings.links import WebhookSettings

GONE = 410


class WebhookLink:
    def __init__(self, settings: WebhookSettings, timeout_seconds: float) -> None:
        self._url = settings.url.get_secret_value()
        self._signer = Webhook(settings.secret.get_secret_value())
        self._timeout = timeout_seconds

    def send(self, message_id: str, message: Message) -> None:
        body, now = message.model_dump_json(), datetime.now(UTC)
        headers = {
            "content-type": "application/json",
            "webhook-id": message_id,
            "webhook-timestamp": str(int(now.timestamp())),
            "webhook-signature": self._signer.sign(message_id, now, body),
        }
        self._ask("POST", content=body.encode(), headers=headers).require_success()

    def check(self) -> None:
        """OPTIONS, because some receivers act on a mere GET. Any answer of its own will do."""
        reply = self._ask("OPTIONS")
        if reply.status in (502, 503, 504) or 300 <= reply.status < 400:
            raise LinkError(f"it answers HTTP {reply.status}")

    def _ask(self, method: str, **options: object) -> Reply:
        reply = exchange(method, self._url, self._timeout, **options)
        if reply.status == GONE:
            raise LinkHaltedError(
                "it wants no more messages (HTTP 410); send one by hand to resume"
            )
        return reply
