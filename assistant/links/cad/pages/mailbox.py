"""Pages from an IMAP mailbox. It is opened read-only, so people can go on using it."""

import ssl
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from itertools import islice

from imapclient import IMAPClient
from imapclient.exceptions import IMAPClientError, LoginError

from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.errors import DeskError
from assistant.links.cad.pages.intake import PageIntake
from assistant.links.cad.pages.mail import LARGEST_MESSAGE, page_in
from assistant.links.errors import LinkError
from assistant.settings.pages import MailboxSettings

TIMEOUT_SECONDS = 8
LOOK_EVERY_SECONDS = 5
"""A server that can push is heard at once. The look also shows that it is still there."""
RETRY_SECONDS = 5
RETRY_SIGN_IN_SECONDS = 120
"""Providers lock an account that keeps giving a wrong password."""
IDS_A_FETCH = 200


@contextmanager
def opened(settings: MailboxSettings) -> Iterator[tuple[IMAPClient, int]]:
    """The connection, and the number under which the folder's message IDs hold."""
    context, direct = ssl.create_default_context(), settings.security == "tls"
    try:
        client = IMAPClient(
            settings.host, settings.port, ssl=direct, ssl_context=context, timeout=TIMEOUT_SECONDS
        )
        try:
            client.normalise_times = False
            if settings.security == "starttls":
                client.starttls(context)
            client.login(settings.username, settings.password.get_secret_value())
            yield client, client.select_folder(settings.folder, readonly=True)[b"UIDVALIDITY"]
        finally:
            with suppress(OSError):
                client.shutdown()
    except LoginError:
        cause = "the username or password was refused"
        raise LinkError(cause, wait_seconds=RETRY_SIGN_IN_SECONDS) from None
    except ssl.SSLCertVerificationError as error:
        raise LinkError(f"its certificate is not trusted: {error.verify_message}") from None
    except (IMAPClientError, OSError, UnicodeError) as error:
        raise LinkError(str(getattr(error, "strerror", None) or error)[:200]) from None


class Mailbox(Worker):
    name = "mailbox"
    wakes_on_entries = False

    def __init__(self, desk: Desk, intake: PageIntake, settings: MailboxSettings) -> None:
        super().__init__(desk)
        self._intake = intake
        self._settings = settings

    def step(self) -> bool:
        try:
            with opened(self._settings) as (client, validity):
                self.desk.alarm("link:mailbox", None)
                newest = 0
                while not self.stopping.is_set() and not self.desk.superseded:
                    newest = self._read_after(newest, client, validity)
                    self._wait_for_mail(client)
        except LinkError as error:
            self.desk.alarm("link:mailbox", f"Pages are not arriving from the mailbox: {error}")
            self.stopping.wait(max(error.wait_seconds, RETRY_SECONDS))
        return True

    def _read_after(self, newest: int, client: IMAPClient, validity: int) -> int:
        # A search goes by the server's own calendar day, and "9:*" finds 8 if that is the last.
        since = (datetime.now(UTC) - timedelta(days=2)).date()
        found = client.search(["UID", f"{newest + 1}:*", "SINCE", since])
        waiting = iter(sorted(uid for uid in found if uid > newest))
        while batch := list(islice(waiting, IDS_A_FETCH)):
            for uid, about in sorted(client.fetch(batch, ["INTERNALDATE"]).items()):
                name = f"{self._settings.host} {self._settings.folder} {validity} {uid}"
                came = about.get(b"INTERNALDATE")
                if came and self._intake.is_wanted(name, came):
                    self._read(client, uid, name, came)
        return max([newest, *found])

    def _read(self, client: IMAPClient, uid: int, name: str, came: datetime) -> None:
        fetched = client.fetch([uid], [f"BODY.PEEK[]<0.{LARGEST_MESSAGE}>"])
        if (data := fetched.get(uid, {}).get(b"BODY[]<0>")) is None:
            return  # somebody has just deleted it
        try:
            page = page_in(data)
        except DeskError as error:
            self._intake.pass_over(name, "mailbox", f"A message was not read: {error}.")
            return
        if self._settings.takes_from(page.sender):
            self._intake.take(replace(page, at=came), "mailbox", name)
        else:
            why = (
                f"Mail from {page.sender[:100] or 'nobody'} was not read: it is not a named sender."
            )
            self._intake.pass_over(name, "mailbox", why)

    def _wait_for_mail(self, client: IMAPClient) -> None:
        if not client.has_capability("IDLE"):
            self.stopping.wait(LOOK_EVERY_SECONDS)
            client.noop()
            return
        client.idle()
        for _ in range(LOOK_EVERY_SECONDS):
            if self.stopping.is_set() or client.idle_check(timeout=1):
                break
        client.idle_done()
