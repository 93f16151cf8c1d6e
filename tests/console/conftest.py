from contextlib import ExitStack
from functools import cache

import pytest

from assistant.assembly import open_centre
from assistant.settings import Settings
from benchmarks.browser import CHROMIUM_NAMES, chromium
from grammar.interpreter import Interpreter
from grammar.profile import load_profile
from tests.support.centres import served, shared_recogniser
from tests.support.consoles import HastyClock, Office
from tests.support.programs import require_program

# Both are pure, and building them takes a second for each centre.
shared_profile = cache(load_profile)
shared_interpreter = cache(Interpreter)


# Playwright holds an event loop while it is open, so it must not outlive a module.
@pytest.fixture(scope="module")
def browser():
    require_program(*CHROMIUM_NAMES)
    with chromium() as launched:
        yield launched


@pytest.fixture
def open_office(browser, tmp_path, monkeypatch):
    monkeypatch.setattr("assistant.assembly.load_profile", shared_profile)
    monkeypatch.setattr("assistant.centre.Interpreter", shared_interpreter)
    with ExitStack() as stack:
        offices = []

        def opened(**settings):
            defaults = {
                "profile": "bucks",
                "time_zone": "America/New_York",
                "air": {"dispatcher": "691"},
            }
            chosen, clock = Settings(data=tmp_path, **defaults | settings), HastyClock()
            centre = stack.enter_context(open_centre(chosen, shared_recogniser(), clock))
            offices.append(Office(browser, centre, stack.enter_context(served(centre)), clock))
            stack.callback(offices[-1].close)
            return offices[-1]

        yield opened
    assert not [fault for office in offices for fault in office.faults]


@pytest.fixture
def office(open_office):
    return open_office()
