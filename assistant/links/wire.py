"""HTTP to the outside, with limits of time and size, and failures sorted by what to do next."""

import logging
import ssl
import time
from dataclasses import dataclass
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from functools import cache
from importlib.metadata import version
from typing import Any

import httpx

from assistant.links.errors import LinkError, MessageRefusedError

ALERT_TIMEOUT = 5
"""Seconds. Short, because a second try often gets through where the first hangs."""
CAD_TIMEOUT = 15
LARGEST_REPLY = 8 * 2**20
LONGEST_WAIT = 120
"""Seconds. A server that asks for more is asked again anyway."""
WAIT_WHEN_DOWN = 1
"""Seconds between any two tries, however many units have something waiting."""
WAIT_WHEN_MISCONFIGURED = 30
"""Seconds. Servers ban an address that keeps knocking with a wrong key."""
SLOW_DOWN = (429, 502, 503, 504)

# httpx logs each URL, and a URL can hold a key.
logging.getLogger("httpx").setLevel(logging.WARNING)


@dataclass(frozen=True)
class Reply:
    status: int
    headers: httpx.Headers
    body: bytes

    def require_success(self) -> None:
        status = self.status
        if 200 <= status < 300:
            return
        if status in (401, 403):
            raise LinkError(f"access refused (HTTP {status})", WAIT_WHEN_MISCONFIGURED)
        if status in (404, 405) or 300 <= status < 400:
            raise LinkError(f"not at this address (HTTP {status})", WAIT_WHEN_MISCONFIGURED)
        if status in (408, 425, 429) or status >= 500:
            wait = max(self._retry_after(), WAIT_WHEN_DOWN if status in SLOW_DOWN else 0)
            raise LinkError(f"the server is not ready (HTTP {status})", wait)
        raise MessageRefusedError(f"the message was refused (HTTP {status})")

    def _retry_after(self) -> float:
        asked = self.headers.get("retry-after", "0").strip()
        try:
            if asked.isdecimal():
                return min(int(asked), LONGEST_WAIT)
            seconds = (parsedate_to_datetime(asked) - datetime.now(UTC)).total_seconds()
        except (TypeError, ValueError):
            return 0
        return min(max(seconds, 0), LONGEST_WAIT)


def exchange(method: str, url: str, seconds: float, **options: Any) -> Reply:
    """One request on a connection of its own, so none goes stale between alerts. No redirects."""
    deadline = time.monotonic() + seconds
    try:
        with (
            httpx.Client(timeout=seconds, **client_options()) as http,
            http.stream(method, url, **options) as response,
        ):
            body = bytearray()
            for chunk in response.iter_bytes():
                body += chunk
                if len(body) > LARGEST_REPLY:
                    raise LinkError(f"the reply is larger than {LARGEST_REPLY // 2**20} MB")
                if time.monotonic() > deadline:
                    raise httpx.ReadTimeout("the reply only trickles in")
            return Reply(response.status_code, response.headers, bytes(body))
    except httpx.TimeoutException:
        raise LinkError(f"no answer in {seconds:g} s") from None
    except httpx.ConnectError as error:
        untrusted = "CERTIFICATE_VERIFY_FAILED" in str(error)
        reason = "its certificate is not trusted" if untrusted else "cannot connect"
        raise LinkError(reason, WAIT_WHEN_DOWN) from None
    except httpx.HTTPError:
        raise LinkError("the connection broke") from None


@cache
def client_options() -> dict[str, Any]:
    """Trusts the system's authorities, which is where a county installs its own."""
    return {
        "verify": ssl.create_default_context(),
        "trust_env": False,
        "headers": {"User-Agent": f"watchdesk/{version('watchdesk')}"},
    }
