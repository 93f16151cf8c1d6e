"""Servers on loopback that stand in for ntfy, a webhook's receiver and Resgrid."""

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


class Resgrid(Server):
    def __init__(self):
        super().__init__()
        self.settings = {"url": self.url, "username": "watchdesk", "password": "pass for tests"}
        self.now = lambda: datetime.now(UTC)
        self.units = {"57": "E22", "58": "Ladder 3", "59": "Medic 108", "60": "Big Red"}
        self.foreign, self.deleted = set(), set()
        self.calls = {}
        self.saved = []
        self.grants = []
        self.lose_next_reply = False
        self._access = self._refresh = None

    def expire_tokens(self, refresh_too=False):
        self._access = None
        self._refresh = None if refresh_too else self._refresh

    def add_call(self, call_id, number, units=(), **fields):
        self.calls[call_id] = {
            "CallId": call_id,
            "Number": number,
            "Name": "Smoke in the kitchen",
            "Type": "Dwelling Fire",
            "Address": "135 Main St",
            "State": 0,
            "LoggedOnUtc": _zoneless(self.now()),
            "units": [*units],
        } | fields

    def set_by_hand(self, unit_id, status, call_id="0"):
        stamp = f"{_zoneless(self.now())}Z"
        self.saved.append(
            {"Id": unit_id, "Type": status, "RespondingTo": call_id, "Timestamp": stamp}
        )

    def current(self, unit_id):
        own = [status for status in self.saved if status["Id"] == unit_id]
        return max(own, key=lambda status: status["Timestamp"], default=None)

    def types(self, unit_id):
        return [status["Type"] for status in self.saved if status["Id"] == unit_id]

    def answer(self, request):
        route = request.path.removeprefix("/api/v4/")
        if route == "connect/token":
            return self._token(dict(parse_qsl(request.body.decode())))
        if not self._access or request.headers.get("authorization") != f"Bearer {self._access}":
            return 401, b""
        if route == "UnitStatus/SaveUnitStatus":
            return self._save(request.json)
        data = self._read(route, request.query)
        envelope = {"Timestamp": f"{_zoneless(self.now())}Z", "Data": data}
        return 200, envelope | {"Status": "success" if data else "not_found"}

    def _token(self, form):
        self.grants.append(form["grant_type"])
        by_password = form.get("password") == self.settings["password"]
        if not by_password and not (self._refresh and form.get("refresh_token") == self._refresh):
            return 400, {"error": "invalid_grant"}
        self._access, self._refresh = f"access-{len(self.grants)}", f"refresh-{len(self.grants)}"
        offline = not by_password or "offline_access" in form["scope"]
        tokens = {"access_token": self._access, "token_type": "Bearer", "expires_in": 86400}
        return 200, tokens | ({"refresh_token": self._refresh} if offline else {})

    def _read(self, route, query):
        match route:
            case "Units/GetAllUnits":
                return [self._unit(unit_id) for unit_id in self.units]
            case "UnitStatus/GetUnitStatus":
                # A unit that never had a status is reported as available since this moment.
                status = self.current(query["unitId"]) or {"Timestamp": _zoneless(self.now())}
                return {"UnitId": query["unitId"], "TimestampUtc": status["Timestamp"].rstrip("Z")}
            case "Statuses/GetAllUnitStatuses":
                custom = [{"Id": 31, "IsDeleted": False}, {"Id": 32, "IsDeleted": True}]
                return [{"UnitType": "Medic", "Statuses": custom}]
            case "Calls/GetActiveCalls":
                return [*self.calls.values()]
            case "Calls/GetCallExtraData":
                units = [
                    {"Type": "Unit", "Id": key} for key in self.calls[query["callId"]]["units"]
                ]
                return {"Dispatches": [{"Type": "Group", "Id": "58"}, *units], "Activity": []}

    def _unit(self, unit_id):
        status = self.current(unit_id) or {"Type": "0", "RespondingTo": "0"}
        return {
            "UnitId": unit_id,
            "Name": self.units[unit_id],
            "CurrentStatusId": status["Type"],
            "CurrentDestinationId": status["RespondingTo"],
        }

    def _save(self, status):
        as_strings = all(isinstance(status[k], str) and status[k].isdigit() for k in ("Id", "Type"))
        if not as_strings or status.get("RespondingTo", "0") not in {"0", *self.calls}:
            return 400, b""
        if status["Id"] in self.deleted:
            return 200, {"Status": "not_found"}
        if status["Id"] in self.foreign:
            return 401, b""
        self.saved.append(status)
        if self.lose_next_reply:
            self.lose_next_reply = False
            return HANG_UP
        return 201, {"Status": "created", "Id": str(len(self.saved))}


def _zoneless(at):
    return f"{at:%Y-%m-%dT%H:%M:%S}"
