import pytest

from grammar.errors import GrammarError
from grammar.profile import load_profile
from grammar.streets import load_streets
from grammar.streets.addresses import Agreement, address_of
from grammar.streets.matching import StreetList
from grammar.streets.spelling import load_spelling, tokens

SPELLING = load_spelling(load_profile("generic"))
STREETS = StreetList(
    [
        *("Knightsbridge Rd", "Conshohocken Pike", "Conshohocken Ave", "Broadway", "N 52ND ST"),
        *("N 53RD ST", "St. Anne's Ct", "Leigh St", "Phaeton Dr", "Fenton Dr", "E Gay St"),
        *("W Gay St", "Deer Run", "Deer Run Rd", "Peachtree St NE", "Peachtree St SW", "RT 313"),
    ],
    SPELLING,
)


@pytest.mark.parametrize(
    ("heard", "whole", "street"),
    [
        ("nights bridge road", True, "Knightsbridge Rd"),
        ("concha hockin avenue", True, "Conshohocken Ave"),
        ("conshy hocken bike for a fall", False, "Conshohocken Pike"),
        ("broad way", True, "Broadway"),
        ("north 53rd street", True, "N 53RD ST"),
        ("saint anns court", True, "St. Anne's Ct"),
        ("lee street", True, "Leigh St"),
        ("fayton drive", True, "Phaeton Dr"),
        ("west gay street", True, "W Gay St"),
        ("dear run", True, "Deer Run"),
        ("peach tree street south west", True, "Peachtree St SW"),
        ("route 313", True, "RT 313"),
    ],
)
def test_a_street_is_found_by_its_sound(heard, whole, street):
    best, *others = STREETS.like(tokens(heard), whole)
    assert best.street == street
    assert best.likeness > max(0.7, others[0].likeness)


def test_streets_that_the_words_do_not_tell_apart_are_level():
    first, second, *_ = STREETS.like(["gay", "street"], whole=True)
    assert {first.street, second.street} == {"E Gay St", "W Gay St"}
    assert first.likeness == second.likeness


def test_a_street_that_is_not_listed_is_like_none():
    assert STREETS.like(["zimmerman", "boulevard"], whole=True)[0].likeness < 0.45


@pytest.mark.parametrize(
    ("one", "other", "agreement"),
    [
        ("77 TALLOW LA", "77 Tallow Lane, Apt 2", Agreement.SAME),
        ("77 N TALLOW", "77 Tallow Ln", Agreement.SAME),
        ("WICK RD/TAPER CI", "Taper Circle and Wick Road", Agreement.SAME),
        ("77 Tallow Ln", "77 Fallow Lane", Agreement.NEAR),
        ("77 Tallow Ln", "77 Tallow Rd", Agreement.NEAR),
        ("215 Tallow Ln", "250 Tallow Ln", Agreement.NEAR),
        ("215 Tallow Ln", "840 Tallow Ln", Agreement.DIFFERENT),
        ("7 N 52nd St", "7 N 53rd St", Agreement.DIFFERENT),
        ("77 Tallow Ln", "77 Wick Ln", Agreement.DIFFERENT),
        ("", "", Agreement.DIFFERENT),
    ],
)
def test_two_addresses_are_the_same_place_or_near_it(one, other, agreement):
    assert address_of(one).agreement(address_of(other)) is agreement


@pytest.mark.parametrize(
    ("address", "text", "said"),
    [
        ("77 N TALLOW LA", "Engine 5 on location, seventy seven Tallow", True),
        ("77 N TALLOW LA", "Engine 5 responding to North Tallow Lane", True),
        ("77 N TALLOW LA", "Engine 5 responding to 900 Tallow Lane", False),
        ("77 N TALLOW LA", "Engine 5 on location, 77 Tallow Road", False),
        ("77 N TALLOW LA", "Engine 5 responding from Tallow Lane", False),
        ("WICK RD & TAPER CI", "Engine 5 at Taper Circle and Wick Road", True),
        ("WICK RD & TAPER CI", "Engine 5 at Wick Road", False),
        ("", "Engine 5 responding", False),
    ],
)
def test_a_unit_names_an_address(address, text, said):
    assert address_of(address).is_said_in(text) is said


@pytest.mark.parametrize(
    "text",
    [
        "N Wick Rd\n\nTaper Ln\nn wick rd\n",
        "N Wick Rd,Alden\nTaper Ln,Alden\n",
        "Street\nN Wick Rd\nTaper Ln\n",
        "LINEARID,FULLNAME,RTTYP\n1101,N Wick Rd,M\n1102,,\n1103,Taper Ln,M\n",
        "Road centerlines\n\nOID;St_PreDir;St_Name;St_PosTyp\n1;N;Wick;Rd\n2;<Null>;Taper;Ln\n",
        "NAME\tTYPE\nN Wick Rd\tArterial\nTaper\tLn\n",
        "Address,Zip\n12 N Wick Rd,18901\n14 N Wick Rd,18901\n7B Taper Ln,18901\n",
    ],
)
def test_a_list_is_read_as_it_was_exported(tmp_path, text):
    (path := tmp_path / "streets.csv").write_text(text, encoding="utf-16")
    assert load_streets(path) == ("N Wick Rd", "Taper Ln")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "has no streets"),
        ("1,Wick Rd,Alden\n", 'no column is headed "street"'),
        ("ID,Kind,Town\n1,Rd,Alden\n2,Ln,Oley\n", 'no column is headed "street"'),
        ("Wick Rd\n" + "x" * 90, ":2: a street's name has at most 80"),
    ],
)
def test_a_list_that_cannot_be_used_names_the_cause(tmp_path, text, cause):
    (path := tmp_path / "streets.csv").write_text(text)
    with pytest.raises(GrammarError, match=cause):
        load_streets(path)
