"""What the county prescribes for an incident."""

from fastapi import APIRouter

from api.http.guards import Dispatcher, EntryId, TheCentre
from assistant.procedures.dispositions import Offered

router = APIRouter(prefix="/api/v1", tags=["incidents"])


@router.get("/incidents/{incident}/dispositions")
def list_dispositions(incident: EntryId, centre: TheCentre, _: Dispatcher) -> Offered:
    """What can close it, and which of them was given on the radio."""
    with centre.desk.locked():
        return centre.dispositions.offered(incident)
