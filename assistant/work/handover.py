"""What is still open at a position, in the words that the relief reads."""

from collections.abc import Iterator
from dataclasses import dataclass

from assistant.alerts.alerts import Alerts
from assistant.positions.routing import Address, Routing
from assistant.work.cad import CadWork
from assistant.work.items import Items
from assistant.work.worklist import Worklist


@dataclass(frozen=True)
class StillOpen:
    items: Items
    worklist: Worklist
    cad_work: CadWork
    alerts: Alerts
    routing: Routing

    def at(self, name: str) -> Iterator[str]:
        items, position = self.items, self.items.positions.of(name)

        def is_theirs(to: list[str]) -> bool:
            return not position.channels or not to or name in to

        for alert in self.alerts.state.open.values():
            yield f"Alert: {alert.unit or 'unit not known'}, on {alert.channel}"
        for incident in items.board.state.incidents.values():
            if is_theirs(self.routing.names(Address(incident=incident.id))):
                details, units = incident.details, items.board.units_on(incident)
                call = ", ".join(
                    filter(None, [items.call_name(details.call_type), details.address])
                )
                yield f"{call}: {', '.join(units) or 'no unit is on it'}"
        for item in self.worklist.listed_for(name):
            place = f" ({items.place_of(item.address.incident)})" if item.address.incident else ""
            yield f"To do: {item.title}{place}"
        commands = [each for each in self.cad_work.view() if is_theirs(each.to)]
        if commands and position.lists_commands:
            yield f"For CAD: {', '.join(each.command or each.about for each in commands)}"
