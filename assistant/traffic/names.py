"""Which channel a talkgroup is, and which unit a radio is."""

from pathlib import Path

from pydantic import BaseModel

from asr.feeds.call import Call
from asr.feeds.lists import UnitTags, parse_talkgroups, parse_unit_tags
from assistant.board.language import Language
from assistant.desk.part import Part
from assistant.log.facts import Entry
from assistant.settings.radio import RadioSettings
from assistant.transmissions.facts import CallReceived
from grammar.textfile import read_text

MOST_LABELS = 5000


class LabelsState(BaseModel):
    by_talkgroup: dict[str, str] = {}


class Labels(Part[LabelsState]):
    """What senders call each talkgroup, so that a call with no label joins the same channel."""

    name = "talkgroups"

    def __init__(self) -> None:
        super().__init__(LabelsState())

    def apply(self, entry: Entry) -> None:
        known = self.state.by_talkgroup
        match entry.fact:
            case CallReceived(talkgroups=(talkgroup, *_), label=str(label)):
                known[talkgroup] = label
                if len(known) > MOST_LABELS:
                    del known[next(iter(known))]


class Names:
    def __init__(self, radio: RadioSettings, labels: Labels, language: Language) -> None:
        self._language = language
        self._labels = labels
        self._talkgroups = load_talkgroups(radio.talkgroups) if radio.talkgroups else {}
        self._tags = load_unit_tags(radio.unit_tags) if radio.unit_tags else UnitTags()

    def channel(self, call: Call, otherwise: str) -> str:
        if (talkgroup := call.talkgroup) is None:
            return call.label or otherwise
        return (
            self._talkgroups.get(talkgroup)
            or call.label
            or self._labels.state.by_talkgroup.get(talkgroup)
            or f"Talkgroup {talkgroup}"
        )

    def unit(self, radio_id: str | None, alias: str | None) -> str | None:
        """By the roster, then the unit tags, then the sender's name for the radio."""
        interpreter = self._language.interpreter
        if (
            radio_id
            and interpreter.roster
            and (unit := interpreter.roster.unit_for_radio(radio_id))
        ):
            return unit
        name = (self._tags.name_for(radio_id) if radio_id else None) or alias
        return interpreter.unit_named(name) if name else None


def load_talkgroups(path: Path) -> dict[str, str]:
    return parse_talkgroups(read_text(path), str(path))


def load_unit_tags(path: Path) -> UnitTags:
    return parse_unit_tags(read_text(path), str(path))
