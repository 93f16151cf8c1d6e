from pathlib import Path

import numpy as np
import pytest
from playwright.sync_api import expect

import audio_fixtures
from asr.feeds.live import Sound
from assistant.transmissions.facts import (
    CallReceived,
    ClipSetAside,
    Heard,
    TranscriptCorrected,
    WaitingClip,
)
from benchmarks.browser import CHROMIUM_NAMES, chromium
from tests.support.consoles import assert_fits, button, fill_in, press, region
from tests.support.programs import require_program
from tests.support.rooms import status
from tests.support.waiting import wait_until

pytestmark = pytest.mark.browser

RESPONDING = Path(audio_fixtures.__file__).with_name("clips") / "responding.wav"
NOTE_SOUNDS = """
    Object.assign(window, { rates: [], lengths: [] });
    const [{ play }, { start }] = [HTMLMediaElement.prototype, AudioBufferSourceNode.prototype];
    HTMLMediaElement.prototype.play = function () {
        return play.call(this).then(() => rates.push(this.playbackRate));
    };
    AudioBufferSourceNode.prototype.start = function (when) {
        start.call(this, when);
        lengths.push(this.buffer.length);
    };
"""


@pytest.fixture(scope="module")
def browser():
    """Its microphone hears a recording, over and over."""
    require_program(*CHROMIUM_NAMES)
    microphone = f"--use-file-for-fake-audio-capture={RESPONDING}"
    fakes = ("--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream")
    with chromium(*fakes, microphone) as launched:
        yield launched


def test_typed_words_are_marked_posted_and_stay_text(office):
    office.incident("Engine 22")
    page = office.open()
    radio = region(page, "Radio")

    press(page, "t")
    page.keyboard.insert_text("🚒 Engine 22 responding. <b>Heavy traffic</b>")
    page.keyboard.press("Enter")

    expect(radio).to_contain_text("<b>Heavy traffic</b>")
    expect(radio.get_by_role("mark")).to_have_text(["Engine 22", "responding"])
    expect(button(page, "Undo Engine 22: Responding")).to_be_visible()

    office.hear(status("Medic 108", "available"), channel="EMS", text="Medic 108 available")
    expect(radio.get_by_role("listitem")).to_have_count(2)
    press(page, "h")
    expect(radio.get_by_role("listitem")).to_have_count(1)


def test_a_recording_is_heard_replayed_and_corrected_despite_a_bad_file(office, tmp_path):
    (notes := tmp_path / "notes.wav").write_text("not audio")
    page = office.open()
    radio = region(page, "Radio")

    with page.expect_file_chooser() as asked:
        press(page, "o")
    asked.value.set_files([notes, RESPONDING])
    expect(page.get_by_role("status")).to_contain_text("notes.wav")
    expect(radio).to_contain_text("responding", ignore_case=True)

    with page.expect_response(f"**/clips/{office.facts(Heard)[0].clip}"):
        press(page, "r")
    expect(button(radio, "Play")).to_be_visible()
    press(page, "Shift+E")
    fill_in(page, What_was_said="Engine 23 responding")
    expect(radio.locator(".words")).to_have_text("Engine 23 responding")
    page.reload()
    expect(radio.locator(".words")).to_have_text("Engine 23 responding")
    assert [label.text for label in office.facts(TranscriptCorrected)] == ["Engine 23 responding"]


def test_channels_are_heard_live_replayed_slowly_and_searched(office):
    clip = office.centre.clips.save(RESPONDING.read_bytes(), office.clock())
    office.hear(text="the hydrant is frozen", channel="EMS")
    office.hear(status("Engine 22", "responding"), text="Engine 22 responding", clip=clip)
    page = office.page()
    page.add_init_script(NOTE_SOUNDS)
    office.sign_in(page)
    sheet = page.get_by_role("dialog")
    expect(region(page, "Radio")).to_contain_text("responding")

    press(page, "Shift+R")
    wait_until(lambda: 0.7 in page.evaluate("rates"))
    press(page, "Shift+F")
    fill_in(page, Words="hydrant")
    expect(sheet.get_by_role("listitem")).to_contain_text(["hydrant is frozen"])
    page.keyboard.press("Tab")
    press(page, "Escape")
    press(page, "y")
    fill_in(page, Unit="e22")
    expect(page.get_by_role("dialog", name="Engine 22")).to_contain_text("Responding")
    press(page, "Escape")

    press(page, "l")
    page.keyboard.press("Space")
    with page.expect_response("**/listen?channel=EMS"):
        page.keyboard.press("Enter")
    expect(button(region(page, "Radio"), "Play")).to_be_visible()
    with page.expect_response("**/clips/*"):
        office.hear(text="a finished call", channel="EMS", clip=clip)
    office.centre.lines.taps.offer("EMS", Sound(np.linspace(0, 0.5, 1234, dtype="f4"), 8000))
    wait_until(lambda: 1234 in page.evaluate("lengths"))


def test_a_dead_feed_and_a_clip_that_was_set_aside_are_shown(open_office, tmp_path):
    office = open_office(radio={"folders": [{"path": tmp_path / "unplugged"}]})
    desk = office.centre.desk
    name = office.centre.clips.save(RESPONDING.read_bytes(), desk.now())
    clip = WaitingClip(clip=name, spoken_at=desk.now(), seconds=2)
    desk.record(
        CallReceived(key="call", channel="Fire 1", clips=(clip,)),
        ClipSetAside(clip=name, channel="Fire 1", reason="the recogniser failed"),
    )
    page = office.open()

    expect(page.get_by_role("banner")).to_contain_text("1 set aside")
    expect(page.get_by_role("banner")).to_contain_text("Down: Folder unplugged")
    expect(page.get_by_role("contentinfo")).to_contain_text("unplugged")
    assert_fits(page)
    press(page, "Shift+H")
    button(page, "I have heard it").press("Enter")
    expect(page.get_by_role("banner")).not_to_contain_text("set aside")


def test_what_is_said_while_the_key_is_held_is_heard(office):
    page = office.open()

    page.keyboard.down("v")
    expect(page.get_by_placeholder("Listening")).to_be_visible()
    page.wait_for_timeout(4000)  # the length of the speech
    page.keyboard.up("v")

    expect(region(page, "Radio")).to_contain_text("responding", ignore_case=True)
