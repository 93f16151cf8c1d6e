"""A program that uses nearly all that release 0.1.0 offers, and notes every field that it gets."""

import json
import re
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path

import httpx
from prometheus_client.parser import text_string_to_metric_families
from typer.testing import CliRunner

from api.cli.main import build_app
from tests.compatibility.surface import UNKNOWN, route_name
from tests.support.outside import SECRET
from tests.support.waiting import wait_until

CLIPS = Path(__file__).parents[2] / "audio_fixtures" / "clips"
USER = {"name": "sam", "password": "a long pass phrase"}
TODAY = datetime.now(UTC).date()
FUNERAL = {
    "company": "Example Fire Company",
    "title": "Past Chief",
    "name": "John Doe",
    "died": f"{TODAY - timedelta(days=1)}",
    "viewing": f"{TODAY + timedelta(days=4)}T18:00",
    "viewing_place": "firehouse",
    "service": f"{TODAY + timedelta(days=5)}T10:00",
    "interment_place": "town cemetery",
}
LISTS = (
    "transmissions feeds set-aside units cards incidents call-types alerts timers deliveries"
    " announcements announcement-kinds incident-history tally centre state roster session users"
    " tokens"
)


def command(*arguments, typed=None):
    result = CliRunner().invoke(build_app(arguments[0]), list(map(str, arguments)), input=typed)
    assert result.exit_code == 0, (arguments, result.exception, result.output)
    return result.stdout


def use_commands(surface, data, scratch):
    county = ["--profile", data / "county", "--roster", data / "roster.csv"]
    adapter = ["--adapter", data / "adapter.npz"]
    shutil.copy(CLIPS / "responding.wav", scratch)
    (scratch / "labels.jsonl").write_text((CLIPS / "labels.jsonl").read_text().split("\n")[0])
    words = "Medic 108 en route to Grand View\n\nMayday, Ladder 3, second floor, trapped\n"
    for name, arguments, typed in [
        ("parse", county, words),
        ("hear", [CLIPS / "responding.wav", *county, *adapter], None),
        ("eval", [scratch, *county, *adapter], None),
        ("check", county, None),
        ("announce", county[:2], None),
        ("announce", ["funeral", *county[:2], "--data", json.dumps(FUNERAL)], None),
    ]:
        for line in command(name, *arguments, "--json", typed=typed).splitlines():
            surface.observe(f"watchdesk {name} prints", json.loads(line))


@contextmanager
def served(data, environment, receiver):
    """The real command, from whichever release is first on the path."""
    links = {"HOOK_URL": receiver.settings["url"], "HOOK_SECRET": SECRET}
    program = [sys.executable, "-c", "from api.cli.main import main; main()"]
    log = data.parent / "serve.log"
    with log.open("w") as errors:
        server = subprocess.Popen(
            [*program, "serve", "--data", data, "--port", "0"],
            cwd=data.parent,
            stderr=errors,
            env=environment | links,
        )
    try:
        wait_until(lambda: "listening" in log.read_text() or server.poll() is not None, 200)
        url = re.search(r"listening on (\S+)", log.read_text())
        assert url, log.read_text()
        with httpx.Client(base_url=url[1], timeout=60, trust_env=False) as client:
            yield client
    finally:
        server.terminate()
        server.wait(60)


