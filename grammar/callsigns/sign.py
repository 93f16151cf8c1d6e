"""A call sign as it was heard, and the choice among the units that it may be."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grammar.callsigns.directory import Candidate
from grammar.callsigns.numbers import Number


@dataclass(frozen=True, slots=True)
class CallSign:
    unit: Candidate
    digits: str
    span: tuple[int, int]
    rivals: tuple[Candidate, ...] = ()
    """Units that the same words name just as well."""
    twins: tuple[Candidate, ...] = ()
    """Units with the same digits, grouped another way than they were heard."""
    echoes: tuple[Candidate, ...] = ()
    """Units that sound the same if their dash is left out: 20-1, for "twenty-one"."""
    exact: bool = True
    doubts: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.unit.name

    def doubted(self, why: str) -> "CallSign":
        return replace(self, doubts=(*self.doubts, why))


def choose(
    candidates: Sequence[Candidate], number: Number, span: tuple[int, int], offer_twins: bool
) -> CallSign:
    """The digits are the same for all the candidates; only their dashes and types differ."""
    unique = {candidate.name: candidate for candidate in candidates}.values()

    def misfit(unit: Candidate) -> tuple[int, bool]:
        zero_unsaid = sum(map(str.isdigit, unit.name)) > len(number.digits)
        return number.misfit(unit.dash), zero_unsaid

    # Where both are on the roster, "three one" is likelier 3-1: the other would be "thirty-one".
    best, *others = sorted(unique, key=lambda unit: (misfit(unit), offer_twins and not unit.dash))
    rivals = tuple(unit for unit in others if misfit(unit) == misfit(best))
    twins = tuple(c for c in others if c not in rivals and offer_twins)
    sign = CallSign(best, number.digits, span, rivals, twins, exact=number.exact)
    said_as_one = number.exact and not (number.dashes or number.breaks)
    return sign.doubted("It was said with no dash") if said_as_one and best.dash else sign
