"""Text cut into plain words, however it was spelt, with the pauses between them."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, IntEnum, auto
from functools import lru_cache

from grammar.callsigns.spoken import SMALL, TENS


class Pause(IntEnum):
    NONE = 0
    COMMA = 1
    STOP = 2


class Joint(Enum):
    """What ties a word to the one before it."""

    SPACE = auto()
    GLUE = auto()  # "E22"
    HYPHEN = auto()  # "4-1"
    DASH = auto()  # "four dash one"
    CLOCK = auto()  # "12:51", "12.51"


DASHED = (Joint.HYPHEN, Joint.DASH)


@dataclass(slots=True)
class Word:
    text: str
    """In lower case. A number is in digits, whether or not it was spelt out."""
    start: int
    end: int
    pause: Pause = Pause.NONE
    """The pause before it."""
    joint: Joint = Joint.SPACE
    spelt: bool = False
    asks: bool = False
    """A question mark follows."""
    garbled: bool = False
    """It is the recogniser's mark for words that it could not make out."""

    @property
    def is_number(self) -> bool:
        return self.text.isdigit()


_TOKEN = re.compile(
    r"""(?P<garbled>\[unclear\])
      | (?P<initials>\b[A-Za-z](?:\.[A-Za-z]){1,5}\b\.?)
      | (?P<thousands>\d{1,2},\d{3}(?!\d))
      | \d{1,3}(?:st|nd|rd|th)\b
      | \d+
      | (?P<clitic>['\u2019`\u02bc](?:s|re|m|ll|ve|d|t)\b)
      | [^\W\d_]+
      | &""",
    re.VERBOSE | re.IGNORECASE,
)
_CLITICS = {"s": "is", "re": "are", "m": "am", "ll": "will", "ve": "have", "d": "would", "t": "not"}
_NEGATED = {"can": "can", "won": "will", "ain": "is"}
_RUN_TOGETHER = {
    "&": ("and",),
    "im": ("i", "am"),
    "youre": ("you", "are"),
    "dont": ("do", "not"),
    "isnt": ("is", "not"),
    "cant": ("can", "not"),
    "cannot": ("can", "not"),
    "gonna": ("going", "to"),
    "gimme": ("give", "me"),
}
_HESITATIONS = frozenset({"uh", "uhh", "um", "umm", "uhm", "ah", "eh", "hmm", "mm", "slash"})
_ABBREVIATIONS = frozenset({"st", "co", "dr", "mt", "ft", "mr", "mrs", "eng", "amb", "lt", "capt"})
_DASHES = frozenset("-\u2010\u2011\u2012\u2013\u2212")
_NUMBERS = {word: str(value) for value, word in enumerate(SMALL)} | {"niner": "9"}
_NUMBERS |= {word: str(20 + 10 * index) for index, word in enumerate(TENS)}
_ORDINALS = {"first": "1st", "second": "2nd", "third": "3rd", "fourth": "4th", "fifth": "5th"}
_SCALES = {"hundred": 2, "thousand": 3}


def split_words(text: str) -> list[Word]:
    words: list[Word] = []
    end = 0
    held = Pause.NONE
    for word in _raw_words(text):
        if words:
            _set_gap(words[-1], word, text[end : word.start])
        word.pause, end = max(word.pause, held), word.end
        if word.text in _HESITATIONS:
            held = word.pause
            continue
        held = Pause.NONE
        if word.text == "not" and word.joint is Joint.GLUE and words:
            words[-1].text = _NEGATED.get(words[-1].text, words[-1].text.removesuffix("n"))
        if word.text == "been" and words and words[-1].text == "is":
            words[-1].text = "has"  # "it's been"
        words.append(word)
    if words:
        words[0].pause = Pause.STOP
        words[-1].asks |= "?" in text[end:]
    return _join_numbers(_hear_zeros(words))


def plain_words(text: str) -> tuple[str, ...]:
    if all(map(_is_already_plain, parts := text.split())):
        return tuple(parts)  # as most of a profile's thousands of phrases are
    return tuple(word.text for word in split_words(text))


@lru_cache(maxsize=4096)
def _is_already_plain(part: str) -> bool:
    return part.isalpha() and [word.text for word in split_words(part)] == [part]


