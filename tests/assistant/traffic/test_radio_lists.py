import pytest

from assistant.traffic.lists import read_talkgroups, read_unit_tags
from grammar.errors import GrammarError


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (tmp_path / "list.csv").write_text(text)
        return tmp_path / "list.csv"

    return save


def names_in(path):
    return {number: entry.name for number, (entry,) in read_talkgroups(path)[0].items()}


@pytest.mark.parametrize(
    "text",
    [
        "Decimal, Hex, Mode, Alpha Tag, Description\n4101,1005,D,Fire Main,x\n7,7,A,,EMS\n",
        'Decimal,Hex,Alpha Tag,Mode,Description\n4101,1005,"Fire Main",D,"a, b"\n7,7,EMS,D,c\n',
        "sep=;\nCounty talkgroups\n\nDECIMAL;ALPHA TAG\nFire;\n4.101;Fire Main\n;\n7,0;EMS\n",
        "TG Number\tFrequency\tAlpha Tag\n4101\t154.13\tFire Main\n007\t155.34\tEMS\n",
        "TGID,Name,,TGID,Name\n4101,Fire Main,,7,EMS\n",
        "Fire\nDEC,Alpha Tag\n4101,Fire Main\n\nEMS\nDescription,DEC\nEMS,7\n",
        "4101,1005,D,Fire Main,Dispatch,Fire,County,1\n7,7,A,EMS,Dispatch,EMS,County,1\n",
    ],
)
def test_talkgroup_lists_read_alike_however_they_were_saved(saved, text):
    assert names_in(saved(text)) == {"4101": "Fire Main", "7": "EMS"}


def test_talkgroups_that_share_a_name_stay_apart(saved):
    names = names_in(saved("Decimal,Alpha Tag\n1,Tac\n2,Tac\n"))
    assert names == {"1": "Tac (1)", "2": "Tac (2)"}


@pytest.mark.parametrize(
    ("parse", "text", "cause"),
    [
        (read_talkgroups, "Town,Mode\n", "list.csv:1: no column is headed"),
        (read_talkgroups, "Decimal,Alpha Tag\n", "no talkgroup has a name"),
        (read_talkgroups, "Decimal,Alpha Tag\n1,A\n1F,B\n", "list.csv:3: '1F' is not"),
        (read_talkgroups, "Decimal,Alpha Tag\n1,A\n#REF!,B\n", "list.csv:3: '#REF!' is not"),
        (read_unit_tags, "71(00,Engine\n", "list.csv:1: '71\\(00' is not a pattern"),
        (read_unit_tags, "7.1E+06,Engine 22\n", "spreadsheet has rounded"),
        (read_unit_tags, "hello\n", "no row has a radio ID"),
    ],
)
def test_a_bad_list_is_refused_with_its_cause(saved, parse, text, cause):
    with pytest.raises(GrammarError, match=cause):
        parse(saved(text))


def test_the_first_unit_tag_that_matches_the_whole_id_wins(saved):
    rows = "# radios\nID,Name\n7100224,Chief 22\n/7100([0-9]{2})[1-4]/,Engine $1\n7100221,Lost\n5\n"
    tags, _ = read_unit_tags(saved(rows))
    names = [tags.name_for(radio) for radio in ("7100224", "7100221", "71002211", "5")]
    assert names == ["Chief 22", "Engine 22", None, None]


def test_rows_that_are_left_out_are_reported(saved):
    _, reading = read_talkgroups(saved("Decimal,Alpha Tag,Mode\n1,Fire,A\n1,Police,A\n2,,A\n"))
    assert [(skipped.where[-2:], skipped.what.split(": ")[1]) for skipped in reading.skipped] == [
        (":3", "talkgroup 1 is listed above"),
        (":4", "it has no name"),
    ]


@pytest.mark.parametrize("text", ["Tanker 31,5200311\n", "52003(1|2|3)1,Tanker 31\n"])
def test_unit_tags_may_have_the_name_first_or_bars_in_a_pattern(saved, text):
    assert read_unit_tags(saved(text))[0].name_for("5200311") == "Tanker 31"


@pytest.mark.parametrize("frequency", ["154.13", '"154,130"', "154.130 MHz", '"154,130,000"'])
def test_a_frequency_is_read_however_it_is_written(saved, frequency):
    talkgroups, _ = read_talkgroups(saved(f"TG Number,Frequency,Alpha Tag\n1,{frequency},Fire\n"))
    assert talkgroups["1"][0].frequency == 154_130_000


@pytest.mark.parametrize("radio", ["n/a", "", "#DIV/0!", "about 5200311"])
def test_a_first_unit_tag_with_no_id_is_not_taken_for_a_heading(saved, radio):
    tags, reading = read_unit_tags(saved(f"{radio},Tanker 31\n5200070,Medic 7\n"))
    assert (len(tags), [skipped.harmless for skipped in reading.skipped]) == (1, [False])


def test_a_stray_nul_is_named_with_its_line(saved):
    with pytest.raises(GrammarError, match="line 2 holds a NUL"):
        read_talkgroups(saved("Decimal,Alpha Tag\n1,Fire\0\n"))
