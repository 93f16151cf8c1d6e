"""The real `watchdesk serve`, from an empty folder to a live channel, with no file edited."""

import threading
from itertools import repeat

import httpx
import pytest
from playwright.sync_api import expect

from assistant.settings.file import load_settings
from tests.support.consoles import (
    Office,
    assert_accessible,
    assert_fits,
    button,
    fill_in,
    press,
    region,
)
from tests.support.outside import Ntfy, Receiver
from tests.support.processes import SECONDS_TO_START, Process
from tests.support.radio import encoded, icecast
from tests.support.sounds import clip, joined, silence
from tests.support.waiting import wait_until

pytestmark = [pytest.mark.browser, pytest.mark.timeout(900)]

PASSWORD = "a long pass phrase"


class Radio:
    """A stream that is quiet until somebody keys up."""

    def __init__(self):
        self.keyed = threading.Event()
        self._quiet = encoded(silence(0.3), "mp3")
        self._speech = encoded(joined(clip("responding"), silence(1)), "mp3")

    def answer(self, _):
        return 200, "audio/mpeg", map(self._next_piece, repeat(None))

    def _next_piece(self, _):
        if not self.keyed.wait(0.3):
            return self._quiet
        self.keyed.clear()
        return self._speech


def go_on(page, step):
    expect(page.get_by_role("dialog")).to_have_count(0)
    page.get_by_role("link", name=f"Next: {step}").click()


def found_the_center(page, link):
    stranger = httpx.Client(base_url=link.partition("/set-up")[0], trust_env=False)
    page.goto(link)
    stranger.get(link)  # it has been used
    assert stranger.post("/api/v1/first-run", json={}).status_code == 401
    assert stranger.get("/healthz").status_code == 503
    page.get_by_label("Name").fill("Sam")
    page.get_by_label("Dispatcher number").fill("691")
    for field in page.get_by_label("Password").all():
        field.fill(PASSWORD)
    assert_accessible(page)
    button(page, "Next: County").click()
    page.get_by_label("Bucks County").check()
    page.get_by_label("Time zone").select_option("America/Chicago")
    button(page, "Create the center").click()
    page.wait_for_url("**/settings#lists", timeout=SECONDS_TO_START * 1000)


def upload(page, title, text, shown):
    panel, file = region(page, title), {"name": "list.csv", "mimeType": "text/csv"}
    panel.get_by_label("Choose a file").set_input_files(file | {"buffer": text.encode()})
    expect(panel).to_contain_text(shown)
    button(panel, "Use this list").click()
    expect(button(panel, "Remove")).to_be_visible()


def connect_the_radio(page, radio, url):
    page.get_by_role("button", name="Audio stream").click()
    fill_in(page, Channel_name="Fire 1", Address="scanner.example")
    expect(page.get_by_role("dialog")).to_contain_text("Address: must look like http://")
    fill_in(page, Address=url)
    expect(page.get_by_role("meter", name="Level of Fire 1")).to_be_visible()
    radio.keyed.set()
    expect(region(page, "What Watchdesk hears")).to_contain_text("Engine 22 · Responding")
    assert_accessible(page)


def link_cad(page, cad):
    page.get_by_role("button", name="Webhook").click()
    fill_in(page, Address=cad.settings["url"], Signing_secret=cad.settings["secret"])
    button(page, "Try the connections").click()
    expect(region(page, "Links")).to_contain_text("Answers")
    button(page, "Change unit prefixes").click()
    fill_in(page, Engine="EN")


def alert_a_phone(page, ntfy):
    page.get_by_role("button", name="The ntfy app").click()
    url, topic, token = ntfy.settings.values()
    fill_in(page, Name="Duty chief", ntfy_server=url, Topic=topic, Access_token=token)
    button(page, "Send a test alert").click()
    button(page, "Send it").click()
    assert wait_until(ntfy.titles)[0].startswith("TEST")
    expect(page.get_by_role("alertdialog")).to_be_visible()
    api = f"{page.url.partition('/settings')[0]}/api/v1"
    [alert] = page.request.get(f"{api}/alerts").json()["items"]
    assert page.request.post(f"{api}/alerts/{alert['id']}/close").ok
    expect(region(page, "Test")).to_contain_text("Sent")
    button(page, "Change Duty chief").click()
    expect(page.get_by_role("dialog").get_by_label("Topic")).to_have_value("")
    assert topic not in page.content()
    button(page, "Cancel").click()


