"""Which channel a talkgroup is, and which unit a radio is."""

from pydantic import BaseModel

from asr.feeds.call import Call
from assistant.board.language import Language
from assistant.desk.part import Part
from assistant.log.facts import Entry
from assistant.settings.radio import RadioSettings
from assistant.traffic.lists import Talkgroups, UnitTags, read_talkgroups, read_unit_tags
from assistant.transmissions.facts import CallReceived

MOST_TALKGROUPS = 5000
MOST_SYSTEMS = 20
CONVENTIONAL_BELOW = 100
"""Each conventional system numbers its channels from 1, so such a number proves nothing."""
UNKNOWN = ""


class Use(BaseModel):
    """One system's use of a talkgroup's number."""

    channel: str = ""
    label: str | None = None
    frequency: int | None = None
    stands_alone: bool = False
    """It has carried a call outside a patch, so it is no passing supergroup."""


class LabelsState(BaseModel):
    uses: dict[str, dict[str, Use]] = {}
    """By talkgroup, then by system in the order first heard."""


class Labels(Part[LabelsState]):
    """What senders call each talkgroup, so that a call with no label joins the same channel."""

    name = "talkgroups"

    def __init__(self) -> None:
        super().__init__(LabelsState())

    def apply(self, entry: Entry) -> None:
        call, known = entry.fact, self.state.uses
        if not isinstance(call, CallReceived) or not call.talkgroups:
            return
        talkgroup, *patches = call.talkgroups
        uses = known[talkgroup] = known.pop(talkgroup, {})
        system = _system(call.system, uses)
        use = uses.get(system) or uses.pop(UNKNOWN, None) or Use()
        use.channel = use.channel if patches and use.channel else call.channel
        use.label, use.frequency = call.label or use.label, call.frequency or use.frequency
        use.stands_alone |= not patches
        if len(uses) < MOST_SYSTEMS:
            uses[system] = use
        if len(known) > MOST_TALKGROUPS:
            del known[next(iter(known))]


def read_lists(radio: RadioSettings) -> tuple[Talkgroups, UnitTags]:
    talkgroups: Talkgroups = {}
    tags = UnitTags()
    if radio.talkgroups:
        talkgroups, reading = read_talkgroups(radio.talkgroups)
        reading.warn()
    if radio.unit_tags:
        tags, reading = read_unit_tags(radio.unit_tags)
        reading.warn()
    return talkgroups, tags


class Names:
    def __init__(self, radio: RadioSettings, labels: Labels, language: Language) -> None:
        self._language = language
        self._labels = labels
        self.use(*read_lists(radio))

    def use(self, talkgroups: Talkgroups, tags: UnitTags) -> None:
        self._talkgroups, self._tags = talkgroups, tags

    def channel(self, call: Call, otherwise: str) -> str:
        """Hold the desk while asking."""
        if call.talkgroup is None:
            return call.label or otherwise
        talkgroup = self._member(call, call.talkgroup)
        uses = self._labels.state.uses.get(talkgroup, {})
        system = _system(call.system_name, uses)
        own = uses.get(system) or uses.get(UNKNOWN) or Use()
        label = (call.label if talkgroup == call.talkgroup else None) or own.label
        earlier = list(uses.values())[: list(uses).index(system) if system in uses else None]
        heard = Use(label=label, frequency=call.frequency)
        rivals = [u for u in earlier if u is not own and not self._is_same(talkgroup, u, heard)]
        listed = [e for e in self._talkgroups.get(talkgroup, []) if e.fits(system, call.frequency)]
        listed = [entry for entry in listed if entry.system or entry.frequency or not rivals]
        name = (
            max(listed, key=lambda entry: bool(entry.system)).name
            if listed
            else label or f"Talkgroup {talkgroup}"
        )
        is_taken = any(rival.channel == name for rival in rivals)
        return f"{name} ({system})" if is_taken and not any(e.system for e in listed) else name

    def unit(self, radio_id: str | None, alias: str | None) -> str | None:
        """By the roster or a supervisor, then the unit tags, then the sender's name for it."""
        if radio_id and (unit := self._language.unit_of_radio(radio_id)):
            return unit
        name = (self._tags.name_for(radio_id) if radio_id else None) or alias
        return self._language.find_unit(name) if name else None

    def _member(self, call: Call, own: str) -> str:
        """A patch's supergroup number may change from call to call, and its members do not."""
        members = [own, *sorted(call.patches, key=int)]
        uses = self._labels.state.uses
        listed = (member for member in members if member in self._talkgroups)
        known = (m for m in members if any(use.stands_alone for use in uses.get(m, {}).values()))
        if not call.patches:
            return own
        labelled = own if call.label else None
        return next(listed, None) or labelled or next(known, None) or min(members, key=int)

    def _is_same(self, talkgroup: str, one: Use, other: Use) -> bool:
        """Whether two systems that use this number are two sites of one."""
        if int(talkgroup) < CONVENTIONAL_BELOW:
            return bool(one.frequency) and one.frequency == other.frequency
        if one.label and other.label:
            return one.label == other.label
        return talkgroup in self._talkgroups


def _system(name: str | None, uses: dict[str, Use]) -> str:
    """A call that names no system is taken for the first one's."""
    return name.casefold() if name else next(iter(uses), UNKNOWN)
