import json
import shutil

import pytest
from typer.testing import CliRunner

from api.cli.main import build_app
from asr.audio import SAMPLE_RATE, to_wav
from audio_fixtures.demo import DEMO_ROSTER
from tests.support.sounds import CLIPS, clip, joined, silence, write_stereo


def hear(*arguments):
    command = ["hear", *map(str, arguments), "--profile", "bucks", "--roster", str(DEMO_ROSTER)]
    return CliRunner().invoke(build_app("hear"), command, env={"COLUMNS": "130"})


def lines(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_a_long_recording_gives_a_json_line_for_each_transmission_and_shows_progress(tmp_path):
    file = tmp_path / "shift.wav"
    file.write_bytes(to_wav(joined(clip("responding"), silence(300), clip("mayday_alone"))))
    result = hear(file, CLIPS / "siren.wav", "--json")
    first, second = lines(result)
    assert result.exit_code == 0
    assert (first["file"], first["events"][0]["status"]) == (str(file), "responding")
    assert second["start"] == pytest.approx(300 + len(clip("responding")) / SAMPLE_RATE, abs=0.5)
    assert [(event["type"], event["action"]) for event in second["events"]] == [("mayday", "alert")]
    assert result.stderr.startswith("Hearing file 1 of 2, 5:0")


def test_the_table_goes_on_past_bad_files_and_each_gets_one_line(tmp_path):
    (tmp_path / "empty.wav").touch()
    (tmp_path / "cut.wav").write_bytes(to_wav(joined(clip("returning"), silence(2)))[:-SAMPLE_RATE])
    good = shutil.copy(CLIPS / "responding.wav", tmp_path / "[bold]call.wav")
    result = hear(tmp_path / "empty.wav", tmp_path / "cut.wav", good, CLIPS / "hiss.wav")
    empty, cut = result.stderr.splitlines()
    assert result.exit_code == 1
    assert empty.endswith("empty.wav is empty")
    assert "cut.wav is truncated" in cut
    for shown in (
        "1251 returning (",
        "[bold]call.wav",
        "Engine 22 responding (auto",
        "(no speech)",
    ):
        assert shown in result.stdout


def test_a_sidecar_cuts_a_call_at_its_speakers(tmp_path):
    first = clip("responding")
    (tmp_path / "call.wav").write_bytes(to_wav(joined(first, clip("transporting"))))
    speakers = [{"src": 4102210, "pos": 0}, {"src": 4110801, "pos": len(first) / SAMPLE_RATE}]
    (tmp_path / "call.json").write_text(json.dumps({"talkgroup": 7, "srcList": speakers}))
    heard = lines(hear(tmp_path / "call.wav", "--json"))
    assert [(line["talkgroup"], line["radio_id"], line["events"][0]["unit"]) for line in heard] == [
        ("7", "4102210", "Engine 22"),
        ("7", "4110801", "Medic 108"),
    ]


def test_two_channels_on_the_sides_of_a_stereo_file_are_heard_apart(tmp_path):
    cry = clip("mayday_full")
    status = joined(clip("responding"), silence(9))[: len(cry)]
    left, right = lines(hear(write_stereo(tmp_path / "both.wav", status, cry), "--json"))
    assert (left["side"], left["events"][0]["unit"]) == (None, "Engine 22")
    assert (right["side"], right["events"][0]["type"]) == ("right", "mayday")
