"""Every change goes into the settings file first, and the center then follows the file."""

import hashlib
import hmac
import os
import secrets
import threading
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from assistant.centre import Centre
from assistant.desk.desk import Desk
from assistant.errors import ConflictError, DeskError
from assistant.settings import Settings
from assistant.settings.cluster import ClusterSettings
from assistant.settings.file import SettingsSource
from assistant.settings.tomlfile import MAX_BYTES, text_in
from assistant.setup import editable
from assistant.setup.applying import BY_REOPENING, Revision, with_values, within_reach
from assistant.setup.differences import described, differing_keys
from assistant.setup.document import Changes, edited
from assistant.setup.lists import LISTS, ListKind, suffix_of
from assistant.upkeep.durable import move_durably
from assistant.upkeep.starter import path_from, starter_text

LISTS_FOLDER = "lists"
_VERSION_KEY = secrets.token_bytes()
"""So that a version cannot be used to test a guess at a secret in the file."""


@dataclass(frozen=True)
class Standing:
    """How the file stands against the running center."""

    version: str
    settings: Settings
    """The file's, or the running center's if the file has a fault."""
    fault: str | None
    unapplied: list[str]
    awaiting_restart: list[str]


class Editor:
    def __init__(
        self,
        centre: Centre,
        source: SettingsSource,
        before_use: Callable[[Settings], None] = lambda _: None,
    ) -> None:
        self.source = source
        self.reopen_with: Settings | None = None
        """Set when a change needs the center opened again. Whoever opened it does that."""
        self._centre = centre
        self._before_use = before_use
        self._lock = threading.Lock()

    @property
    def fixed(self) -> list[str]:
        """The keys that the command line overrides."""
        return list(editable.keys_in(_given(self.source.options)))

    def standing(self) -> Standing:
        with self._lock:
            running, text = self._centre.settings, ""
            try:
                wanted = self.source.load(text := self._text())
            except DeskError as error:
                return Standing(_version(text), running, str(error), [], [])
            reachable = with_values(within_reach(running, wanted), wanted, BY_REOPENING)
            unapplied = [] if self.reopen_with else differing_keys(running, reachable)
            return Standing(
                _version(text), wanted, None, unapplied, differing_keys(reachable, wanted)
            )

    def change(self, actor: str, version: str, changes: dict[str, Any]) -> None:
        with self._lock:
            text = self._text()
            if version != _version(text):
                raise ConflictError("the settings have changed since this page showed them")
            self._adopt(actor, text, editable.allowed(changes, self.source.load(text)))

    def reload(self, actor: str) -> None:
        """Take up what was edited by hand, in the settings file or in the lists that it names."""
        with self._lock:
            self._adopt(actor, self._text(), {}, [kind.key for kind in LISTS.values()])

    def replace_list(self, actor: str, kind: ListKind, content: bytes | None) -> None:
        """`content` has been read once without a fault. None removes the list."""
        with self._lock:
            text, value, in_use = self._text(), None, None
            self._refuse_fixed([kind.key])
            if content is not None:
                file = self.source.data / LISTS_FOLDER / f"{kind.name}{suffix_of(content)}"
                with suppress(OSError):
                    in_use = file.read_bytes()
                _write(file, content)
                value = path_from(self.source.path.parent, file)
            section, _, key = kind.key.rpartition(".")
            changes: Changes = {section: {key: value}} if section else {key: value}
            try:
                self._adopt(actor, text, changes, [kind.key], replacing=kind.key)
            except Exception:
                if in_use is not None:  # or the refused list would come into use at the next start
                    _write(file, in_use)
                raise

    def _adopt(
        self,
        actor: str,
        text: str,
        changes: Changes,
        afresh: Collection[str] = (),
        replacing: str | None = None,
    ) -> None:
        if self.reopen_with:
            raise ConflictError("Watchdesk is taking up the last change: try again in a moment")
        self._refuse_fixed(editable.keys_in(changes))
        self.source.load(text)
        new_text, running = edited(text, changes) if changes else text, self._centre.settings
        wanted = self._loaded(new_text)
        at_once = within_reach(running, wanted)
        reachable = with_values(at_once, wanted, BY_REOPENING)
        revision = Revision(self._centre, at_once, afresh)
        if must_reopen := bool(differing_keys(at_once, reachable)):
            self._rehearse(reachable)
        if new_text != text:
            self._save(new_text)
        self._before_use(wanted)
        lines = described(running, reachable) or [f"{key} was read again" for key in afresh]
        if lines:
            revision.apply(actor, lines, replacing)
        if must_reopen:
            self.reopen_with = reachable

    def _loaded(self, text: str) -> Settings:
        if len(text.encode()) > MAX_BYTES:
            raise DeskError(f"the settings file would pass its limit of {MAX_BYTES >> 10} KB")
        try:
            settings = self.source.load(text)
        except DeskError as error:  # the fault is in the change, and not in the file
            raise DeskError(str(error).removeprefix(f"{self.source.path}: ")) from None
        folder = settings.cad.pages.folder
        if folder and folder.resolve() == self.source.path.resolve().parent:
            raise DeskError("cad.pages.folder: choose a folder that does not hold the settings")
        return settings

    def _rehearse(self, settings: Settings) -> None:
        """A center that closed and could not open again would hear nothing."""
        centre = self._centre
        alone = settings.model_copy(update={"cluster": ClusterSettings()})
        twin = Centre(alone, settings.county(), Desk(centre.desk.log), centre.recogniser)
        Revision(twin, alone, [kind.key for kind in LISTS.values()])

    def _refuse_fixed(self, keys: Iterable[str]) -> None:
        if fixed := [key for key in keys if key in self.fixed]:
            raise ConflictError(f"{fixed[0]} is set on the command line, which overrides this page")

    def _text(self) -> str:
        """A center that was started with flags alone gets its file with the first change."""
        if self.source.path.exists() or self.source.config:
            return text_in(self.source.path)
        running = self._centre.settings
        return starter_text(self.source.data, running.profile, None, str(running.time_zone))

    def _save(self, text: str) -> None:
        file = self.source.path.resolve()
        with suppress(OSError):
            text = text.replace("\n", "\r\n") if b"\r\n" in file.read_bytes() else text
        _write(file, text.encode())


def _write(file: Path, content: bytes) -> None:
    """Whole or not at all, and never for all users to read."""
    draft = file.with_name(f".{file.name}.part")
    try:
        file.parent.mkdir(exist_ok=True, mode=0o700)
        if file.exists() and not os.access(file, os.W_OK):
            raise DeskError(f"cannot write {file}: it is read-only")
        draft.touch(0o600)
        draft.write_bytes(content)
        draft.chmod(file.stat().st_mode & 0o660 if file.exists() else 0o600)
        move_durably(draft, file)
    except OSError as error:
        raise DeskError(f"cannot write {file}: {error.strerror}") from None


def _version(text: str) -> str:
    return hmac.new(_VERSION_KEY, text.encode(), hashlib.sha256).hexdigest()[:16]


def _given(options: dict[str, Any]) -> dict[str, Any]:
    return {
        key: _given(value) if isinstance(value, dict) else value
        for key, value in options.items()
        if value is not None
    }
