"""Finds the recordings that appear under a folder, once they are whole, and those that grow.

It polls, because change notices do not cross a network share.
"""

import heapq
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from asr.errors import AsrError
from asr.feeds.growing import Place, place_at_end
from asr.feeds.trunk_recorder import call_from_name

AUDIO = (".wav", ".flac", ".m4a", ".mp3", ".ogg", ".opus", ".aac")
"""Best first: trunk-recorder saves one call in two formats."""
READABLE_IN_PART = (".wav", ".mp3", ".ogg", ".opus", ".aac")
SIDECAR = ".json"
SETTLE_SECONDS = 1.0  # Unchanged for this long, a file is whole. It is also the delay to hear it.
PARTNER_SECONDS = 5.0  # How long a sidecar waits for its audio, or the audio for its sidecar.
GROWING_SECONDS = 3.0  # A file that never settles is offered this often.
FOLLOW_SECONDS = 120.0  # After this long unchanged, a file rests and is looked at less often.
COARSE_SECONDS = 3.0  # Some file systems stamp a folder's changes to the nearest 2 s.
MOST_RESTING = 2000
ROUND_SECONDS = 1.0
LOOKS_A_ROUND = 50  # At the resting files that changed last, and as many of the others in turn.
MOST_LEFT_ALONE = 200
LEFT_ALONE_SECONDS = 32 * 86400  # No recorder goes back to a folder that is older than this.

_HOURLY = re.compile(r"_\d{8}_\d\d(_\d+)?$")  # As RTLSDR-Airband names its files.

Signature = tuple[int, int]
"""A file's size and the time of its last change."""


@dataclass
class _Folder:
    stamp: int = -1
    changed_at: float = 0
    is_searched: bool = False
    names: set[str] = field(default_factory=set)
    subfolders: dict[str, "_Folder"] = field(default_factory=dict)


@dataclass
class _Recording:
    """The files that share a stem."""

    changed_at: float
    offered_at: float
    signatures: dict[Path, Signature] = field(default_factory=dict)
    offered: tuple[Path, Signature] | None = None
    described: bool = False
    """Its sidecar was there when it was offered."""