def _raw_words(text: str) -> Iterator[Word]:
    for found in _TOKEN.finditer(text):
        plain = _fold(found[0])
        if found["garbled"]:
            yield Word(plain.strip("[]"), *found.span(), garbled=True)
            continue
        if found["clitic"]:
            plain = _CLITICS.get(plain[-2:]) or _CLITICS.get(plain[-1:], plain)
        elif found["initials"] or found["thousands"]:
            plain = plain.replace(".", "").replace(",", "")
        if not plain:
            continue
        for part in _RUN_TOGETHER.get(plain) or (_ORDINALS.get(plain, plain),):
            yield Word(_NUMBERS.get(part, part), *found.span(), spelt=part in _NUMBERS)


def _fold(token: str) -> str:
    """Lower case with no accents; letters of other scripts become "?", and match nothing."""
    if token.isascii():
        return token.lower()
    letters = (c for c in unicodedata.normalize("NFKD", token) if not unicodedata.combining(c))
    return "".join(letters).lower().encode("ascii", "replace").decode()


def _set_gap(before: Word, word: Word, gap: str) -> None:
    numbers = before.is_number and word.is_number
    if gap == " ":
        return
    if not gap:
        word.joint = Joint.GLUE if word.start >= before.end else Joint.SPACE
    elif gap in _DASHES or (numbers and gap.strip() in _DASHES):
        # The hyphen of "twenty-two" is spelling, not a dash that was said.
        word.joint = Joint.SPACE if before.spelt and word.spelt else Joint.HYPHEN
    elif numbers and gap in (":", "."):
        word.joint = Joint.CLOCK
    else:
        before.asks |= "?" in gap
        shortened = before.text in _ABBREVIATIONS
        word.pause = _pause(gap.removeprefix(".") if shortened else gap)


def _pause(gap: str) -> Pause:
    if set(gap.replace("...", ",")) & set(".!?;\n"):
        return Pause.STOP
    return Pause.COMMA if set(gap) & {*",.:()\u2014\u2026", *_DASHES} else Pause.NONE


def _hear_zeros(words: list[Word]) -> list[Word]:
    """The word "oh" is a zero only beside a digit: "one oh eight", "oh four", "six nine oh"."""
    for index, word in enumerate(words):
        if word.text not in ("oh", "o"):
            continue
        after = [w for w in words[index + 1 : index + 2] if not w.pause]
        before = [w for w in words[index - 1 : index] if w.spelt and not word.pause]
        if digits := [w for w in (*before, *after) if w.is_number and len(w.text) == 1]:
            word.text, word.spelt = "0", True
            if after and after[0] is digits[-1]:
                after[0].joint = Joint.SPACE  # "O8", with the letter
    return words


def _join_numbers(words: list[Word]) -> list[Word]:
    """Make one word of "twenty two" and of "one hundred and eight", and a joint of "dash"."""
    joined: list[Word] = []
    room = 0  # how many trailing zeros of the last number a following word may fill
    for index, word in enumerate(words):
        last = joined[-1] if joined else None
        after = words[index + 1] if index + 1 < len(words) else None
        if last and last.is_number:
            if word.text == "dash" and after and after.is_number:
                after.joint, after.pause, room = Joint.DASH, Pause.NONE, 0
                continue
            if word.text == "and" and room > 1 and after and after.spelt:
                continue
            if digits := _extended(last.text, word, room):
                joined[-1] = replace(last, text=digits, end=word.end, spelt=True, asks=word.asks)
                room = _SCALES.get(word.text) or _room(word)
                continue
        joined.append(word)
        room = _room(word)
    return joined


def _room(word: Word) -> int:
    return int(word.spelt and len(word.text) == 2 and word.text[0] > "1" and word.text[1] == "0")


def _extended(digits: str, word: Word, room: int) -> str | None:
    if word.pause or word.joint in DASHED:
        return None
    if word.text == "hundred" and len(digits) == 4 and digits[1:3] == "00":
        return digits[0] + digits[3] + "00"  # "one thousand two hundred"
    if word.text in _SCALES and len(digits) <= 2:
        return digits + "0" * _SCALES[word.text]
    if word.spelt and word.text != "0" and len(word.text) <= room:
        return digits[: -len(word.text)] + word.text
    return None
