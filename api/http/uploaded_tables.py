"""A CSV or XLSX file that comes as a request's body."""

from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from grammar.errors import GrammarError
from grammar.tables import Reading

Content = TypeVar("Content")


def read_uploaded(
    body: bytes, called: str, read: Callable[[Path], tuple[Content, Reading]]
) -> tuple[Content, list[str]]:
    """What it holds, and the rows that were skipped. Messages name it as `called`."""
    with TemporaryDirectory() as folder:
        file = Path(folder, "upload.xlsx" if body.startswith(b"PK") else "upload.csv")
        file.write_bytes(body)
        try:
            content, reading = read(file)
        except GrammarError as error:
            raise GrammarError(str(error).replace(str(file), called)) from None
    lost = (str(each) for each in reading.skipped if not each.harmless)
    return content, [line.replace(str(file), called) for line in lost]
