"""Push notifications through an ntfy server."""

import json

from assistant.links.errors import LinkError
from assistant.links.notify.wording import CALLS_FOR_ACTION
from assistant.links.outbox.facts import Message
from assistant.links.wire import ALERT_TIMEOUT, Reply, exchange
from assistant.settings.links import NtfySettings

URGENT, HIGH, QUIET = 5, 4, 2
"""ntfy's priorities. Only the first can break through a phone's silent mode."""


class NtfyLink:
    def __init__(self, settings: NtfySettings) -> None:
        self._server = settings.url.get_secret_value().rstrip("/")
        self._topic = settings.topic.get_secret_value()
        token = settings.token
        self._headers = {"Authorization": f"Bearer {token.get_secret_value()}"} if token else {}

    def send(self, message_id: str, message: Message) -> None:
        """As JSON, so that no transcript or unit name ever stands in a header."""
        data = message.data
        priority, tag = QUIET, "white_check_mark"
        if message.type in CALLS_FOR_ACTION:
            priority, tag = HIGH if data["level"] == "possible" else URGENT, "rotating_light"
        body = {
            "topic": self._topic,
            "title": data["title"],
            "message": data["text"],
            "priority": priority,
            "tags": ["test_tube" if data["test"] else tag],
            **({"click": data["url"]} if data["url"] else {}),
        }
        # A sign-in page in front of the server also answers 200.
        if not _field(self._ask("POST", "/", json=body), "id"):
            raise LinkError("the answer is not from an ntfy server")

    def check(self) -> None:
        if _field(self._ask("GET", "/v1/health"), "healthy") is not True:
            raise LinkError("the answer is not from a healthy ntfy server")

    def _ask(self, method: str, path: str, **options: object) -> Reply:
        url = self._server + path
        reply = exchange(method, url, ALERT_TIMEOUT, headers=self._headers, **options)
        reply.require_success()
        return reply


def _field(reply: Reply, name: str) -> object:
    try:
        return json.loads(reply.body)[name]
    except (ValueError, TypeError, KeyError, RecursionError):
        return None
