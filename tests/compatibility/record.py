"""Makes a center with a release's own code, and records what that release offers.

    git archive COMMIT | tar -x -C /tmp/release --exclude tests
    PYTHONPATH=/tmp/release:. python -P -m tests.compatibility.record tests/compatibility/VERSION

Run it once for each release. Never record an old release again with newer code.
"""

import json
import os
import shutil
import sys
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

import audio_fixtures
from asr.adapter import SHIPPED_ADAPTER
from grammar.profile import BUILT_IN
from tests.compatibility.surface import Surface
from tests.compatibility.tour import USER, Tour, command, served, use_commands
from tests.support.outside import Receiver

COUNTY = {
    "profile.yaml": "title: Pike County\nextends: bucks\n",
    "callsigns.yaml": "types:\n  Wagon: {service: fire}\n",
    "vocabulary.yaml": "hospitals:\n  Bon Secours: [bon secour]\n"
    "terms:\n  - {means: in_quarters, say: [back in the barn],"
    " examples: [Engine 22 back in the barn]}\n",
    "cad.yaml": "prefixes: {Tanker: TK}\n",
    "procedures.yaml": "timers:\n  response:\n    - steps: [{minutes: 0.1, do: Call them.}]\n",
    "announcements/paging.yaml": "pagers:\n  station: {22: [600.9, 1153.4]}\n",
}
HOOK = 'url = { from_env = "HOOK_URL" }\nsecret = { from_env = "HOOK_SECRET" }'
SETTINGS = {
    "[recognition]": '[recognition]\nadapter = "adapter.npz"',
    "[radio]": '[[radio.folders]]\npath = "unplugged"\n\n[radio]',  # for an alarm
    "[air]": '[air]\ndispatcher = "691"',
    "[cad]": f"[[notify.webhook]]\n{HOOK}\n\n[cad]\nsuggest_only = true\n\n[cad.webhook]\n{HOOK}",
    "\n# suggest_only = true ": "\nsuggest_only = false ",
}


def make_center(data):
    for name, text in COUNTY.items():
        (data / "county" / name).parent.mkdir(parents=True, exist_ok=True)
        (data / "county" / name).write_text(text)
    shutil.copytree(BUILT_IN, data / "copies")  # as by those who began from a built-in profile
    shutil.copy(Path(audio_fixtures.__file__).with_name("demo_roster.csv"), data / "roster.csv")
    shutil.copy(SHIPPED_ADAPTER, data / "adapter.npz")
    county = ["--profile", data / "county", "--roster", data / "roster.csv"]
    command("init", "--data", data, *county, "--time-zone", "America/New_York")
    text = (data / "watchdesk.toml").read_text()
    for old, new in SETTINGS.items():
        text = text.replace(old, new, 1)
    (data / "watchdesk.toml").write_text(text)
    command("user", USER["name"], "--role", "supervisor", "--data", data, typed=USER["password"])
    return command("token", "--role", "feed", "--data", data).strip()


def packed(item):
    """The adapter stays outside the archive, where git already has its bytes."""
    return None if item.name.endswith(".npz") else item


def main(output):
    with TemporaryDirectory() as folder, Receiver() as receiver:
        data, surface = Path(folder, "center"), Surface()
        feed_token = make_center(data)
        with served(data, dict(os.environ), receiver) as client:
            Tour(surface, client, receiver).take(feed_token)
            kept = ("transmissions", "alerts", "roster", "users", "incident-history")
            stored = {name: client.get(f"/api/v1/{name}").json()["items"] for name in kept}
        (data / "stored.json").write_text(json.dumps({"feed_token": feed_token, "lists": stored}))
        with tarfile.open(output / "center.tar.xz", "w:xz") as archive:
            archive.add(data, data.name, filter=packed)
        shutil.copy(data / "adapter.npz", output)
        surface.add_commands()
        surface.add_settings()
        use_commands(surface, data, Path(folder))
    (output / "surface.json").write_text(json.dumps(surface, indent=0, sort_keys=True) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
