import pytest
from playwright.sync_api import expect

from assistant.board.facts import CardSettled
from tests.support.consoles import button, fill_in, press, region

pytestmark = pytest.mark.browser


def test_one_key_accepts_picks_the_runner_up_or_dismisses(office):
    office.doubt("Engine 22")
    office.doubt("Engine 31", alternatives=("Engine 3-1",))
    office.doubt("Ladder 3")
    office.doubt(None, "on_location")
    page = office.open()
    cards = region(page, "To do")

    for unit, key in (("Engine 22", "a"), ("Engine 31", "s"), ("Ladder 3", "d")):
        card = cards.get_by_role("article", name=unit)
        press(page, key, when=button(card, "Accept"))
    press(page, "a", when=button(cards, "Name it"))
    fill_in(page, Unit="r12")

    expect(cards).to_contain_text("Nothing to do")
    assert office.centre.board.statuses() == {
        "Engine 22": "responding",
        "Engine 3-1": "responding",
        "Rescue 12": "on_location",
    }


def test_a_card_stays_put_while_others_faults_and_traffic_arrive(office):
    office.doubt("Engine 22")
    page = office.open()
    cards = region(page, "To do")
    accept = button(cards.get_by_role("article", name="Engine 22"), "Accept")
    place = accept.bounding_box()

    for number in range(5):
        office.doubt(f"Ladder {number + 1}")
    office.incident("Engine 5")
    office.centre.desk.alarm("feed:Fire 1", "Fire 1 has gone quiet")
    expect(page.get_by_text("Fire 1 has gone quiet")).to_be_visible()

    assert accept.bounding_box() == place
    press(page, "a", when=accept)
    expect(button(page, "Undo Engine 22: Responding")).to_be_visible()


def test_a_key_meant_for_a_card_that_has_gone_does_not_accept_the_next(office):
    office.doubt("Engine 22")
    office.doubt("Ladder 3")
    page = office.page()
    page.clock.install()
    office.sign_in(page)
    cards = region(page, "To do")
    expect(button(cards, "Accept")).to_be_enabled()

    office.freeze(page)
    office.do(office.centre.cards.dismiss, next(iter(office.centre.cards.state.waiting)))
    expect(cards.get_by_role("article", name="Ladder 3")).to_be_visible()
    page.keyboard.press("a")

    expect(page.get_by_text("That one has only just come up")).to_be_visible()
    assert office.centre.board.statuses() == {}


def test_a_held_key_or_a_typed_word_settles_nothing(office):
    office.doubt("Engine 22")
    page = office.open()
    expect(button(region(page, "To do"), "Accept")).to_be_enabled()

    # Sent in one go, so that a busy machine cannot slow the typing down.
    page.evaluate(
        """() => {
            const strike = (key, repeat) =>
                document.body.dispatchEvent(
                    new KeyboardEvent("keydown", { key, repeat, bubbles: true }));
            strike("a", true);
            for (const key of "aiq as dispatched") strike(key, false);
        }"""
    )
    press(page, "e")
    fill_in(page, Status="staging")

    expect(button(page, "Undo Engine 22: Staging")).to_be_visible()
    assert [settled.outcome for settled in office.facts(CardSettled)] == ["corrected"]
