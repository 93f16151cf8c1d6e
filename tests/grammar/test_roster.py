from datetime import date

import pytest
from openpyxl import Workbook

from grammar.callsigns.directory import written_out
from grammar.errors import GrammarError
from grammar.interpreter import Interpreter
from grammar.profile import load_profile
from grammar.roster import Roster, Unit, load_active, load_roster, read_roster

CLEAN = (
    "unit,service,station,radio_ids,aliases\n"
    "Engine 22,fire,22,7100221;7100222,Señor Pumper\n"
    "1251,ems,125,,\n"
)
UNITS = [
    Unit(
        name="Engine 22",
        service="fire",
        station="22",
        radio_ids=("7100221", "7100222"),
        aliases=("Señor Pumper",),
    ),
    Unit(name="1251", service="ems", station="125"),
]


def saved(folder, content, name="roster.csv"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def workbook(folder, *sheets):
    book = Workbook()
    for index, rows in enumerate(sheets):
        sheet = book.create_sheet() if index else book.active
        for row in rows:
            sheet.append(row)
    book.save(folder / "roster.xlsx")
    return folder / "roster.xlsx"


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r").replace("fire", "Fire.").replace("125,", "\uff11\uff12\uff15,"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n"),
        "sep=;\n" + CLEAN.replace(";", " ").replace(",", ";"),
        "Units, as of March\n\n" + CLEAN + ",,,,\nTotal: 2\n",
        CLEAN.replace(",", " , ").replace("1251", '="1251"').replace("ems", "ALS"),
        "Name,Call Sign,Discipline,Station #,Radio ID 1,Radio ID 2,Spoken alias\n"
        "Pierce,Engine 22,Fire,22.0,7100221,7100222,Señor Pumper\nFord,1251.0,EMS,125,N/A,,n/a\n",
        "Type,Number,Service,Station,RID,AKA\n"
        "Engine,22,FD,22,7100221,Señor Pumper\nENGINE,22,,,7100222,\n,1251,EMS,125,,\n",
    ],
    ids=range(12),
)
def test_a_roster_reads_the_same_however_it_was_saved(tmp_path, content):
    assert list(load_roster(saved(tmp_path, content))) == UNITS


def test_a_workbook_is_read_from_the_sheet_that_has_units(tmp_path):
    rows = [
        ["County apparatus"],
        ["Unit", "Service", "Station", "Radio IDs", "Aliases"],
        ["Engine 22", "Fire", 22, "7100221\n7100222", "Señor Pumper"],
        [1251, "EMS", 125.0],
    ]
    assert list(load_roster(workbook(tmp_path, [["Notes", "Date"]], rows))) == UNITS


@pytest.mark.parametrize(
    "content",
    [
        "Unit #,Radio IDs\nTanker 31,5200311-5200313\nUnit 7,5200070\n",
        "Apparatus ID,Apparatus Name,Radio\nT31,Tanker 31,5200311 to 13\nU7,Unit 7,5200070\n",
        "Unit ID,Name\n5200311,Tanker 31\n5200312,Tanker 31\n5200313,Tanker 31\n5200070,Unit 7\n",
        "Tanker 31,5200311\u20135200313\nUnit 7,5200070\n",
        "Fleet,Unit,RID\n#88,Tanker 31,5200311-3\n# sold, in May\n#89,Unit 7,5200070\n",
        "Unit,RID,,Unit,RID\nTanker 31,5200311-2,,Unit 7,5200070\nTanker 31,5200313\n",
        "RID,Unit,RID,Unit\n5200311-3,Tanker 31,5200070,Unit 7\n",
        "Fire\nUnit,RID\nTanker 31,5200311-3\n\nEMS\nRadio ID,Call sign\n5200070,Unit 7\n",
        "Unit,Radio,Radio ID\nTanker 31,XTS 2500,5200311-3\nUnit 7,XTS 2500,NX-5200 5200070\n",
        ",Unit,RID\n,Tanker 31,5200311-3\n,Unit,RID\n,Unit 7,5200070\n\n,Station,Town\n,31,Ayr\n",
    ],
    ids=range(10),
)
def test_a_roster_is_read_whole_however_it_is_laid_out(tmp_path, content):
    assert list(load_roster(saved(tmp_path, content))) == [
        Unit(name="Tanker 31", radio_ids=("5200311", "5200312", "5200313")),
        Unit(name="Unit 7", radio_ids=("5200070",)),
    ]


def test_every_sheet_of_units_is_read_and_the_rest_are_named(tmp_path, caplog):
    path = workbook(
        tmp_path,
        [["Fire apparatus"], ["Unit", "RID"], ["Tanker 31", 5001], ["Total: 1"]],
        [["Call sign"], ["Medic 7"]],
        [["Name", "Station"], ["A. Sample", 31]],
        [["Hydrant", "Flow"], [12, 900]],
        [["Unit", "RID"], ["Old Tanker 31", 5001]],
    )
    roster, reading = read_roster(path)
    assert [unit.name for unit in roster] == ["Tanker 31", "Medic 7"]
    no_column = 'no column is headed "unit" or "call sign"'
    assert [str(skipped).replace(f"{path}, ", "") for skipped in reading.skipped] == [
        "sheet \"Sheet\":1: skipped 'Fire apparatus': it is above the header",
        "sheet \"Sheet\":4: skipped 'Total: 1': it is a total or a footer",
        f'sheet "Sheet3": skipped the sheet: {no_column}',
        f"sheet \"Sheet2\":1: skipped the table under 'Name, Station': {no_column}",
        "sheet \"Sheet4\":2: skipped 'Old Tanker 31, 5001': radio 5001 already belongs to "
        'Tanker 31, at sheet "Sheet":3',
    ]
    load_roster(path)
    assert len(caplog.messages) == 3  # the title and the total are nobody's data


