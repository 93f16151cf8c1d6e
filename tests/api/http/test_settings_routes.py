"""Settings changed through the API reach the file, the log and the running center."""

import socket
from contextlib import contextmanager
from types import SimpleNamespace

import pytest

from api.http.server import claim_port, serving
from assistant.assembly import open_centre
from assistant.desk.changes import SettingsChanged
from assistant.settings.file import SettingsSource
from assistant.setup.editor import Editor
from assistant.setup.lists import LISTS
from assistant.upkeep.starter import write_starter
from tests.support.centres import client_for, shared_recogniser
from tests.support.outside import Ntfy, Receiver
from tests.support.waiting import wait_until

API = "/api/v1"


@contextmanager
def opened(folder, **options):
    source = SettingsSource(folder, options={"server": {"port": 0}, **options})
    settings = source.load()
    with (
        open_centre(settings, shared_recogniser(), changeable=True) as centre,
        claim_port(settings.server) as claimed,
        serving(centre, claimed, editor := Editor(centre, source)) as url,
        client_for(centre, url, "supervisor") as sam,
        client_for(centre, url) as pat,
    ):

        def change(status=200, **changes):
            version = sam.get(f"{API}/settings").json()["version"]
            reply = sam.patch(f"{API}/settings", json={"version": version, "changes": changes})
            assert reply.status_code == status, reply.text
            return reply.json()

        def say(text):
            return pat.post(f"{API}/transmissions", json={"text": text}).json()["events"]

        parts = {"centre": centre, "editor": editor, "file": source.path, "folder": folder}
        yield SimpleNamespace(**parts, sam=sam, pat=pat, change=change, say=say)


@pytest.fixture(scope="module")
def one_desk(tmp_path_factory):
    folder = tmp_path_factory.mktemp("center")
    write_starter(folder, "generic", None, "America/New_York")
    with opened(folder) as desk:
        yield desk


@pytest.fixture
def desk(one_desk):
    text = one_desk.file.read_text()
    yield one_desk
    one_desk.file.write_text(text)
    one_desk.editor.reload("sam")


def state(desk):
    return desk.pat.get(f"{API}/state").json()


def logged(desk):
    entry = desk.centre.desk.log.newest(SettingsChanged, limit=1)[0]
    assert entry.actor.startswith("supervisor")
    return list(entry.fact.changes)


def test_only_a_supervisor_sees_or_changes_settings(desk):
    for route in (
        "GET /settings",
        "PATCH /settings",
        "POST /settings/reload",
        "GET /settings/devices",
        "POST /settings/checks/cad",
        *(f"{method} /settings/lists/{name}" for method in ("PUT", "DELETE") for name in LISTS),
    ):
        method, path = route.split()
        assert desk.pat.request(method, API + path).status_code == 403, route
    assert desk.pat.get("/settings").headers["location"] == "/"


def test_a_feed_comes_and_goes_while_the_others_are_left_alone(desk, tmp_path):
    desk.change(radio={"folders": {"0": {"path": str(tmp_path)}}})
    kept = desk.centre.workers[-1]
    desk.change(radio={"folders": {"1": {"path": str(tmp_path / "gone")}}})
    wait_until(lambda: [feed["state"] for feed in state(desk)["feeds"]] == ["live", "down"])
    assert any("gone" in alarm["message"] for alarm in state(desk)["alarms"])
    desk.change(radio={"folders": {"1": None}})
    assert logged(desk) == [f'radio.folders."Folder {tmp_path / "gone"}" was removed']
    assert desk.centre.workers[-1] is kept and not kept.stopping.is_set()
    assert len(state(desk)["feeds"]) == 1
    assert not any("gone" in alarm["message"] for alarm in state(desk)["alarms"])


