"""`hear` and `eval` read a recording as the server would."""

import shutil
from pathlib import Path

import pytest

from asr.audio import SAMPLE_RATE, to_wav
from asr.feeds.call import Call, Turn
from asr.recognition import Hypothesis, Recognition
from asr.segmenter import Clip
from assistant.recordings import listener as listeners
from assistant.recordings.excerpts import Excerpt
from assistant.recordings.files import hear_recordings
from grammar.profile import BUILT_IN
from tests.support.centres import shared_recogniser
from tests.support.mdc import EMERGENCY, burst
from tests.support.sounds import CLIPS, clip, joined, silence


@pytest.fixture
def load(monkeypatch):
    monkeypatch.setattr(listeners, "load_recogniser", lambda _: shared_recogniser())
    return listeners.load_listener


def say(listener, text, second=0, radio=None, **recognition):
    turn, clip = Turn(radio_id=radio), Clip(silence(1), second, second + 1)
    excerpt = Excerpt(Path("a.wav"), 0, Call(), turn, clip, is_first=not second)
    heard = Recognition(text=text, hypotheses=[Hypothesis(text=text, probability=0.99)])
    return listener.hear(excerpt, heard.model_copy(update=recognition))


def test_the_board_is_kept_within_a_file_and_forgotten_after_it(load):
    listener = load("bucks")
    listener.start_afresh()
    say(listener, "Medic 108 transporting")
    assert say(listener, "Medic 108 on location at Edward", 300).events[0].status == "at_hospital"
    say(listener, "Medic 108 transporting", 400)
    listener.start_afresh()
    assert say(listener, "Medic 108 on location at Edward").events[0].status == "on_location"


def test_unit_tags_name_the_radio_and_units_on_calls_stay_so_for_every_file(load, tmp_path):
    (tmp_path / "tags.csv").write_text("7001,Engine 22\n")
    (tmp_path / "active.txt").write_text("L3\n")
    listener = load("bucks", active=tmp_path / "active.txt", unit_tags=tmp_path / "tags.csv")
    listener.start_afresh()
    assert say(listener, "Stand by a moment", radio="7001").speaker == "Engine 22"
    say(listener, "Ladder 3 available", 5)
    assert listener.centre.board.active_units() == set()
    listener.start_afresh()
    assert listener.centre.board.active_units() == {"Ladder 3"}


def test_speech_that_cannot_be_made_out_is_kept_as_unclear(load):
    heard = say(load("generic"), "[unclear]")
    assert (heard.text, heard.unclear, heard.clip is None) == ("[unclear]", True, False)


@pytest.mark.parametrize(("before", "posted"), [("[unclear]", True), ("Thank you.", False)])
def test_a_clear_read_back_posts_a_status_that_was_garbled(load, before, posted):
    listener = load("bucks")
    listener.start_afresh()
    say(listener, before)
    say(listener, "Engine 22 on location, 1432.", 4)
    assert listener.centre.board.statuses() == ({"Engine 22": "on_location"} if posted else {})
    assert len(listener.centre.cards.state.waiting) == (0 if posted else 1)


def test_a_clear_read_back_takes_the_place_of_a_status_that_was_misheard(load):
    listener = load("bucks")
    listener.start_afresh()
    say(
        listener,
        "Engine 22 returning.",
        hypotheses=[Hypothesis(text="Engine 22 returning.", probability=0.01)],
    )
    say(listener, "Engine 22 responding, 1432.", 4)
    assert listener.centre.board.statuses() == {"Engine 22": "responding"}
    assert not listener.centre.cards.state.waiting


def test_a_profile_with_words_alone_is_enough_and_nothing_is_written(load, tmp_path, monkeypatch):
    ours = tmp_path / "ours"
    shutil.copytree(BUILT_IN / "generic", ours)
    shutil.rmtree(ours / "announcements")
    (ours / "procedures.yaml").unlink()
    monkeypatch.chdir(tmp_path)
    before = set(tmp_path.rglob("*"))
    heard, _ = hear_recordings([CLIPS / "responding.wav"], load(str(ours)))
    assert heard.events[0].unit == "Engine 22"
    assert set(tmp_path.rglob("*")) == before
    assert not listeners.NOWHERE.exists()


def test_a_button_and_a_file_that_stops_short_count_as_they_do_on_the_server(load, tmp_path):
    pressed, stopped = tmp_path / "pressed.wav", tmp_path / "stopped.wav"
    pressed.write_bytes(to_wav(joined(silence(1), burst(EMERGENCY, 0x1234), silence(1))))
    stopped.write_bytes(to_wav(joined(clip("responding"), silence(2)))[: -4 * SAMPLE_RATE])
    listener = load("bucks")
    heard = hear_recordings([pressed, stopped], listener)
    assert next(heard).emergency
    assert [alert.radio_id for alert in listener.centre.alerts.view()] == ["1234"]
    *_, status, end = heard
    assert (status.events[0].action, "truncated" in end.fault) == ("confirm", True)