def test_trunk_recorder_s_unit_tags_serve_as_a_roster(tmp_path):
    roster = load_roster(saved(tmp_path, "# tags\n7100221,Engine 22\n7100222,Engine 22\n"))
    assert roster.unit_for_radio(7100222) == roster.unit_for_radio("07100221") == "Engine 22"
    assert roster.unit_for_radio(7100223) is None


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "has no units"),
        ("make,model\nPierce,Arrow\n", ':1: no column is headed "unit"'),
        ("unit,radio id\nE1,5001\nE2,5001\n", ":3: radio 5001 already belongs to E1, on line 2"),
        ("unit,radio id\nE1,7.1E+06\n", ":2: radio ID 7.1E.06 has lost digits"),
        ("unit,radio id\n,5001\n", ":2: the row names no unit"),
        ("unit\n23-4\n4-Sep\n", ":3: '4-Sep' is a call sign that a spreadsheet turned into a date"),
        ('unit,station\n"E1,1\nE2,2\n', ":2: a quotation mark is never closed"),
        ("7100221,E22\n7100([0-9]{2})1,Engine $1\n", ":2: unit tags with patterns"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(1, 99)), "not (a text file|readable)"),
        ("unit\nSeñor 1\n".encode() + b"Caf\xe9 2\n", ":3: not readable as text"),
        (b"PK\x03\x04 cut short", "not readable as an XLSX"),
        (b"\xd0\xcf\x11\xe0", "save it as .xlsx"),
        (b"x" * 9_000_000, "larger than the limit"),
        ("unit,aliases\nE1,\nE2,Пожарная\n".encode("cp1251"), ":3: .*neither Unicode nor Windows"),
        ("unit,aliases\nE1,Renée\n".encode("mac_roman"), ":2: .*save it as UTF-8"),
        ("unit,radio id\nE1,5009-5001\n", ":2: 5009-5001 is not a rising range"),
        ("unit,radio id\nE1,1000000-9000000\n", ":2: .* at most 1,000 radio IDs"),
        ("Unit ID,Station\n5200311,31\n", ":2: 5200311 is a radio ID"),
    ],
    ids=range(18),
)
def test_a_fault_is_named_with_its_line(tmp_path, content, message):
    with pytest.raises(GrammarError, match=f"roster.csv.*{message}"):
        load_roster(saved(tmp_path, content))


def test_a_workbook_s_date_is_not_taken_for_a_call_sign(tmp_path):
    with pytest.raises(GrammarError, match=r":2: .* turned into a date"):
        load_roster(workbook(tmp_path, [["Unit"], [date(2026, 4, 23)]]))


def test_the_units_on_calls_are_one_a_line_and_may_be_none(tmp_path):
    listed = saved(tmp_path, "# on calls\r\nEngine 22 \r\n\r\n1251\r\n".encode("utf-16"))
    assert load_active(listed) == {"Engine 22", "1251"}
    assert load_active(saved(tmp_path, "Tanker 31, 1251; \n")) == {"Tanker 31", "1251"}
    assert load_active(saved(tmp_path, "")) == frozenset()


def roster_of(*names):
    return Roster(Unit(name=name) for name in names)


def test_names_are_written_out_in_the_county_s_way():
    roster = written_out(roster_of("E22", "LADDER 3", "A1251", "Air Boat 2"), load_profile("bucks"))
    assert [unit.name for unit in roster] == ["Engine 22", "Ladder 3", "1251", "Air Boat 2"]
    assert written_out(roster, load_profile("bucks")) is roster


def test_two_spellings_of_one_unit_are_refused():
    with pytest.raises(GrammarError, match="Engine 22 twice"):
        written_out(roster_of("E22", "Engine 22"), load_profile("bucks"))


def test_a_roster_brings_its_own_types_names_and_aliases():
    units = [*roster_of("Airboat 2", "LifeFlight"), Unit(name="E7", aliases=("big red",))]
    interpreter = Interpreter(load_profile("generic"), Roster(units))
    events = interpreter.read("Airboat two, LifeFlight and Big Red are responding").events
    assert [(event.unit, event.action) for event in events] == [
        ("Airboat 2", "auto"),
        ("LifeFlight", "auto"),
        ("Engine 7", "auto"),
    ]
    typed = ["e7", " engine seven ", "E7 Portable 2", "e8", "7", "e7 and more", ""]
    assert [interpreter.unit_named(text) for text in typed] == [*["Engine 7"] * 3, *[None] * 4]
