import os
import shutil

import pytest

from audio_fixtures.script.dictionary import WORDNET


def require_program(*names):
    """The path of the first of `names` that is installed. Without one, skip; in CI, fail."""
    for name in names:
        if path := shutil.which(name):
            return path
    return _missing(names[0])


def require_wordnet():
    if not WORDNET.is_dir():
        _missing("wordnet-base")


def _missing(name):
    reason = f"{name} is not installed"
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)
