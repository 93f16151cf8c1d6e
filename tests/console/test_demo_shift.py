"""The demo's incident, as real audio, worked by keyboard with a supervisor alongside."""

import pytest
from playwright.sync_api import expect

from api.demo import Demo, demo_settings
from assistant.announcements.facts import AnnouncementApproved
from benchmarks.browser import PHONE
from tests.support.consoles import bring_up, button, fill_in, press, region, takeover

pytestmark = pytest.mark.browser


def confirm_cards(page, centre):
    """The doubtful "three one" was Engine 3-1, whichever unit the card puts first."""
    cards = list(centre.cards.state.waiting.values())
    for card in cards:
        shown = bring_up(page, f"{card.fact.unit or 'Unknown unit'}:")
        key = "s" if card.fact.alternatives[:1] == ("Engine 3-1",) else "a"
        with page.expect_response(f"**/cards/{card.id}/*"):
            press(page, key if card.fact.unit else "d", when=button(shown, "Dismiss"))


def test_the_demo_incident_is_worked_from_dispatch_to_the_funeral_notice(open_office, tmp_path):
    chosen = {"profile", "roster", "streets", "air"}
    office = open_office(**demo_settings(tmp_path).model_dump(include=chosen))
    centre, demo = office.centre, Demo(office.centre)
    page, phone = office.open(), office.open("supervisor", PHONE)
    queue, board = region(page, "To do"), region(page, "Board")
    steps = iter(demo.steps)

    def play_until(happened):
        while not happened():
            assert not demo.finished, "the demo ended first"
            demo.play(next(steps))
            demo.settle()

    play_until(lambda: centre.board.state.incidents)
    expect(board).to_contain_text("135 N Main St")

    cards = centre.cards.state.waiting.values()
    play_until(lambda: any(card.offers("Engine 3-1", "responding") for card in cards))
    confirm_cards(page, centre)
    expect(board.get_by_role("button", name="Engine 3-1")).to_contain_text("Responding")
    expect(board.get_by_role("button", name="Engine 22")).to_contain_text("On location")

    play_until(lambda: centre.alerts.state.open)
    for screen in (page, phone):
        expect(takeover(screen).get_by_role("heading", level=2)).to_have_text("MAYDAY")
        expect(takeover(screen)).to_contain_text("135 N Main St")
    press(page, "Shift+Enter", when=button(takeover(page), "Acknowledge"))
    expect(takeover(phone)).to_contain_text("Acknowledged by dispatcher")
    press(page, "e", when=button(takeover(page), "Back"))
    fill_in(page, Command="Mill Road Command")
    expect(takeover(page).get_by_role("article")).to_contain_text("Mill Road Command")
    press(page, "Control+Enter", when=button(takeover(page), "Approve"))
    expect(takeover(phone)).to_contain_text("On the air")
    assert len(office.facts(AnnouncementApproved)) == 1

    button(takeover(page), "Record a PAR").press("Enter")
    fill_in(page, Unit="Chief 22")
    expect(takeover(phone)).to_contain_text("PAR 1 of")
    press(page, "Shift+C")
    fill_in(page, How_it_ended="Firefighter out")
    expect(region(phone, "Closed alerts")).to_contain_text("Firefighter out")

    play_until(lambda: demo.finished)
    confirm_cards(page, centre)
    expect(region(page, "Radio")).to_contain_text("Under control")
    expect(board.get_by_role("button", name="Engine 28")).to_contain_text("Out of service")
    expect(queue).to_contain_text("Funeral")
