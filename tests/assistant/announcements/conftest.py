import pytest

from tests.support.announcing import shift_in


@pytest.fixture
def shift(tmp_path):
    with shift_in(tmp_path) as shift:
        yield shift
