"""What `watchdesk doctor` checks of the radio settings."""

import errno
import os
import threading
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from asr.errors import AsrError
from asr.feeds.capture import choose_input, list_devices
from asr.feeds.live import LiveFeed
from asr.feeds.simplestream import Simplestream
from asr.feeds.soundcard import SoundCard
from assistant.feeds.live import connections
from assistant.settings import Settings
from assistant.traffic.lists import read_talkgroups, read_unit_tags
from grammar.errors import GrammarError


def check(settings: Settings) -> Iterator[tuple[str, str | None]]:
    """Each thing checked, and its fault if it has one. It takes nothing from a running service."""
    radio = settings.radio
    if radio.talkgroups:
        yield "Talkgroup list", _fault(partial(read_talkgroups, radio.talkgroups))
    if radio.unit_tags:
        yield "Unit tags", _fault(partial(read_unit_tags, radio.unit_tags))
    for connection in connections(radio):
        yield connection.name, _fault(partial(_try_feed, connection.feed))
    for folder in radio.folders:
        yield folder.name, _fault(partial(_try_folder, folder.path))


def _fault(attempt: Callable[[], object]) -> str | None:
    try:
        attempt()
    except (AsrError, GrammarError) as error:
        return str(error)
    except OSError as error:
        return error.strerror
    return None


def _try_feed(feed: LiveFeed) -> None:
    if isinstance(feed, SoundCard):  # a card can be open in only one program at a time
        choose_input(list_devices(), feed.device, feed.inputs)
    elif isinstance(feed, Simplestream):
        try:
            feed.bind().close()
        except OSError as error:
            if error.errno != errno.EADDRINUSE:  # as it is while the service runs
                raise
    else:
        heard = threading.Event()
        feed.run(lambda _: heard.set(), heard)


def _try_folder(path: Path) -> None:
    os.scandir(path).close()
