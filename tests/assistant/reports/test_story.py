"""An incident's timeline, and the one file that it exports as."""

import re
from base64 import b64decode
from zoneinfo import ZoneInfo

from asr.audio import SAMPLE_RATE, decode, to_wav
from assistant.incidents.adoption import Adoption
from assistant.log.clips import Clips
from assistant.reports.review.page import review_page
from assistant.reports.story import story_rows, tell_story
from assistant.reports.timeline import read_history
from assistant.transmissions.facts import TranscriptCorrected
from tests.support.rooms import event, status
from tests.support.sounds import clip
from tests.support.telling import teller_for


def story_of(room, incident):
    return tell_story(read_history(room.log, incident), teller_for(room.log), room.clock())


def test_key_times_and_runs_leave_out_what_was_undone(room):
    incident = room.dispatch("Engine 22", "Ladder 3")
    room.hear(status("Ladder 3", "responding"))
    room.ask(room.board.undo, room.board.current("Ladder 3").id)
    for value in ("responding", "on_location", "available"):
        room.hear(status("Engine 22", value))
    room.clock.advance(seconds=10)
    room.ask(room.board.close_incident, incident, "Out on arrival")
    room.clock.advance(hours=1)

    story = story_of(room, incident)
    assert [(m.name, (m.at - story.start).seconds, m.unit) for m in story.milestones] == [
        ("Dispatched", 0, None),
        ("First responding", 10, "Engine 22"),
        ("First on scene", 15, "Engine 22"),
        ("Closed", 30, None),
    ]
    engine, ladder = (
        (run.to_arrive, [(each.label, (each.end - each.start).seconds) for each in run.stretches])
        for run in story.runs
    )
    assert engine == (15, [("Dispatched", 10), ("Responding", 5), ("On location", 5)])
    assert ladder == (None, [("Dispatched", 30)])
    assert [row[1] for row in story_rows(story) if row[-1] == "Yes"] == ["Ladder 3: Responding"]


def test_a_transmission_stands_where_it_was_spoken_with_what_it_led_to(room):
    incident = room.dispatch("Engine 22")
    room.clock.advance(minutes=1)
    room.hear(text="second", incident=incident)
    late = room.hear(status("Engine 22", "responding"), text="first", seconds_ago=30)
    room.desk.record(TranscriptCorrected(transmission=late, text="the first"), actor="pat")
    _, first, second = story_of(room, incident).moments
    assert (first.quote, first.corrected, second.quote) == ("first", "the first", "second")
    assert [line.title for line in first.led_to] == ["Engine 22: Responding"]


def test_a_mayday_that_was_placed_later_brings_its_call_and_its_answer(room):
    incident = room.dispatch("Engine 22")
    room.hear(event("mayday", action="alert"), text="Mayday, mayday")
    [alert] = room.open_alerts
    room.ask(room.alerts.acknowledge, alert.id)
    room.ask(room.alerts.amend, alert.id, "Engine 22", incident)
    _, call, answer, _ = story_of(room, incident).moments
    assert (call.quote, call.led_to[0].title) == ("Mayday, mayday", "MAYDAY")
    assert answer.title == "Acknowledged: MAYDAY"


def test_an_incident_entered_after_its_unit_arrived_has_no_time_of_dispatch(room):
    room.desk.add(Adoption(room.board))
    room.hear(status("Engine 22", "on_location"))
    story = story_of(room, room.dispatch("Engine 22"))
    assert [milestone.at is None for milestone in story.milestones] == [True, True, False]
    assert story.runs[0].to_arrive is None


def test_the_review_file_holds_the_audio_that_is_kept_and_names_what_is_not(room, tmp_path):
    clips, speech = Clips(tmp_path), clip("responding")
    incident = room.dispatch("Engine 22")
    kept, gone = (clips.save(to_wav(speech), room.clock()) for _ in range(2))
    clips.delete(gone)
    for name in (kept, gone):
        room.hear(incident=incident, clip=name)
    zone = ZoneInfo("America/New_York")
    page = "".join(review_page(story_of(room, incident), clips, zone, "Bucks", "pat", room.clock()))

    [sound] = map(b64decode, re.findall(r'src="data:audio/mpeg;base64,([^"]+)"', page))
    played = decode(sound)
    assert abs(len(played) - len(speech)) < SAMPLE_RATE / 5
    assert 0.7 < played.std() / speech.std() < 1.2
    assert len(sound) < len(to_wav(speech)) / 6
    assert page.count("The audio is no longer kept") == 1
    assert "12:00:05" in page
