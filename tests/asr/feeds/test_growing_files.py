import numpy as np
import pytest

from asr.audio import SAMPLE_RATE, decode, to_pcm, to_wav
from asr.feeds.growing import place_at_end, read_after
from tests.support.radio import encoded
from tests.support.sounds import static, tone


def pitch(samples):
    return round(np.abs(np.fft.rfft(samples)).argmax() * SAMPLE_RATE / len(samples), -1)


@pytest.mark.parametrize("kind", ["mp3", "adts", "ogg", "wav"])
def test_the_additions_to_a_long_file_make_up_the_whole_of_it(tmp_path, monkeypatch, kind):
    monkeypatch.setattr("asr.feeds.growing.LEAD_BYTES", 8000)
    whole = encoded(np.append(static(11, 0.1), tone(3, 700)), kind)
    path, place, lengths = tmp_path / f"hour.{kind.replace('adts', 'aac')}", None, []
    for share in (0.1, 0.85, 0.86, 0.86, 1):
        path.write_bytes(whole[: round(share * len(whole))])
        addition = read_after(path, place, 900)
        assert addition.is_whole_file == (place is None)
        place = addition.next
        lengths.append(len(addition.sides[0]))
    assert lengths[3] == 0
    assert sum(lengths) == pytest.approx(len(decode(whole)), abs=0.1 * SAMPLE_RATE)
    assert pitch(addition.sides[0]) == 700
    assert (place.anchor > 0) == (kind != "ogg")


def test_a_wav_whose_header_is_never_brought_up_to_date_is_still_followed(tmp_path):
    (path := tmp_path / "log.wav").write_bytes(to_wav(tone(1, 400)))
    place = place_at_end(path)
    path.write_bytes(path.read_bytes() + to_pcm(tone(2, 700)))
    (added,) = read_after(path, place, 900).sides
    assert (len(added), pitch(added)) == (2 * SAMPLE_RATE, 700)


def test_another_file_of_the_same_name_is_read_from_its_start(tmp_path):
    (path := tmp_path / "latest.wav").write_bytes(to_wav(tone(1, 400)))
    place = read_after(path, None, 900).next
    path.write_bytes(to_wav(tone(2, 700)))
    addition = read_after(path, place, 900)
    assert (addition.is_whole_file, len(addition.sides[0])) == (True, 2 * SAMPLE_RATE)


def test_of_too_much_the_latest_is_kept_and_the_rest_is_counted(tmp_path):
    (path := tmp_path / "long.wav").write_bytes(to_wav(np.append(tone(20, 400), tone(6, 700))))
    addition = read_after(path, None, 4)
    assert pitch(addition.sides[0]) == 700
    assert addition.seconds_left_out == pytest.approx(21, abs=1)
