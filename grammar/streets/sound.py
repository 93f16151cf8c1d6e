"""How alike two spellings sound over a radio.

Soundex and Metaphone drop the vowels and call two words the same or not. A recogniser's mistakes
are a matter of degree, so this keeps a rough pronunciation and charges less for near sounds.
"""

import re
from collections.abc import Iterable
from functools import lru_cache

from grammar.callsigns.spoken import spoken_forms

# In order. C, S and T stand for the sounds of "ch", "sh" and "th".
_RESPELLINGS = [
    (re.compile(spelling), sound)
    for spelling, sound in (
        (r"\b[kg]n", "n"), (r"\bwr", "r"), (r"\bwh", "w"), (r"mb\b", "m"), ("ph", "f"),
        (r"\Bgh", ""), ("sch", "sk"), ("ch(?=[rl])", "k"), ("t?ch", "C"),
        ("sh|(?:ss|t)i(?=on)", "S"), ("th", "T"), (r"dge?|\Bg(?=e|y)", "j"),
        ("c(?=[eiy])", "s"), ("qu", "kw"), ("[cq]", "k"), ("x", "ks"), (r"ng\b", "n"),
        (r"\By", "i"), (r"(?<=[aeiou])[wh](?![aeiou])", ""), (r"(?<=[^aeiou\s])le\b", "el"),
        (r"(?<=[aeiou][^aeiou\s])e(?=s?\b)|(?<=[aeiou][^aeiou\s]{2})e\b", ""),
        ("ee|ea|ie|ei", "i"), ("oo|ou|ue", "u"), ("(?<=[aeiou])[aeiou]+", ""),
        ("[iu]r", "er"), (" ", ""), (r"(.)\1+", r"\1"),
    )
]  # fmt: skip
_VOWELS = "aeiou"
_COSTS = (
    (0.55, ("ptkbdg", "fvTsz", "szSCj", "lrw", "bvm", "dTn", "gj", "hfpkt", "yj")),
    (0.4, (_VOWELS,)),
    (0.3, ("pb", "td", "kg", "fv", "sz", "SCj", "mn", "fT", "tT")),
)
_SWAP = {(a, b): cost for cost, sets in _COSTS for near in sets for a in near for b in near}
_WEIGHT = dict.fromkeys(_VOWELS, 0.6) | dict.fromkeys("hwyrl", 0.75)
_OUTLINE = str.maketrans("eioubdgvTzSCjm", "aaaaptkffssssn", "h")
_ORDINALS = {"one": "first", "two": "second", "three": "third", "five": "fifth", "nine": "ninth"}


def sounds_of(names: Iterable[Iterable[str]]) -> list[str]:
    """For many names at once, each given as its words in lower case."""
    text = "\n".join(" ".join(map(_said, words)) for words in names)
    for spelling, sound in _RESPELLINGS:
        text = spelling.sub(sound, text)
    return text.split("\n")


@lru_cache(maxsize=4096)
def sound_of(*words: str) -> str:
    return sounds_of([words])[0]


def outline(sound: str) -> str:
    """With near sounds made the same, for a quick first cut by plain edit distance."""
    return sound.translate(_OUTLINE)


@lru_cache(maxsize=16384)
def likeness(one: str, other: str) -> float:
    """Of two sounds, from 0 to 1."""
    weights = [_WEIGHT.get(sound, 1.0) for sound in other]
    row = [0.0]
    for weight in weights:
        row.append(row[-1] + weight)
    whole = row[-1]
    for sound in one:
        dropped = _WEIGHT.get(sound, 1.0)
        above, row = row, [row[0] + dropped]
        for index, heard in enumerate(other):
            swap = 0 if heard == sound else _SWAP.get((sound, heard), 1.0)
            row.append(
                min(above[index] + swap, above[index + 1] + dropped, row[-1] + weights[index])
            )
    return max(1 - row[-1] / max(whole, row[0], 1), 0)


def _said(word: str) -> str:
    return _number_said(word) if word[:1].isdigit() else word


@lru_cache(maxsize=4096)
def _number_said(word: str) -> str:
    digits = word.rstrip("stndrh")
    said = spoken_forms(digits[:6])[0]
    if digits == word:
        return said
    *first, last = said.split()
    return " ".join([*first, _ORDINALS.get(last, f"{last}th")])
