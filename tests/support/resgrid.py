"""Resgrid on loopback, with its default settings, as the source of its v4 API behaves."""

from datetime import UTC, datetime, timedelta
from urllib.parse import parse_qsl

from tests.support.outside import HANG_UP, Server

RESPONDING, RELEASED = "5", "10"
NEVER = "0001-01-01T00:00:00"
MEDIC_STATUSES = [
    {"Id": 31, "Text": "Patient aboard", "BaseType": -1, "IsDeleted": False},
    {"Id": 32, "Text": "At hospital", "BaseType": 15, "IsDeleted": True},
    {"Id": 33, "Text": "Rolling", "BaseType": 2, "IsDeleted": False},
    {"Id": 34, "Text": "In Quarters", "BaseType": 0, "IsDeleted": False},
    {"Id": 35, "Text": "Fueling", "BaseType": 0, "IsDeleted": False},
]


class Resgrid(Server):
    def __init__(self):
        super().__init__()
        self.settings = {"url": self.url, "username": "watchdesk", "password": "pass for tests"}
        self.now = lambda: datetime.now(UTC)
        self.units = {"57": "E22", "58": "Ladder 3", "59": "Medic 108", "60": "Big Red"}
        self.foreign, self.deleted = set(), set()
        self.calls = {}
        self.unit_types = {"57": "Engine", "58": "Ladder", "59": "Medic"}
        self.rows = []
        """Every status, in the order given."""
        self.saved = []
        """Those that Resgrid did not set by itself."""
        self.saves_to_fail = 0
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
            "DispatchedOnUtc": None,
            "units": [],
        } | fields
        if not self.calls[call_id]["DispatchedOnUtc"]:
            self.dispatch(call_id, units)

    def dispatch(self, call_id, units):
        self.calls[call_id]["units"] += units
        self.rows += [self._row(unit, RESPONDING, call_id) for unit in units]

    def close_call(self, call_id):
        self.rows += [
            self._row(unit, RELEASED, call_id) for unit in self.calls.pop(call_id)["units"]
        ]

    def set_by_hand(self, unit_id, status, call_id="0", seconds_ago=0, **fields):
        self.saved.append(self._row(unit_id, status, call_id, seconds_ago) | fields)
        self.rows.append(self.saved[-1])

    def _row(self, unit_id, status, call_id, seconds_ago=0):
        at = self.now() - timedelta(seconds=seconds_ago, milliseconds=-1)
        return {"Id": unit_id, "Type": status, "RespondingTo": call_id, "Timestamp": _zoneless(at)}

    def current(self, unit_id):
        """The last that it was given, whatever its time. With none, it makes one up."""
        own = [status for status in self.rows if status["Id"] == unit_id]
        return own[-1] if own else self._row(unit_id, "0", None, -len(self.requests) / 1e6)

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
                return self._status(query["unitId"])
            case "UnitStatus/GetAllUnitStatuses":
                return [self._status(unit_id) for unit_id in self.units]
            case "Statuses/GetAllUnitStatuses":
                built_in = [{"Id": 0, "Text": "Available", "BaseType": 0, "IsDeleted": False}]
                return [
                    {"UnitType": "0", "Statuses": built_in},
                    {"UnitType": "Medic", "Statuses": MEDIC_STATUSES},
                ]
            case "Calls/GetActiveCalls":
                return [*self.calls.values()]
            case "Calls/GetCallExtraData":
                return self._history(query["callId"])

    def _history(self, call_id):
        sent = [
            {"Type": "Unit", "Id": key, "Timestamp": NEVER} for key in self.calls[call_id]["units"]
        ]
        activity = [
            {"Type": "Unit", "Id": str(number), "Name": self.units.get(row["Id"])}
            for number, row in enumerate(self.rows)
            if row["RespondingTo"] == call_id
        ]
        return {"Dispatches": [{"Type": "Group", "Id": "58"}, *sent], "Activity": activity}

    def _status(self, unit_id):
        return {"UnitId": unit_id, "TimestampUtc": self.current(unit_id)["Timestamp"].rstrip("Z")}

    def _unit(self, unit_id):
        status = self.current(unit_id)
        return {
            "UnitId": unit_id,
            "Name": self.units[unit_id],
            "Type": self.unit_types.get(unit_id),
            "CurrentStatusId": status["Type"],
            "CurrentDestinationId": status["RespondingTo"],
            "CurrentDestinationType": status.get("RespondingToType", 2),
            "Note": status.get("Note"),
        }

    def _save(self, status):
        as_strings = all(isinstance(status[k], str) and status[k].isdigit() for k in ("Id", "Type"))
        if not as_strings or status.get("RespondingTo", "0") not in {"0", *self.calls}:
            return 400, b""
        if status["Id"] in self.deleted:
            return 200, {"Status": "not_found"}
        if status["Id"] in self.foreign:
            return 401, b""
        if self.saves_to_fail:  # an error of its own looks like a bad request
            self.saves_to_fail -= 1
            return 400, b""
        self.saved.append(status)
        self.rows.append(status)
        if self.lose_next_reply:
            self.lose_next_reply = False
            return HANG_UP
        return 201, {"Status": "created", "Id": str(len(self.saved))}


def _zoneless(at):
    return f"{at:%Y-%m-%dT%H:%M:%S.%f}"
