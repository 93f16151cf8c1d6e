import json

import pytest

from grammar.announcements.formats import Formats
from grammar.events import Details, Event, EventType, Status, Trait, kinds_with
from grammar.profile import BUILT_IN, load_profile
from grammar.statuses import Means, load_statuses


@pytest.mark.parametrize(
    "details",
    [
        {},
        {"units": [], "exceptions": ["Engine 5"]},
        {"class": 2, "unruly": True},
        {"hospital": "Mercy", "available": False},
        {"term": "Bridge up", "bridge": {"spans": [1, 2]}},
        {"term": "Tanker task force", "units": "all", "side": 2, "level": [1], "unruly": "no"},
    ],
)
def test_details_are_stored_as_they_came_whatever_a_centres_terms_put_there(details):
    stored = {"type": "notice", "confidence": 1, "action": "note", "details": details}
    event = Event.model_validate_json(json.dumps(stored))
    assert json.loads(event.model_dump_json())["details"] == details
    assert Event(**event.model_dump()) == event


def test_later_details_add_to_earlier_ones():
    earlier = Details(location="basement", problem="lost")
    merged = earlier | Details(problem="trapped", location="")
    assert merged == Details(location="basement", problem="trapped")


def test_every_relayed_event_has_its_announcement():
    kinds = Formats(load_profile("generic")).kinds
    assert {kind.replace("_", "-") for kind in kinds_with(Trait.RELAYED)} <= set(kinds)
    assert EventType("size_up").has(Trait.RELAYED)


def test_a_county_says_what_a_status_means(tmp_path):
    (tmp_path / "profile.yaml").write_text("title: Ours\nextends: generic\n")
    (tmp_path / "statuses.yaml").write_text("statuses:\n  returning: {means: [ends_call]}\n")
    assert load_statuses(load_profile(tmp_path)).means(Status.RETURNING, Means.ENDS_CALL)
    assert not load_statuses(load_profile("generic")).means(Status.RETURNING, Means.ENDS_CALL)


def test_a_profile_that_extends_nothing_and_gives_no_meanings_has_the_generic_ones(tmp_path):
    lines = (BUILT_IN / "generic/statuses.yaml").read_text().splitlines(keepends=True)
    (tmp_path / "profile.yaml").write_text("title: Ours\n")
    (tmp_path / "statuses.yaml").write_text("".join(x for x in lines if "means:" not in x))
    ours = load_statuses(load_profile(tmp_path))
    ending = {status for status in Status if ours.means(status, Means.ENDS_CALL)}
    assert ending == {"available", "in_quarters", "out_of_service"}