def work_the_console(page, cad):
    to_do, posted = region(page, "To do"), page.locator("#postings")
    press(page, "a", when=button(to_do.get_by_role("article", name="Engine 22"), "Accept"))
    expect(posted).to_contain_text("Engine 22")
    api = f"{page.url.partition('?')[0].rstrip('/')}/api/v1"
    assert page.request.post(f"{api}/deliveries/send-held").ok
    assert wait_until(cad.statuses) == [("Engine 22", "responding")]
    assert cad.messages[0]["data"]["command"] == "EN22 ER"
    draft = {"kind": "go-ahead", "data": {"unit": "Engine 22"}}
    assert page.request.post(f"{api}/announcements", data=draft).ok
    press(page, "Control+Enter", when=button(to_do, "Approve"))
    expect(posted).to_contain_text("Aired")


def test_from_an_empty_folder_to_a_posted_status_and_an_aired_announcement(browser, tmp_path):
    office, radio = Office(browser, None, None, None), Radio()
    with (
        icecast(radio.answer) as stream,
        Receiver() as cad,
        Ntfy() as ntfy,
        Process(tmp_path, "watchdesk", "serve", "--data", "center", "--port", 0) as server,
    ):
        page = office.page()
        found_the_center(page, server.says(r"http\S+/set-up/\S+")[0])
        upload(page, "Roster", "Unit,Station\nE22,22\nL3,3\n", "Ladder 3")
        upload(page, "Streets", "Swamp Rd\nN Main St\n", "Read 2 streets")
        go_on(page, "Radio")
        connect_the_radio(page, radio, stream)
        go_on(page, "Station tones")
        button(page, "Paste a list").click()
        fill_in(page, List="Station\tA\tB\nStation 22\t600.9\t1,153.4\n3\t707.3 Hz")
        expect(region(page, "Tones")).to_contain_text("600.9 Hz, then 1153.4 Hz")
        go_on(page, "Hospitals")
        button(page, "Add a hospital").click()
        fill_in(page, Name="Bon Secours", What_else="the Bon")
        go_on(page, "Output")
        with page.expect_response("**/pronunciations/sample*") as sample:
            button(page, "Play a test here").click()
        assert sample.value.ok
        go_on(page, "CAD")
        link_cad(page, cad)
        go_on(page, "Alerts to phones")
        alert_a_phone(page, ntfy)
        go_on(page, "Going live")
        expect(region(page, "Posting statuses")).to_contain_text("Suggest only")
        expect(region(page, "Still to set up").get_by_role("listitem")).to_have_count(1)
        assert_fits(page)
        page.get_by_role("link", name="Open the console").click()
        work_the_console(page, cad)

        page.goto(page.url.partition("?")[0] + "settings#live")
        expect(region(page, "Posting statuses")).to_contain_text("On 1 of the last 30 days")
        button(page, "Let sure statuses post").click()
        button(page, "Leave suggest-only mode").click()
        expect(page.get_by_role("banner")).not_to_contain_text("Suggest only")
        page.get_by_role("link", name="County").click()
        page.get_by_label("Time zone").select_option("America/New_York")
        button(page, "Save").click()
        with page.expect_event("load"):
            button(page, "Save and reopen").click()
        page.get_by_role("link", name="Radio").click()
        expect(region(page, "Feeds")).to_contain_text("Live")
        office.close()
        assert server.stop() == 0

    assert not office.faults
    settings = load_settings(tmp_path / "center")
    assert (str(settings.time_zone), settings.suggest_only) == ("America/New_York", False)
    assert settings.local.tones == {"station": {"22": [600.9, 1153.4], "3": [707.3]}}
    for private in (PASSWORD, *ntfy.settings.values(), *cad.settings.values(), "Traceback"):
        assert private not in server.output
