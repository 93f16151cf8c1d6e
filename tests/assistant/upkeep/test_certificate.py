import pytest

from assistant.errors import DeskError
from assistant.upkeep.certificate import days_left
from tests.support.certificates import make_certificate


def test_it_counts_whole_days(tmp_path):
    assert days_left(*make_certificate(tmp_path, "desk", days=30)) == 29


def test_another_certificates_key_is_refused(tmp_path):
    certificate, _ = make_certificate(tmp_path, "desk")
    _, key = make_certificate(tmp_path, "other")
    with pytest.raises(DeskError, match="not a matching pair"):
        days_left(certificate, key)
