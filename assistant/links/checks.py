"""What `watchdesk doctor` asks of each link. It sends no message and changes nothing."""

from collections.abc import Callable, Iterator
from functools import partial

from assistant.links.cad.pages.mailbox import opened
from assistant.links.cad.resgrid.api import ResgridApi
from assistant.links.cad.resgrid.names import by_call_sign
from assistant.links.cad.resgrid.statuses import StatusIds
from assistant.links.errors import LinkError
from assistant.links.notify.ntfy import NtfyLink
from assistant.links.webhook import WebhookLink
from assistant.links.wire import ALERT_TIMEOUT, CAD_TIMEOUT
from assistant.settings import Settings
from assistant.settings.links import CAD_WEBHOOK, RESGRID, ResgridSettings
from assistant.settings.pages import MailboxSettings
from grammar.interpreter import Interpreter
from grammar.profile import load_profile
from grammar.roster import load_roster

NAMES_LISTED = 5

Finding = tuple[str, str | None]
"""What was checked, and its fault if it has one."""


def check(settings: Settings) -> Iterator[Finding]:
    for ntfy in settings.notify.ntfy:
        yield f"Alerts by {ntfy.name}", _fault(NtfyLink(ntfy).check)
    for webhook in settings.notify.webhook:
        yield f"Alerts by {webhook.name}", _fault(WebhookLink(webhook, ALERT_TIMEOUT).check)
    if settings.cad.webhook:
        yield CAD_WEBHOOK, _fault(WebhookLink(settings.cad.webhook, CAD_TIMEOUT).check)
    if mailbox := settings.cad.pages.mailbox:
        yield "The mailbox for pages", _fault(partial(_open_mailbox, mailbox))
    if folder := settings.cad.pages.folder:
        yield "The folder for pages", None if folder.is_dir() else f"{folder} is not a folder"
    if settings.cad.resgrid:
        try:
            yield from _check_resgrid(settings, settings.cad.resgrid)
        except LinkError as error:
            yield RESGRID, str(error)


def _fault(attempt: Callable[[], None]) -> str | None:
    try:
        attempt()
    except LinkError as error:
        return str(error)
    return None


def _open_mailbox(settings: MailboxSettings) -> None:
    with opened(settings):
        pass


def _check_resgrid(settings: Settings, resgrid: ResgridSettings) -> Iterator[Finding]:
    api = ResgridApi(resgrid)
    units, sets, calls = api.units(), api.status_sets(), api.active_calls()
    yield f"{RESGRID}: {len(calls)} active calls", None

    roster = load_roster(settings.roster) if settings.roster else None
    interpreter = Interpreter(load_profile(settings.profile), roster)
    signs = by_call_sign(units, resgrid, interpreter.unit_named)
    chosen = [interpreter.unit_named(ours) or ours for ours in resgrid.units]
    faults = [
        *(f"more than one fits {sign}" for sign, fitting in signs.items() if len(fitting) > 1),
        *(f"none has the name given for {sign}" for sign in chosen if sign not in signs),
        *([] if signs else ["none has a call sign: name them in [cad.resgrid.units]"]),
    ]
    what = f"{RESGRID}: {len(signs)} of {len(units)} units matched"
    yield what, "; ".join(faults[:NAMES_LISTED]) or None

    undefined = StatusIds(sets, resgrid, interpreter.statuses).undefined()
    unknown = [f"{status} = {number}" for status, number in undefined]
    yield f"{RESGRID}: statuses", f"no such status: {', '.join(unknown)}" if unknown else None
