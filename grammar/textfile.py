"""Text as people really save it: with or without a byte-order mark, in Unicode or a code page."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from grammar.errors import GrammarError

MAX_BYTES = 8 * 1024 * 1024
"""Some 100,000 roster rows. A larger file is a mistake, and is refused before it is read."""

MAX_LINE_BYTES = 64 * 1024
"""An hour of speech, and so far more than one transmission."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DOS_END_OF_FILE = "\x1a"
# Read as Windows-1252, another alphabet is a run of accented letters, and the accents of a DOS or
# Macintosh file are signs in the middle of a word.
_ANOTHER_CODE_PAGE = re.compile(
    r"[\xc0-\xff]{3}|[a-z][\xa1-\xa5\u0192\u017d\u201a\u201e\u2020\u2021\u02c6\u2030][a-z]"
)


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise GrammarError(f"{path}: {error.strerror or error}") from None
    if len(data) > limit:
        raise GrammarError(f"{path}: larger than the limit of {limit // 1024:,} KB")
    return data


def read_text(path: Path, limit: int = MAX_BYTES) -> str:
    """The text of a file, with every line ending as "\\n"."""
    return decode_text(read_bytes(path, limit), str(path))


def read_lines(stream: BinaryIO, source: str) -> Iterator[str]:
    """Lines as they arrive, so that a pipe or a keyboard is answered at once."""
    while line := stream.readline(MAX_LINE_BYTES + 1):
        if b"\0" in line or line.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            line += stream.read(MAX_BYTES)  # UTF-16 cannot be cut at a newline's byte
            if len(line) > MAX_BYTES:
                raise GrammarError(f"{source}: not a text file, or past {MAX_BYTES >> 20} MB")
        elif len(line) > MAX_LINE_BYTES:
            raise GrammarError(f"{source}: a line is longer than {MAX_LINE_BYTES >> 10} KB")
        yield from decode_text(line, source).removesuffix("\n").split("\n")


def decode_text(data: bytes, source: str) -> str:
    """Decode `data`; `source` names it in the message if it is not text."""
    try:
        text = _decode(data).rstrip(_DOS_END_OF_FILE)
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise GrammarError(
            f"{source}:{line}: not readable as text, because its encoding is neither Unicode nor "
            "Windows-1252; save it as UTF-8"
        ) from None
    if "\0" in text:
        line = text[: text.index("\0")].count("\n") + 1
        raise GrammarError(f"{source}: not a text file: line {line} holds a NUL character")
    return (
        text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    )


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    # English in UTF-16 has a zero in nearly every other byte.
    if data[1::2].count(0) > len(data) // 4:
        return data.decode("utf-16-le")
    if data[::2].count(0) > len(data) // 4:
        return data.decode("utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        if not data.decode("utf-8", "ignore").isascii():
            raise  # UTF-8 with a stray byte: as a code page, its accents would be garbled
    text = data.decode("cp1252")  # what Excel and Notepad write in the United States
    if odd := _ANOTHER_CODE_PAGE.search(text):
        raise UnicodeDecodeError("cp1252", data, odd.start(), odd.end(), "another code page")
    return text
