"""The page in a mail message."""

from datetime import datetime
from email import message_from_bytes, policy
from email.errors import MessageError
from email.message import MIMEPart
from email.utils import parseaddr, parsedate_to_datetime
from html.parser import HTMLParser

from assistant.errors import DeskError
from assistant.links.cad.pages.delivered import Delivered

LARGEST_MESSAGE = 1 << 20
"""A page is a few hundred bytes, and may come with a logo or a map."""

_BLOCKS = frozenset({"br", "p", "div", "tr", "li", "h1", "h2", "h3", "table", "pre"})
_UNSEEN = frozenset({"script", "style", "title"})


def page_in(data: bytes) -> Delivered:
    try:
        message = message_from_bytes(data, policy=policy.default)
        parts = [part for part in message.walk() if part.get_content_maintype() == "text"]
        # Plain text before HTML, and an attachment only if the message itself is empty.
        parts.sort(key=lambda part: (part.is_attachment(), part.get_content_subtype() != "plain"))
        return Delivered(
            body=next((text for text in map(_text, parts) if text.strip()), ""),
            subject=str(message["Subject"] or ""),
            sender=parseaddr(str(message["From"] or ""))[1],
            at=_date(next((value for name, value in message.raw_items() if name == "Date"), "")),
        )
    # The standard library's header parser lets these out on some malformed messages.
    except (MessageError, RecursionError, AttributeError, IndexError, ValueError) as error:
        raise DeskError("it is not readable as mail") from error


def _text(part: MIMEPart) -> str:
    try:
        text = str(part.get_content())
    except LookupError:  # a character set that nobody knows
        payload = part.get_payload(decode=True)
        text = payload.decode("cp1252", "replace") if isinstance(payload, bytes) else ""
    if part.get_content_subtype() != "html":
        return text
    words = _Words()
    words.feed(text)
    words.close()
    return "".join(words.pieces)


def _date(header: str) -> datetime | None:
    try:
        sent = parsedate_to_datetime(header)
    except (ValueError, OverflowError):
        return None
    return sent if sent.tzinfo and sent.year > 2000 else None


class _Words(HTMLParser):
    """A line for each block, so that a label and its value in a table's row stay together."""

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._inside = ""

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self._inside = tag if tag in _UNSEEN or tag == "pre" else self._inside
        self.pieces.append("\n" if tag in _BLOCKS else " " if tag in ("td", "th") else "")

    def handle_endtag(self, tag: str) -> None:
        self._inside = "" if tag == self._inside else self._inside
        self.pieces.append("\n" if tag in _BLOCKS else "")

    def handle_data(self, data: str) -> None:
        if self._inside not in _UNSEEN:
            self.pieces.append(data if self._inside == "pre" else " ".join(data.splitlines()))
