"""Servers on loopback that stand in for ntfy and a webhook's receiver."""

import base64
import hashlib
import hmac
import json
import socket
import threading
from collections import deque
from dataclasses import dataclass
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

SECRET = "whsec_" + base64.b64encode(b"a key for tests and nothing else").decode()
HANG_UP = (0, None)


@dataclass
class Request:
    method: str
    path: str
    query: dict
    headers: dict
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)


class Server:
    """It keeps its port while it is stopped, so that nobody else can be reached on it."""

    def __init__(self):
        self.requests = []
        self.next_replies = deque()
        """Each is a status, a body and perhaps headers, given instead of the usual answer."""
        self.may_answer = threading.Event()
        self.may_answer.set()
        self._port = socket.socket()
        self._port.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
        self._port.bind(("127.0.0.1", 0))
        self.url = f"http://127.0.0.1:{self._port.getsockname()[1]}"
        self._http = None

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.may_answer.set()
        self.stop()
        self._port.close()

    def start(self):
        self._http = _Http(self._port.getsockname(), _Handler)
        self._http.owner = self
        threading.Thread(target=self._http.serve_forever, args=[0.01], daemon=True).start()

    def stop(self):
        if self._http:
            self._http.shutdown()
            self._http.server_close()
            self._http = None

    def answer(self, request):
        raise NotImplementedError


class _Http(ThreadingHTTPServer):
    allow_reuse_port = True

    def handle_error(self, request, client_address):
        """A client that has given up is no fault."""


class _Handler(BaseHTTPRequestHandler):
    def handle_any(self):
        owner, url = self.server.owner, urlsplit(self.path)
        body = self.rfile.read(int(self.headers.get("content-length", 0)))
        headers = {name.lower(): value for name, value in self.headers.items()}
        request = Request(self.command, url.path, dict(parse_qsl(url.query)), headers, body)
        owner.requests.append(request)
        owner.may_answer.wait()
        reply = owner.next_replies.popleft() if owner.next_replies else owner.answer(request)
        if reply == HANG_UP:
            return
        status, content, extra = (*reply, {})[:3]
        data = content if isinstance(content, bytes) else json.dumps(content).encode()
        self.send_response(status)
        for name, value in {"Content-Length": len(data), **extra}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(data)

    do_GET = do_POST = do_OPTIONS = handle_any  # noqa: N815

    def log_message(self, *_):
        pass


class Receiver(Server):
    """Checks each signature by the specification, not with the library that made it."""

    def __init__(self):
        super().__init__()
        self.messages = []
        self.settings = {"url": f"{self.url}/hook/key-in-the-path", "secret": SECRET}

    def answer(self, request):
        if request.method != "POST":
            return 405, {}
        sent_at = request.headers["webhook-timestamp"]
        signed = f"{request.headers['webhook-id']}.{sent_at}.".encode() + request.body
        digest = hmac.digest(base64.b64decode(SECRET[6:]), signed, hashlib.sha256)
        fresh = abs(datetime.now(UTC).timestamp() - int(sent_at)) < 300
        right = request.headers["webhook-signature"] == f"v1,{base64.b64encode(digest).decode()}"
        if not (fresh and right):
            return 401, {}
        self.messages.append(request.json)
        return 200, {}

    def statuses(self):
        return [(each["data"]["unit"], each["data"]["status"]) for each in self.messages]


class Ntfy(Server):
    def __init__(self):
        super().__init__()
        self.pushes = []
        self.settings = {"url": self.url, "topic": "private-topic", "token": "tk_for_tests"}

    def answer(self, request):
        if request.headers.get("authorization") != "Bearer tk_for_tests":
            return 401, {"error": "unauthorized"}
        if request.path == "/v1/health":
            return 200, {"healthy": True}
        if request.path != "/" or len(request.json["message"].encode()) > 4096:
            return 400, {}
        self.pushes.append(request.json)
        return 200, {"id": f"m{len(self.pushes)}", "event": "message", **request.json}

    def titles(self):
        return [push["title"] for push in self.pushes]
