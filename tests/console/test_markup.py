"""Markup stays text, in every field that a user, a recorder or a CAD can fill."""

import pytest
from playwright.sync_api import expect

from assistant.board.facts import IncidentDetails, RosterSet
from assistant.incidents.facts import DispatchDoubted, PageUnread
from assistant.positions.facts import PositionHandedOver, PositionTaken, WatchWordsSet
from assistant.transmissions.facts import TranscriptCorrected
from benchmarks.browser import MONITOR
from grammar.roster import Unit
from tests.support.centres import client_for
from tests.support.consoles import button, in_hand, press, region, takeover
from tests.support.rooms import event, status

pytestmark = pytest.mark.browser

DETAILS = ("call_type", "address", "box", "municipality", "channel", "number", "place", "apartment")


class Marks:
    """Each field gets markup of its own, so that one which is never shown is noticed."""

    def __init__(self):
        self.unseen = set()

    def __call__(self, field):
        self.unseen.add(text := f"<b>{field}</b><img src=x>")
        return text

    def look_at(self, page):
        assert page.locator("b, img[src=x]").count() == 0
        shown = page.locator("body").text_content().lower()
        self.unseen = {text for text in self.unseen if text not in shown}


def fill_every_field(office, mark):
    desk, unit, channel = office.centre.desk, mark("unit"), mark("talkgroup")
    desk.record(RosterSet(units=(Unit(name=unit), Unit(name="Medic 108"))))
    details = {name: mark(name) for name in DETAILS}
    incident = office.incident(unit, "Medic 108", cross_streets=(mark("cross"),), **details)
    clip = office.centre.clips.save(b"RIFF", desk.now())
    heard = office.hear(
        status(unit, "on_location"),
        event("size_up", unit, action="note", verbatim=mark("size-up")),
        event("command", unit, action="note", change="taken", name=mark("command")),
        event("request", unit, action="note", resources=[mark("request")]),
        status("Medic 108", "transporting", "confirm", hospital=mark("destination")),
        text=mark("words"),
        channel=channel,
        speaker=unit,
        clip=clip,
    )
    office.hear(text=mark("watched"), channel=channel, radio_id=mark("radio"))
    doubted = IncidentDetails(call_type="FALRM", address=mark("paged address"))
    about = {"units": (mark("paged unit"),), "spoken_at": desk.now(), "reasons": (mark("why"),)}
    desk.record(
        TranscriptCorrected(transmission=heard, text=mark("correction")),
        PageUnread(text=mark("page")),
        DispatchDoubted(source="page", details=doubted, **about),
        WatchWordsSet(name="dispatcher", words=(mark("watched"),)),
        PositionTaken(name="pat", channels=(mark("taken"),)),
        PositionHandedOver(name=mark("name"), to="dispatcher", channels=(), note=mark("handover")),
    )
    office.centre.presence.see("pat", None)
    desk.alarm("feed", mark("fault"))
    with client_for(office.centre, office.url) as api:
        draft = api.post("/api/v1/announcements", json={"kind": "go-ahead"}).json()
        for method, path, body in (
            ("PATCH", f"announcements/{draft['id']}", {"text": mark("announcement")}),
            ("POST", f"incidents/{incident}/remarks", {"text": mark("remark")}),
            ("PUT", f"incidents/{incident}/hazard", {"hazard": mark("hazard")}),
            ("POST", "hospitals", {"hospital": mark("hospital"), "status": "divert"}),
            ("POST", "hospitals", {"hospital": "Doylestown Hospital", "status": "divert"}
             | {"note": mark("note")}),
        ):  # fmt: skip
            api.request(method, f"/api/v1/{path}", json=body).raise_for_status()
    return unit, channel


def test_markup_shows_as_text_in_every_view(office):
    mark = Marks()
    unit, channel = fill_every_field(office, mark)
    page = office.open(size=MONITOR)
    expect(region(page, "Radio")).to_contain_text("correction")
    expect(in_hand(page)).to_be_visible()

    for _ in office.centre.worklist.listed():
        page.keyboard.press("j")
        mark.look_at(page)
    press(page, "i")
    page.keyboard.press("Enter")
    expect(region(page, "Timeline")).to_contain_text("remark")
    mark.look_at(page)
    for key in ("Shift+A", "Shift+B", "u"):
        page.keyboard.press("Escape")
        press(page, key)
        expect(page.get_by_role("dialog")).to_be_visible()
        mark.look_at(page)

    told = {name: mark(name) for name in ("problem", "needs", "location")}
    office.hear(event("mayday", unit, action="alert", **told), text=mark("call"), channel=channel)
    expect(button(takeover(page), "Acknowledge")).to_be_visible()
    mark.look_at(page)
    assert mark.unseen == set()
