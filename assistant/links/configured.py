"""The links that a centre's settings name."""

from functools import partial

from assistant.desk.desk import Desk
from assistant.desk.switchboard import Plug
from assistant.links.cad.resgrid.api import ResgridApi
from assistant.links.cad.resgrid.names import UnitNamed
from assistant.links.cad.resgrid.writer import CallOf, ResgridLink
from assistant.links.notify.ntfy import NtfyLink
from assistant.links.outbox.courier import ALERT_RETRIES, CAD_RETRIES, Courier, Link
from assistant.links.outbox.facts import Purpose
from assistant.links.outbox.outbox import Outbox
from assistant.links.webhook import WebhookLink
from assistant.links.wire import ALERT_TIMEOUT, CAD_TIMEOUT, client_options
from assistant.settings.links import CAD_WEBHOOK, RESGRID, CadSettings, NotifySettings
from grammar.statuses import StatusVocabulary


class Links:
    def __init__(
        self,
        notify: NotifySettings,
        cad: CadSettings,
        statuses: StatusVocabulary,
        unit_named: UnitNamed,
        call_of: CallOf,
    ) -> None:
        self._settings: dict[str, object] = {CAD_WEBHOOK: cad.webhook, RESGRID: cad.resgrid}
        self._settings |= {link.name: link for link in notify.links}
        self.to_supervisors: dict[str, Link] = {each.name: NtfyLink(each) for each in notify.ntfy}
        for each in notify.webhook:
            self.to_supervisors[each.name] = WebhookLink(each, ALERT_TIMEOUT)
        self.to_cad: dict[str, Link] = {}
        if cad.webhook:
            self.to_cad[CAD_WEBHOOK] = WebhookLink(cad.webhook, CAD_TIMEOUT)
        self.resgrid: ResgridApi | None = None
        """One sign-in, for the link and for the reader of its calls."""
        if cad.resgrid:
            self.resgrid = ResgridApi(cad.resgrid)
            self.to_cad[RESGRID] = ResgridLink(
                self.resgrid, cad.resgrid, statuses, unit_named, call_of
            )
        if self.purposes:
            client_options()  # now, so that the first alert does not wait for certificates to load

    @property
    def purposes(self) -> dict[str, Purpose]:
        purposes: dict[str, Purpose] = dict.fromkeys(self.to_supervisors, "notify")
        purposes.update(dict.fromkeys(self.to_cad, "cad"))
        return purposes

    def couriers(self, desk: Desk, outbox: Outbox) -> list[Plug]:
        return [
            Plug(
                f"link:{name}",
                self._settings[name],
                partial(Courier, desk, outbox, name, link, retries),
                partial(desk.alarm, f"link:{name}", None),
            )
            for links, retries in [(self.to_supervisors, ALERT_RETRIES), (self.to_cad, CAD_RETRIES)]
            for name, link in links.items()
        ]
