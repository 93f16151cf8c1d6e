import pytest
from openpyxl import Workbook

from grammar.errors import GrammarError
from grammar.procedures.run_cards import RunCard, RunCards, read_run_cards

DUE = ("Engine 7", "Ladder 5", "Engine 9")


def cards_in(tmp_path, text, encoding="utf-8"):
    file = tmp_path / "cards.csv"
    file.write_bytes(text.encode(encoding))
    return read_run_cards(file)[0]


@pytest.mark.parametrize(
    "text",
    [
        "Box,1st Due,2nd Due,3rd Due\n7-3,Engine 7,Ladder 5,Engine 9\n",
        'Run cards, fall\n\nBOX #,Units\n7-3,"Engine 7, Ladder 5 and Engine 9"\n',
        "Run Card;Initial;First;Second\n7-3;Engine 7 / Ladder 5;N/A;Engine 9\n",
        "Third due,First due,Box,Second due\nEngine 9,Engine 7,7-3,Ladder 5\n",
        "Box,Order,Unit\n7-3,3,Engine 9\n7-3,1,Engine 7\n7-3,2,Ladder 5\n",
        "Box,Unit\n7-3,Engine 7\n,Ladder 5\n,Engine 9\n",
        "Box,Engine 1,Ladder,Engine 2\n7-3,7,5,9\n",
    ],
    ids=["across", "one cell", "alarms", "shuffled", "down", "merged cells", "by apparatus"],
)
def test_a_card_reads_the_same_however_it_is_laid_out(tmp_path, text):
    assert cards_in(tmp_path, text, "utf-16") == [RunCard(box="7-3", units=DUE)]


def test_every_sheet_of_a_workbook_is_read(tmp_path):
    book = Workbook()
    for sheet, row in ((book.active, [1920, 19, 18]), (book.create_sheet(), [512, 5, 3])):
        sheet.append(["Box", "First due", "Next due"])
        sheet.append(row)
    book.save(tmp_path / "cards.xlsx")
    cards, _ = read_run_cards(tmp_path / "cards.xlsx")
    assert [(card.box, card.units) for card in cards] == [
        ("1920", ("19", "18")),
        ("512", ("5", "3")),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Box,Units\n3-Jul,E7\n", "cards.csv:2: '3-Jul' is a number that a spreadsheet turned"),
        ("Box,Units\n7-3,7-Mar\n", "turned into a date"),
        ("Street,Hydrant\nMill Rd,4\n", 'no column is headed "box"'),
        ("Box,Units\n7-3,\n", "no run cards"),
    ],
)
def test_a_file_that_cannot_serve_is_refused_with_the_cause(tmp_path, text, cause):
    with pytest.raises(GrammarError, match=cause):
        cards_in(tmp_path, text)


CARDS = RunCards(
    [
        RunCard(box="07-3", units=("any",)),
        RunCard(box="7-3", call_type="Vehicle", units=("vehicle",)),
        RunCard(box="7-3", call_type="Accident", units=("accident",)),
        RunCard(box="7-3", call_type="AFA", units=("alarm",)),
        RunCard(box="7-3", call_type="Fire", units=("fire",)),
        RunCard(box="7-3", call_type="EMS", units=("ems",)),
        RunCard(municipality="Oak Twp", units=("town",)),
        RunCard(box="1", municipality="Oak Twp", units=("oak",)),
        RunCard(box="1", municipality="Elm Boro", units=("elm",)),
    ]
)


@pytest.mark.parametrize(
    ("box", "town", "call", "due"),
    [
        ("Tactical Box 7-3", "", ["Vehicle Fire", "fire"], ["vehicle", "fire", "any"]),
        ("7-3", "", ["Vehicle Accident"], ["accident", "vehicle", "any"]),
        ("7-3", "Oak Twp", ["Automatic Fire Alarm", "fire"], ["alarm", "fire", "any"]),
        ("7-3", "", ["Fall", "ems"], ["ems", "any"]),
        ("73", "Oak Township", ["Fall"], ["town"]),
        ("1", "Elm Borough", ["Fall"], ["elm"]),
        ("1", "", ["Fall"], []),
        ("", "", ["Fall"], []),
    ],
)
def test_the_card_that_fits_closest_comes_first(box, town, call, due):
    assert CARDS.due(box, town, call) == due