class FolderWatch:
    def __init__(self, root: Path, since: float, is_first_time: bool = False) -> None:
        """What arrived before `since`, in Unix seconds, is left alone."""
        self.left_alone: dict[Path, Place] = {}
        """How far each file went that was begun before the watch. A recorder may add to it."""
        self._root = root
        self.since = since
        self._is_first_time = is_first_time
        self._tree = _Folder()
        self._recordings: dict[Path, _Recording] = {}
        self._resting: dict[Path, Signature] = {}
        self._begun_before: list[tuple[float, Path]] = []
        self._round_at = -ROUND_SECONDS
        self._in_turn: Iterator[Path] = iter(())

    @property
    def is_idle(self) -> bool:
        return all(recording.offered for recording in self._recordings.values())

    def poll(self, now: float) -> list[Path]:
        """What is new or has changed, oldest first: audio, or a sidecar that came without it.

        `now` is in seconds, by a clock that is never set.
        """
        try:
            changed = list(self._new_files(self._root, self._tree, now))
        except OSError as error:
            raise AsrError(f"{error.filename}: {error.strerror}") from None
        self._leave_alone()
        for path in (*changed, *self._woken(now)):
            self._resting.pop(path, None)
            recording = self._recordings.setdefault(path.with_suffix(""), _Recording(now, now))
            recording.signatures[path] = (-1, -1)
        ready = []
        for stem, recording in list(self._recordings.items()):
            if whole := _whole(recording, now):
                ready.append(whole)
            elif not recording.signatures or now - recording.changed_at > FOLLOW_SECONDS:
                del self._recordings[stem]
                if recording.offered and not recording.described:
                    self._rest(*recording.offered)
        return sorted(ready, key=_arrival)

    def _rest(self, path: Path, signature: Signature) -> None:
        self._resting[path] = signature
        if len(self._resting) > MOST_RESTING:
            del self._resting[next(iter(self._resting))]

    def _woken(self, now: float) -> list[Path]:
        """Adding to a file does not change its folder, so the file itself must be looked at."""
        if 0 <= now - self._round_at < ROUND_SECONDS:
            return []
        self._round_at = now
        if not (others := list(islice(self._in_turn, LOOKS_A_ROUND))):
            self._in_turn = iter(list(self._resting)[:-LOOKS_A_ROUND])
        looked_at = {
            *islice(reversed(self._resting), LOOKS_A_ROUND),
            *others,
        } & self._resting.keys()
        return [path for path in looked_at if _signature(path) not in (None, self._resting[path])]

    def _leave_alone(self) -> None:
        for _, path in reversed(heapq.nlargest(MOST_LEFT_ALONE, self._begun_before)):
            with suppress(OSError):
                if signature := _signature(path):
                    self.left_alone[path] = place_at_end(path)
                    self._rest(path, signature)
        self._begun_before, self._is_first_time = [], False

    def _new_files(self, path: Path, folder: _Folder, now: float) -> Iterator[Path]:
        """An archive has millions of files, so only a folder that has changed is listed."""
        if folder.stamp != (stamp := path.stat().st_mtime_ns):
            folder.stamp, folder.changed_at = stamp, now
        if now - folder.changed_at <= COARSE_SECONDS:
            yield from self._list(path, folder)
        for name, inner in folder.subfolders.items():
            # Another user's folder, such as lost+found, holds nothing of the recorder's.
            with suppress(FileNotFoundError, NotADirectoryError, PermissionError):
                yield from self._new_files(path / name, inner, now)

    def _list(self, path: Path, folder: _Folder) -> list[Path]:
        with os.scandir(path) as listing:
            entries = [entry for entry in listing if not entry.name.startswith(".")]
        folder.subfolders = {
            entry.name: folder.subfolders.get(entry.name) or _Folder()
            for entry in entries
            if entry.is_dir(follow_symlinks=False)
        }
        was_searched, folder.is_searched = folder.is_searched, True
        unchanged_for = self.since - _arrival(path)
        is_old = unchanged_for > 0  # so no file in it is new, and its names need no memory
        if is_old and (was_searched or (unchanged_for > LEFT_ALONE_SECONDS and path != self._root)):
            return []
        names = {entry.name for entry in entries if _is_wanted(entry.name) and entry.is_file()}
        if is_old:
            new = heapq.nlargest(MOST_LEFT_ALONE, filter(_may_grow, names))
        else:
            new, folder.names = list(names - folder.names), names
        arrivals = [(_arrival(path / name), path / name) for name in new]
        self._begun_before += [
            (at, file)
            for at, file in arrivals
            if is_old or at < self.since or (self._is_first_time and _HOURLY.search(file.stem))
            if _may_grow(file.name)
        ]
        return [file for at, file in arrivals if at >= self.since]


def _whole(recording: _Recording, now: float) -> Path | None:
    files = {path: signature for path in recording.signatures if (signature := _signature(path))}
    if files != recording.signatures:
        if now - recording.changed_at >= SETTLE_SECONDS:
            recording.offered_at = now
        recording.signatures, recording.changed_at = files, now
    if not files:
        return None
    best = min(files, key=lambda path: (*AUDIO, SIDECAR).index(path.suffix.lower()))
    if recording.offered and not is_sidecar(recording.offered[0]):
        best = recording.offered[0]  # another format of the same call is not news
    sidecar, still = next(filter(is_sidecar, files), None), now - recording.changed_at
    if best not in files or recording.offered == (best, files[best]):
        if sidecar and not recording.described and still >= SETTLE_SECONDS:
            recording.described = True
            return sidecar  # too late to split the call, but it may hold the emergency flag
        return None
    waits = best == sidecar or (call_from_name(best.stem) and not sidecar) or not files[best][0]
    never_settles = (
        not sidecar and _may_grow(best.name) and now - recording.offered_at >= GROWING_SECONDS
    )
    if still < (PARTNER_SECONDS if waits else 0 if never_settles else SETTLE_SECONDS):
        return None
    # Only the rest of audio that was begun is read, so a sidecar that came since is offered apart.
    recording.described = sidecar is not None and (recording.described or not recording.offered)
    recording.offered, recording.offered_at = (best, files[best]), now
    return best


def _may_grow(name: str) -> bool:
    return name.lower().endswith(READABLE_IN_PART) and not call_from_name(name)


def is_sidecar(path: Path) -> bool:
    return path.suffix.lower() == SIDECAR


def _is_wanted(name: str) -> bool:
    name = name.lower()
    return name.endswith((*AUDIO, SIDECAR)) and not name.endswith(".raw.wav")


def _signature(path: Path) -> Signature | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns


def _arrival(path: Path) -> float:
    """A copy can keep its old modification time, but not its change time."""
    try:
        status = path.stat()
    except OSError:
        return 0
    return max(status.st_mtime, status.st_ctime)
