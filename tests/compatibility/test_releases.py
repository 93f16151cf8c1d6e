"""Programs written against a release, and the centers made with it, keep working unchanged.

Each folder here was recorded by `record.py` from that release's own code. Never edit one.
"""

import json
import os
import shutil
import tarfile
from pathlib import Path

import pytest

from grammar.interpreter import Interpreter
from grammar.profile import load_profile
from tests.compatibility.surface import OPTIONAL, REQUIRED, Surface
from tests.compatibility.tour import USER, Tour, served, use_commands
from tests.support.centres import FakeClock, centre_in
from tests.support.outside import Receiver

RELEASES = sorted(file.parent for file in Path(__file__).parent.glob("*/surface.json"))


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


@pytest.fixture
def data(release, tmp_path):
    with tarfile.open(release / "center.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    shutil.copy(release / "adapter.npz", tmp_path / "center")
    return tmp_path / "center"


NO_BREAK = {
    # The route always redirected, and its description now says so.
    "GET /link/ID answers 200 is gone",
}


def holds(now, then):
    """Everything in `then` is in `now`, which may have gained fields."""
    if isinstance(then, dict):
        return all(key in now and holds(now[key], value) for key, value in then.items())
    if isinstance(then, list):
        return len(now) == len(then) and all(map(holds, now, then))
    return now == then


@pytest.mark.timeout(900)
def test_its_center_opens_whole_and_nothing_that_it_offered_has_gone(release, data, tmp_path):
    stored, surface = json.loads((data / "stored.json").read_text()), Surface()
    settings = (data / "watchdesk.toml").read_bytes()
    with Receiver() as receiver, served(data, dict(os.environ), receiver) as client:
        assert client.post("/api/v1/session", json=USER).is_success
        for name, then in stored["lists"].items():
            now = client.get(f"/api/v1/{name}").json()["items"]
            assert len(now) == len(then), name
            for item_now, item_then in zip(now, then, strict=True):
                item_then.get("details", {}).pop("municipality", None)  # 0.1.0 missed this edit
                assert holds(item_now, item_then), (item_now, item_then)
        for clip in filter(None, (each["clip"] for each in stored["lists"]["transmissions"])):
            assert client.get(f"/api/v1/clips/{clip}").content.startswith(b"RIFF")
        Tour(surface, client, receiver).take(stored["feed_token"])
    surface.add_commands()
    surface.add_settings()
    use_commands(surface, data, tmp_path)
    breaks = set(surface.breaks(json.loads((release / "surface.json").read_text())))
    assert breaks - NO_BREAK == set()
    assert (data / "watchdesk.toml").read_bytes() == settings


@pytest.mark.parametrize("county", ["generic", "bucks", "berks", "centre", "delaware"])
def test_a_copy_of_its_built_in_profile_still_runs_a_center(county, data, tmp_path):
    copy = str(data / "copies" / county)
    with centre_in(tmp_path / "new", FakeClock(), profile=copy) as centre:
        assert centre.desk.alarms.view() == []
    read = Interpreter(load_profile(copy)).read
    assert [event.status for event in read("Engine 22 responding").events] == ["responding"]
    assert [event.action for event in read("Mayday, mayday, mayday").events] == ["alert"]


def test_each_kind_of_break_is_found():
    released = {"serve": "", "serve.--port": OPTIONAL, "serve.--data": REQUIRED, "id": "number"}
    assert list(Surface(released | {"new": "", "new.--x": REQUIRED}).breaks(released)) == []
    now = Surface({"serve": "", "serve.--data": REQUIRED, "serve.--key": REQUIRED, "id": "text"})
    assert list(now.breaks(released)) == [
        "serve.--port is gone",
        "id was number, and is now text",
        "serve.--key is now required",
    ]


def test_a_term_taken_out_of_a_copy_of_the_generic_profile_stays_out(data):
    statuses = data / "copies/generic/vocabulary/statuses.yaml"
    read = Interpreter(load_profile(data / "copies/generic")).read
    assert [event.status for event in read("Engine 22 10-97").events] == ["on_location"]
    statuses.write_text(statuses.read_text().replace("10-97", "10-95"))
    read = Interpreter(load_profile(data / "copies/generic")).read
    assert "on_location" not in [event.status for event in read("Engine 22 10-97").events]
