"""The busy demo, as real audio, worked by two dispatchers with the keyboard alone."""

import shutil
from datetime import timedelta

import pytest
from playwright.sync_api import expect

from api.demo import Demo, demo_settings
from api.demo.busy import EMS_DESK, FIRE_DESK, busy_steps
from assistant.assembly import open_centre
from assistant.work.facts import CommandsEntered
from audio_fixtures.busy import BUSY_ROSTER
from benchmarks.browser import LAPTOP, MONITOR, STRIP
from tests.support.centres import shared_recogniser
from tests.support.consoles import (
    HastyClock,
    assert_accessible,
    assert_fits,
    bring_up,
    button,
    in_hand,
    press,
    region,
    takeover,
)

pytestmark = pytest.mark.browser

THE_MAYDAY, ITS_SEQUEL = 104, 116
"""Seconds into the demo."""


def play(centre, clock, first, last):
    demo, began = Demo(centre, busy_steps()), clock() - timedelta(seconds=first)
    for step in demo.steps:
        if first <= step.second <= last:
            clock.skip_to(began + timedelta(seconds=step.second))
            demo.play(step)
            demo.settle()


@pytest.fixture(scope="module")
def before_the_mayday(tmp_path_factory):
    """Heard once. Each size of screen then takes over a copy of it."""
    folder, clock = tmp_path_factory.mktemp("busy"), HastyClock()
    settings = demo_settings(folder, roster=BUSY_ROSTER)
    with open_centre(settings, shared_recogniser(), clock) as centre:
        play(centre, clock, 0, THE_MAYDAY - 1)
        return folder, clock()


def assert_all_in_view(page):
    assert_fits(page)
    assert page.evaluate("document.documentElement.scrollHeight <= innerHeight")
    for part in (in_hand(page), page.locator("#cad"), page.locator(".transmission").first):
        expect(part).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("size", [MONITOR, LAPTOP, STRIP], ids=lambda size: str(size[0]))
def test_two_dispatchers_work_the_busy_shift(size, before_the_mayday, open_office, tmp_path):
    folder, ended = before_the_mayday
    shutil.copytree(folder, tmp_path, dirs_exist_ok=True)
    office = open_office(HastyClock(ended), roster=BUSY_ROSTER)
    fire, ems = office.open(size=size, name=FIRE_DESK), office.page(size, "light")
    fire.context.grant_permissions(["clipboard-read", "clipboard-write"])
    expect(fire.get_by_role("banner")).to_contain_text("Not covered: EMS North, EMS South")
    expect(region(fire, "To do")).to_contain_text("medic unit")

    office.sign_in(ems, name=EMS_DESK)
    expect(fire.get_by_role("banner")).to_contain_text(EMS_DESK)
    expect(region(fire, "To do")).not_to_contain_text("medic unit")
    expect(region(ems, "To do")).not_to_contain_text("tankers")
    assert_all_in_view(fire)
    assert_accessible(fire)

    work_the_list(office, fire, ems)
    work_the_board(fire, size)
    work_the_mayday(office, fire, ems)
    hand_over(fire, ems)


def work_the_list(office, fire, ems):
    press(fire, "a", when=button(bring_up(fire, "Second alarm"), "Done"))
    press(ems, "a", when=button(bring_up(ems, "medic unit"), "Done"))
    press(fire, "Control+z", when=button(fire, "Undo Done: Second alarm"))
    expect(region(fire, "To do")).to_contain_text("Second alarm")
    press(fire, "Control+y", when=button(fire, "Redo Done: Second alarm"))
    expect(button(fire, "Undo Done: Second alarm")).to_be_visible()
    expect(region(ems, "To do").get_by_role("list", name="Waiting")).not_to_contain_text("medic")

    copied = []
    for _ in range(2):
        command = fire.locator("#cad code").inner_text()
        press(fire, "c", when=button(fire.locator("#cad"), "Copy"))
        expect(fire.locator("#cad code")).not_to_have_text(command)
        copied.append(fire.evaluate("navigator.clipboard.readText()"))
    assert [entered.commands[0] for entered in office.facts(CommandsEntered)[-2:]] == copied

    dispatch = bring_up(ems, "EMS dispatch")
    expect(dispatch).to_contain_text("17 Orchard Ln")
    press(ems, "Control+Enter", when=button(dispatch, "Approve"))
    expect(region(fire, "To do")).to_contain_text("On the air")
    press(ems, "Shift+Q")
    expect(region(fire, "To do")).not_to_contain_text("On the air")

    with fire.expect_response("**/clips/*"):
        press(fire, "2")
    expect(region(fire, "Radio").locator(".watched")).to_contain_text("wires down")


def work_the_board(fire, size):
    press(fire, "i")
    incidents = region(fire, "Board").get_by_role("article")
    expect(incidents).to_have_count(6)
    barn = incidents.filter(has_text="Barn Fire")
    for words in ("Tactical Box 58-3", "Ridge Road", "Size-up", "more tankers"):
        expect(barn.get_by_text(words).first).to_be_visible()
    if size != STRIP:
        expect(incidents.last).to_be_in_viewport(ratio=1)
    while "Barn" not in fire.evaluate("document.activeElement.innerText"):
        press(fire, "i")
    fire.keyboard.press("Enter")
    expect(region(fire, "Timeline")).to_contain_text("tankers")
    assert_fits(fire)
    fire.keyboard.press("Escape")


def work_the_mayday(office, fire, ems):
    play(office.centre, office.clock, THE_MAYDAY, THE_MAYDAY)
    for page in (fire, ems):
        expect(takeover(page).get_by_role("heading", level=2)).to_have_text("MAYDAY")
    press(fire, "Shift+Enter", when=button(takeover(fire), "Acknowledge"))
    expect(takeover(ems)).to_contain_text(f"Acknowledged by {FIRE_DESK}")

    play(office.centre, office.clock, ITS_SEQUEL, ITS_SEQUEL)
    place, _last_words, *_ = takeover(fire).get_by_role("definition").all()
    expect(place).to_contain_text("Delta side", ignore_case=True)
    expect(region(ems, "The channel, live")).to_contain_text("window")
    assert_fits(fire)
    assert_accessible(ems)  # in the light theme

    press(fire, "Control+Enter", when=button(takeover(fire), "Approve"))
    expect(takeover(ems)).to_contain_text("On the air")
    office.finish_airing()
    expect(region(ems, "Aired")).to_contain_text("MAYDAY")
    for page in (fire, ems):
        press(page, "Escape")
    expect(region(fire, "Distress")).to_be_in_viewport(ratio=1)


def hand_over(fire, ems):
    press(fire, "Shift+O")
    expect(fire.get_by_role("dialog")).to_contain_text("To do: Three more tankers")
    fire.keyboard.press("Tab")
    fire.keyboard.type("Tankers are not sent yet")
    fire.keyboard.press("Enter")

    handover = bring_up(ems, f"Handed over by {FIRE_DESK}")
    expect(handover).to_contain_text("Tankers are not sent yet")
    press(ems, "a", when=button(handover, "I have it"))
    expect(region(ems, "To do")).not_to_contain_text("Handed over")
    bring_up(ems, "tankers")
    assert_all_in_view(ems)
