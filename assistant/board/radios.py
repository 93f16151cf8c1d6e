"""Learns which unit each radio belongs to. It only suggests: a supervisor decides."""

from datetime import datetime, timedelta

from pydantic import BaseModel

from assistant.board.facts import RadioConfirmed, RadioRefused
from assistant.desk.part import Part
from assistant.log.facts import Entry
from assistant.transmissions.facts import Heard
from grammar.events import Action, EventType
from grammar.roster.units import radio_key

FEWEST_HEARINGS = 3
LEAST_SHARE = 0.8
"""Of a radio's hearings. A dispatcher's console and a spare portable speak for many units."""
ANOTHER_EXCHANGE = timedelta(minutes=1)
"""A recorder can stamp one ID on a whole exchange, so hearings this close count once."""
SURE_HAIL = 0.8
CLIPS_KEPT = 3
MOST_RADIOS = 5000
MOST_UNITS_A_RADIO = 8


class Evidence(BaseModel):
    hearings: int = 0
    last_heard_at: datetime
    clips: list[str] = []


class Radio(BaseModel):
    units: dict[str, Evidence] = {}
    as_dispatcher: int = 0


class RadiosState(BaseModel):
    radios: dict[str, Radio] = {}
    refused: dict[str, list[str]] = {}


class Suggestion(Evidence):
    radio_id: str
    unit: str
    other_hearings: int
    """As another unit, or as the dispatcher."""


class RadioLearner(Part[RadiosState]):
    name = "radios"

    def __init__(self) -> None:
        super().__init__(RadiosState())

    def suggestions(self) -> list[Suggestion]:
        """The best supported first."""
        found = []
        for radio_id, radio in self.state.radios.items():
            total = radio.as_dispatcher + sum(each.hearings for each in radio.units.values())
            for unit, evidence in radio.units.items():
                enough = evidence.hearings >= max(FEWEST_HEARINGS, LEAST_SHARE * total)
                if enough and unit not in self.state.refused.get(radio_id, ()):
                    others = total - evidence.hearings
                    about = evidence.model_dump()
                    found.append(
                        Suggestion(radio_id=radio_id, unit=unit, other_hearings=others, **about)
                    )
        return sorted(found, key=lambda suggestion: -suggestion.hearings)

    def apply(self, entry: Entry) -> None:
        match fact := entry.fact:
            case Heard(radio_id=str(radio_id), from_dispatcher=True):
                self._radio(radio_id).as_dispatcher += 1
            case Heard(radio_id=str(radio_id)) if unit := _named_itself(fact):
                self._count(self._radio(radio_id), unit, fact)
            case RadioRefused():
                refused = self.state.refused.setdefault(fact.radio_id, [])
                refused += [fact.unit] if fact.unit not in refused else []
                # Or a radio that has changed hands would take as long again to be suggested.
                self._radio(fact.radio_id).units.pop(fact.unit, None)
            case RadioConfirmed():
                self.state.refused.pop(fact.radio_id, None)

    def _radio(self, radio_id: str) -> Radio:
        """The one heard longest ago is the first to be forgotten."""
        radios, key = self.state.radios, radio_key(radio_id)
        radios[key] = radios.pop(key) if key in radios else Radio()
        if len(radios) > MOST_RADIOS:
            del radios[next(iter(radios))]
        return radios[key]

    def _count(self, radio: Radio, unit: str, heard: Heard) -> None:
        evidence = radio.units.get(unit)
        if evidence is None:
            if len(radio.units) >= MOST_UNITS_A_RADIO:
                del radio.units[min(radio.units, key=lambda name: radio.units[name].hearings)]
            evidence = radio.units[unit] = Evidence(last_heard_at=heard.spoken_at)
        elif abs(heard.spoken_at - evidence.last_heard_at) < ANOTHER_EXCHANGE:
            return
        evidence.hearings += 1
        evidence.last_heard_at = max(evidence.last_heard_at, heard.spoken_at)
        evidence.clips = [*evidence.clips, *filter(None, [heard.clip])][-CLIPS_KEPT:]


def _named_itself(heard: Heard) -> str | None:
    """The unit, if it surely said its own call sign and reported for no other."""
    if heard.unclear or {event.unit for event in heard.events if event.unit} != {heard.speaker}:
        return None
    for event in heard.events:
        posted = event.type is EventType.STATUS and event.action is Action.AUTO
        hailed = event.type is EventType.HAIL and event.confidence >= SURE_HAIL
        said_aloud = len(event.spans) > 1
        if (posted or hailed) and said_aloud and not event.alternatives:
            return event.unit
    return None
