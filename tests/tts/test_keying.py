import sys

import pytest

from tts.errors import TtsError
from tts.keying import keyed_by_command, keyed_by_serial


def writes(file, word, exit_code=0):
    script = f"import sys; open(sys.argv[1], 'a').write('{word} '); sys.exit({exit_code})"
    return [sys.executable, "-c", script, str(file)]


@pytest.mark.parametrize(("line", "raised"), [("rts", (True, False)), ("dtr", (False, True))])
def test_only_the_chosen_line_is_raised_and_it_falls_even_after_a_fault(line, raised):
    with pytest.raises(ZeroDivisionError), keyed_by_serial("loop://", line) as port:
        assert (port.cts, port.dsr) == raised  # the loop wires RTS to CTS and DTR to DSR
        raise ZeroDivisionError
    assert not (port.rts or port.dtr or port.is_open)


def test_a_missing_port_is_named(tmp_path):
    with pytest.raises(TtsError, match=r"cannot key .*/ttyNone"):
        keyed_by_serial(f"{tmp_path}/ttyNone", "rts").__enter__()


def test_a_failed_key_command_plays_nothing_and_still_releases(tmp_path):
    log = tmp_path / "log"
    keyed = keyed_by_command(writes(log, "key", exit_code=3), writes(log, "release"))
    with pytest.raises(TtsError, match=r"cannot key .* exited 3"), keyed:
        log.write_text("played")
    assert log.read_text() == "key release "
