import pytest
from playwright.sync_api import expect

from assistant.announcements.facts import AnnouncementAired, AnnouncementApproved
from tests.support.consoles import button, fill_in, in_hand, press, region
from tests.support.rooms import status

pytestmark = pytest.mark.browser


def draft(office, kind, **fields):
    centre = office.centre
    centre.desk.do("pat", lambda now: centre.drafter.ask(kind, now, fields))


def test_a_missing_field_is_asked_for_and_the_words_air_once_from_two_consoles(office):
    draft(office, "go-ahead")
    page, other = office.open(), office.open()
    queue = region(page, "To do")

    expect(queue.get_by_role("mark")).to_have_text("[Unit]")
    press(page, "e", when=button(queue, "Fill in"))
    page.keyboard.type("Engine 22")
    expect(page.get_by_role("dialog")).to_contain_text("Proceed Engine 22")
    page.keyboard.press("Enter")
    expect(button(queue, "Preview")).to_be_enabled()
    press(page, "Control+Enter", when=button(queue, "Approve"))

    expect(other.locator("#postings")).to_contain_text("Aired · dispatcher")
    [aired] = office.facts(AnnouncementAired)
    assert "Proceed Engine 22" in aired.text


def test_an_announcement_waits_for_a_clear_channel_unless_told_to_air_now(office):
    office.centre.player.watch(lambda: ["Fire 1"])
    draft(office, "go-ahead", unit="Engine 22")
    page = office.open()
    queue = region(page, "To do")

    press(page, "Control+Enter", when=button(queue, "Approve"))
    expect(queue).to_contain_text("Waiting for a clear channel")
    button(queue, "Air now").press("Enter")
    expect(page.locator("#postings")).to_contain_text("Aired")


def test_a_dispatch_goes_first_but_does_not_push_aside_what_was_chosen(office):
    office.hear(status("Engine 28", "out_of_service"))
    page = office.open()
    waiting = region(page, "To do").get_by_role("list", name="Waiting")
    expect(in_hand(page, "Out of service")).to_be_visible()

    office.incident("Engine 22", announced=False)
    expect(in_hand(page, "Dispatch")).to_contain_text("135 Main St")

    press(page, "j")
    office.incident("Engine 5", announced=False, address="9 Mill Rd", box="Box 5-1")
    expect(waiting.get_by_role("listitem")).to_contain_text(["135 Main", "9 Mill", "Out of"])
    press(page, "Shift+X", when=button(in_hand(page, "Out of service"), "Reject"))
    expect(in_hand(page, "Dispatch")).to_contain_text("135 Main St")


def test_words_that_are_not_all_on_the_screen_are_shown_before_any_key_approves_them(office):
    draft(office, "go-ahead", unit="Engine 22")
    (waiting,) = office.centre.queue.waiting()
    office.do(
        office.centre.drafter.edit, waiting.id, {}, "\n".join(f"Line {n}." for n in range(20))
    )
    page = office.open(size=(480, 480))
    sheet = page.get_by_role("dialog")

    press(page, "Control+Enter", when=button(in_hand(page), "Approve"))
    expect(sheet).to_contain_text("Line 19.")
    press(page, "Control+Enter")
    expect(page.get_by_text("It is longer than the screen")).to_be_visible()
    assert not office.facts(AnnouncementApproved)

    page.set_viewport_size({"width": 480, "height": 900})
    page.wait_for_timeout(700)  # the time to read it, without which the key is refused
    press(page, "Control+Enter")
    expect(sheet).to_be_hidden()
    assert len(office.facts(AnnouncementApproved)) == 1


def test_one_dispatcher_cannot_air_what_the_other_is_editing(office):
    draft(office, "go-ahead", unit="Engine 22")
    pat, sam = office.open(name="pat"), office.open(name="sam")

    press(pat, "e", when=button(in_hand(pat), "Edit"))
    expect(in_hand(sam)).to_contain_text("pat is editing")
    press(sam, "Control+Enter", when=button(in_hand(sam), "Approve"))
    expect(sam.get_by_text("Pat is editing that")).to_be_visible()

    fill_in(pat, Unit="Ladder 3")
    expect(in_hand(sam)).to_contain_text("Proceed Ladder 3")
    expect(in_hand(sam)).not_to_contain_text("is editing")


def test_a_new_announcement_is_stopped_on_the_air_and_can_be_retried(office):
    page = office.open()
    queue = region(page, "To do")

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
