import pytest

from tests.support.outside import Ntfy, Receiver
from tests.support.resgrid import Resgrid
from tests.support.shifts import start_shift  # noqa: F401


@pytest.fixture
def receiver():
    with Receiver() as server:
        yield server


@pytest.fixture
def ntfy():
    with Ntfy() as server:
        yield server


@pytest.fixture
def resgrid():
    with Resgrid() as server:
        yield server
