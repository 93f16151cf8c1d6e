"""Pages that a CAD mails straight to Watchdesk. Nothing is ever relayed or sent."""

import asyncio
import logging
import ssl
from dataclasses import replace
from datetime import timedelta

from aiosmtpd.smtp import SMTP, Envelope, Session

from assistant.access.throttle import Throttle
from assistant.desk.desk import Desk
from assistant.desk.worker import Worker
from assistant.errors import DeskError
from assistant.incidents.dispatches import STILL_NEWS
from assistant.links.cad.pages.intake import PageIntake
from assistant.links.cad.pages.mail import LARGEST_MESSAGE, page_in
from assistant.settings.pages import SmtpSettings

logger = logging.getLogger(__name__)

PAGES_A_MINUTE = 600
MOST_CONNECTIONS = 50
SECONDS_TO_ANSWER = 60
RETRY_SECONDS = 5


class SmtpListener(Worker):
    name = "smtp"
    wakes_on_entries = False

    def __init__(self, desk: Desk, intake: PageIntake, settings: SmtpSettings) -> None:
        super().__init__(desk)
        self._intake = intake
        self._settings = settings
        self._throttle = Throttle(PAGES_A_MINUTE, timedelta(minutes=1))
        self._open: set[SMTP] = set()
        logging.getLogger("mail.log").setLevel(logging.ERROR)  # at debug it would log whole pages

    def step(self) -> bool:
        try:
            asyncio.run(self._listen())
        except OSError as error:
            where = f"{self._settings.host}:{self._settings.port}"
            cause = error.strerror or error
            self.desk.alarm("link:smtp", f"Pages cannot arrive by mail at {where}: {cause}")
            self.stopping.wait(RETRY_SECONDS)
        return True

    async def _listen(self) -> None:
        settings, tls = self._settings, None
        if settings.tls_certificate:
            tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
            tls.load_cert_chain(settings.tls_certificate, settings.tls_key)
        server = await asyncio.get_running_loop().create_server(
            lambda: _Connection(self, settings, self._open, tls), settings.host, settings.port
        )
        self.desk.alarm("link:smtp", None)
        try:
            while not self.stopping.is_set() and not self.desk.superseded:
                await asyncio.sleep(0.2)
        finally:
            server.close()
            for connection in list(self._open):
                if connection.transport:
                    connection.transport.close()

    async def handle_MAIL(  # noqa: N802 (aiosmtpd's name)
        self, server: SMTP, session: Session, envelope: Envelope, address: str, options: list[str]
    ) -> str:
        if not self._settings.takes_from(address):
            logger.warning("mail from %r was refused: it is not a named sender", address[:100])
            return "550 5.7.1 Not a named sender"
        if self._throttle.attempt("smtp", self.desk.steady()):
            return f"451 4.7.1 More than {PAGES_A_MINUTE} pages a minute"
        envelope.mail_from = address
        envelope.mail_options.extend(options)
        return "250 OK"

    async def handle_DATA(self, server: SMTP, session: Session, envelope: Envelope) -> str:  # noqa: N802
        return await asyncio.to_thread(self._take, envelope.original_content or b"")

    def _take(self, data: bytes) -> str:
        try:
            page = page_in(data)
        except DeskError as error:
            self._intake.pass_over(None, "smtp", f"A message was not read: {error}.")
            return "250 OK"
        # The sender's clock is believed only where it shows that the page waited in a queue.
        was_queued = page.at and self.desk.now() - page.at > STILL_NEWS
        receipt = self._intake.take(page if was_queued else replace(page, at=None), "smtp")
        return "250 OK" if receipt.stored else "451 4.3.0 Shown, but not stored: send it again"


class _Connection(SMTP):
    def __init__(
        self, handler: object, settings: SmtpSettings, every: set[SMTP], tls: ssl.SSLContext | None
    ) -> None:
        super().__init__(
            handler,
            data_size_limit=LARGEST_MESSAGE,
            enable_SMTPUTF8=True,
            hostname="watchdesk",
            ident="pages",
            tls_context=tls,
            timeout=SECONDS_TO_ANSWER,
        )
        self._settings = settings
        self._every = every

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        """Also called again, for the same connection, once STARTTLS has secured it."""
        peer = transport.get_extra_info("peername")
        is_room = self in self._every or len(self._every) < MOST_CONNECTIONS
        if peer and is_room and self._settings.admits(peer[0]):
            self._every.add(self)
            super().connection_made(transport)
        else:
            logger.warning("a mail connection from %s was refused", peer and peer[0])
            transport.close()

    def connection_lost(self, error: Exception | None) -> None:
        if self in self._every:
            self._every.discard(self)
            super().connection_lost(error)
