"""What the long-running subcommands share."""

import logging
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from api.cli.options import PROFILE_HELP

if TYPE_CHECKING:
    from assistant.settings import Settings

ConfigFile = Annotated[
    Path | None, Option("--config", help="The settings file, if it is not DIR/watchdesk.toml.")
]
ProfileOverride = Annotated[str | None, Option("--profile", metavar="PROFILE", help=PROFILE_HELP)]
DeviceOverride = Annotated[str | None, Option(help="Where recognition runs: cpu or cuda.")]
STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)


def start_logging(level: int = logging.INFO, settings: "Settings | None" = None) -> None:
    """Log to standard error, with no secret of `settings` and no text from an exception."""
    from assistant.upkeep.logs import DiscreetFormatter, log_crash, secrets_in

    handler = logging.StreamHandler()
    handler.setFormatter(DiscreetFormatter(secrets_in(settings)))
    # Below a warning, libraries log URLs and the words that they were given.
    logging.basicConfig(level=max(level, logging.WARNING), handlers=[handler], force=True)
    for package in ("api", "asr", "assistant", "tts"):
        logging.getLogger(package).setLevel(level)
    sys.excepthook = log_crash
    threading.excepthook = lambda crash: log_crash(*crash[:3])


@contextmanager
def noting_a_new_folder(data: Path) -> Iterator[None]:
    """A mistyped name would otherwise pass for a center that has lost everything."""
    was_there = data.exists()
    try:
        yield
    finally:
        if not was_there and data.exists():
            print(
                f"Made a new data folder, {data.absolute()}. If you meant another, check --data.",
                file=sys.stderr,
            )


def exit_on_signals() -> None:
    """While starting or standing by there is nothing to finish, so leave at once."""
    for number in STOP_SIGNALS:
        signal.signal(number, lambda *_: sys.exit(0))


def stop_on_signals() -> threading.Event:
    """An event that Ctrl-C or SIGTERM sets, so that the caller can stop cleanly."""
    stop = threading.Event()
    for number in STOP_SIGNALS:
        signal.signal(number, lambda *_: stop.set())
    return stop
