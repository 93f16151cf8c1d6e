import numpy as np
import pytest

from asr.audio import decode
from asr.feeds.call import Call
from assistant.incidents.facts import PagerTonesHeard
from assistant.recordings.excerpts import cut
from audio_fixtures import TEST_CLIPS
from tests.support.calls import incidents, questions
from tests.support.sounds import pager_tones


@pytest.fixture
def shift(start_shift, tmp_path):
    (county := tmp_path / "county" / "announcements").mkdir(parents=True)
    (county.parent / "profile.yaml").write_text("title: Alden\nextends: bucks")
    (county / "paging.yaml").write_text(
        "pagers:\n  station: {7: [600.9, 1153.4], 14: [947]}\n  officer: {9: [707.3, 1153.4]}"
    )
    return start_shift(profile=str(county.parent))


def sound_tones(shift, *tones):
    began = shift.clock()
    shift.wait(seconds=sum(seconds for _, seconds in tones))
    shift.centre.intake.take_recording(pager_tones(*tones), "Fire 1", began)


def test_the_stations_paged_are_sent_when_no_unit_is_heard_and_count_only_once(shift):
    sound_tones(shift, (603, 1), (1150, 3), (707.3, 1), (1153.4, 3), (947, 6))
    assert [e.fact.stations for e in shift.desk.log.entries(PagerTonesHeard)] == [
        ("7",),
        (),
        ("14",),
    ]
    shift.hear("[unclear], 9 Tallow Road, a barn")
    assert [*incidents(shift)[0].assigned] == ["Station 7", "Station 14"]
    shift.wait(seconds=50)
    shift.hear("Medic 129, 40 Wick Road, a stroke, time out 0915 hours")
    assert (len(incidents(shift)), questions(shift)) == (2, [])


def test_tones_on_another_channel_are_no_evidence(shift):
    sound_tones(shift, (600.9, 1), (1153.4, 3))
    shift.hear("[unclear], 9 Tallow Road, a barn", "EMS")
    assert incidents(shift) == []


def test_a_recording_from_disk_carries_its_tones_to_the_speech_after_them(tmp_path):
    tones = pager_tones((600.9, 1), (1153.4, 3), (0, 2))
    samples = np.concatenate([tones, decode(TEST_CLIPS / "responding.wav")])
    *_, speech = excerpts = list(cut(tmp_path, 0, np.array_split(samples, 9), Call()))
    [(page, start)] = [(page, each.clip.start) for each in excerpts for page in each.pages]
    assert speech.clip.start > 5 and page.start + start == pytest.approx(0, abs=0.1)
