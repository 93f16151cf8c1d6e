import pytest

from asr.errors import AsrError
from asr.feeds.lists import parse_talkgroups, parse_unit_tags


@pytest.mark.parametrize(
    "text",
    [
        "Decimal, Hex, Mode, Alpha Tag, Description\n4101,1005,D,Fire Main,x\n7,7,A,,EMS\n",
        'Decimal,Hex,Alpha Tag,Mode,Description\n4101,1005,"Fire Main",D,"a, b"\n7,7,EMS,D,c\n',
        "sep=;\nCounty talkgroups\n\nDECIMAL;ALPHA TAG\nFire;\n4.101;Fire Main\n;\n7,0;EMS\n",
        "TG Number\tFrequency\tAlpha Tag\n4101\t154.13\tFire Main\n007\t155.34\tEMS\n",
        "4101,1005,D,Fire Main,Dispatch,Fire,County,1\n7,7,A,EMS,Dispatch,EMS,County,1\n",
    ],
)
def test_talkgroup_lists_read_alike_however_they_were_saved(text):
    assert parse_talkgroups(text, "list.csv") == {"4101": "Fire Main", "7": "EMS"}


def test_talkgroups_that_share_a_name_stay_apart():
    names = parse_talkgroups("Decimal,Alpha Tag\n1,Tac\n2,Tac\n", "list.csv")
    assert names == {"1": "Tac (1)", "2": "Tac (2)"}


@pytest.mark.parametrize(
    ("parse", "text", "cause"),
    [
        (parse_talkgroups, "", "list.csv: no header row"),
        (parse_talkgroups, "Decimal,Alpha Tag\n", "no talkgroup has a name"),
        (parse_talkgroups, "Decimal,Alpha Tag\n1,A\n1F,B\n", "list.csv:3: '1F' is not"),
        (parse_talkgroups, "Decimal,Alpha Tag\n1,A\n#REF!,B\n", "list.csv:3: '#REF!' is not"),
        (parse_unit_tags, "71(00,Engine\n", "list.csv:1: '71\\(00' is not a pattern"),
        (parse_unit_tags, "7.1E+06,Engine 22\n", "spreadsheet has rounded"),
        (parse_unit_tags, "hello\n", "no row has a radio ID"),
    ],
)
def test_a_bad_list_is_refused_with_its_cause(parse, text, cause):
    with pytest.raises(AsrError, match=cause):
        parse(text, "list.csv")


def test_the_first_unit_tag_that_matches_the_whole_id_wins():
    rows = "# radios\nID,Name\n7100224,Chief 22\n/7100([0-9]{2})[1-4]/,Engine $1\n7100221,Lost\n5\n"
    tags = parse_unit_tags(rows, "tags.csv")
    names = [tags.name_for(radio) for radio in ("7100224", "7100221", "71002211", "5")]
    assert names == ["Chief 22", "Engine 22", None, None]
