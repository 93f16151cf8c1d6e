"""Reads a multipart form in memory.

The framework's own reader spools to a disk that may be full, and takes audio that has no file
name for text.
"""

from python_multipart import MultipartParser
from python_multipart.multipart import parse_options_header

MOST_PARTS = 100


def read_form(content_type: str, body: bytes) -> dict[str, bytes]:
    """Each part's bytes, by its name. Raises `ValueError` with the reason."""
    kind, options = parse_options_header(content_type)
    if kind.lower() != b"multipart/form-data" or not options.get(b"boundary"):
        raise ValueError("the content type is not multipart/form-data with a boundary")
    headers: list[list[bytes]] = []
    contents: list[list[bytes]] = []

    def begin_part() -> None:
        if len(contents) == MOST_PARTS:
            raise ValueError(f"more than {MOST_PARTS} parts")
        headers.append([])
        contents.append([])

    parser = MultipartParser(
        options[b"boundary"],
        {
            "on_part_begin": begin_part,
            "on_header_value": lambda data, start, end: headers[-1].append(data[start:end]),
            "on_part_data": lambda data, start, end: contents[-1].append(data[start:end]),
        },
    )
    parser.write(body)
    return {_name(values): b"".join(data) for values, data in zip(headers, contents, strict=True)}


def _name(header_values: list[bytes]) -> str:
    for value in header_values:
        kind, options = parse_options_header(value)
        if kind.lower() == b"form-data":
            return options.get(b"name", b"").decode(errors="replace")
    return ""
