import pytest
from playwright.sync_api import expect

from assistant.board.facts import IncidentClosed, IncidentOpened
from tests.support.consoles import button, fill_in, press, region
from tests.support.outside import Receiver
from tests.support.rooms import status

pytestmark = pytest.mark.browser


@pytest.fixture
def cad():
    with Receiver() as receiver:
        yield receiver


def test_an_incident_is_opened_worked_and_closed_by_keyboard(office):
    page = office.open()
    board = region(page, "Board")

    press(page, "n")
    fill_in(page, Call_type="Dwelling Fire", Address="9 Mill Rd", Units="e22, nonsense")
    expect(page.get_by_role("dialog")).to_contain_text("'nonsense' is not a call sign")
    fill_in(page, Units="e22, l3")
    expect(board.get_by_role("button", name="Ladder 3")).to_contain_text("Dispatched")
    assert office.facts(IncidentOpened)[0].details.address == "9 Mill Rd"

    press(page, "u")
    fill_in(page, Unit="l3", Status="on_location")
    expect(board.get_by_role("button", name="Ladder 3")).to_contain_text("On location")

    press(page, "i")
    page.keyboard.press("Enter")
    button(page, "Close the incident").press("Enter")
    page.get_by_label("Disposition").select_option("FEX")
    page.keyboard.press("Enter")
    expect(board).to_contain_text("No open incidents")
    assert "FEX" in office.facts(IncidentClosed)[0].disposition


def test_a_posting_is_copied_for_cad_corrected_and_undone(office):
    office.hear(status("Engine 22", "responding"))
    page = office.open()
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    posted = region(page, "Posted")

    press(page, "c", when=button(posted, "Undo Engine 22"))
    expect(page.get_by_text("Copied E22 ER")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == "E22 ER"

    press(page, "Shift+U")
    fill_in(page, Unit="e28")
    press(page, "Control+z", when=button(posted, "Undo Engine 28"))
    expect(page.get_by_text("Undone Engine 28")).to_be_visible()
    assert office.centre.board.statuses() == {}


def test_a_timer_prompts_with_its_announcement_ready(office):
    office.incident("Engine 22")
    page = office.open()
    office.clock.skip(minutes=4, seconds=5)
    reminders = region(page, "Reminders")

    expect(reminders).to_contain_text("No response from Engine 22")
    press(page, "g", when=button(reminders, "Done"))
    expect(region(page, "Announcements").get_by_role("article")).to_contain_text("Engine 22")
    press(page, "Shift+Y")
    expect(reminders).to_be_hidden()


def test_a_suggested_cad_update_waits_for_a_key_and_its_refusal_shows(open_office, cad):
    cad.next_replies.append((400, {}))
    office = open_office(cad={"webhook": cad.settings})
    office.hear(status("Engine 22", "responding"))
    page = office.open()
    posted = region(page, "Posted")

    expect(posted).to_contain_text("Suggested")
    press(page, "Shift+S", when=button(posted, "Undo Engine 22"))
    expect(posted).to_contain_text("Failed")
    press(page, "Shift+H")
    expect(page.get_by_role("dialog")).to_contain_text("HTTP 400")
    button(page.get_by_role("dialog"), "Send").press("Enter")
    expect(posted).to_contain_text("Sent")
    assert cad.statuses() == [("Engine 22", "responding")]
