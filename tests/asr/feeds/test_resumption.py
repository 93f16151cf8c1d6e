import av

from asr.feeds.resumption import Decoded, Resumption

A_SECOND = av.AudioFrame(samples=8000)
A_SECOND.rate = 8000


def connection(digests, arrivals):
    """Packets of one second each."""
    return (Decoded(*each) for each in zip(digests, [[A_SECOND]] * 99, arrivals, strict=False))


def test_a_stall_in_the_opening_burst_does_not_make_the_rest_of_it_news():
    resumption = Resumption()
    assert len([*resumption.unheard(connection(range(30), range(30)))]) == 30
    again = connection(range(10, 35), [40, *[43] * 22, 44, 45])
    assert [each.digest for each in resumption.unheard(again)] == [30, 31, 32, 33, 34]


def test_a_stream_of_silence_is_not_held_back_as_a_burst():
    resumption = Resumption()
    assert len([*resumption.unheard(connection([0] * 5, range(5)))]) == 5
    again = connection([0] * 50, range(10, 60))
    assert next(resumption.unheard(again)).came < 15
