import json
import subprocess
import sys
from ctypes.util import find_library
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or not find_library("portaudio"), reason="needs ALSA and PortAudio"
)


def play(*arguments):
    command = [sys.executable, "-m", "tests.support.play_out", *map(str, arguments)]
    return json.loads(subprocess.check_output(command, cwd=Path(__file__).parents[2]))


def test_it_keys_waits_plays_all_of_it_and_releases(tmp_path):
    result = play(tmp_path, 0.5)
    assert result["finished"]
    assert result["key"] == ["down, silent", "up"]
    assert result["from"] >= 0.3
    assert result["to"] - result["from"] == pytest.approx(0.5, abs=0.01)


def test_a_stop_ends_the_sound_and_releases_the_key(tmp_path):
    result = play(tmp_path, 60, "stop")
    assert not result["finished"]
    assert result["key"][-1] == "up"
    assert result["to"] < 30
