import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.wordings import speaker_of

SAID = """
Engine 22 | Engine twenty two
Ladder 3-1 | Ladder three one
Engine 90-1 | Engine ninety dash one
Box 90-10 | Box ninety ten
Box 0-1 | Box zero one
Medic 108, Medic 100, Squad 186 | Medic one oh eight, Medic one hundred, Squad one eighty six
1682 and 1002 | sixteen eighty two and ten oh two
03-4 | zero three four
Engine 22's portable | Engine twenty two's portable
KCI-570, Dispatcher 691 | K-C-I five seventy, Dispatcher six ninety one
0334 hours | zero three thirty four hours
0800 hours | zero eight hundred hours
0035 hours | zero zero thirty five hours
at 1405, | at fourteen oh five
2000 Elm Ave at 2000 hours | two thousand Elm Avenue at twenty hundred hours
Box 2000, 19:00 or 6:30 pm | Box two thousand, nineteen hundred or six thirty P-M
March 2 and on 3/21 | March second and on March twenty first
1161 York Rd | eleven sixty one York Road
12345 Oak Ln | one two three four five Oak Lane
100 E. Street Rd | one hundred East Street Road
100 E STREET RD APT 2B | one hundred East Street Road Apartment two B
100 E St NW | one hundred E Street Northwest
831 Avenue E | eight thirty one Avenue E
between N. Main St. and S. 2nd St | between North Main Street and South second Street
at the St. John Cemetery | at the Saint John Cemetery
12 St. Paul St. Companies stage | twelve Saint Paul Street. Companies stage
123 W. St. Louis Ave | one twenty three West Saint Louis Avenue
Old St. Luke's Church, Mt. Penn | Old Saint Luke's Church, Mount Penn
Dr. Alex E. Sample, 5 Oak Dr | Doctor Alex E Sample, five Oak Drive
of Past Chief Dr. Zoë Sample, who | of Past Chief Doctor Zoë Sample, who
Life Member Pat E. St. Cyr | Life Member Pat E Saint Cyr
the death of Rev. Dr. Lee Doe | the death of Reverend Doctor Lee Doe
9 Chief Oak Dr. Companies stage | nine Chief Oak Drive. Companies stage
Sat. Dec. 5, 7-9pm | Saturday December fifth, seven to nine P-M
Jan 3rd from 10am - 2:30 pm | January third from ten A-M to two thirty P-M
Mon-Fri in Oct | Monday to Friday in October
1900-2100 hours | nineteen hundred to twenty one hundred hours
0900-1230, or 6p-8p | zero nine hundred to twelve thirty, or six P-M to eight P-M
Sat 1/9 until 1/12 | Saturday January ninth until January twelfth
SCBA class, $25 | S-C-B-A class, twenty five dollars
$1,200.50 | one thousand two hundred dollars and fifty cents
Jan Sample of Sun Valley | Jan Sample of Sun Valley
Ladder Co. 04 | Ladder Company zero four
I-95 NB at Rt. 413 | Interstate ninety five Northbound at Route four thirteen
US 1 N, PA 611 | U-S one North, Route six eleven
Main & Court Sts, Miles Twp | Main and Court Streets, Miles Township
a R.I.T. team, their P.A.R. count | a Rit team, their Par count
an ALS assist, a MAYDAY | an A-L-S assist, a Mayday
a CO alarm for Fire Co. #2 | a C-O alarm for Fire Company number two
side "A" operating | side A, operating
250 gallons in a 2 1/2 story | two hundred fifty gallons in a two and a half story
call 555-0100 | call five five five, zero one zero zero
"""


@pytest.mark.parametrize(("text", "said"), [line.split(" | ") for line in SAID.split("\n")[1:-1]])
def test_it_is_said_as_a_dispatcher_says_it(text, said):
    assert speaker_of("bucks").say(text) == said


def test_berks_says_dash_after_any_number_that_ends_in_zero():
    assert speaker_of("berks").say("70-10, 10-11, 42-10") == (
        "seventy dash ten, ten dash eleven, forty two ten"
    )


def test_a_centres_pronunciation_takes_whole_words_and_outranks_the_profiles():
    own = {"reading": "Red-ding", "Mill": "Mil", "Mill Creek": "Mill Crick"}
    assert speaker_of("berks").say("9 N. READING Ave, Mill Creek, Miller", own) == (
        "nine North Red-ding Avenue, Mill Crick, Miller"
    )


PIECES = st.sampled_from(["St", "St.", "E", "N.", "Dr", "1", "90-1", "0", "/", ":", "-", "Rd", ","])


@given(st.text(max_size=60) | st.lists(PIECES, max_size=8).map(" ".join))
def test_no_digit_or_symbol_reaches_the_voice(text):
    assert not re.search(r"[\d\[\]{}<>/&#_]", speaker_of("bucks").say(text))
