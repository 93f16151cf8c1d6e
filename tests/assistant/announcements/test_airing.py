from concurrent.futures import ThreadPoolExecutor

import pytest

from assistant.access.identity import Role
from assistant.announcements.facts import AiringBegan, AnnouncementAired
from assistant.errors import ConflictError, NotAllowedError
from assistant.settings.air import AirSettings
from tests.support.announcing import shift_in
from tests.support.centres import FakeClock
from tts.audio import Audio


def state_after_a_step(shift, item):
    shift.player.step()
    return shift.view(item).state


def routine(shift):
    return shift.ask("out-of-service", unit="Engine 22")


def evacuation(shift):
    return shift.ask("evacuate", box="Box 90-10")


def test_nothing_airs_without_approval(shift):
    item = evacuation(shift)
    shift.give_audio(item)
    assert state_after_a_step(shift, item) == "draft"


def test_many_approvals_at_once_air_it_once(shift):
    item = routine(shift)
    shift.give_audio(item)

    def approve(name):
        try:
            return shift.do(lambda _: shift.queue.approve(item, 1, Role.DISPATCHER), name)
        except ConflictError:
            return None

    with ThreadPoolExecutor(8) as pool:
        assert sum(map(bool, pool.map(approve, "abcdefgh"))) == 1
    shift.player.step()
    shift.do(lambda _: shift.queue.claim(item))
    with pytest.raises(ConflictError):
        shift.queue.claim(item)
    shift.do(lambda _: shift.queue.finish(item, "pat"))
    shift.player.step()
    assert len(list(shift.desk.log.entries(AiringBegan))) == 1
    [aired] = shift.desk.log.entries(AnnouncementAired)
    assert aired.fact.text == shift.view(item).text


def test_an_approval_of_words_that_have_changed_is_refused(shift):
    item = routine(shift)
    shift.do(lambda _: shift.drafter.edit(item, {"unit": "Engine 23"}))
    with pytest.raises(ConflictError, match="has changed"):
        shift.queue.approve(item, 1, Role.DISPATCHER)


def test_a_supervisors_kind_is_not_a_dispatchers_to_approve(tmp_path):
    with shift_in(tmp_path, profile="delaware") as shift, pytest.raises(NotAllowedError):
        shift.approve(shift.ask("priority-traffic"))


def test_the_renderer_takes_emergencies_first_and_never_speaks_a_blank(shift):
    blank = shift.ask("size-up", unit="E22")
    plain, urgent = shift.ask("go-ahead", unit="E22"), shift.ask("emergency-id", unit="E22")
    renderer = shift.centre.renderer
    renderer.step()
    assert [bool(shift.view(item).clip) for item in (blank, plain, urgent)] == [False, False, True]
    while renderer.step():
        pass
    assert shift.view(blank).clip is None
    audio = Audio.from_wav(shift.centre.clips.read(shift.view(plain).clip))
    assert audio.seconds == pytest.approx(shift.view(plain).seconds, abs=0.01)


def test_audio_made_for_older_words_is_thrown_away(shift, monkeypatch):
    item = shift.ask("go-ahead", unit="E22")
    synthesiser = shift.centre.renderer.synthesiser
    record = synthesiser.record

    def record_while_somebody_edits(steps):
        shift.do(lambda _: shift.drafter.edit(item, {"unit": "E23"}))
        return record(steps)

    monkeypatch.setattr(synthesiser, "record", record_while_somebody_edits)
    shift.centre.renderer.step()
    assert shift.view(item).clip is None


def test_it_waits_for_a_clear_channel(shift):
    busy = ["Fire"]
    shift.player.watch(lambda: busy)
    item = shift.ready(routine(shift))
    assert state_after_a_step(shift, item) == "approved"
    assert shift.view(item).reason == "Waiting for a clear channel"
    busy.clear()
    shift.wait(seconds=0.5)
    assert state_after_a_step(shift, item) == "approved"
    shift.wait(seconds=0.6)
    assert state_after_a_step(shift, item) == "airing"


def test_only_the_chosen_channels_must_be_clear(tmp_path):
    with shift_in(tmp_path, air={"dispatcher": "691", "channels": ["Dispatch"]}) as shift:
        shift.player.watch(lambda: ["Fireground"])
        assert state_after_a_step(shift, shift.ready(routine(shift))) == "airing"


def test_an_emergency_waits_only_a_moment_for_the_channel(shift):
    shift.player.watch(lambda: ["Fire"])
    item = shift.ready(evacuation(shift))
    assert state_after_a_step(shift, item) == "approved"
    shift.wait(seconds=3)
    assert state_after_a_step(shift, item) == "airing"


