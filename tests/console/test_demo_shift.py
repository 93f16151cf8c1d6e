"""The demo's incident, as real audio, worked by keyboard with a supervisor alongside."""

import pytest
from playwright.sync_api import expect

from api.demo import Demo, demo_settings
from assistant.announcements.facts import AnnouncementApproved
from benchmarks.browser import PHONE
from tests.support.consoles import button, fill_in, press, region, takeover

pytestmark = pytest.mark.browser


def test_the_demo_incident_is_worked_from_dispatch_to_under_control(open_office, tmp_path):
    office = open_office(**demo_settings(tmp_path).model_dump(include={"profile", "roster", "air"}))
    centre, demo = office.centre, Demo(office.centre)
    page, phone = office.open(), office.open("supervisor", PHONE)
    queue, board = region(page, "Announcements"), region(page, "Board")
    steps = iter(demo.steps)

    def play_until(happened):
        while not happened():
            demo.play(next(steps))
            demo.settle()

    play_until(lambda: centre.board.state.incidents)
    press(
        page, "Control+Enter", when=button(queue.get_by_role("article", name="Dispatch"), "Approve")
    )
    expect(queue).to_contain_text("On the air")
    press(page, "Shift+Q")

    waiting = centre.cards.state.waiting
    play_until(lambda: any(card.offers("Engine 3-1", "responding") for card in waiting.values()))
    for card in list(waiting.values()):
        shown = region(page, "To confirm").get_by_role("article", name=card.fact.unit or "Unknown")
        key = "s" if card.fact.alternatives[:1] == ("Engine 3-1",) else "a"
        press(page, key if card.fact.unit else "d", when=button(shown, "Dismiss"))
        expect(shown).to_be_hidden()
    expect(board.get_by_role("button", name="Engine 3-1")).to_contain_text("Responding")
    expect(board.get_by_role("button", name="Engine 22")).to_contain_text("On location")

    play_until(lambda: centre.alerts.state.open)
    for screen in (page, phone):
        expect(takeover(screen)).to_contain_text("MAYDAY")
        expect(takeover(screen)).to_contain_text("135 N. Main St")
    press(page, "Shift+Enter", when=button(takeover(page), "Acknowledge"))
    expect(takeover(phone)).to_contain_text("Acknowledged by dispatcher")
    press(page, "Control+Enter", when=button(takeover(page), "Approve"))
    expect(takeover(phone)).to_contain_text("On the air")
    assert len(office.facts(AnnouncementApproved)) == 2

    [alert] = centre.alerts.state.open.values()
    play_until(lambda: alert.clearance_heard_at)
    expect(takeover(phone).get_by_role("button", name="Engine 22 PAR")).to_be_visible()
    press(page, "Shift+C")
    fill_in(page, How_it_ended="Firefighter out")
    expect(takeover(phone)).to_be_hidden()

    play_until(lambda: demo.finished)
    expect(board).to_contain_text("Under control")
    expect(board.get_by_role("button", name="Engine 28")).to_contain_text("Out of service")
    expect(queue).to_contain_text("Funeral")
    expect(region(phone, "Closed alerts")).to_contain_text("Firefighter out")
