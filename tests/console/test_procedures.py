import pytest
from playwright.sync_api import expect

from grammar.events import Status
from tests.support.consoles import (
    assert_accessible,
    assert_fits,
    bring_up,
    button,
    choose,
    fill_in,
    press,
    region,
)

pytestmark = pytest.mark.browser


def test_a_dispatcher_works_a_diversion_a_checklist_and_an_unanswered_check(office):
    office.incident("Medic 108", call_type="AGUN")
    office.do(office.centre.board.post, "Medic 108", Status.ON_LOCATION, office.clock())
    page = office.open()
    bar, sheet = region(page, "Board"), page.get_by_role("dialog")

    press(page, "Shift+B")
    button(sheet, "Change Doylestown Hospital").click()
    fill_in(page, Status="divert", Note="no CT")
    expect(sheet.get_by_role("listitem").first).to_contain_text("Must reopen by")
    assert_accessible(page)
    press(page, "Escape")
    expect(bar).to_contain_text("Doylestown Hospital: Divert")

    choose(page, "mass cas")
    fill_in(page, Level="2")
    expect(bar).to_contain_text("MCI level 2")
    press(page, "i")
    page.keyboard.press("Enter")
    button(page, "Open the checklist").last.press("Enter")
    sheet.get_by_label("Send 15 ambulances in all.").click()
    expect(sheet.last).to_contain_text("1 of 14")
    press(page, "Escape")
    press(page, "Escape")

    office.clock.skip(minutes=15)
    reminders = region(page, "To do")
    for call in (1, 2, 3):
        press(page, "s", when=button(bring_up(page, "Medic 108"), "No answer"))
        expect(reminders).to_contain_text(f"call {call} of 3")
    expect(reminders).to_contain_text("Send the police")
    assert_fits(page)


def test_a_supervisor_uploads_run_cards(office, tmp_path):
    (tmp_path / "cards.csv").write_text("Box,Units\n22-1,E22 E45\n")
    page = office.open("supervisor")
    page.goto(f"{office.url}/supervisor#run-cards")
    button(page, "Upload").click()
    page.get_by_label("File").set_input_files(tmp_path / "cards.csv")
    button(page, "Replace the run cards").click()
    expect(region(page, "Run cards")).to_contain_text("E22, E45")
