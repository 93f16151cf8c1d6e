from datetime import UTC, datetime

import pytest

from assistant.errors import NotFoundError
from assistant.log.clips import Clips

NOW = datetime(2026, 3, 3, tzinfo=UTC)


def test_audio_that_the_disk_refuses_is_held_and_saved_later(tmp_path):
    clips = Clips(tmp_path)
    clips.folder.write_text("in the way")
    name = clips.save(b"RIFF", NOW)
    assert (clips.is_saved(name), clips.read(name)) == (False, b"RIFF")
    clips.folder.unlink()
    clips.save_held()
    assert Clips(tmp_path).read(name) == b"RIFF"


@pytest.mark.parametrize("name", ["../watchdesk.sqlite3", "", "20260303-" + "0" * 32])
def test_only_a_kept_clip_can_be_read(tmp_path, name):
    with pytest.raises(NotFoundError):
        Clips(tmp_path).read(name)
