"""Who may approve each kind of announcement."""

from assistant.access.identity import Role
from assistant.errors import NotAllowedError
from grammar.announcements.formats import Formats


def check_approver(formats: Formats, kind: str, role: Role) -> None:
    spec = formats.kind(kind)
    if spec.approver == "supervisor" and role != Role.SUPERVISOR:
        raise NotAllowedError(f"{spec.title} needs a supervisor's approval")
