"""Every kind of fact reads as words, and the log is found by them."""

import re
from datetime import UTC, date, datetime, timedelta
from enum import Enum
from types import NoneType, UnionType
from typing import Annotated, Literal, Union, get_args, get_origin

import pytest
from pydantic import BaseModel

import assistant.centre  # noqa: F401  (with it, every fact is known)
from assistant.board.facts import IncidentDetails, IncidentEdited
from assistant.errors import DeskError
from assistant.log.facts import FACT_TYPES, WATCHDESK, Entry, Unreadable
from assistant.reports.log_search import Narrowing
from assistant.reports.plain import pages
from assistant.reports.plain.wording import topics, wording_of
from tests.support.rooms import event, status
from tests.support.telling import teller_for

NOW = datetime(2026, 3, 3, tzinfo=UTC)
REFERRED = {
    "IncidentOpened": ("incident", "merged", "offered", "newer"),
    "Heard": ("transmission",),
    "StatusPosted": ("posting",),
    "CardOpened": ("card",),
    "AlertRaised": ("alert",),
    "AnnouncementDrafted": ("announcement",),
    "NoticeEntered": ("notice",),
    "PromptRaised": ("prompt",),
    "DeliveryQueued": ("delivery",),
    "UnitUnplaced": ("question",),
}
IDS = {field: 7001 + place for place, fields in enumerate(REFERRED.values()) for field in fields}
PLAIN = {str: "word", bool: True, float: 1.0, datetime: NOW, date: NOW.date()}
INTERNAL = re.compile(r"[a-z]_[a-z]|[a-z][A-Z]|\bNone\b|\bTrue\b|\bFalse\b|70\d\d|[{}\[\]=]")


def sample(kind, name="", whole=True):
    """A value of that type. Unless `whole`, what may be left out is."""
    origin, inner = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType) and NoneType in inner and not whole:
        return None
    if origin in (Annotated, Union, UnionType):
        return sample(inner[0], name, whole)
    if origin is Literal:
        return inner[0 if whole else -1]
    if origin in (tuple, list, frozenset):
        return origin([sample(inner[0], name, whole)])
    if origin is dict:
        return {}
    if isinstance(kind, type) and issubclass(kind, Enum):
        return list(kind)[1]
    if isinstance(kind, type) and issubclass(kind, BaseModel):
        wanted = {n: f for n, f in kind.model_fields.items() if whole or f.is_required()}
        return kind.model_construct(
            **{n: sample(f.annotation, n, whole) for n, f in wanted.items()}
        )
    return IDS.get(name, 1) if kind is int else PLAIN.get(kind)


def ours():
    return {
        name: kind
        for name, kind in (FACT_TYPES | {"Unreadable": Unreadable}).items()
        if kind.__module__.startswith("assistant")
    }


def test_no_wording_is_for_a_fact_that_does_not_exist():
    assert [kind for topic in topics().values() for kind in topic.facts if kind not in ours()] == []


@pytest.mark.parametrize("whole", [True, False])
def test_every_fact_reads_with_no_internal_name_or_number(room, whole):
    room.log.append(
        [
            Entry(IDS[fields[0]], NOW, WATCHDESK, sample(FACT_TYPES[kind], whole=False))
            for kind, fields in REFERRED.items()
        ]
    )
    teller = teller_for(room.log)
    for name, kind in ours().items():
        entry = Entry(8000, NOW, "pat" if whole else WATCHDESK, sample(kind, whole=whole))
        line = teller.worded(entry, wording_of(name))
        assert line.title and not INTERNAL.search(f"{line.title} {line.detail} {line.quote}"), line


@pytest.fixture
def find(room):
    """A shift in which an incident is worked, corrected and closed."""
    incident = room.dispatch("Engine 2", "Engine 22", address="9 Elm")
    room.hear(status("Engine 22", "on_location"), text="on location", speaker="Engine 22")
    room.hear(status("Engine 2", "responding"), text="responding", speaker="Engine 2")
    room.ask(room.board.undo, room.board.current("Engine 2").id)
    room.hear(event("mayday", "Engine 22", action="alert"), text="Mayday", speaker="Engine 22")
    room.clock.advance(seconds=7)
    room.ask(room.alerts.close, room.open_alerts[0].id)
    details = IncidentDetails(call_type="FDWL", address="19 Elm St")
    room.desk.record(IncidentEdited(incident=incident, details=details), actor="lee")
    room.ask(room.board.close_incident, incident, "Out on arrival")

    def found(words="", topic=None, before=None, limit=50, **narrowing):
        narrowed = pages.on_topic(Narrowing(**narrowing), topic)
        return pages.read_page(teller_for(room.log), narrowed, words, before, limit)

    return found


def titles(page):
    return [line.title for line in page.items]


def test_a_line_names_what_it_is_about(find):
    assert titles(find(topic="incidents"))[0] == "Incident closed: Dwelling Fire, 19 Elm St"
    assert titles(find(topic="statuses")) == [
        "Undone: Engine 2: Responding",
        "Engine 2: Responding",
        "Engine 22: On location",
    ]
    [acknowledged] = find("acknowledged").items
    assert (acknowledged.title, acknowledged.detail, acknowledged.by) == (
        "Acknowledged: MAYDAY from Engine 22",
        "After 7 s",
        "pat",
    )


def test_the_log_narrows_by_words_person_and_time(find, room):
    assert titles(find("ENGINE  2", "radio")) == ["Engine 2"]
    assert [line.by for line in find(by="LE").items] == ["lee"]
    assert find(by="%").items == []
    assert {line.by for line in find(by_people=True).items} == {"pat", "lee"}
    cut = room.clock() - timedelta(seconds=1)
    assert find(since=cut).items + find(until=cut).items == find().items
    with pytest.raises(DeskError, match="choose one of radio, "):
        find(topic="gossip")


@pytest.mark.parametrize("words", ["", "engine 22"])
def test_pages_join_up_however_little_each_may_read(find, monkeypatch, words):
    whole = find(words).items
    monkeypatch.setattr(pages, "MOST_READ", 3)
    page = find(words, limit=2)
    joined = list(page.items)
    while page.next:
        page = find(words, before=page.next, limit=2)
        joined += page.items
    assert joined == whole and len(whole) > 4


def test_an_entry_that_refers_to_nothing_still_has_a_line(room):
    entry = Entry(5, NOW, "pat", sample(FACT_TYPES["DeliverySent"]))
    assert teller_for(room.log).tell(entry).title == "Delivery sent"
