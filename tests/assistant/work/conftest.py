from tests.support.shifts import start_shift  # noqa: F401
