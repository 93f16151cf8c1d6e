"""Real audio over real wires, through the real recogniser."""

import json
import subprocess
import threading
from itertools import chain, repeat, zip_longest

import pytest

from tests.support.centres import centre_in
from tests.support.processes import PROGRAMS
from tests.support.radio import (
    alarms,
    encoded,
    free_udp_port,
    heard,
    icecast,
    json_packet,
    send_packets,
    voice_frames,
)
from tests.support.sounds import clip, joined, silence, tone
from tests.support.waiting import wait_until


def statuses(centre):
    return {
        (each.channel, event.unit, event.status) for each in heard(centre) for event in each.events
    }


def feed(centre):
    return centre.monitor.view()[0]


def test_simplestream_parts_interleaved_talkgroups_and_ends_on_a_gap(tmp_path):
    port = free_udp_port()
    fire = [json_packet(pcm, talkgroup=1, src=7) for pcm in voice_frames(clip("responding"))]
    ems = [json_packet(pcm, talkgroup=2, src=-1) for pcm in voice_frames(clip("returning"))]
    start = json_packet(event="call_start", talkgroup=1, talkgroup_tag="Fire 1")
    with centre_in(tmp_path, radio={"simplestreams": [{"port": port}]}) as centre:
        wait_until(lambda: feed(centre).state == "live")
        send_packets(port, [b"", start, *filter(None, chain(*zip_longest(fire, ems)))])
        wait_until(lambda: len(heard(centre)) == 2)
        assert statuses(centre) == {
            ("Fire 1", "Engine 22", "responding"),
            ("Talkgroup 2", "1251", "returning"),
        }
        assert {each.radio_id for each in heard(centre)} == {"7", None}


def test_a_stream_that_closes_or_goes_silent_is_an_alarm_and_is_reconnected(tmp_path):
    zeros, speech = (
        encoded(s, "mp3") for s in (silence(0.3), joined(clip("responding"), silence(1)))
    )
    recovers, connections = threading.Event(), []

    def endless_silence():
        for piece in repeat(zeros):
            yield piece
            threading.Event().wait(0.2)

    def answer(_):
        connections.append(recovers.is_set())
        return 200, "audio/mpeg", [speech] if connections[-1] else endless_silence()

    with icecast(answer) as url:
        stream = {"channel": "Fire 1", "url": url, "silence_seconds": 1}
        with centre_in(tmp_path, radio={"streams": [stream]}) as centre:

            def shown(message):
                return lambda: (
                    alarms(centre).get("feed:Stream Fire 1") == f"Stream Fire 1: {message}"
                )

            wait_until(shown("no sound for 1 s"))
            wait_until(lambda: len(connections) > 1)
            recovers.set()
            wait_until(lambda: ("Fire 1", "Engine 22", "responding") in statuses(centre))
            wait_until(shown("the server closed the stream"))
            wait_until(lambda: connections.count(True) > 1)


def test_each_input_of_a_sound_card_is_a_channel_and_it_survives_unplugging(tmp_path, virtual_card):
    card = {"device": "pulse", "channels": ["Fire 1", "EMS 1"], "silence_seconds": 0}
    with centre_in(tmp_path, radio={"sound_cards": [card]}) as centre:
        wait_until(lambda: feed(centre).state == "live")
        virtual_card.unplug()
        wait_until(lambda: "feed:Sound card pulse" in alarms(centre))
        virtual_card.plug_in()
        wait_until(lambda: "feed:Sound card pulse" not in alarms(centre))
        sides = (joined(silence(0.5), clip(name)) for name in ("responding", "returning"))
        assert virtual_card.playing(*sides).wait() == 0
        wait_until(lambda: len(statuses(centre)) == 2)
        assert statuses(centre) == {
            ("Fire 1", "Engine 22", "responding"),
            ("EMS 1", "1251", "returning"),
        }


def test_one_dead_input_of_a_sound_card_is_named(tmp_path, virtual_card):
    card = {"device": "pulse", "channels": ["Fire 1", "EMS 1"], "silence_seconds": 1}
    with (
        centre_in(tmp_path, radio={"sound_cards": [card]}) as centre,
        virtual_card.playing(tone(90, 440), silence(1)) as player,
    ):
        wait_until(lambda: "Sound card pulse: no sound on EMS 1 for 1 s" in alarms(centre).values())
        player.kill()


def test_devices_lists_the_card_and_shows_each_inputs_level(virtual_card):
    with virtual_card.playing(tone(90, 440), silence(1)) as player:
        shown = devices("--levels", "pulse", "--inputs", "2", "--seconds", "2")
        player.kill()
    assert max(line["levels"] for line in shown) == [pytest.approx(-10, abs=1), -90]
    assert any(device["name"] == "pulse" and device["inputs"] for device in devices())


def devices(*arguments):
    """In a process of its own, because PortAudio looks for devices only once."""
    command = [PROGRAMS / "watchdesk", "devices", "--json", *arguments]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return [json.loads(line) for line in printed.splitlines()]
