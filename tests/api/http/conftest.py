from types import SimpleNamespace

import httpx
import pytest

from tests.support.centres import FakeClock, centre_in, client_for, served


@pytest.fixture
def service(tmp_path):
    """A served centre whose clock stands still, with a client for each role."""
    clock = FakeClock()
    with (
        centre_in(tmp_path, clock) as centre,
        served(centre) as url,
        client_for(centre, url, "feed") as feed,
        client_for(centre, url, "dispatcher") as dispatcher,
        client_for(centre, url, "supervisor") as supervisor,
        httpx.Client(base_url=url, timeout=60, trust_env=False) as stranger,
    ):
        yield SimpleNamespace(
            centre=centre,
            clock=clock,
            url=url,
            feed=feed,
            dispatcher=dispatcher,
            supervisor=supervisor,
            stranger=stranger,
        )
