import pytest
from playwright.sync_api import expect

from assistant.alerts.facts import AlertAcknowledged, AlertClosed
from assistant.announcements.facts import AnnouncementApproved
from tests.support.consoles import button, fill_in, press, takeover, type_for_another_window
from tests.support.rooms import event

pytestmark = pytest.mark.browser

COUNT_ALARMS = """
    window.alarms = 0;
    for (const [method, change] of [["start", 1], ["stop", -1]]) {
        const real = AudioBufferSourceNode.prototype[method];
        AudioBufferSourceNode.prototype[method] = function () {
            if (this.loop) window.alarms += change;
            real.call(this);
        };
    }
"""


def test_no_stray_key_answers_a_mayday_and_the_form_it_covered_is_kept(office):
    office.incident("Ladder 3")
    page = office.page()
    page.add_init_script(COUNT_ALARMS)
    office.sign_in(page)
    press(page, "n")
    page.keyboard.type("Dwelling")

    office.mayday("Ladder 3")
    alert = takeover(page)
    expect(button(alert, "Acknowledge")).to_be_enabled()
    for key in ("Enter", "Space", "a", "Escape", "Escape", "Escape", "1", "Control+Enter"):
        press(page, key)
    expect(page.get_by_text("Acknowledge it first")).to_be_visible()
    expect(alert).to_be_visible()
    assert not office.facts(AlertAcknowledged) + office.facts(AnnouncementApproved)
    assert page.evaluate("alarms") == 1
    assert "MAYDAY" in page.title()

    press(page, "Shift+Enter")
    press(page, "Escape", when=button(alert, "Back"))
    assert page.evaluate("alarms") == 0
    expect(page.get_by_role("combobox", name="Call type")).to_have_value("Dwelling")
    expect(page.get_by_role("combobox", name="Call type")).to_be_focused()


def test_each_alert_is_acknowledged_by_itself_and_the_gravest_comes_first(office):
    page = office.page()
    page.clock.install()
    office.sign_in(page)
    alert = takeover(page)
    office.mayday("Engine 22", "confirm")
    expect(alert.get_by_role("heading", level=2)).to_have_text("Possible MAYDAY")
    expect(button(alert, "Acknowledge")).to_be_enabled()

    office.freeze(page)
    office.mayday("Ladder 3")
    expect(alert.get_by_role("heading", level=2)).to_have_text("MAYDAY")
    page.keyboard.press("Shift+Enter")
    expect(page.get_by_text("That alert has only just come up")).to_be_visible()
    page.clock.resume()

    press(page, "Shift+Enter", when=button(alert, "Acknowledge"))
    expect(alert.get_by_role("heading", level=2)).to_have_text("Possible MAYDAY")
    alerts = office.centre.alerts.state.open.values()
    assert [each.unit for each in alerts if each.acknowledged_by] == ["Ladder 3"]


def test_the_checklist_and_roll_call_are_worked_and_only_a_person_closes_it(office):
    office.incident("Ladder 3", "Engine 22")
    office.mayday("Ladder 3")
    page = office.open()
    alert = takeover(page)
    press(page, "Shift+Enter", when=button(alert, "Acknowledge"))

    press(page, "1", when=button(alert, "Back"))
    expect(alert.get_by_role("checkbox").first).to_be_checked()
    expect(button(alert, "Copy L3 MAYDAY")).to_be_visible()
    office.hear(event("par", "Engine 22"), event("mayday_cleared", "Ladder 3"))
    expect(alert).to_contain_text("PAR 1 of 2")
    expect(alert).to_contain_text("Reported over")
    alert.get_by_role("button", name="Ladder 3 No answer").press("Enter")
    fill_in(page, Answer="no")
    expect(alert).to_contain_text("Member missing")

    press(page, "Shift+C")
    fill_in(page, How_it_ended="Firefighter out")
    expect(alert).to_be_hidden()
    assert [closed.note for closed in office.facts(AlertClosed)] == ["Firefighter out"]


def test_blocked_sound_is_said_until_a_key_allows_it(office):
    page = office.page()
    # Anything that Playwright runs in a page counts as a touch, so the page reports by itself.
    page.add_init_script(
        """setInterval(() => console.info(document.querySelector(":modal")?.innerText), 100)"""
    )
    office.mayday("Ladder 3")
    with page.expect_console_message(lambda line: "Sound is blocked" in line.text):
        page.goto(office.link())

    page.keyboard.press("x")
    expect(page.get_by_text("Sound is blocked")).to_have_count(0)


def test_a_call_off_is_answered_by_its_key_and_not_by_a_word_that_begins_with_it(office):
    page = office.open()
    office.mayday("Ladder 3")
    press(page, "Shift+Enter", when=button(takeover(page), "Acknowledge"))
    office.hear(event("mayday_cleared", "Engine 22"), speaker="Engine 22")
    expect(button(takeover(page), "It is over")).to_be_visible()

    type_for_another_window(page, "Yz")
    press(page, "Shift+N")
    expect(button(takeover(page), "It is over")).to_have_count(0)
    [alert] = office.centre.alerts.view()
    assert alert.stands
