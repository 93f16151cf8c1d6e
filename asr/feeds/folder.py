"""Finds the recordings that appear under a folder, once they are whole.

It polls, because change notices do not cross a network share.
"""

import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from asr.errors import AsrError
from asr.feeds.trunk_recorder import call_from_name

AUDIO = (".wav", ".flac", ".m4a", ".mp3", ".ogg", ".opus", ".aac")
"""Best first: trunk-recorder saves one call in two formats."""
SIDECAR = ".json"
SETTLE_SECONDS = 1.0  # Unchanged for this long, a file is whole. It is also the delay to hear it.
PARTNER_SECONDS = 5.0  # How long a sidecar waits for its audio, or the audio for its sidecar.
FOLLOW_SECONDS = 120.0  # A file that grows within this time of being taken is offered again.
COARSE_SECONDS = 3.0  # Some file systems stamp a folder's changes to the nearest 2 s.


@dataclass
class _Folder:
    stamp: int = -1
    changed_at: float = 0
    names: set[str] = field(default_factory=set)
    subfolders: dict[str, "_Folder"] = field(default_factory=dict)


@dataclass
class _Recording:
    """The files that share a stem."""

    changed_at: float
    sizes: dict[Path, int] = field(default_factory=dict)
    offered: tuple[Path, int] | None = None
    described: bool = False
    """Its sidecar was there when it was offered."""


class FolderWatch:
    def __init__(self, root: Path, since: float) -> None:
        """Files that arrived before `since`, in Unix seconds, are left alone."""
        self._root = root
        self._since = since
        self._tree = _Folder()
        self._recordings: dict[Path, _Recording] = {}

    @property
    def is_idle(self) -> bool:
        return all(recording.offered for recording in self._recordings.values())

    def poll(self, now: float) -> list[Path]:
        """What has become whole, oldest first: audio, or a sidecar that came without it."""
        try:
            for path in self._new_files(self._root, self._tree, now):
                recording = self._recordings.setdefault(path.with_suffix(""), _Recording(now))
                recording.sizes[path] = -1
        except OSError as error:
            raise AsrError(f"{error.filename}: {error.strerror}") from None
        ready = []
        for stem, recording in list(self._recordings.items()):
            if whole := _whole(recording, now):
                ready.append(whole)
            elif not recording.sizes or now - recording.changed_at > FOLLOW_SECONDS:
                del self._recordings[stem]
        return sorted(ready, key=_arrival)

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
        if _arrival(path) < self._since:  # so nothing in it is new, and its names need no memory
            return []
        names = {entry.name for entry in entries if _is_wanted(entry.name) and entry.is_file()}
        new, folder.names = names - folder.names, names
        return [path / name for name in new if _arrival(path / name) >= self._since]


def _whole(recording: _Recording, now: float) -> Path | None:
    sizes = {path: size for path in recording.sizes if (size := _size(path)) is not None}
    if sizes != recording.sizes:
        recording.sizes, recording.changed_at = sizes, now
    if not sizes:
        return None
    best = min(sizes, key=lambda path: (*AUDIO, SIDECAR).index(path.suffix.lower()))
    if recording.offered and not is_sidecar(recording.offered[0]):
        best = recording.offered[0]  # another format of the same call is not news
    sidecar, still = next(filter(is_sidecar, sizes), None), now - recording.changed_at
    if best not in sizes or recording.offered == (best, sizes[best]):
        if sidecar and not recording.described and still >= SETTLE_SECONDS:
            recording.described = True
            return sidecar  # too late to split the call, but it may hold the emergency flag
        return None
    waits = best == sidecar or (call_from_name(best.stem) and not sidecar) or not sizes[best]
    if still < (PARTNER_SECONDS if waits else SETTLE_SECONDS):
        return None
    recording.offered, recording.described = (best, sizes[best]), sidecar is not None
    return best


def is_sidecar(path: Path) -> bool:
    return path.suffix.lower() == SIDECAR


def _is_wanted(name: str) -> bool:
    name = name.lower()
    return name.endswith((*AUDIO, SIDECAR)) and not name.endswith(".raw.wav")


def _size(path: Path) -> int | None:
    try:
        return path.stat().st_size
    except OSError:
        return None


def _arrival(path: Path) -> float:
    """A copy can keep its old modification time, but not its change time."""
    try:
        status = path.stat()
    except OSError:
        return 0
    return max(status.st_mtime, status.st_ctime)
