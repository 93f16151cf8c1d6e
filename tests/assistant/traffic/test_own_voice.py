from datetime import timedelta
from functools import partial

import numpy as np
import pytest

from assistant.traffic.own_voice import cries_in, remove_echo
from assistant.transmissions.facts import Heard
from tests.support.announcing import shift_in
from tests.support.radio_talk import interpreter_for
from tests.support.wordings import speaker_of
from tts.audio import Audio, join, silence
from tts.voice import Delivery, Voice

SPEAKER = speaker_of("bucks")
OURS = SPEAKER.say(
    "Companies operating on Tactical Box 29-1, a Mayday has been declared, all companies are to "
    "report their P.A.R. count to Warrington Command."
)


@pytest.fixture
def shift(tmp_path):
    with shift_in(tmp_path) as shift:
        yield shift


@pytest.mark.parametrize(
    ("heard", "left"),
    [
        ("Companies operating on tactical box 291, a mayday has been declared.", ""),
        ("a May Day has been declared all companies are to report their part count", ""),
        ("Company's operating on practical box 29 one a mayday has been declare", ""),
        ("report their car count to Warrington commend", ""),
        ("Tactical Box 29-1, a Mayday Mayday has been declared, all companies", "Mayday"),
        ("all companies are to Mayday report their PAR count to", "Mayday"),
        ("operating on Tactical Box mayday mayday mayday all companies", "mayday mayday mayday"),
        (
            "Mayday, Engine 5 trapped. Report their PAR count to Warrington",
            "Mayday, Engine 5 trapped.",
        ),
        ("their PAR count to Warrington Command. Ladder 7 responding", "Ladder 7 responding"),
        ("has been declared urgent urgent all companies are to report", "urgent urgent"),
        ("a Mayday has been firefighter missing all companies are to", "firefighter missing"),
        ("operating on Tactical Box negative PAR a Mayday has been declared", "negative PAR"),
        ("Mayday", "Mayday"),
        ("A mayday", "A mayday"),
        ("Mayday mayday mayday, Engine 29-1", "Mayday mayday mayday, Engine 29-1"),
        (
            "Engine 29 to Warrington Command, we have PAR",
            "Engine 29 to Warrington Command, we have PAR",
        ),
    ],
)
def test_our_words_are_taken_out_and_other_voices_left(heard, left):
    assert remove_echo(heard, OURS, SPEAKER, partial(cries_in, interpreter_for("bucks"))) == left


@pytest.mark.parametrize(
    ("heard", "left"),
    [
        ("Engine 41 on location", "Engine 41 on location"),
        ("Engine 41 is responding", "Engine 41 is responding"),
        ("Engine 41", ""),
        ("Engine 41 is out of service. Ladder 8 responding", "Ladder 8 responding"),
    ],
)
def test_a_unit_that_we_have_just_named_keeps_its_call_sign(heard, left):
    ours = SPEAKER.say("Attention all companies concerned, Engine 41 is out of service at 1200.")
    assert remove_echo(heard, ours, SPEAKER, partial(cries_in, interpreter_for("bucks"))) == left


def test_only_what_was_said_while_we_were_on_the_air_can_be_ours(shift):
    shift.air(shift.ask("out-of-service", unit="Engine 22"))
    own_voice, now = shift.centre.own_voice, shift.clock()
    short = "Engine 22 is out of service"
    whole = "Attention all companies concerned, Engine 22 is out of service at 1200"
    assert own_voice.without(short, now, 2) == ""
    assert own_voice.without(short, now + timedelta(seconds=5), 2) == short
    assert own_voice.without(whole, now + timedelta(seconds=5), 6) == ""  # a recorder's clock
    assert own_voice.without(whole, now + timedelta(minutes=2), 6) == whole


def hear_back(shift, item, mix):
    """Air it, and feed what `mix` makes of its audio to the real recogniser."""
    while shift.view(item).clip is None:
        shift.centre.renderer.step()
    shift.approve(item)
    shift.player.step()
    audio = mix(Audio.from_wav(shift.centre.clips.read(shift.view(item).clip)))
    pipeline = shift.centre.pipeline
    shift.centre.intake.take_recording(
        audio.resampled(8000).resampled(16000).samples, "Fire", shift.clock()
    )
    while pipeline.step():
        pass
    return [event for entry in shift.desk.log.entries(Heard) for event in entry.fact.events]


def test_our_own_mayday_heard_back_makes_no_event(shift):
    item = shift.ask("ems-mayday", unit="Medic 142", call_type="fall victim")
    assert hear_back(shift, item, lambda audio: audio) == []
    assert shift.centre.alerts.state.open == {}


def test_a_mayday_called_over_our_announcement_still_raises_its_alert(shift):
    cry = Voice().speak("Mayday, mayday, mayday.", Delivery(length=1.2))

    def capture_the_channel(audio):
        before, after = np.split(audio.samples, [3 * audio.rate])
        rest = Audio(after[len(cry.samples) :], audio.rate)
        return join([Audio(before, audio.rate), cry, silence(0.1, audio.rate), rest], audio.rate)

    events = hear_back(shift, shift.ask("out-of-service", unit="Engine 22"), capture_the_channel)
    assert {event.type for event in events} == {"mayday"}
    assert len(shift.centre.alerts.state.open) == 1
