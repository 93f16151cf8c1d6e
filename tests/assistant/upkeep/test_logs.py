import logging

import pytest

from assistant.settings import Settings
from assistant.transmissions.facts import Heard
from assistant.upkeep.logs import DiscreetFormatter, secrets_in

WORDS = "male patient, chest pain"


def logged(message, error=None, secrets=()):
    failure = error and (type(error), error, error.__traceback__)
    record = logging.LogRecord("any", logging.ERROR, "", 0, message, (), failure)
    return DiscreetFormatter(secrets).format(record)


def test_a_traceback_shows_where_it_failed_and_not_what_was_said():
    with pytest.raises(KeyError) as caught:
        try:
            Heard(text=WORDS)
        except ValueError as error:
            raise KeyError(WORDS) from error
    line = logged("it failed", caught.value)
    assert all(part in line for part in ("test_logs.py", "ValidationError", "KeyError"))
    assert "chest pain" not in line


def test_every_secret_in_the_settings_is_struck_out(tmp_path):
    settings = Settings(
        data=tmp_path,
        profile="bucks",
        cluster={"database": "postgresql://desk:first@db/centre", "nats_token": "second"},
        notify={"ntfy": [{"url": "https://ntfy.example", "topic": "third"}]},
    )
    line = logged("first second third fourth", secrets=secrets_in(settings))
    assert line.endswith("*** *** *** fourth")
