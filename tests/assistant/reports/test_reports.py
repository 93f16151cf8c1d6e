import csv
import json
from zoneinfo import ZoneInfo

import pytest

from assistant.log.clips import Clips
from assistant.reports.labels import export_labels
from assistant.reports.spreadsheet import to_csv
from assistant.reports.timeline import read_history, timeline_rows
from assistant.reports.unit_times import neris_fields
from assistant.transmissions.facts import TranscriptCorrected
from grammar.events import Status
from tests.support.rooms import event, status


def test_neris_times_leave_out_what_was_undone(room):
    incident = room.dispatch("Medic 108", "Engine 22", number="26-114")
    room.hear(status("Medic 108", "responding"), status("Engine 22", "responding"))
    room.hear(status("Engine 22", "on_location"))
    room.ask(room.board.undo, room.board.current("Engine 22").id)
    room.hear(status("Medic 108", "on_location"), status("Engine 22", "available"))
    room.hear(status("Medic 108", "transporting", hospital="Doylestown Hospital"))
    room.hear(status("Medic 108", "at_hospital"), event("under_control", "Medic 108"))
    room.hear(status("Medic 108", "available"))

    def at(second):
        return f"2026-03-03T17:00:{second:02}+00:00"

    sent = {"dispatch": at(5), "enroute_to_scene": at(10)}
    transport = {
        "hospital_destination": "Doylestown Hospital",
        "enroute_to_hospital": at(25),
        "arrived_at_hospital": at(30),
        "hospital_cleared": at(35),
    }
    medic = {"on_scene": at(20), "unit_clear": at(35), "med_responses": [transport]}
    engine = {"canceled_enroute": at(20), "unit_clear": at(20)}
    assert neris_fields(read_history(room.log, incident), room.board.vocabulary).model_dump() == {
        "incident_number": "26-114",
        "unit_responses": [
            {"reported_unit_id": "Medic 108", **sent, **medic},
            {"reported_unit_id": "Engine 22", **sent, **engine},
        ],
        "tactic_timestamps": {"fire_under_control": at(30)},
    }


def test_the_timeline_says_who_did_what_and_marks_the_undone(room):
    incident = room.dispatch("Engine 22")
    room.hear(status("Engine 22", "responding"), text="Engine 22 responding", incident=incident)
    room.ask(room.board.undo, room.board.current("Engine 22").id)
    _, *rows = timeline_rows(read_history(room.log, incident))
    assert [(row[2], row[5], row[6]) for row in rows] == [
        ("IncidentOpened", "pat", ""),
        ("Heard", "watchdesk", ""),
        ("StatusPosted", "watchdesk", "yes"),
        ("Undone", "pat", ""),
    ]


@pytest.mark.parametrize("text", ["=1+1", " @SUM(A1)", "-2", "+2", "\tx", "04-9", "0412"])
def test_text_stays_text_in_a_spreadsheet(text):
    written = to_csv([[text, "Engine 3-1, café"]], ZoneInfo("UTC")).decode("utf-8-sig")
    assert next(csv.reader([written])) == ["'" + text, "Engine 3-1, café"]


def test_the_tally_tells_what_posted_from_what_people_mended(room):
    room.hear(status("Engine 1", "responding"), status("Engine 2", "responding"))
    room.ask(room.board.correct, room.board.current("Engine 2").id, "Engine 12", Status.RESPONDING)
    room.hear(event("disregard", "Engine 1"))
    room.hear(*(status(f"Ladder {number}", "staging", "confirm") for number in range(3)))
    first, second, third = room.waiting
    room.ask(room.cards.accept, first.id)
    room.ask(room.cards.accept, second.id, "Ladder 11")
    room.ask(room.cards.dismiss, third.id)
    (day,) = room.tally.state.days.values()
    counted = {"posted": 2, "posted_undone": 1, "accepted": 1, "corrected": 1, "dismissed": 1}
    assert day.model_dump(exclude_defaults=True) == counted


def test_only_what_a_person_vouched_for_becomes_a_label(room, tmp_path):
    def hear(text, heard_as):
        return room.hear(heard_as, text=text, clip=Clips(tmp_path).save(b"RIFF", room.clock()))

    hear("Engine 5 responding.", status("Engine 5", "responding"))
    hear("Engine 15 staging.", status("Engine 15", "staging", "confirm"))
    room.ask(room.cards.accept, room.waiting[0].id, "Engine 50")
    hear("Engine 7 responding.", status("Engine 7", "responding", "confirm"))
    room.ask(room.cards.accept, room.waiting[0].id, status="returning")  # the words are unknown
    garbled = hear("Made a.", event("hail"))
    room.desk.record(TranscriptCorrected(transmission=garbled, text="Mayday."), actor="pat")

    assert export_labels(tmp_path, tmp_path / "labels") == 2
    labels = map(json.loads, (tmp_path / "labels/labels.jsonl").read_text().splitlines())
    assert [label["said"] for label in labels] == ["Engine 50 staging.", "Mayday."]
