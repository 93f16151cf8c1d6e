"""The hospital diversion board."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import Field

from api.http.guards import Dispatcher, TheCentre
from api.http.shapes import Body, Recorded, recorded
from assistant.board.facts import Line
from assistant.hospitals.board import HospitalsView

router = APIRouter(prefix="/api/v1/hospitals", tags=["hospitals"])


class HospitalStatus(Body):
    hospital: Annotated[Line, Field(min_length=1)]
    status: Line
    note: Line = ""


@router.get("")
def list_hospitals(centre: TheCentre, _: Dispatcher) -> HospitalsView:
    with centre.desk.locked():
        return centre.hospitals.view()


@router.post("")
def set_hospital_status(body: HospitalStatus, centre: TheCentre, who: Dispatcher) -> Recorded:
    """To give the status that it already has is to renew it."""
    hospitals = centre.hospitals
    return recorded(
        centre.desk.do(who.name, lambda _: hospitals.set(body.hospital, body.status, body.note))
    )
