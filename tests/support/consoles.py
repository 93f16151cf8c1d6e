"""A running centre with browsers on it, for the tests of what people see."""

import re
from datetime import timedelta
from itertools import product

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from api.demo.player import SkippingClock
from assistant.access.identity import Role
from assistant.announcements.model import State
from assistant.board.facts import IncidentDetails, RosterSet
from assistant.transmissions.facts import Heard
from benchmarks.browser import LAPTOP, blank_page, sign_in
from grammar.events import Status
from grammar.roster import Unit
from tests.support.rooms import event, status
from tests.support.waiting import wait_until

PATIENCE_MS = 60_000
"""Only there to end a hung test."""
BETWEEN_KEYS_MS = 300
"""Letters that come faster are taken for typing."""
MOST_STEPS = 60

expect.set_options(timeout=PATIENCE_MS)


class HastyClock(SkippingClock):
    def __init__(self, start=None):
        super().__init__()
        if start:
            self._skipped = start - self()

    def skip(self, **span):
        self.skip_to(self() + timedelta(**span))


class Office:
    def __init__(self, browser, centre, url, clock):
        self.centre, self.url, self.clock = centre, url, clock
        self.faults = []
        self._browser = browser
        self._pages = []

    def page(self, size=LAPTOP, theme="dark"):
        """Not yet signed in. A script error or a breach of the CSP in it fails the test."""
        page = blank_page(self._browser, size, theme)
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: self.faults.append(error.stack))
        page.on("console", lambda line: "Security Policy" in line.text and self.faults.append(line))
        self._pages.append(page)
        return page

    def open(self, role="dispatcher", size=LAPTOP, theme="dark", name=None):
        return self.sign_in(self.page(size, theme), role, name)

    def sign_in(self, page, role="dispatcher", name=None):
        return sign_in(page, self.centre, self.url, Role(role), name)

    def link(self):
        return (
            f"{self.url}/link/{self.centre.accounts.issue('dispatcher', Role.DISPATCHER, 'link')}"
        )

    def freeze(self, page):
        """Stop the page's timers, so that what comes up next stays only just come up."""
        page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 20)

    def close(self):
        for page in self._pages:
            page.close()

    def hear(self, *events, text="words", channel="Fire 1", **more):
        desk = self.centre.desk
        heard = Heard(channel=channel, spoken_at=desk.now(), text=text, events=events, **more)
        return desk.record(heard)[0].id

    def doubt(self, unit, value="responding", **more):
        self.hear(status(unit, value, "confirm", **more))

    def mayday(self, unit, action="alert", **more):
        self.hear(event("mayday", unit, action=action), text="Mayday, mayday", **more)

    def do(self, command, *arguments):
        return self.centre.desk.do("pat", lambda _: command(*arguments))

    def incident(self, *units, announced=True, **details):
        details = {"call_type": "FDWL", "address": "135 Main St", "box": "Box 22-1"} | details
        board = self.centre.board
        return self.do(board.open_incident, IncidentDetails(**details), units, announced)[0].id

    def finish_airing(self):
        """So as not to wait while a browser plays all of it."""
        queue = self.centre.queue

        def being_played():
            """One that was stopped still names the console that had it."""
            return [i for i in queue.waiting() if i.state == State.AIRING and i.claimed_by]

        [airing] = wait_until(being_played)
        self.do(queue.finish, airing.id, airing.claimed_by)

    def facts(self, kind):
        return [entry.fact for entry in self.centre.desk.log.entries(kind)]

    def fill_the_board(self):
        """600 units with a status each, 100 of them on 20 incidents."""
        kinds = ("Engine", "Ladder", "Rescue", "Tanker", "Special Service", "Medic")
        names = [f"{kind} {number}" for number, kind in product(range(1, 101), kinds)]
        desk, board = self.centre.desk, self.centre.board
        desk.record(RosterSet(units=tuple(Unit(name=name) for name in names)))
        for number in range(20):
            self.incident(*names[number * 5 : number * 5 + 5], address=f"{number + 1} Oak Ave")
        working = (Status.RESPONDING, Status.ON_LOCATION, Status.ON_LOCATION, Status.STAGING)
        idle = (*[Status.IN_QUARTERS] * 30, *[Status.AVAILABLE] * 18, Status.OUT_OF_SERVICE)
        desk.do(
            "pat",
            lambda now: [
                fact
                for index, name in enumerate(names)
                for choices in [working if index < 100 else idle]
                for fact in board.post(name, choices[index % len(choices)], now)
            ],
        )


def region(page, name):
    return page.get_by_role("region", name=name, exact=True)


def button(within, name):
    return within.get_by_role("button", name=name, exact=True)


def takeover(page):
    return page.get_by_role("alertdialog")


def in_hand(page, name=None):
    return region(page, "To do").get_by_role("article", name=name)


def bring_up(page, title):
    """With J, until the item whose title holds these words is in hand."""
    expect(region(page, "To do").get_by_text(title).or_(in_hand(page, title)).first).to_be_visible()
    page.wait_for_timeout(BETWEEN_KEYS_MS)
    for _ in range(MOST_STEPS):
        if title in in_hand(page).get_attribute("aria-label"):
            return in_hand(page)
        page.keyboard.press("j")
    raise AssertionError(f"{title} never came into hand")


def tab_to(page, target):
    expect(target).to_be_visible()
    for _ in range(MOST_STEPS):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    raise AssertionError("Tab does not reach it")


def choose(page, words):
    """From the menu."""
    expect(page.get_by_role("dialog")).to_have_count(0)
    press(page, ".")
    page.keyboard.type(words)
    page.keyboard.press("Enter")


def press(page, key, when=None):
    """As a person does: not in a rush, and once the button `when` is ready."""
    if when is not None:
        expect(when).to_be_enabled()
    page.wait_for_timeout(BETWEEN_KEYS_MS)
    page.keyboard.press(key)


def type_for_another_window(page, word):
    """In one go, so that no pause can split the word."""
    page.wait_for_timeout(BETWEEN_KEYS_MS)
    page.evaluate(
        """(word) => [...word].forEach((key) => document.body.dispatchEvent(
            new KeyboardEvent("keydown", { key, shiftKey: /[A-Z]/.test(key), bubbles: true })))""",
        word,
    )


def fill_in(page, **values):
    """Fill the open form by its labels, and submit it with Enter."""
    form = page.get_by_role("dialog").last
    for label, value in values.items():
        field = form.get_by_label(re.compile(f"^{label.replace('_', ' ')}")).first
        if field.evaluate("field => field.tagName") == "SELECT":
            field.select_option(value)
        else:
            field.fill(value)
    field.press("Enter")


def assert_accessible(page):
    violations = Axe().run(page).response["violations"]
    found = [
        (v["id"], node["html"], node["failureSummary"]) for v in violations for node in v["nodes"]
    ]
    assert not found, found


def assert_fits(page):
    """Nothing runs off the side of the screen, or out of its panel."""
    spilling = page.evaluate(
        """() => [...document.querySelectorAll("html, main, .masthead, .panel, .scroll, :modal")]
            .filter((box) => box.scrollWidth > box.clientWidth + 1)
            .map((box) => box.outerHTML.slice(0, 120))"""
    )
    assert not spilling, spilling
