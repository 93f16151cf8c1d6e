"""Brings a running center into line with new settings, while it goes on listening."""

from collections.abc import Collection
from typing import Any, TypeVar

from pydantic import BaseModel

from assistant.board.facts import RosterSet
from assistant.board.language import Language
from assistant.board.run_cards import RunCardsSet
from assistant.centre import Centre
from assistant.desk.changes import SettingsChanged
from assistant.log.facts import Fact
from assistant.settings import Settings
from assistant.traffic.names import read_lists
from grammar.announcements.paging import Paging
from grammar.callsigns.directory import written_out
from grammar.procedures.commands import load_commands
from grammar.procedures.hospitals import hospitals_of
from grammar.procedures.run_cards import load_run_cards
from grammar.roster import load_roster
from grammar.streets import load_streets

M = TypeVar("M", bound=BaseModel)

_AT_ONCE = {
    "": "suggest_only roster streets run_cards notify cad local",
    "server": "public_url",
    "radio": "talkgroups unit_tags sound_cards streams simplestreams folders",
    "air": "device key_up_seconds key_port key_line key_command release_command channels"
    " clear_seconds",
}
BY_REOPENING = ("profile", "time_zone")
"""Nearly every part is built on these. Any setting not named here waits for a restart."""


def within_reach(running: Settings, wanted: Settings) -> Settings:
    """`running`, with all of `wanted` that can be had without opening the center again."""
    sections = {
        name: with_values(getattr(running, name), getattr(wanted, name), keys.split())
        for name, keys in _AT_ONCE.items()
        if name
    }
    return with_values(running, wanted, _AT_ONCE[""].split()).model_copy(update=sections)


def with_values(model: M, source: M, keys: Collection[str]) -> M:
    return model.model_copy(update={key: getattr(source, key) for key in keys})


class Revision:
    """Making one reads every file that it needs, so that `apply` has nothing left to refuse.

    `afresh` names the lists to read although their paths are the same.
    """

    def __init__(self, centre: Centre, settings: Settings, afresh: Collection[str] = ()) -> None:
        self._centre = centre
        self._settings = settings
        self._afresh = afresh
        self._profile = profile = settings.county() if self._is_new("local") else centre.profile
        self._paging = profile.section("announcements/paging", Paging)
        self._commands = load_commands(profile)
        self._language = None
        if self._is_new("streets") or settings.local.hospitals != centre.settings.local.hospitals:
            streets = load_streets(settings.streets) if settings.streets else ()
            self._language = Language(profile, centre.roster_book, streets)
            self._language.interpreter.read("")  # now, so that no transmission waits for it
        self._radio_lists = None
        if self._is_new("radio.talkgroups") or self._is_new("radio.unit_tags"):
            self._radio_lists = read_lists(settings.radio)
        self._roster = self._run_cards = None
        if settings.roster and self._is_new("roster"):
            self._roster = written_out(load_roster(settings.roster), profile)
        if settings.run_cards and self._is_new("run_cards"):
            self._run_cards = load_run_cards(settings.run_cards)

    def apply(self, actor: str, changes: list[str], replacing: str | None = None) -> None:
        """The list that it is `replacing` undoes the console's edits, even with the same file."""
        centre = self._centre
        if self._language:
            centre.language.become(self._language)
        with centre.desk.locked():
            centre.profile = self._profile
            _become(centre.formats.paging, self._paging)
            _become(centre.cad_commands, self._commands)
            centre.hospitals.know(hospitals_of(self._profile))
            if self._radio_lists:
                centre.names.use(*self._radio_lists)
            centre.configure(self._settings)
            facts = [SettingsChanged(changes=tuple(changes)), *self._lists(replacing)]
            centre.desk.record(*facts, actor=actor)
        for worker in centre.connect():
            worker.start()

    def _lists(self, replacing: str | None) -> list[Fact]:
        roster, cards = self._roster, self._run_cards
        facts = [
            *(self._centre.roster_book.load_file(roster) if roster else ()),
            *(self._centre.run_cards.load_file(cards) if cards else ()),
        ]
        if replacing == "roster" and not any(isinstance(fact, RosterSet) for fact in facts):
            facts.append(RosterSet(units=tuple(roster or ())))
        if replacing == "run_cards" and not any(isinstance(fact, RunCardsSet) for fact in facts):
            facts.append(RunCardsSet(cards=tuple(cards or ())))
        return facts

    def _is_new(self, key: str) -> bool:
        old, new = (value_of(each, key) for each in (self._centre.settings, self._settings))
        return key in self._afresh or old != new


def value_of(settings: Settings, key: str) -> Any:
    value: Any = settings
    for step in key.split("."):
        value = getattr(value, step)
    return value


def _become(held: M, new: M) -> None:
    """Many parts hold this one object, so it is changed where it stands.

    The center must have a profile of its own, and not one that the process shares.
    """
    vars(held).update(vars(new))
