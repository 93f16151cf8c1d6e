def test_each_posting_shows_its_command_and_an_undo_shows_the_way_back(start_shift):
    shift = start_shift()
    first = shift.post("Engine 22", "responding")
    staging = shift.post("Ladder 3", "staging")
    wrong = shift.post("Engine 22", "available")
    shown = shift.view("cad_commands")["postings"]
    assert (shown[first], shown[wrong], shown.get(staging)) == ("E22 ER", "E22 AOR", None)
    shift.undo(wrong)
    assert [each["command"] for each in shift.view("cad_commands")["corrections"]] == ["E22 ER"]
    shift.post("Engine 22", "on_location")
    assert shift.view("cad_commands")["corrections"] == []


def test_the_command_depends_on_the_units_service_and_last_status(start_shift):
    shift = start_shift()
    moves = [
        ("Engine 22", "out_of_service"),
        ("Engine 22", "available"),
        ("Medic 108", "out_of_service"),
        ("Medic 108", "available"),
    ]
    postings = [shift.post(*move) for move in moves]
    shown = shift.view("cad_commands")["postings"]
    assert [shown[each] for each in postings] == [
        "DWRN F/E22",
        "DWNX E22",
        "A108 T/OOS",
        "A108 AOR",
    ]
