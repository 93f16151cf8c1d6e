import pytest

from asr.wer import word_errors


@pytest.mark.parametrize(
    ("said", "heard", "expected"),
    [
        ("Engine 3-1, on location.", "engine three one on location", (0, 5)),
        ("10 4", "104", (0, 3)),
        ("[unclear] GARBLED go ahead", "Go ahead!", (0, 2)),
        ("Engine 22 responding", "Engine 23", (2, 4)),
        ("", "Thank you.", (2, 0)),
    ],
)
def test_only_the_words_count(said, heard, expected):
    assert word_errors(said, heard) == expected
