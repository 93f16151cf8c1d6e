import pytest
from playwright.sync_api import expect

from assistant.board.facts import IncidentClosed, IncidentDetails, IncidentOpened
from assistant.incidents.facts import DispatchDoubted
from benchmarks.browser import MONITOR
from tests.support.consoles import button, choose, fill_in, in_hand, press, region, tab_to
from tests.support.outside import Receiver
from tests.support.rooms import event, status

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
    tab_to(page, button(page, "Close the incident"))
    page.keyboard.press("Enter")
    page.get_by_label("Disposition").select_option("FEX")
    page.keyboard.press("Enter")
    expect(board).to_contain_text("No open incidents")
    assert "FEX" in office.facts(IncidentClosed)[0].disposition

    choose(page, "reopen")
    expect(page.get_by_role("dialog", name="Reopen an incident")).to_be_visible()
    page.keyboard.press("Enter")
    expect(board).to_contain_text("9 Mill Rd")


def test_each_question_about_a_call_is_answered_with_a_key(office):
    fire = office.incident("Engine 22")
    office.hear(status("Engine 47", "responding"), speaker="Engine 47")
    office.hear(event("under_control", "Engine 22", action="confirm"), speaker="Engine 22")
    heard = IncidentDetails(call_type="FALRM", address="9 Mil Rd")
    doubted = {"units": ("Engine 5",), "spoken_at": office.clock(), "reasons": ("Unclear",)}
    office.centre.desk.record(DispatchDoubted(source="heard", details=heard, **doubted))
    page = office.open()
    board = region(page, "Board")

    press(page, "e", when=button(in_hand(page, "Is this a new call?"), "Open it"))
    fill_in(page, Address="9 Mill Rd")
    expect(board).to_contain_text("9 Mill Rd")
    press(page, "a", when=button(in_hand(page, "Under control at 135 Main St?"), "Yes"))
    expect(board).to_contain_text("Under control")
    expect(board).to_contain_text("Call not known")
    press(page, "a", when=button(in_hand(page, "Is Engine 47 going to 135 Main St?"), "Yes"))
    expect(board).not_to_contain_text("Call not known")
    assert office.centre.board.incident_of("Engine 47").id == fire


def test_a_posting_is_copied_for_cad_corrected_and_undone(office):
    office.hear(status("Engine 22", "responding"))
    page = office.open()
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])

    press(page, "c", when=button(page, "Copy"))
    expect(page.get_by_text("Copied E22 ER")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == "E22 ER"

    expect(button(page, "Copy")).to_be_hidden()

    press(page, "Shift+U")
    fill_in(page, Unit="e28")
    press(page, "Control+z", when=button(page, "Undo Engine 28: Responding"))
    expect(page.get_by_text("Undone: Engine 28")).to_be_visible()
    expect(page.get_by_role("group", name="For CAD")).to_contain_text("Take back Engine 22")
    assert office.centre.board.statuses() == {}


def test_a_timer_prompts_with_its_announcement_ready(office):
    office.incident("Engine 22")
    page = office.open()
    office.clock.skip(minutes=4, seconds=5)
    reminder = in_hand(page, "No response from Engine 22")

    expect(reminder.locator(".script")).to_contain_text("Engine 22")
    press(page, "a", when=button(reminder, "Done"))
    expect(region(page, "To do")).to_contain_text("Nothing to do")


def test_a_suggested_cad_update_waits_for_a_key_and_its_refusal_shows(open_office, cad):
    cad.next_replies.append((400, {}))
    office = open_office(cad={"webhook": cad.settings})
    office.hear(status("Engine 22", "responding"))
    page = office.open(size=MONITOR)
    posted = region(page, "Done")

    expect(posted).to_contain_text("Suggested")
    press(page, "Shift+S", when=button(page, "Send"))
    expect(posted).to_contain_text("Failed")
    press(page, "Shift+H")
    expect(page.get_by_role("dialog")).to_contain_text("HTTP 400")
    button(page.get_by_role("dialog"), "Send").press("Enter")
    expect(posted).to_contain_text("Sent")
    assert cad.statuses() == [("Engine 22", "responding")]
