"""The counties that a set-up offers."""

from functools import cache

from pydantic import BaseModel

from grammar.profile import built_in_profiles, load_profile


class County(BaseModel):
    name: str
    title: str


@cache
def counties() -> list[County]:
    return [County(name=name, title=load_profile(name).title) for name in built_in_profiles()]
