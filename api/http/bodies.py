"""Refuses JSON that parses, but that could not be stored or sent back."""

import json

from fastapi import HTTPException

DEEPEST_NESTING = 20
_TOO_DEEP = f"the body is nested more than {DEEPEST_NESTING} levels deep"


def check_json(body: bytes) -> None:
    """What is not JSON at all is left for its route to refuse."""
    try:
        _check(json.loads(body, parse_constant=_not_a_number), "body", 0)
    except RecursionError:
        raise HTTPException(422, _TOO_DEEP) from None
    except ValueError:
        return


def _not_a_number(word: str) -> None:
    raise HTTPException(422, f"{word} is not a number that JSON allows")


def _check(value: object, field: str, depth: int) -> None:
    if depth > DEEPEST_NESTING:
        raise HTTPException(422, _TOO_DEEP)
    match value:
        case str() if not value.isascii():
            try:
                value.encode()
            except UnicodeEncodeError:
                cause = "holds half of a character, as when text is cut inside an emoji"
                raise HTTPException(422, f"{field[:60]}: {cause}") from None
        case dict():
            for key, item in value.items():
                _check(key, field, depth)
                _check(item, key, depth + 1)
        case list():
            for item in value:
                _check(item, field, depth + 1)
