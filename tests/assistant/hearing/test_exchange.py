import pytest

from tests.support.hearing import FIFTEEN, FIFTY, brief, in_turn, recognition

READ_BACK = recognition({"Engine 15 on location, 1432.": 0.99})
FAINT_CALL = recognition({"Mayday!": 0.1}, distress=0.05)
POSSIBLE_CALL = recognition({"Mayday!": 0.4}, distress=0.55)


def test_two_doubtful_hearings_that_agree_are_sure():
    first = recognition({FIFTEEN: 0.7, FIFTY: 0.29})
    second = recognition({FIFTEEN: 0.7, "Ladder 3 on location.": 0.29})
    assert in_turn(second).events[0].action == "confirm"
    assert in_turn(first, second).events[0].action != "confirm"
    assert in_turn(first, second, seconds_apart=90).events[0].action == "confirm"


def test_two_hearings_with_the_same_doubt_are_still_in_doubt():
    doubtful = recognition({FIFTEEN: 0.6, FIFTY: 0.39})
    assert in_turn(doubtful, doubtful).events[0].action == "confirm"


def test_a_clear_hail_settles_the_call_sign_of_its_message():
    hail = recognition({"Engine 15 to Bucks County.": 0.99})
    answer = recognition({"Go ahead.": 0.99})
    message = recognition({FIFTEEN: 0.6, FIFTY: 0.39})
    assert brief(in_turn(hail, answer, message)) == [("status", "Engine 15", "auto")]


def test_a_message_with_no_call_sign_is_no_surer_than_its_hail():
    answer, message = recognition({"Go ahead.": 0.99}), recognition({"We're on location.": 0.99})
    clear = recognition({"Engine 15 to Bucks County.": 0.99})
    doubtful = recognition({"Engine 15 to Bucks County.": 0.6, "Engine 50 to Bucks County.": 0.39})
    assert brief(in_turn(clear, answer, message)) == [("status", "Engine 15", "auto")]
    [card] = in_turn(doubtful, answer, message).events
    assert (card.action, card.alternatives) == ("confirm", ("Engine 50",))


def test_a_read_back_is_marked_only_when_it_answers_a_garble():
    garbled, clear = recognition({"[unclear]": 0.9}), recognition({"Thank you.": 0.9})
    assert in_turn(garbled, READ_BACK).events[0].details.answers_garble
    assert not in_turn(clear, READ_BACK).events[0].details.answers_garble


@pytest.mark.parametrize(
    ("calls", "seconds_apart", "level"),
    [
        ((FAINT_CALL, FAINT_CALL), 20, "confirm"),
        ((FAINT_CALL, recognition({"Go ahead.": 0.9}), FAINT_CALL), 20, "confirm"),
        ((POSSIBLE_CALL, FAINT_CALL), 20, "confirm"),
        ((POSSIBLE_CALL, POSSIBLE_CALL), 20, "alert"),
        ((FAINT_CALL, FAINT_CALL, FAINT_CALL), 20, "confirm"),
        ((FAINT_CALL, FAINT_CALL), 300, "note"),
    ],
)
def test_a_second_doubtful_call_on_the_channel_raises_it(calls, seconds_apart, level):
    assert brief(in_turn(*calls, seconds_apart=seconds_apart)) == [("mayday", None, level)]
