import threading
from zoneinfo import ZoneInfo

import pytest
from playwright.sync_api import expect

from assistant.access.identity import Role
from benchmarks.browser import PHONE
from tests.support.centres import served
from tests.support.consoles import button, region, takeover

pytestmark = pytest.mark.browser


def test_a_lost_connection_shows_and_nothing_is_missed_when_it_returns(office):
    with served(office.centre) as office.url:
        page = office.open()
        office.hear(text="before the fault")
        expect(region(page, "Radio")).to_contain_text("before the fault")
    expect(page.get_by_text("Connection lost")).to_be_visible()

    office.hear(text="during the fault")
    office.mayday("Ladder 3")
    with served(office.centre, port=int(office.url.rpartition(":")[2])):
        expect(takeover(page)).to_contain_text("Ladder 3")
        expect(page.get_by_text("Connection lost")).to_be_hidden()
        heard = page.locator("#radio .words")
        expect(heard).to_have_text(["Mayday, mayday", "during the fault", "before the fault"])


def test_a_stream_that_stays_open_but_silent_is_a_lost_connection(office):
    page = office.open()
    held, release = threading.Event(), threading.Event()

    def hang_the_desk():
        with office.centre.desk.locked():
            held.set()
            release.wait()

    threading.Thread(target=hang_the_desk).start()
    try:
        held.wait()
        expect(page.get_by_text("Connection lost")).to_be_visible()
    finally:
        release.set()
    expect(page.get_by_text("Connection lost")).to_be_hidden()


def refuse(page, path, times=1):
    page.route(f"**{path}", lambda route: route.fulfill(status=502), times=times)


def test_a_console_connects_whatever_fails_while_it_starts(open_office):
    office = open_office(time_zone=ZoneInfo("Factory"))  # which no browser knows
    page = office.page()
    page.add_init_script("localStorage.setItem('channels heard', 'EMS')")
    refuse(page, "/static/lib/words.js")
    refuse(page, "/healthz", times=None)
    refuse(page, "/api/v1/roster")
    refuse(page, "/api/v1/presence", times=None)
    refuse(page, "/api/v1/listen?channel=EMS")
    office.mayday("Ladder 3")
    page.goto(office.link())
    expect(page.get_by_text("Connection lost")).to_be_visible()

    with page.expect_response(lambda reply: "/api/v1/listen" in reply.url and reply.ok):
        page.unroute("**/healthz")
    expect(takeover(page)).to_contain_text("Ladder 3")
    expect(page.get_by_text("Connection lost")).to_be_hidden()


def test_a_supervisors_phone_opens_the_supervisors_pages_unless_it_asks_for_the_console(office):
    page = office.open("supervisor", PHONE)
    page.goto(office.url)
    expect(page).to_have_url(f"{office.url}/supervisor")
    page.get_by_role("link", name="Console").tap()
    expect(region(page, "To do")).to_be_visible()


def test_signing_in_leads_back_to_the_page_asked_for_until_the_session_ends(office):
    accounts = office.centre.accounts
    accounts.add_user("nights", Role.SUPERVISOR, "a long password")
    page = office.page()
    page.goto(f"{office.url}/supervisor")

    page.get_by_label("Name").fill("nights")
    page.get_by_label("Password").fill("a wrong password")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_have_text("The name or password is wrong")
    page.keyboard.type("a long password")
    page.keyboard.press("Enter")
    expect(page.get_by_text("No alert is open")).to_be_visible()

    accounts.remove_user("nights")
    expect(button(page, "Sign in")).to_be_visible()
    expect(page.get_by_role("alert")).to_contain_text("shows no alerts")
