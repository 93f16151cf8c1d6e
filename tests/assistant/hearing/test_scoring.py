from xml.etree import ElementTree

import pytest

from api.cli.hearing.chart import curve_svg
from assistant.errors import DeskError
from assistant.hearing.scoring import Label, Outcome, Score
from assistant.recordings.labels import read_labels
from grammar.events import Event

RESPONDING = {"type": "status", "unit": "Engine 22", "status": "responding"}
ROUTINE = Label(file="a.wav", said="Engine 22 responding", events=[RESPONDING], condition="mask")
DISTRESS = Label(file="b.wav", said="Mayday", events=[{"type": "mayday"}])
NOISE = Label(file="c.wav", said="", events=[])


def status(unit="Engine 22", confidence=0.97, action="auto"):
    return Event(**{**RESPONDING, "unit": unit}, confidence=confidence, action=action)


def mayday(action):
    return Event(type="mayday", confidence=0.5, action=action)


@pytest.mark.parametrize(
    ("label", "events", "expected", "is_miss"),
    [
        (ROUTINE, [status()], {"status_right": 1, "status_auto": 1, "wrong_auto": 0}, False),
        (ROUTINE, [status(action="confirm")], {"status_right": 1, "status_auto": 0}, False),
        (ROUTINE, [status("Engine 23")], {"status_right": 0, "wrong_auto": 1}, True),
        (ROUTINE, [status(), status()], {"status_right": 1, "wrong_auto": 1}, True),
        (ROUTINE, [status(), mayday("alert")], {"false_alert": 1, "false_possible": 0}, True),
        (ROUTINE, [status(), mayday("confirm")], {"false_alert": 0, "false_possible": 1}, True),
        (DISTRESS, [mayday("confirm")], {"mayday": 1, "mayday_heard": 1}, False),
        (DISTRESS, [], {"mayday": 1, "mayday_heard": 0}, True),
        (NOISE, [], {"noise": 1, "text_on_noise": 1, "word_errors": 0}, True),
        (Label(file="d.wav", said="Words alone"), [status()], {"wrong_auto": 0}, False),
    ],
)
def test_each_kind_of_result_is_counted(label, events, expected, is_miss):
    outcome = Outcome(label, "Some words", tuple(events))
    assert {name: outcome.counts()[name] for name in expected} == expected
    assert outcome.is_miss == is_miss


def test_a_lower_threshold_posts_more_and_errs_more():
    heard = [status(), status(confidence=0.65), status("Engine 23", 0.45), status(None, 0.6)]
    points = Score([Outcome(ROUTINE, "", (event,)) for event in heard]).curve()
    curve = {point.threshold: (point.posted_share, point.wrong) for point in points}
    assert (curve[0.9], curve[0.6], curve[0.4]) == ((0.25, 0), (0.5, 0), (0.5, 1))
    assert len(ElementTree.fromstring(curve_svg(points)).findall("{*}circle")) == len(points)


def test_labels_typed_and_saved_on_windows_read_like_clean_ones(tmp_path):
    text = f"{ROUTINE.model_dump_json()}\r\n\r\n{NOISE.model_dump_json()}\r\n"
    text = text.replace('"responding"', '" Responding"')
    (tmp_path / "labels.jsonl").write_bytes(text.encode("utf-16"))
    assert read_labels(tmp_path) == [ROUTINE, NOISE]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("\n", "is empty"),
        ('\n{"file": "a.wav"}', ":2: said: Field required"),
        ("a,b", ":1: Invalid"),
    ],
)
def test_a_fault_in_the_labels_is_placed(tmp_path, text, cause):
    (tmp_path / "labels.jsonl").write_text(text)
    with pytest.raises(DeskError, match=cause):
        read_labels(tmp_path)
