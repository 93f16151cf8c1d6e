import pytest
from playwright.sync_api import expect

from assistant.announcements.facts import AnnouncementAired
from tests.support.consoles import button, fill_in, press, region
from tests.support.rooms import status

pytestmark = pytest.mark.browser


def draft(office, kind, **fields):
    centre = office.centre
    centre.desk.do("pat", lambda now: centre.drafter.ask(kind, now, fields))


def test_a_missing_field_is_asked_for_and_the_words_air_once_from_two_consoles(office):
    draft(office, "go-ahead")
    page, other = office.open(), office.open()
    queue = region(page, "Announcements")

    expect(queue.get_by_role("mark")).to_have_text("[Unit]")
    press(page, "f", when=button(queue, "Fill in"))
    page.keyboard.type("Engine 22")
    expect(page.get_by_role("dialog")).to_contain_text("Proceed Engine 22")
    page.keyboard.press("Enter")
    expect(button(queue, "Preview")).to_be_enabled()
    press(page, "Control+Enter", when=button(queue, "Approve"))

    expect(region(other, "Announcements")).to_contain_text("Aired · dispatcher")
    [aired] = office.facts(AnnouncementAired)
    assert "Proceed Engine 22" in aired.text


def test_an_announcement_waits_for_a_clear_channel_unless_told_to_air_now(office):
    office.centre.player.watch(lambda: ["Fire 1"])
    draft(office, "go-ahead", unit="Engine 22")
    page = office.open()
    queue = region(page, "Announcements")

    press(page, "Control+Enter", when=button(queue, "Approve"))
    expect(queue).to_contain_text("Waiting for a clear channel")
    button(queue, "Air now").press("Enter")
    expect(queue).to_contain_text("Aired")


def test_a_dispatch_does_not_push_aside_the_announcement_being_read(office):
    office.hear(status("Engine 28", "out_of_service"))
    page = office.open()
    queue = region(page, "Announcements")
    expect(queue.get_by_role("article", name="Out of service")).to_be_visible()

    office.incident("Engine 22", announced=False)
    expect(queue.get_by_role("listitem")).to_contain_text("Dispatch")
    expect(queue.get_by_role("article", name="Out of service")).to_be_visible()

    press(page, "Shift+X", when=button(queue, "Reject"))
    expect(queue.get_by_role("article", name="Dispatch")).to_contain_text("135 Main St")


def test_a_new_announcement_is_stopped_on_the_air_and_can_be_retried(office):
    page = office.open()
    queue = region(page, "Announcements")

    press(page, "Shift+N")
    page.keyboard.type("road clos")
    page.keyboard.press("Enter")
    fill_in(page, Road="Mill Rd", Cross_streets="Oak Ave, Elm St", Until="15:30")
    expect(queue.get_by_role("article")).to_contain_text("Mill Rd")

    press(page, "Control+Enter", when=button(queue, "Approve"))
    expect(queue).to_contain_text("On the air")
    press(page, "Shift+Q")
    expect(queue.get_by_text("Stopped")).to_be_visible()
    expect(button(queue, "Retry")).to_be_visible()
    assert not office.facts(AnnouncementAired)

    press(page, "Shift+M")
    page.get_by_role("button", name="Turn on Storm").press("Enter")
    expect(page.get_by_role("banner")).to_contain_text("Storm")
