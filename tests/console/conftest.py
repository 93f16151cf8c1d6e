from contextlib import ExitStack

import pytest

from assistant.assembly import open_centre
from assistant.settings import Settings
from benchmarks.browser import CHROMIUM_NAMES, chromium
from tests.support.centres import served, shared_recogniser
from tests.support.consoles import HastyClock, Office
from tests.support.programs import require_program


# Playwright holds an event loop while it is open, so it must not outlive a module.
@pytest.fixture(scope="module")
def browser():
    require_program(*CHROMIUM_NAMES)
    with chromium() as launched:
        yield launched


@pytest.fixture
def open_office(browser, tmp_path):
    with ExitStack() as stack:
        offices = []

        def opened(clock=None, **settings):
            defaults = {
                "profile": "bucks",
                "time_zone": "America/New_York",
                "air": {"dispatcher": "691"},
            }
            chosen, clock = Settings(data=tmp_path, **defaults | settings), clock or HastyClock()
            centre = stack.enter_context(open_centre(chosen, shared_recogniser(), clock))
            offices.append(Office(browser, centre, stack.enter_context(served(centre)), clock))
            stack.callback(offices[-1].close)
            return offices[-1]

        yield opened
    assert not [fault for office in offices for fault in office.faults]


@pytest.fixture
def office(open_office):
    return open_office()
