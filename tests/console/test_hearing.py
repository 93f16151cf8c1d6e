"""What the console shows of doubtful sound, and of the radios that it has learned."""

import pytest
from playwright.sync_api import expect

from asr.audio import to_wav
from assistant.board.facts import RadioConfirmed
from tests.support.consoles import (
    assert_accessible,
    assert_fits,
    button,
    press,
    region,
    takeover,
    type_for_another_window,
)
from tests.support.rooms import event, status
from tests.support.sounds import clip

pytestmark = pytest.mark.browser


def stored(office):
    return office.centre.clips.save(to_wav(clip("ordinary")), office.clock())


def test_a_call_worth_a_listen_waits_above_the_traffic_one_key_from_an_alert(office):
    page = office.open()
    radio = region(page, "Radio")
    faint = event("mayday", "Ladder 3", action="note")
    office.hear(faint, text="Ladder 3 [unclear] basement", unclear=True, clip=stored(office))
    office.hear(text="", unclear=True, clip=stored(office))

    pinned = radio.get_by_role("status")
    expect(pinned).to_contain_text("Worth a listen")
    expect(radio.get_by_role("listitem").first).to_contain_text("could not be made out")
    expect(takeover(page)).to_be_hidden()
    assert_fits(page)
    assert_accessible(page)

    expect(button(pinned, "Raise MAYDAY")).to_be_enabled()
    type_for_another_window(page, "Wz")
    press(page, "q")
    expect(button(pinned, "Stop")).to_be_visible()
    assert not office.centre.alerts.state.open
    press(page, "Shift+W", when=button(pinned, "Raise MAYDAY"))
    expect(takeover(page)).to_contain_text("Ladder 3")
    expect(page.locator(".worth-a-listen")).to_have_count(0)


def test_a_supervisor_confirms_a_learned_radio(office):
    sure = status("Engine 22", "responding").model_copy(update={"spans": ((0, 2), (3, 5))})
    for _ in range(3):
        office.clock.skip(minutes=2)
        office.hear(sure, speaker="Engine 22", radio_id="7001", clip=stored(office))
    page = office.open("supervisor")
    page.goto(f"{office.url}/supervisor#radios")

    expect(region(page, "Radios to confirm")).to_contain_text("Heard 3 times")
    assert_accessible(page)
    button(page, "Confirm radio 7001 as Engine 22").click()
    expect(region(page, "Confirmed radios")).to_contain_text("Radio 7001 is Engine 22")
    assert office.facts(RadioConfirmed) == [RadioConfirmed(radio_id="7001", unit="Engine 22")]
