import numpy as np
import pytest

from asr.pagers import PagerDecoder, find_pages
from tests.support.sounds import pager_tones


def frequencies(pages):
    return [pytest.approx(page.hertz, abs=1) for page in pages]


@pytest.mark.parametrize(
    ("tones", "pages"),
    [
        ([(349.0, 1), (368.5, 3)], [(349.0, 368.5)]),
        ([(2073.0, 3), (0, 0.2), (517.5, 0.75)], [(2073.0, 517.5)]),
        ([(600.9, 1), (1153.4, 3), (707.3, 1), (1153.4, 3)], [(600.9, 1153.4), (707.3, 1153.4)]),
        ([(0, 0.33), (947.0, 8), (0, 1)], [(947.0,)]),
        ([(1000, 0.6), (0, 1), (600.9, 1), (1153.4, 3), (947.0, 6)], [(600.9, 1153.4), (947.0,)]),
    ],
)
def test_pages_are_decoded_under_noise_as_loud_as_they_are(tones, pages):
    assert frequencies(find_pages(pager_tones(*tones, hiss=0.21))) == pages


def test_an_overdriven_page_with_a_fade_in_it_is_one_page():
    samples = np.clip(pager_tones((600.9, 1), (1153.4, 1.5), (0, 0.1), (1153.4, 1.4)) * 20, -1, 1)
    [page] = find_pages(samples)
    assert (page.start, page.end) == pytest.approx((0, 4), abs=0.06)


@pytest.mark.parametrize(
    "tones",
    [
        [(1500, 0.25), (800, 0.25)] * 12,
        [(1000, 0.15), (0, 0.15)] * 20,
        [(1000, 1.5)],
        [(600 + 700 * abs(step / 200 - 1), 0.02) for step in range(400)],
        [(0, 6)],
        [(2175, 40)],
    ],
    ids=["warble", "beeps", "alert tone", "siren", "silence", "guard tone"],
)
def test_other_tones_are_no_page(tones):
    assert find_pages(pager_tones(*tones)) == []


def test_a_stream_gives_the_same_pages_however_it_is_divided():
    samples = pager_tones((0, 0.4), (600.9, 1), (1153.4, 3), (0, 0.5), hiss=0.02)
    decoder = PagerDecoder()
    pages = [page for block in np.array_split(samples, 237) for page in decoder.feed(block)]
    assert len(pages) == 1 and pages == find_pages(samples)
