"""What a released Watchdesk stored must open, whole, in every later one.

Add to `released/` when the format grows. Never change or remove what is there.
"""

import json
import lzma
from pathlib import Path

import pytest

from assistant.log.database import DATABASE_FILE
from assistant.log.facts import FACT_TYPES
from assistant.transmissions.search import find_transmissions
from tests.support.centres import FakeClock, centre_in

RELEASED = Path(__file__).parent / "released"
FACTS = json.loads((RELEASED / "facts.json").read_text())
"""Each fact's fields. Those that a stored fact may lack end in a question mark."""


def test_every_released_fact_keeps_its_name_and_fields_and_needs_no_new_one():
    for name, released in FACTS.items():
        fields = FACT_TYPES[name].model_fields
        assert {field.rstrip("?") for field in released.split()} <= fields.keys(), name
        required = {field for field, about in fields.items() if about.is_required()}
        assert required <= set(released.split()), name


def test_every_fact_is_listed():
    ours = {name for name, fact in FACT_TYPES.items() if fact.__module__.startswith("assistant")}
    assert ours == FACTS.keys()


@pytest.mark.parametrize("file", sorted(RELEASED.glob("*.sqlite3.xz")), ids=lambda file: file.name)
def test_the_demo_incident_as_a_release_stored_it_opens_whole(file, tmp_path, caplog):
    (tmp_path / DATABASE_FILE).write_bytes(lzma.decompress(file.read_bytes()))
    with centre_in(tmp_path, FakeClock()) as centre:
        assert centre.board.statuses()["Engine 28"] == "out_of_service"
        assert [alert.unit for alert in centre.alerts.view()] == ["Ladder 3"]
        assert "Engine 31" in centre.roster_book.roster
        assert "funeral" in [item.kind for item in centre.queue.waiting()]
        assert find_transmissions(centre.desk.log, words="mayday trapped", limit=1)
        assert centre.accounts.sign_in("admin", "a long pass phrase")
        assert centre.desk.alarms.state.active.keys() <= {"clock"}  # this one is months behind
    assert not [record for record in caplog.records if record.levelname == "ERROR"]


def test_a_released_snapshot_is_worked_from_while_a_long_log_is_replayed(tmp_path, monkeypatch):
    monkeypatch.setattr("assistant.desk.desk.MOST_REPLAYED_AT_START", 0)
    stored = RELEASED / "format-1-snapshot.sqlite3.xz"
    (tmp_path / DATABASE_FILE).write_bytes(lzma.decompress(stored.read_bytes()))
    with centre_in(tmp_path, FakeClock()) as centre:
        assert centre.desk.is_provisional
        assert [alert.unit for alert in centre.alerts.view()] == ["Ladder 3"]
        assert centre.board.statuses()["Engine 28"] == "out_of_service"
        assert "funeral" in [item.kind for item in centre.queue.waiting()]
