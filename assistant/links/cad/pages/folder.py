"""Pages that a CAD or a paging program writes to a folder, a file for each. None is changed."""

import os
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.errors import DeskError
from assistant.links.cad.pages.delivered import Delivered
from assistant.links.cad.pages.intake import PageIntake
from assistant.links.cad.pages.mail import LARGEST_MESSAGE, page_in
from grammar.errors import GrammarError
from grammar.textfile import decode_text, read_bytes

UNFINISHED = (".tmp", ".part", ".partial", "~")


class PageFolder(Worker):
    name = "page folder"
    wakes_on_entries = False

    def __init__(self, desk: Desk, intake: PageIntake, folder: Path) -> None:
        super().__init__(desk)
        self._intake = intake
        self._folder = folder
        self._last_look: set[str] = set()

    def step(self) -> bool:
        try:
            files = self._wanted()
        except OSError as error:
            cause = f"{self._folder}: {error.strerror}"
            self.desk.alarm("link:page-folder", f"Pages are not arriving from {cause}")
            return False
        self.desk.alarm("link:page-folder", None)
        # A file is read once it has stood unchanged from one look to the next.
        for written, name, path in sorted(files):
            if name in self._last_look:
                self._read(path, name, written)
        self._last_look = {name for _, name, _ in files}
        return False

    def _wanted(self) -> list[tuple[datetime, str, Path]]:
        files = []
        with os.scandir(self._folder) as found:
            for file in found:
                if file.name.startswith(".") or file.name.endswith(UNFINISHED):
                    continue
                try:
                    about = file.stat()
                except FileNotFoundError:
                    continue
                written = datetime.fromtimestamp(about.st_mtime, UTC)
                name = f"{file.name} {about.st_mtime_ns} {about.st_size}"
                if file.is_file() and about.st_size and self._intake.is_wanted(name, written):
                    files.append((written, name, Path(file.path)))
        return files

    def _read(self, path: Path, name: str, written: datetime) -> None:
        try:
            data = read_bytes(path, LARGEST_MESSAGE)
            is_mail = path.suffix.lower() == ".eml"
            page = page_in(data) if is_mail else Delivered(decode_text(data, path.name))
        except (DeskError, GrammarError) as error:
            cause = str(error).removeprefix(f"{path}: ").removeprefix(f"{path.name}: ")
            self._intake.pass_over(name, "folder", f"The file {path.name} was not read: {cause}.")
        else:
            self._intake.take(replace(page, at=written), "folder", name)
