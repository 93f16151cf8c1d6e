"""Reading a built-in profile and building its grammar takes longer than most tests do."""

from functools import cache

import pytest

from grammar.interpreter import Interpreter
from grammar.profile import built_in_profiles, load_profile

_built_in = cache(load_profile)
_interpreters = {}


def _load_profile(name):
    return _built_in(name) if name in built_in_profiles() else load_profile(name)


def _interpreter(profile, roster, streets=()):
    key = id(profile), roster and tuple(roster), tuple(streets)
    if key not in _interpreters:
        _interpreters[key] = profile, Interpreter(profile, roster, streets)
    return _interpreters[key][1]


@pytest.fixture(autouse=True, scope="session")
def centres_share_their_grammar():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("assistant.assembly.load_profile", _load_profile)
        patch.setattr("assistant.board.language.Interpreter", _interpreter)
        yield
