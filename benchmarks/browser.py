"""A real Chromium, signed in to a running centre."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

from playwright.sync_api import Browser, Page, sync_playwright

from assistant.access.identity import Role
from assistant.centre import Centre

CHROMIUM_NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
"""The first is the same engine without the windows, and far lighter."""

SPARING = ("--disable-gpu", "--disable-software-rasterizer")
"""Emulating a graphics card costs more than all the rest of a page."""

MONITOR = (1920, 1080)
LAPTOP = (1366, 768)
STRIP = (480, 900)
PHONE = (390, 844)


@contextmanager
def chromium(*flags: str) -> Iterator[Browser]:
    program = next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)
    if program is None:
        raise SystemExit("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=[*SPARING, *flags])


def blank_page(
    browser: Browser, size: tuple[int, int] = LAPTOP, theme: Literal["dark", "light"] = "dark"
) -> Page:
    """In a browser profile of its own."""
    width, height = size
    return browser.new_page(
        viewport={"width": width, "height": height}, color_scheme=theme, has_touch=size == PHONE
    )


def sign_in(page: Page, centre: Centre, url: str, role: Role, name: str | None = None) -> Page:
    """Leaves the page on the role's own view, with the live stream drawn and sound allowed."""
    page.request.get(f"{url}/link/{centre.accounts.issue(name or role, role, 'link')}")
    with page.expect_response("**/api/v1/live*"):
        page.goto(f"{url}/supervisor" if role == Role.SUPERVISOR else url)
    page.locator(".masthead h1").dispatch_event("click")
    return page