def test_a_new_link_gets_the_next_alert_and_its_secrets_are_never_shown(desk):
    with Ntfy() as ntfy:
        shown = desk.change(notify={"ntfy": {"0": ntfy.settings}})
        alert = desk.sam.post(f"{API}/alerts/test").json()["id"]
        wait_until(ntfy.titles)
        assert desk.sam.post(f"{API}/settings/checks/notify").json()["items"][0]["fault"] is None
        desk.change(
            notify={"ntfy": {"0": shown["values"]["notify"]["ntfy"][0] | {"name": "Chief"}}}
        )
        assert desk.centre.settings.notify.ntfy[0].token.get_secret_value() == "tk_for_tests"
        refusal = desk.change(422, notify={"ntfy": {"0": {"url": f"{ntfy.url}/other"}}})
        assert "enter it again" in refusal["detail"]
        desk.sam.post(f"{API}/alerts/{alert}/close")
    everything = str(shown) + desk.sam.get(f"{API}/log").text + str(state(desk))
    for secret in ntfy.settings.values():
        assert secret in desk.file.read_text() and secret not in everything
    assert desk.file.stat().st_mode & 0o077 == 0


def test_the_modes_and_the_cad_link_change_at_once(desk):
    with Receiver() as cad:
        desk.file.write_text(desk.file.read_text().replace("# hold_updates", "suggest_only"))
        desk.change(suggest_only=True, cad={"webhook": cad.settings, "hold_updates": True})
        desk.say("Engine 41 responding")
        assert [card["unit"] for card in state(desk)["cards"]] == ["Engine 41"]
        desk.change(suggest_only=False)
        desk.say("Engine 42 responding")
        assert [each["state"] for each in state(desk)["deliveries"]["open"]][-1:] == ["held"]
        desk.change(cad={"hold_updates": False})
        desk.say("Engine 43 responding")
        assert wait_until(cad.statuses) == [("Engine 43", "responding")]
        desk.change(cad={"webhook": None})
    assert state(desk)["deliveries"]["open"][-1]["reason"] == "the link is no longer configured"


def test_pages_by_mail_start_and_stop_listening(desk):
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        port = reserved.getsockname()[1]

    def is_listening():
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    desk.change(cad={"pages": {"smtp": {"port": port, "senders": ["cad@county.example"]}}})
    wait_until(is_listening)
    desk.change(cad={"pages": {"smtp": None}})
    assert not is_listening()


def test_tones_hospitals_and_cad_codes_need_no_profile(desk):
    shown = desk.change(
        local={
            "tones": {"station": {"22": [600.9, 1153.4]}},
            "hospitals": {"Bon Secours": ["The Bon"]},
            "cad_prefixes": {"Medic": "M"},
            "cad_commands": {"transporting": "{unit} TR"},
        }
    )
    assert not {"tones", "hospitals"} & {gap["topic"] for gap in shown["gaps"]}
    [event] = desk.say("Medic 7 en route to the Bon")
    assert (event["status"], event["details"]["hospital"]) == ("transporting", "Bon Secours")
    assert "M7 TR" in state(desk)["cad_commands"]["postings"].values()
    test = {"kind": "tone-test", "data": {"station": "22"}}
    assert desk.pat.post(f"{API}/announcements", json=test).json()["tones"] == ["station 22"]
    tones = desk.sam.get(f"{API}/settings/tone", params={"first": 600.9, "second": 1153.4})
    assert tones.content.startswith(b"RIFF")


def test_a_list_is_shown_back_before_it_is_used(desk):
    url, roster = f"{API}/settings/lists/roster", "Unit;Radio ID\r\nE22;4102\r\n".encode("utf-16")
    preview = desk.sam.put(url, params={"preview": True}, content=roster).json()
    assert (preview["rows"], desk.sam.get(url).json()["count"]) == (
        [["Engine 22", "", "", "4102"]],
        0,
    )
    for _ in range(2):  # the same file again undoes an edit made on the console
        desk.sam.put(f"{API}/roster", json={"items": [{"name": "Ladder 3"}]})
        desk.sam.put(url, content=roster)
        assert desk.sam.get(url).json()["rows"] == preview["rows"]
    refusal = desk.sam.put(url, content=b"unit,radio id\nE1,7\nE2,7\n")
    assert refusal.status_code == 422 and "/" not in refusal.json()["detail"]
    assert desk.editor.source.load().roster.read_bytes() == roster
    desk.sam.put(f"{API}/settings/lists/streets", content=b"Swamp Rd\nN Main St\n")
    assert desk.centre.language.streets == ("Swamp Rd", "N Main St")
    assert desk.sam.delete(url).status_code == 204
    assert desk.centre.roster_book.roster is None


