import pytest
from playwright.sync_api import expect

from tests.support.consoles import button, choose, fill_in, in_hand, press, region, tab_to
from tests.support.rooms import status

pytestmark = pytest.mark.browser


def test_a_position_is_taken_by_keyboard_and_survives_a_reload(office):
    office.hear(status("Engine 28", "out_of_service"), text="a gas leak")
    office.hear(status("Medic 108", "responding", "confirm"), channel="EMS 1", text="a gasket")
    pat, sam = office.open(name="pat"), office.open(name="sam")

    for page, channel, number in ((pat, "Fire 1", "611"), (sam, "EMS 1", "622")):
        expect(region(page, "Radio")).to_contain_text("gasket")
        press(page, "Shift+A")
        tab_to(page, page.get_by_role("checkbox", name=channel))
        page.keyboard.press("Space")
        fill_in(page, Your_number=number)
    choose(sam, "watch")
    fill_in(sam, Words="Gas")
    expect(sam.locator(".watched .words")).to_have_text(["a gas leak"])
    sam.reload()

    expect(sam.get_by_role("banner")).to_contain_text("EMS 1 · No. 622")
    expect(in_hand(sam)).to_contain_text("Medic 108")
    expect(in_hand(pat)).to_contain_text("Dispatcher 611")
    expect(region(pat, "To do")).not_to_contain_text("Medic 108")
    press(pat, "Shift+J", when=button(pat, "1 at other positions"))
    expect(region(pat, "To do")).to_contain_text("Medic 108")
