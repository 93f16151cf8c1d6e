from assistant.alerts.facts import RollCallEnded
from tests.support.rooms import event, status
from tests.support.shifts import start_shift

__all__ = ["start_shift"]


def at_a_fire(room):
    incident = room.dispatch("Squad 6", "Tower 9", "Engine 7", "Tanker 2")
    room.hear(status("Squad 6", "on_location"), status("Tower 9", "staging"))
    room.hear(status("Engine 7", "responding"))
    return incident


def cry(room, unit):
    room.hear(event("mayday", unit, action="alert"))
    return room.open_alerts[-1].id


def par(room, *units, **more):
    room.hear(*(event("par", unit) for unit in units), **more)


def count(roll):
    return roll.answered, roll.total, roll.complete


def test_with_no_incident_the_caller_is_listed_and_there_is_no_total(room):
    alert = cry(room, "Tower 9")
    par(room, "Squad 6")
    crews = [(crew.unit, crew.accounted_for) for crew in room.roll(alert).crews]
    assert crews == [("Tower 9", None), ("Squad 6", True)]
    par(room, "Tower 9")
    assert count(room.roll(alert)) == (2, None, False)


def test_the_roll_is_the_caller_and_those_at_the_scene(room):
    at_a_fire(room)
    alert = cry(room, "Tanker 2")
    par(room, "Squad 6", "Tower 9")
    assert count(room.roll(alert)) == (2, 3, False)
    assert room.roll(alert).not_at_the_scene == ["Engine 7"]
    par(room, "Tanker 2")
    assert count(room.roll(alert)) == (3, 3, True)
    room.hear(status("Engine 7", "on_location"))
    assert count(room.roll(alert)) == (3, 4, False)


def test_no_roll_is_complete_while_a_caller_is_unknown(room):
    incident = at_a_fire(room)
    alert = cry(room, None)
    room.ask(room.alerts.amend, alert, None, incident)
    par(room, "Squad 6", "Tower 9")
    assert count(room.roll(alert)) == (2, None, False)


def test_an_answer_counts_only_if_spoken_after_the_call_and_until_the_next(room):
    at_a_fire(room)
    alert = cry(room, "Squad 6")
    par(room, "Squad 6", "Tower 9", seconds_ago=20)
    assert room.roll(alert).answered == 0
    par(room, "Squad 6", "Tower 9")
    assert room.roll(alert).complete
    cry(room, "Tower 9")
    assert count(room.roll(alert)) == (1, 2, False)
    room.hear(event("par_missing", "Squad 6", action="alert"))
    par(room, "Squad 6", seconds_ago=8)
    assert room.open_alerts[0].par == {"Squad 6": False}


def test_a_routine_par_needs_no_alert_and_commands_word_does_not_complete_it(room):
    at_a_fire(room)
    starts, ends = (
        event("notice", action="note", term=t) for t in ("Initiate PAR", "PAR complete")
    )
    room.hear(starts, speaker="Squad 6")
    (roll,) = room.roll_calls.view()
    par(room, "Squad 6")
    room.hear(ends, speaker="Squad 6")
    room.clock.advance(minutes=30)
    room.desk.tick()
    assert (count(room.roll(roll.id)), room.open_alerts) == ((1, 2, False), [])
    par(room, "Tower 9")
    room.hear(ends, speaker="Squad 6")
    assert room.roll_calls.view() == []


def test_a_crews_answer_starts_one_which_lapses_with_a_record_of_who_was_silent(room):
    at_a_fire(room)
    par(room, "Squad 6")
    assert [count(roll) for roll in room.roll_calls.view()] == [(1, 2, False)]
    room.clock.advance(minutes=11)
    room.desk.tick()
    assert [e.fact.unanswered for e in room.log.entries(RollCallEnded)] == [("Tower 9",)]


def test_a_crew_entered_as_short_raises_an_alert(room):
    incident = at_a_fire(room)
    call = room.ask(room.roll_calls.start, incident, room.clock())
    room.ask(room.roll_calls.answer, call, "Tower 9", False, room.clock())
    assert [(a.type, a.unit, a.incident) for a in room.open_alerts] == [
        ("par_missing", "Tower 9", incident)
    ]


def test_a_crew_is_waited_for_if_its_arrival_is_on_a_card_or_it_gave_a_size_up(room):
    incident = room.dispatch("Squad 6", "Tower 9", "Engine 7", "Engine 8")
    room.hear(status("Squad 6", "on_location"), status("Tower 9", "on_location", "confirm"))
    room.hear(event("size_up", "Engine 7", action="note"))
    roll = room.ask(room.roll_calls.start, incident, room.clock())
    room.hear(event("par", "Squad 6", action="note"))
    shown = room.roll(roll)
    assert (shown.answered, shown.total, shown.not_at_the_scene) == (1, 3, ["Engine 8"])


def test_a_call_for_help_voids_an_answer_even_if_a_slow_clock_dates_it_earlier(room):
    incident = room.dispatch("Squad 6")
    room.hear(status("Squad 6", "on_location"))
    roll = room.ask(room.roll_calls.start, incident, room.clock())
    room.ask(room.roll_calls.answer, roll, "Squad 6", True, room.clock())
    assert room.roll(roll).complete
    room.hear(event("mayday", "Squad 6", action="alert"), seconds_ago=90)
    assert not room.roll(roll).complete


def test_commands_own_words_start_and_end_a_routine_par(start_shift):
    shift = start_shift()
    shift.open("Engine 41")
    rolls = []
    for said in (
        "Engine 41 on location, establishing Maple Street Command",
        "Maple Street Command to county, initiate PAR",
        "Engine 41 has PAR",
        "Maple Street Command to county, PAR complete",
    ):
        shift.wait(seconds=10)
        shift.hear(said)
        rolls.append([roll.complete for roll in shift.centre.roll_calls.view()])
    assert rolls == [[], [False], [True], []]