def test_a_list_that_is_refused_leaves_the_file_in_use_as_it_was(desk):
    url, by_hand = f"{API}/settings/lists/streets", 'run_cards = "missing.csv"\n'
    desk.sam.put(url, content=b"Swamp Rd\n")
    desk.file.write_text(by_hand + desk.file.read_text())
    assert desk.sam.put(url, content=b"Oak Ave\n").status_code == 422
    assert desk.editor.source.load().streets.read_bytes() == b"Swamp Rd\n"


@pytest.mark.parametrize(
    ("changes", "status", "cause"),
    [
        ({"air": {"key_command": ["true"]}}, 403, "only in the file"),
        ({"cluster": {"database": "postgresql://db/c"}}, 403, "only in the file"),
        ({"air": None}, 422, "expected an object"),
        ({"air": {"device": {"from_file": "watchdesk.toml"}}}, 422, "expected a value"),
        ({"air": {"device": "USB", "key_port": "loop://"}}, 422, "a serial port"),
        ({"cad": {"pages": {"folder": "lists/.."}}}, 422, "does not hold the settings"),
        ({"profile": "./mine"}, 422, "choose one of"),
        ({"time_zone": "Eastern"}, 422, "time_zone: not a time zone"),
        ({"radio": {"streams": {"0": {"channel": "A", "url": "hush"}}}}, 422, "must look like"),
        ({"local": {"tones": {"station": {"22": [60]}}}}, 422, "greater than or equal to 200"),
        ({"local": {"hospitals": {"Mercy": ["(a|b"]}}}, 422, "in plain words"),
        ({"local": {"cad_commands": {"responding": "{x}"}}}, 422, "only {unit}"),
    ],
)
def test_a_refused_change_names_its_cause_and_changes_nothing(one_desk, changes, status, cause):
    text, settings = one_desk.file.read_text(), one_desk.centre.settings
    assert cause in one_desk.change(status, **changes)["detail"]
    assert (one_desk.file.read_text(), one_desk.centre.settings) == (text, settings)


def test_an_edit_by_hand_is_shown_never_overwritten_and_taken_up_on_request(desk):
    seen, text = desk.sam.get(f"{API}/settings").json(), desk.file.read_text()
    by_hand = text.replace("# suggest_only", "suggest_only").replace("# keep_audio", "keep_audio")
    desk.file.write_bytes(by_hand.replace("\n", "\r\n").encode("utf-8-sig"))
    stale = {"version": seen["version"], "changes": {"suggest_only": False}}
    assert desk.sam.patch(f"{API}/settings", json=stale).status_code == 409
    now = desk.sam.get(f"{API}/settings").json()
    assert (now["unapplied"], now["awaiting_restart"]) == (
        ["suggest_only"],
        ["radio.keep_audio_days"],
    )
    assert desk.sam.post(f"{API}/settings/reload").json()["unapplied"] == []
    assert logged(desk) == ["suggest_only = true"]
    desk.change(air={"clear_seconds": 2})
    assert desk.file.read_bytes().count(b"\r\n") == by_hand.count("\n") + 1
    desk.file.write_text("profile = bucks")
    assert "put text in quotes" in desk.sam.get(f"{API}/settings").json()["fault"]
    desk.change(422, suggest_only=False)


def test_a_center_run_by_flags_gets_a_file_and_keeps_its_flags(tmp_path):
    with opened(tmp_path, profile="generic", suggest_only=True) as desk:
        assert "command line" in desk.change(409, suggest_only=False)["detail"]
        assert desk.change(time_zone="Pacific/Guam")["reopening"]
        assert str(desk.editor.reopen_with.time_zone) == "Pacific/Guam"
    assert str(SettingsSource(tmp_path).load().time_zone) == "Pacific/Guam"