class Tour:
    def __init__(self, surface, client, receiver):
        self.surface, self.client, self.receiver = surface, client, receiver

    def ask(self, request, *ids, body=None, **options):
        method, path = request.split()
        path = path if path.startswith("/") else f"/api/v1/{path}"
        reply = self.client.request(method, path.format(*ids), json=body, **options)
        assert reply.is_success, (request, reply.text)
        if reply.status_code == 204 or reply.headers["content-type"] != "application/json":
            return reply.text
        self.surface.observe(f"{route_name(method, path)} gives", reply.json())
        return reply.json()

    def items(self, path):
        return self.ask(f"GET {path}")["items"]

    def say(self, text, channel="Fire 1"):
        return self.ask("POST transmissions", body={"text": text, "channel": channel})

    def take(self, feed_token):
        self.ask("GET /healthz")
        self.ask("POST session", body=USER)
        self.surface.add_routes(self.client.get("/api/v1/openapi.json").json())
        unanswered = {"call_type": "FDWL", "address": "9 Oak Ave", "units": ["Tower 31"]}
        late = self.ask("POST incidents", body=unanswered | {"announced": True})["id"]
        self.manage_access()
        incident = self.run_a_call()
        self.upload(feed_token)
        self.supervise()
        self.announce()
        alert = self.call_for_help()
        wait_until(lambda: self.ask("GET timers")["prompts"])
        self.read_everything()
        self.clear_up(alert, [incident, late])
        self.read_everything()
        self.read_reports(incident)
        self.read_webhooks()

    def manage_access(self):
        self.ask("POST users", body=USER | {"name": "lee", "role": "dispatcher"})
        self.ask("PUT users/{}/password", "lee", body={"password": "another pass phrase"})
        self.ask("DELETE users/{}", "lee")
        self.ask("POST tokens", body={"name": "spare", "role": "dispatcher"})
        self.ask("DELETE tokens/{}", self.items("tokens")[-1]["id"])

    def run_a_call(self):
        call = {"call_type": "FDWL", "box": "Box 22-14", "address": "135 N. Main St"}
        incident = self.ask("POST incidents", body=call | {"units": ["E22", "L3"]})["id"]
        self.ask("PUT incidents/{}", incident, body=call | {"municipality": "Doylestown"})
        self.ask("POST incidents/{}/units", incident, body={"units": ["Rescue 12"]})
        self.say("Ladder 3 on location")
        wrong = self.ask("POST postings", body={"unit": "Tanker 22", "status": "responding"})["id"]
        self.ask("POST postings/{}/correct", wrong, body={"unit": "E31", "status": "available"})
        self.ask("POST deliveries/send-held")
        self.ask("POST postings", body={"unit": "Medic 108", "status": "in_quarters"})
        posting = self.ask("POST postings", body={"unit": "Medic 108", "status": "available"})
        self.ask("POST deliveries/send-held")
        self.ask("POST postings/{}/undo", posting["id"])
        self.say("Ladder 3, strike a second alarm")
        self.say("Available", "Fire 7")
        return incident

    def upload(self, feed_token):
        audio = (CLIPS / "responding.wav").read_bytes()
        form = {"key": feed_token, "system": 1, "talkgroup": 7, "dateTime": int(time.time())}
        newest = self.items("transmissions")[0]["id"]
        reply = self.ask("POST /api/call-upload", data=form, files={"audio": ("a.wav", audio)})
        assert reply == "Call imported successfully.\n"
        [heard] = wait_until(lambda: [t for t in self.items("transmissions") if t["id"] > newest])
        assert [(e["unit"], e["status"]) for e in heard["events"]] == [("Engine 22", "responding")]
        self.ask("GET clips/{}", heard["clip"])
        self.ask("PUT transmissions/{}/text", heard["id"], body={"text": "Engine 22 responding"})
        self.ask("POST recordings", content=(CLIPS / "hiss.wav").read_bytes())

    def supervise(self):
        self.ask("PUT roster", body={"items": self.items("roster")})
        self.say("Engine 28 available", "Fire 2")
        self.say("Engine 28 out of service, mechanical", "Fire 2")
        self.ask("PUT outages", body={"unit": "Engine 28", "extend": True})
        self.ask("POST notices", body={"kind": "funeral", "data": FUNERAL})
        self.ask("PUT standing-approvals/{}", "funeral", body={"granted": True})
        self.ask("PUT pronunciations", body={"written": "Perkasie", "said": "perk a see"})
        self.ask("PUT announcement-dispatcher", body={"number": "702"})
        self.ask("PUT modes/{}", "storm", body={"on": True})
        self.ask("PUT modes/{}", "storm", body={"on": False})

    def announce(self):
        for waiting in self.items("announcements"):
            self.client.post(f"/api/v1/announcements/{waiting['id']}/reject")
        self.ask("POST announcements/preview", body={"kind": "funeral", "data": FUNERAL})
        draft = self.ask("POST announcements", body={"kind": "go-ahead"})["id"]
        edited = self.ask("PATCH announcements/{}", draft, body={"data": {"unit": "e22"}})
        approval = {"revision": edited["revision"], "at_once": True}
        self.ask("POST announcements/{}/approve", draft, body=approval)
        wait_until(lambda: any(each["state"] == "airing" for each in self.items("announcements")))
        self.ask("POST announcements/{}/claim", draft)
        assert self.ask("POST announcements/{}/finished", draft)["state"] == "aired"

    def call_for_help(self):
        self.say("Mayday, mayday, mayday, Ladder 3, second floor, trapped")
        alert = self.items("alerts")[0]["id"]
        self.ask("POST alerts/{}/acknowledge", alert)
        step = self.ask("GET state")["checklists"][str(alert)]["steps"][0]["id"]
        self.ask("POST alerts/{}/steps", alert, body={"step": step})
        self.ask("POST alerts/{}/par", alert, body={"unit": "Engine 22"})
        return alert

    def clear_up(self, alert, incidents):
        self.ask("POST prompts/{}/dismiss", self.ask("GET timers")["prompts"][0]["id"])
        self.ask("POST cards/{}/dismiss", self.items("cards")[0]["id"])
        self.ask("POST alerts/{}/close", alert, body={"note": "Out and well"})
        self.ask("POST alerts/{}/close", self.ask("POST alerts/test")["id"])
        self.say("Ladder 3 available")
        self.ask("DELETE notices/{}", self.ask("GET state")["schedule"]["notices"][0]["id"])
        self.ask("PUT standing-approvals/{}", "funeral", body={"granted": False})
        for incident in incidents:
            first = self.ask("GET incidents/{}/dispositions", incident)["items"][0]
            closing = {"disposition": first["code"] or first["label"]}
            self.ask("POST incidents/{}/close", incident, body=closing)

    def read_everything(self):
        for path in LISTS.split():
            self.ask(f"GET {path}")
        entries = self.client.get("/api/v1/log").json()  # stored facts have a test of their own
        self.surface.observe("GET /api/v1/log gives.items[]", entries["items"][0] | {"fact": {}})
        for family in text_string_to_metric_families(self.ask("GET /metrics")):
            self.surface.setdefault(f"metric family {family.name}", UNKNOWN)
            for sample in family.samples:
                self.surface.observe(f"metric {sample.name}", sample.labels)
        with self.client.stream("GET", "/api/v1/live") as stream:
            for line in stream.iter_lines():
                if line.startswith("event: "):
                    event = line.removeprefix("event: ")
                elif line.startswith("data: "):
                    self.surface.observe(f"live {event}", json.loads(line.removeprefix("data: ")))
                    if event == "beat":
                        break

    def read_reports(self, incident):
        self.ask("GET incidents/{}/neris.json", incident)
        for report in ("timeline.csv", "unit-times.csv"):
            header = self.ask(f"GET incidents/{{}}/{report}", incident).splitlines()[0]
            for place, column in enumerate(header.lstrip("\ufeff").split(",")):
                self.surface[f"{report} column {place + 1} is {column}"] = UNKNOWN

    def read_webhooks(self):
        wait_until(lambda: not any(each["waiting"] for each in self.ask("GET deliveries")["links"]))
        for message in self.receiver.messages:
            self.surface.observe(f"webhook {message['type']}", message)
