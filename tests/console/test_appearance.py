import pytest
from playwright.sync_api import expect

from benchmarks.browser import LAPTOP, MONITOR, PHONE
from tests.support.consoles import assert_accessible, assert_fits, button, press, region, takeover
from tests.support.rooms import status

pytestmark = pytest.mark.browser


def resize(page, size):
    page.set_viewport_size({"width": size[0], "height": size[1]})


@pytest.fixture
def working(office):
    """Something in every panel."""
    office.incident("Engine 22", "Medic 108", "Ladder 3")
    office.hear(status("Engine 22", "on_location"), status("Medic 108", "transporting"))
    office.hear(status("Rescue 12", "out_of_service"), status("Engine 5", "available"))
    office.doubt("Special Service 31", "available_on_scene", alternatives=("Special Service 3-1",))
    office.centre.desk.alarm("feed:Fire 1", "Fire 1 has gone quiet")
    office.clock.skip(minutes=4, seconds=5)
    return office


def test_axe_finds_no_fault_in_the_console_or_the_takeover_dark_or_light(working):
    page = working.page()
    page.goto(working.url)
    assert_accessible(page)

    working.sign_in(page)
    expect(button(region(page, "To do"), "Done")).to_be_enabled()
    assert_accessible(page)
    press(page, "Shift+L")
    expect(page.locator("html")).to_have_attribute("data-theme", "light")
    assert_accessible(page)
    for key in ("?", "e", ".", "Shift+A", "Shift+F"):
        press(page, key)
        expect(page.get_by_role("dialog")).to_be_visible()
        assert_accessible(page)
        page.keyboard.press("Escape")

    working.mayday("Engine 22", "confirm")
    expect(button(takeover(page), "Acknowledge")).to_be_enabled()
    assert_accessible(page)
    working.mayday("Ladder 3")
    page.reload()
    expect(button(takeover(page), "Acknowledge")).to_be_enabled()
    expect(page.locator("html")).to_have_attribute("data-theme", "light")
    assert_accessible(page)
    resize(page, PHONE)
    assert_fits(page)


def test_every_page_of_the_supervisors_view_is_accessible_and_fits_a_phone(working):
    page = working.open("supervisor", PHONE, "light")
    links = page.get_by_role("navigation", name="Pages").get_by_role("link")
    expect(links.last).to_have_text("Settings")
    for link in links.all()[:-1]:  # The settings have a test of their own.
        link.click()
        expect(link).to_have_attribute("aria-current", "page")
        expect(page.get_by_text("Loading…")).to_have_count(0)
        assert_fits(page)
        assert_accessible(page)


def test_600_units_and_20_incidents_fit_every_screen_and_any_unit_is_found(office):
    office.fill_the_board()
    office.doubt("Special Service 31", "available_on_scene", alternatives=("Special Service 3-1",))
    page = office.open()
    board = region(page, "Board")
    expect(board.get_by_role("article")).to_have_count(20)

    for size in (PHONE, (400, 700), (600, 700), (900, 700), MONITOR, LAPTOP):
        resize(page, size)
        assert_fits(page)
        assert page.evaluate("document.documentElement.scrollHeight") == size[1], size

    press(page, "/")
    page.keyboard.type("t77")
    expect(board.get_by_role("listitem")).to_contain_text(["Tanker 77"])
    expect(board.get_by_role("listitem")).to_have_count(1)
