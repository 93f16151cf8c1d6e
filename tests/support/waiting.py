import time


def wait_until(condition, seconds=60):
    """Poll until `condition()` is truthy and return it. The limit only ends a hung test."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.02)
    return result