def test_a_channel_that_never_clears_is_a_failure_that_can_be_overridden(shift):
    shift.player.watch(lambda: ["Fire"])
    item = shift.ready(routine(shift))
    shift.player.step()
    shift.wait(seconds=61)
    assert state_after_a_step(shift, item) == "failed"
    shift.do(lambda _: shift.queue.retry(item, 1, Role.DISPATCHER, at_once=True))
    assert state_after_a_step(shift, item) == "airing"


def test_routine_announcements_are_held_during_a_mayday(shift):
    shift.hear("mayday", "Engine 28", "alert")
    item = shift.ready(routine(shift))
    assert state_after_a_step(shift, item) == "approved"
    assert shift.view(item).reason == "Held during the MAYDAY"
    shift.air(shift.ask("go-ahead", unit="Engine 5"))
    shift.do(lambda _: shift.centre.alerts.close(shift.only("mayday").alert))
    assert state_after_a_step(shift, item) == "airing"


def test_a_mayday_takes_a_routine_announcement_off_the_air(shift):
    item = shift.ready(routine(shift))
    shift.player.step()
    shift.hear("mayday", "Engine 28", "alert")
    assert shift.view(item).state == "stopped"


def test_an_approved_emergency_cuts_a_dispatch_short(shift):
    shift.open("Engine 29", announced=False)
    dispatch = shift.ready(shift.only("dispatch").id)
    shift.player.step()
    urgent = shift.ready(evacuation(shift))
    assert state_after_a_step(shift, urgent) == "airing"
    assert shift.view(dispatch).reason == "Cut short for an emergency announcement"


@pytest.mark.parametrize(("claimed", "reason"), [(False, "No console"), (True, "did not finish")])
def test_a_console_that_does_not_play_it_is_a_failure(shift, claimed, reason):
    item = shift.ready(routine(shift))
    shift.player.step()
    if claimed:
        shift.do(lambda _: shift.queue.claim(item))
    shift.wait(seconds=11)
    assert shift.view(item).state == "failed"
    assert reason in shift.view(item).reason


def test_a_missing_device_is_shown_and_can_be_retried(tmp_path):
    with shift_in(tmp_path, air={"dispatcher": "691", "device": "No Such Card"}) as shift:
        item = shift.ready(routine(shift))
        assert state_after_a_step(shift, item) == "failed"
        assert "No Such Card" in shift.view(item).reason or "PortAudio" in shift.view(item).reason
        shift.do(lambda _: shift.queue.retry(item, 1, Role.DISPATCHER))
        assert shift.view(item).state == "approved"


def test_nothing_airs_by_itself_after_a_restart(tmp_path):
    clock = FakeClock()
    with shift_in(tmp_path, clock) as shift:
        airing, approved = shift.ready(evacuation(shift)), shift.ready(routine(shift))
        shift.player.step()
    with shift_in(tmp_path, clock) as shift:
        assert state_after_a_step(shift, airing) == shift.view(approved).state == "failed"
        assert "while it was on the air" in shift.view(airing).reason


@pytest.mark.parametrize(
    "settings",
    [
        {"key_port": "/dev/ttyUSB0"},
        {"device": 1, "key_command": ["key"]},
        {"device": 1, "key_port": "COM3", "key_command": ["on"], "release_command": ["off"]},
    ],
)
def test_half_set_keying_is_refused(settings):
    with pytest.raises(ValueError, match="key"):
        AirSettings(**settings)


def test_a_new_mayday_takes_the_end_of_the_last_off_the_air_for_good(shift):
    shift.hear("mayday", "Engine 28", "alert")
    shift.wait(seconds=30)
    shift.hear("mayday_cleared", "Engine 28")
    resume = shift.ready(shift.only("mayday-end").id)
    shift.player.step()
    assert shift.view(resume).state == "airing"
    shift.hear("mayday", "Ladder 8", "alert")
    assert shift.view(resume).state == "withdrawn"


def test_correcting_an_alerts_unit_voids_the_approval_of_words_that_name_the_wrong_one(shift):
    shift.open("Engine 28")
    other = shift.open("Ladder 8", box="8-2", address="9 Elm St")
    shift.hear("mayday", "Engine 28", "alert")
    (alert,) = shift.centre.alerts.view()
    draft = shift.only("mayday").id
    shift.do(lambda _: shift.drafter.edit(draft, {"command": "Main Street Command"}))
    shift.ready(draft)
    shift.do(lambda _: shift.centre.alerts.amend(alert.id, "Ladder 8", other))
    assert shift.view(draft).state == "draft"
