"""Checks that every request passes before any route sees it, and headers on every reply."""

from urllib.parse import urlsplit

from fastapi import HTTPException, Request
from fastapi.concurrency import run_in_threadpool
from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import ClientDisconnect
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api.http.bodies import check_json
from api.http.guards import require_dispatcher, require_supervisor
from assistant.setup.lists import LISTS

LARGEST_BODY = 256 << 10
LARGEST_UPLOAD = 32 << 20
"""Over 15 minutes of the WAV that trunk-recorder writes."""
UPLOAD_PATHS = frozenset(
    {
        "/api/call-upload",
        "/api/trunk-recorder-call-upload",
        "/api/v1/recordings",
        "/api/v1/roster",
        "/api/v1/roster/file",
        "/api/v1/run-cards/file",
        *(f"/api/v1/settings/lists/{name}" for name in LISTS),
    }
)

LARGE_JSON = frozenset({"/api/v1/roster"})
"""The framework parses a body before it asks who sent it, so for these that is asked here."""
REPLY_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; media-src 'self' blob:; base-uri 'none'; form-action 'self';"
        " frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Protection:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        headers = Headers(scope=scope)
        limit = LARGEST_UPLOAD if scope["path"] in UPLOAD_PATHS else LARGEST_BODY
        too_large = f"the request is larger than the limit of {limit >> 10} kB"
        received = 0

        async def receive_within_limit() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > limit:
                raise HTTPException(413, too_large)
            return message

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                for name, value in REPLY_HEADERS.items():
                    MutableHeaders(scope=message).setdefault(name, value)
            await send(message)

        app: ASGIApp = self._app
        if scope["method"] not in ("GET", "HEAD") and _is_cross_site(headers):
            app = JSONResponse({"detail": "a request from another site is refused"}, 403)
        elif int(headers.get("content-length", 0)) > limit:
            app = JSONResponse({"detail": too_large}, 413)
        elif scope["method"] != "GET" and (limit == LARGEST_BODY or scope["path"] in LARGE_JSON):
            app = self._once_checked
        return await app(scope, receive_within_limit, send_with_headers)

    async def _once_checked(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            body = await _checked_body(Request(scope, receive))
        except HTTPException as error:
            refusal = JSONResponse({"detail": error.detail}, error.status_code, error.headers)
            return await refusal(scope, receive, send)
        except ClientDisconnect:
            return None
        unread: list[Message] = [{"type": "http.request", "body": body}]

        async def receive_again() -> Message:
            return unread.pop() if unread else await receive()

        return await self._app(scope, receive_again, send)


async def _checked_body(request: Request) -> bytes:
    if request.scope["path"] in LARGE_JSON:
        await run_in_threadpool(lambda: require_supervisor(require_dispatcher(request)))
    body = await request.body()
    await run_in_threadpool(check_json, body)
    return body


def _is_cross_site(headers: Headers) -> bool:
    """Browsers say where a request came from. Other clients hold no cookie to be misused."""
    if site := headers.get("sec-fetch-site"):
        return site not in ("same-origin", "none")
    origin = headers.get("origin")
    try:
        return origin is not None and urlsplit(origin).netloc != headers.get("host")
    except ValueError:
        return True
