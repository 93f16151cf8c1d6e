"""CAD updates and alerts to supervisors, on their way out."""

from fastapi import APIRouter

from api.http.guards import Dispatcher, EntryId, TheCentre
from api.http.shapes import Recorded, recorded
from assistant.access.identity import Role
from assistant.links.outbox.outbox import DeliveriesView

router = APIRouter(prefix="/api/v1/deliveries", tags=["deliveries"])


@router.get("")
def list_deliveries(centre: TheCentre, _: Dispatcher) -> DeliveriesView:
    """Each link's counts, up to 100 open deliveries, and the last 30 that were finished."""
    with centre.desk.locked():
        return centre.outbox.summary()


@router.post("/send-held")
def send_held_deliveries(centre: TheCentre, who: Dispatcher) -> Recorded:
    outbox = centre.outbox
    return recorded(centre.desk.do(who.name, lambda _: outbox.send_held()))


@router.post("/{delivery}/send")
def send_delivery(delivery: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    """Let a held one go, or try a failed one again now."""
    outbox = centre.outbox
    return recorded(centre.desk.do(who.name, lambda _: outbox.send(delivery)))


@router.post("/{delivery}/drop")
def drop_delivery(delivery: EntryId, centre: TheCentre, who: Dispatcher) -> Recorded:
    outbox, by_supervisor = centre.outbox, who.role == Role.SUPERVISOR
    return recorded(centre.desk.do(who.name, lambda _: outbox.drop(delivery, by_supervisor)))
