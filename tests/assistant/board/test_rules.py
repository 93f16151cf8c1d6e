import pytest

from assistant.errors import ConflictError, DeskError
from tests.support.rooms import Room, event, status

DOUBTFUL = status("Engine 31", "responding", "confirm", alternatives=("Engine 3-1",))


def readback(unit, value, action="note"):
    return event("readback", unit, value, action)


def test_a_doubtful_status_waits_and_posts_at_its_spoken_time(room):
    room.hear(DOUBTFUL)
    spoken_at = room.clock()
    assert room.board.statuses() == {}
    room.clock.advance(minutes=2)
    (card,) = room.waiting
    room.ask(room.cards.accept, card.id)
    assert room.board.current("Engine 31").fact.spoken_at == spoken_at
    with pytest.raises(ConflictError, match="no longer waiting"):
        room.ask(room.cards.accept, card.id)


def test_a_card_with_no_unit_needs_one(room):
    room.hear(status(None, "responding", "confirm"))
    with pytest.raises(DeskError, match="no unit"):
        room.ask(room.cards.accept, room.waiting[0].id)
    room.ask(room.cards.accept, room.waiting[0].id, "Engine 5")
    assert room.board.statuses() == {"Engine 5": "responding"}


def test_a_repeat_keeps_the_first_time_but_a_new_call_posts_again(room):
    room.hear(status("Engine 22", "responding"))
    first = room.board.current("Engine 22").id
    room.hear(status("Engine 22", "responding"))
    assert room.board.current("Engine 22").id == first
    incident = room.dispatch("Engine 22")
    room.hear(status("Engine 22", "responding"))
    assert room.board.current("Engine 22").fact.incident == incident


def test_a_clear_repeat_settles_the_card(room):
    room.hear(DOUBTFUL)
    room.hear(status("Engine 3-1", "responding"))
    assert (room.waiting, room.board.statuses()) == ([], {"Engine 3-1": "responding"})


def test_a_readback_never_posts_twice(room):
    room.hear(status("Engine 22", "responding"))
    room.hear(readback("Engine 22", "responding"))
    assert (len(room.board.state.postings["Engine 22"]), room.waiting) == (1, [])


def test_a_readback_settles_a_card_hands_free(room):
    room.hear(DOUBTFUL)
    room.hear(readback("Engine 3-1", "responding"))
    assert (room.waiting, room.board.statuses()) == ([], {"Engine 3-1": "responding"})


@pytest.mark.parametrize(
    ("action", "channel", "seconds"),
    [("confirm", "Fire 1", 0), ("note", "EMS", 0), ("note", "Fire 1", 90)],
)
def test_a_doubtful_distant_or_late_readback_settles_nothing(room, action, channel, seconds):
    room.hear(DOUBTFUL)
    room.clock.advance(seconds=seconds)
    room.hear(readback("Engine 31", "responding", action), channel=channel)
    assert room.board.statuses() == {}
    assert room.waiting[0].fact.alternatives == ("Engine 3-1",)


def test_a_readback_that_disagrees_asks_and_accepting_replaces_the_posting(room):
    room.hear(status("Engine 22", "responding"))
    room.hear(readback("Engine 22", "returning"))
    assert room.board.statuses() == {"Engine 22": "responding"}
    (card,) = room.waiting
    assert "differs" in card.fact.reasons[0]
    room.ask(room.cards.accept, card.id)
    assert [p.fact.status for p in room.board.state.postings["Engine 22"]] == ["returning"]


def test_a_readback_of_another_unit_names_the_posting_that_it_doubts(room):
    room.hear(status("Engine 15", "responding"))
    room.hear(readback("Engine 50", "responding"))
    assert "Engine 15 responding" in room.waiting[0].fact.reasons[0]


def test_disregard_takes_back_that_units_last_status(room):
    room.hear(status("Engine 22", "available"))
    room.hear(status("Ladder 3", "responding"))
    room.hear(event("disregard", "Engine 22"))
    assert (room.board.statuses(), room.waiting) == ({"Ladder 3": "responding"}, [])


def test_disregard_from_nobody_in_particular_offers_to_restore(room):
    room.hear(status("Engine 22", "available"))
    room.hear(event("disregard"))
    assert room.board.statuses() == {}
    room.ask(room.cards.accept, room.waiting[0].id)
    assert room.board.statuses() == {"Engine 22": "available"}


def test_disregard_does_not_reach_an_old_status(room):
    room.hear(status("Engine 22", "responding"))
    room.clock.advance(minutes=3)
    room.hear(event("disregard", "Engine 22"))
    assert room.board.statuses() == {"Engine 22": "responding"}


def test_a_correction_mends_the_transmission_before(room):
    room.hear(status("Engine 22", "available"))
    room.hear(status("Engine 22", "returning", corrects=True))
    assert [p.fact.status for p in room.board.state.postings["Engine 22"]] == ["returning"]


def test_in_suggest_only_mode_nothing_posts_by_itself(tmp_path):
    room = Room(tmp_path, suggest_only=True)
    room.hear(status("Engine 22", "responding"))
    room.hear(readback("Engine 22", "responding"))
    assert room.board.statuses() == {}
    assert [card.fact.sure for card in room.waiting] == [True]


def test_a_disregard_of_its_own_words_leaves_the_board_alone(room):
    room.hear(status("Engine 22", "responding"))
    room.hear(event("disregard", "Engine 22", within=True))
    assert room.board.statuses() == {"Engine 22": "responding"}


def test_a_company_that_clears_takes_only_its_units_on_calls_with_it(room):
    room.hear(status("Tanker 22", "out_of_service"))
    room.dispatch("Engine 22", "Ladder 3")
    room.hear(status("Station 22", "available", units=["Engine 22", "Tanker 22"]))
    assert room.board.active_units() == {"Ladder 3"}
    assert room.board.statuses()["Tanker 22"] == "out_of_service"


def test_responding_again_hours_later_is_a_new_call_even_with_no_incident(room):
    room.hear(status("Engine 22", "responding"))
    room.clock.advance(hours=3)
    room.hear(status("Engine 22", "responding"))
    assert room.board.current("Engine 22").fact.spoken_at == room.clock()
