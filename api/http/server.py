"""Runs the app under uvicorn."""

import asyncio
import errno
import socket
import ssl
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

import uvicorn
from starlette.types import ASGIApp, Receive, Scope, Send

from api.http.app import create_app
from assistant.centre import Centre
from assistant.errors import DeskError
from assistant.settings import ServerSettings
from assistant.setup.editor import Editor

SECONDS_TO_FINISH_REQUESTS = 5


def claim_port(settings: ServerSettings) -> socket.socket:
    """Bind before the models load, so that a port in use is reported at once."""
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
    claimed = socket.socket(family, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    if sys.platform != "win32":  # there it would let two servers share the port
        claimed.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        claimed.bind((settings.host, settings.port))
    except OSError as error:
        claimed.close()
        raise _cannot_listen(settings, error) from None
    return claimed


@contextmanager
def serving(centre: Centre, claimed: socket.socket, editor: Editor | None = None) -> Iterator[str]:
    """Serve on a thread until the block ends. Yields the console's URL."""
    app = create_app(centre, editor)
    with serving_app(app, centre.settings.server, claimed) as url:
        try:
            yield url
        finally:
            app.state.live.closing = True


@contextmanager
def serving_app(app: ASGIApp, settings: ServerSettings, claimed: socket.socket) -> Iterator[str]:
    """It closes `claimed`. Give it a duplicate to keep the port for the next app."""
    config = uvicorn.Config(
        _with_one_leading_slash(app),
        http="h11",  # httptools loses the body of SDRTrunk's `Upgrade: h2c` requests
        ws="none",
        log_config=None,
        log_level="error",
        access_log=False,  # URLs hold one-time links and the words searched for
        server_header=False,
        ssl_certfile=settings.tls_certificate,
        ssl_keyfile=settings.tls_key,
        timeout_graceful_shutdown=SECONDS_TO_FINISH_REQUESTS,
    )
    try:
        config.load()
    except (OSError, ssl.SSLError) as error:
        raise DeskError(f"cannot use the TLS certificate or key: {error.strerror}") from None
    try:
        claimed.listen(config.backlog)
    except OSError as error:
        raise _cannot_listen(settings, error) from None
    url = _url(settings, claimed.getsockname()[1])
    server = uvicorn.Server(config)
    thread = threading.Thread(target=_run, args=[server, claimed], name="http", daemon=True)
    thread.start()
    try:
        yield url
    finally:
        server.should_exit = True
        thread.join()


def _run(server: uvicorn.Server, claimed: socket.socket) -> None:
    """Windows's default loop closes the listening socket for good after one aborted connection."""
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        runner.run(server.serve([claimed]))


def _with_one_leading_slash(app: ASGIApp) -> ASGIApp:
    """Recorders add their path to the address as it was typed, even if that ends in a slash."""

    async def mended(scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("path", "").startswith("//api/"):
            scope = {**scope, "path": scope["path"][1:], "raw_path": scope["raw_path"][1:]}
        await app(scope, receive, send)

    return mended


def _url(settings: ServerSettings, port: int) -> str:
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(settings.host, settings.host)
    scheme = "https" if settings.tls_certificate else "http"
    return f"{scheme}://[{host}]:{port}" if ":" in host else f"{scheme}://{host}:{port}"


def _cannot_listen(settings: ServerSettings, error: OSError) -> DeskError:
    if error.errno == errno.EADDRINUSE:
        return DeskError(f"port {settings.port} is already in use: choose another with --port")
    return DeskError(f"cannot listen on {settings.host} port {settings.port}: {error.strerror}")
