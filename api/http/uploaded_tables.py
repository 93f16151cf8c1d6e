"""A CSV or XLSX file that comes as a request's body."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from assistant.setup.lists import suffix_of
from grammar.errors import GrammarError
from grammar.tables import Reading

Content = TypeVar("Content")


@contextmanager
def as_file(body: bytes) -> Iterator[Path]:
    with TemporaryDirectory() as folder:
        file = Path(folder, f"upload{suffix_of(body)}")
        file.write_bytes(body)
        yield file


def read_uploaded(
    body: bytes, called: str, read: Callable[[Path], tuple[Content, Reading]]
) -> tuple[Content, list[str]]:
    """What it holds, and the rows that were skipped. Messages name it as `called`."""
    with as_file(body) as file:
        try:
            content, reading = read(file)
        except GrammarError as error:
            raise GrammarError(str(error).replace(str(file), called)) from None
    lost = (str(each) for each in reading.skipped if not each.harmless)
    return content, [line.replace(str(file), called) for line in lost]
