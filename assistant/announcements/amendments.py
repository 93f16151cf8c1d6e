"""What is typed into a dispatch about its call belongs on the board, so that the two agree."""

from pydantic import ValidationError

from assistant.announcements.facts import Fields
from assistant.board.facts import IncidentDetails, IncidentEdited
from assistant.board.model import Incident
from assistant.errors import DeskError

ON_THE_BOARD = {
    "type": "call_type",
    "address": "address",
    "box": "box",
    "cross_streets": "cross_streets",
    "municipality": "municipality",
}
"""A draft's fields, and the incident's details that they are filled from."""


def amended(incident: Incident, changed: Fields) -> list[IncidentEdited]:
    changes = {ON_THE_BOARD[name]: changed[name] or "" for name in changed.keys() & ON_THE_BOARD}
    if isinstance(streets := changes.get("cross_streets"), str):
        changes["cross_streets"] = [street for street in streets.split(",") if street.strip()]
    try:
        details = IncidentDetails.model_validate(incident.details.model_dump() | changes)
    except ValidationError as error:
        fault = error.errors()[0]
        raise DeskError(f"{fault['loc'][0]}: {fault['msg']}") from None
    return [IncidentEdited(incident=incident.id, details=details)] if changes else []
