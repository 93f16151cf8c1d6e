"""An agency's units."""

from collections.abc import Iterable, Iterator

from pydantic import BaseModel, ConfigDict, Field

from grammar.errors import GrammarError


class Unit(BaseModel):
    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True)

    name: str = Field(min_length=1)
    service: str | None = None
    """In lower case, as "fire" or "ems"."""
    station: str | None = None
    radio_ids: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()
    """Other things that it is called on the air."""


class Roster:
    def __init__(self, units: Iterable[Unit] = ()) -> None:
        self._units: dict[str, Unit] = {}
        self._radios: dict[str, str] = {}
        for unit in units:
            if self._units.setdefault(unit.name, unit) != unit:
                raise GrammarError(f"{unit.name} is on the roster twice")
            for radio in unit.radio_ids:
                if (owner := self._radios.setdefault(radio_key(radio), unit.name)) != unit.name:
                    raise GrammarError(f"radio {radio} belongs to both {owner} and {unit.name}")

    def __iter__(self) -> Iterator[Unit]:
        return iter(self._units.values())

    def __len__(self) -> int:
        return len(self._units)

    def __contains__(self, name: object) -> bool:
        return name in self._units

    def get(self, name: str) -> Unit | None:
        return self._units.get(name)

    def unit_for_radio(self, radio_id: str | int) -> str | None:
        return self._radios.get(radio_key(radio_id))


def radio_key(radio_id: str | int) -> str:
    """Spreadsheets drop leading zeros and radio systems add them, so they do not count."""
    return str(radio_id).strip().upper().lstrip("0") or "0"
