"""Lets one person into a throwaway centre, which has no users."""

import os
import sys
import threading
import webbrowser

from rich.console import Console

from assistant.access.identity import AccessChanged, Role
from assistant.centre import Centre
from assistant.log.facts import Entry


def invite_visitor(
    centre: Centre,
    url: str,
    terminal: Console,
    browser: bool,
    wait_seconds: float = 0,
    name: str = "visitor",
) -> threading.Event:
    """Print a link that signs in, and return the event of its being followed.

    If a browser was opened on it, wait up to `wait_seconds` for that.
    """
    signed_in = threading.Event()

    def notice_sign_in(entry: Entry) -> None:
        if isinstance(entry.fact, AccessChanged):
            signed_in.set()

    centre.desk.listen(notice_sign_in)
    link = link_for(centre, url, name)
    terminal.print(f"The console (this link signs you in, once):\n{link}", soft_wrap=True)
    if browser and _has_a_screen() and webbrowser.open(link):
        signed_in.wait(wait_seconds)
    return signed_in


def link_for(centre: Centre, url: str, name: str) -> str:
    return f"{url}/link/{centre.accounts.issue(name, Role.SUPERVISOR, 'link')}"


def _has_a_screen() -> bool:
    """Without one, `webbrowser` would start a text browser in this very terminal."""
    return sys.platform != "linux" or bool({"DISPLAY", "WAYLAND_DISPLAY"} & os.environ.keys())
