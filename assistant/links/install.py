"""Adds this feature's parts and workers to a centre."""

from assistant.centre import Centre
from assistant.links.cad.calls import CadCalls
from assistant.links.cad.commands import Commands
from assistant.links.cad.resgrid.api import ResgridApi
from assistant.links.cad.resgrid.reader import ResgridReader
from assistant.links.cad.resgrid.writer import ResgridLink
from assistant.links.cad.updates import CadUpdates
from assistant.links.notify.notifier import Notifier
from assistant.links.notify.ntfy import NtfyLink
from assistant.links.notify.wording import Wording
from assistant.links.outbox.courier import ALERT_RETRIES, CAD_RETRIES, Courier, Link
from assistant.links.outbox.facts import Purpose
from assistant.links.outbox.outbox import Outbox
from assistant.links.settings import CAD_WEBHOOK, RESGRID
from assistant.links.webhook import WebhookLink
from assistant.links.wire import ALERT_TIMEOUT, CAD_TIMEOUT, client_options
from assistant.timers.situations import Situations
from grammar.procedures.commands import load_commands
from grammar.statuses import StatusVocabulary, load_statuses


def install(centre: Centre) -> None:
    """The parts are there even with no link, so that what is undelivered stays in sight."""
    desk, board, settings = centre.desk, centre.board, centre.settings
    statuses = load_statuses(centre.profile)
    desk.add(CadCalls(board))
    to_supervisors, to_cad = _supervisor_links(centre), _cad_links(centre, statuses)
    purposes: dict[str, Purpose] = dict.fromkeys(to_supervisors, "notify")
    purposes.update(dict.fromkeys(to_cad, "cad"))

    if purposes:
        client_options()  # now, so that the first alert does not wait for certificates to load

    outbox = desk.add(Outbox(purposes))
    wording = Wording(board, settings.time_zone, settings.server.public_url)
    desk.add(Notifier(settings.notify, centre.alerts, outbox, wording))
    commands = desk.add(Commands(board, centre.roster_book, load_commands(centre.profile)))
    desk.add(CadUpdates(list(to_cad), settings.cad.suggest_only, board, outbox, commands, statuses))
    for links, retries in [(to_supervisors, ALERT_RETRIES), (to_cad, CAD_RETRIES)]:
        for name, link in links.items():
            centre.add_worker(Courier(desk, name, link, retries))


def _supervisor_links(centre: Centre) -> dict[str, Link]:
    notify = centre.settings.notify
    links: dict[str, Link] = {each.name: NtfyLink(each) for each in notify.ntfy}
    return links | {each.name: WebhookLink(each, ALERT_TIMEOUT) for each in notify.webhook}


def _cad_links(centre: Centre, statuses: StatusVocabulary) -> dict[str, Link]:
    def unit_named(name: str) -> str | None:
        return centre.interpreter.unit_named(name)

    cad, desk = centre.settings.cad, centre.desk
    links: dict[str, Link] = {}
    if cad.webhook:
        links[CAD_WEBHOOK] = WebhookLink(cad.webhook, CAD_TIMEOUT)
    if resgrid := cad.resgrid:
        api = ResgridApi(resgrid)
        links[RESGRID] = ResgridLink(api, resgrid, statuses, unit_named)
        if resgrid.read_calls:
            situations = desk.part(Situations)
            centre.add_worker(ResgridReader(desk, api, resgrid, statuses, unit_named, situations))
    return links
