"""The supervisor looks back: an incident's timeline and review file, the log, and the charts."""

import pytest
from playwright.sync_api import expect

from asr.audio import SAMPLE_RATE, to_wav
from assistant.board.facts import IncidentAnnotated, RosterSet
from assistant.transmissions.facts import TranscriptCorrected
from benchmarks.browser import LAPTOP, MONITOR
from grammar.roster import Unit
from tests.support.consoles import assert_accessible, assert_fits, button, region
from tests.support.rooms import event, status
from tests.support.sounds import clip

pytestmark = pytest.mark.browser

STRIP = (480, 900)
PLAY_EACH = """() => Promise.all([...document.querySelectorAll("audio")].map(
    (each) => each.play().then(() => Math.round(each.duration))))"""


def marked(field):
    return f'<img src=x class="hostile">{field}'


def assert_sound(page, *fields):
    """At every size, and with what people typed shown as they typed it."""
    for field in fields:
        expect(page.locator("body")).to_contain_text(marked(field))
    expect(page.locator("img.hostile")).to_have_count(0)
    for width, height in (MONITOR, STRIP, LAPTOP):
        page.set_viewport_size({"width": width, "height": height})
        assert_fits(page)
    assert_accessible(page)


@pytest.fixture
def worked(office):
    """A fire with a MAYDAY, and markup in all that a user, a recorder or a CAD can fill."""
    centre, unit = office.centre, marked("unit")

    def say(*events, **more):
        sound = centre.clips.save(to_wav(clip("responding")[:SAMPLE_RATE]), office.clock())
        return office.hear(*events, clip=sound, channel=marked("channel"), **more)

    centre.desk.record(RosterSet(units=(Unit(name="Engine 22"), Unit(name="Ladder 3"))))
    details = ("call_type", "address", "box", "municipality", "number", "place")
    incident = office.incident("Engine 22", unit, **{name: marked(name) for name in details})
    office.clock.skip(seconds=40)
    first = say(status("Engine 22", "responding"), text=marked("words"), speaker=unit)
    centre.desk.record(
        TranscriptCorrected(transmission=first, text=marked("corrected")), actor="lee"
    )
    office.clock.skip(minutes=4)
    say(status("Engine 22", "on_location"), text="Engine 22 on location", speaker="Engine 22")
    office.hear(status(unit, "transporting", hospital=marked("hospital")))
    office.doubt("Ladder 3")
    say(event("mayday", "Engine 22", action="alert"), text=marked("mayday"), speaker="Engine 22")
    [alert] = centre.alerts.view()
    centre.desk.do(marked("person"), lambda _: centre.alerts.close(alert.id, marked("note")))
    office.incident_id = incident
    return office


def test_a_supervisor_reviews_a_fire_from_its_timeline_the_log_and_the_charts(worked, tmp_path):
    page = worked.open("supervisor")
    pages = page.get_by_role("navigation", name="Pages")

    pages.get_by_role("link", name="Incidents").click()
    page.get_by_role("main").get_by_role("link", name="call_type").press("Enter")
    timeline = region(page, "Incident timeline")
    happened = timeline.get_by_role("list", name="What happened").get_by_role("listitem")
    expect(timeline.get_by_role("definition").nth(2)).to_contain_text("Engine 22")
    shown = ("call_type", "address", "box", "municipality", "number", "place", "unit", "channel")
    shown += ("words", "corrected", "mayday", "person", "note")
    assert_sound(page, *shown)

    timeline.get_by_role("list", name="Key moments").get_by_role("button", name="MAYDAY").click()
    expect(happened.filter(has_text=marked("mayday"))).to_be_focused()
    remark = IncidentAnnotated(incident=worked.incident_id, text=marked("remark"))
    worked.centre.desk.record(remark, actor="pat")
    expect(happened.last).to_contain_text(marked("remark"))
    button(timeline, "Statuses").click()
    expect(happened).to_have_count(3)
    fetched = []
    page.on("request", lambda request: "/clips/" in request.url and fetched.append(request.url))
    button(timeline, "Play all").click()
    expect(button(timeline, "Stop playing")).to_be_visible()
    expect(button(timeline, "Play all")).to_be_visible()
    assert len(set(fetched)) == 2

    with page.expect_download() as download:
        page.get_by_role("link", name="Review file with audio").click()
    download.value.save_as(saved := tmp_path / download.value.suggested_filename)

    pages.get_by_role("link", name="Log").click()
    lines = page.locator(".log .line")
    expect(lines.first).to_contain_text("Note added")
    assert_sound(page, "call_type", "unit", "channel", "words", "hospital", "person", "remark")
    page.get_by_label("About").select_option("Distress")
    page.get_by_label("Only what people did").check()
    expect(lines).to_contain_text(["Alert closed: MAYDAY from Engine 22", "Acknowledged"])
    expect(lines).to_have_count(2)
    page.get_by_label("Words").fill("ladder")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Nothing matches.")).to_be_visible()

    pages.get_by_role("link", name="Figures").click()
    posted = region(page, "Posted by itself").get_by_role("definition").first
    expect(posted).to_have_text("75%3 of 4 statuses")
    expect(region(page, "Response times").get_by_role("definition").first).to_contain_text("Median")
    false_alarms = region(page, "False alarms").get_by_role("definition").first
    expect(false_alarms).to_have_text("0Of 0 judged")
    page.get_by_role("button", name="False alarm: MAYDAY from Engine 22").click()
    expect(false_alarms).to_have_text("1Of 1 judged")
    assert_sound(page, "mayday", "channel", "person")

    page.goto(saved.as_uri())
    assert_sound(page, *shown, "remark")
    page.get_by_role("heading", level=1).click()
    assert page.evaluate(PLAY_EACH) == [1, 1, 1]
