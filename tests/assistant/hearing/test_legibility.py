from tests.support.hearing import brief, hear


def test_a_stretch_of_guessed_words_is_unclear_and_the_status_keeps_its_place():
    words = (0.05, 0.02, 0.08, 0.99, 0.99, 0.99, 0.99)
    understood = hear(
        {"Purple moon harbor. Engine 15 on location.": 0.01}, word_probabilities=words
    )
    assert (understood.text, understood.unclear) == ("[unclear] Engine 15 on location.", True)
    spans = understood.events[0].spans
    assert [understood.text[start:end] for start, end in spans] == ["Engine 15", "on location"]


def test_one_doubtful_name_among_clear_words_stays():
    understood = hear(
        {"It is on Kerwick Road.": 0.01}, word_probabilities=(0.9, 0.9, 0.9, 0.01, 0.9)
    )
    assert (understood.text, understood.unclear) == ("It is on Kerwick Road.", False)


def test_a_call_sign_that_was_only_guessed_is_neither_shown_nor_taken_for_the_speaker():
    words = (0.1, 0.03, 0.2, 0.1, 0.3)
    understood = hear({"Engine 15 to Bucks County.": 1e-4}, word_probabilities=words)
    assert (understood.text, understood.speaker, understood.events) == ("[unclear]", None, ())
    assert understood.conversation.waiting == ()


def test_a_mayday_that_is_not_believed_is_not_written():
    faint = hear({"Mayday, thank you.": 0.1}, distress=0.05)
    assert (faint.text, brief(faint)) == ("[unclear] thank you.", [("mayday", None, "note")])
    assert "mayday" not in faint.events[0].words.lower()
    assert hear({"Mayday, thank you.": 0.4}, distress=0.55).text == "Mayday, thank you."


def test_a_mayday_that_is_clearly_spoken_of_is_written():
    text = "The mayday drill is tomorrow."
    assert hear({text: 0.9}, distress=0.95).text == text


def test_the_words_of_a_call_for_help_stay_however_faint_they_are():
    understood = hear({"Mayday, mayday!": 0.01}, distress=0.7, word_probabilities=(0.1, 0.1))
    assert understood.text == "Mayday, mayday!"
