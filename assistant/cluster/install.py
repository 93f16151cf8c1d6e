"""Adds this feature's parts and workers to a centre."""

from assistant.centre import Centre


def install(centre: Centre) -> None:
    pass
