"""`watchdesk doctor`."""

import json
from collections.abc import Iterator
from typing import TYPE_CHECKING

from typer import Exit

from api.cli.options import AsJson, DataFolder, RosterFile
from api.cli.running import ConfigFile, ProfileOverride

if TYPE_CHECKING:
    from assistant.settings import Settings


def run(
    data: DataFolder,
    profile: ProfileOverride = None,
    roster: RosterFile = None,
    config: ConfigFile = None,
    as_json: AsJson = False,
) -> None:
    """Check the models, devices, feeds, database and CAD, and list what is still to be set up.

    Airs nothing and sends nothing.
    """
    from assistant.settings.file import load_settings
    from assistant.upkeep.doctor import examine, missing

    settings = load_settings(data, config, profile=profile, roster=roster)
    healthy = True
    for subject, fault in examine(settings, {"Port": _port}):
        healthy = healthy and not fault
        line = f"FAULT  {subject}: {fault}" if fault else f"ok     {subject}"
        print(json.dumps({"check": subject, "fault": fault}) if as_json else line, flush=True)
    gaps = missing(settings)
    for gap in gaps:
        fields = {"check": gap.subject, "fault": None, "missing": gap.cost}
        print(json.dumps(fields) if as_json else f"TO DO  {gap.subject}: missing, so {gap.cost}")
    if gaps and not as_json:
        print("A supervisor can add what is missing in the browser, at /settings.")
    raise Exit(0 if healthy else 1)


def _port(settings: "Settings") -> Iterator[tuple[str, None]]:
    from api.http.server import claim_port
    from assistant.log.lock import is_in_use

    if is_in_use(settings.data):
        yield "The server is running", None
    else:
        claim_port(settings.server).close()
        yield f"Port {settings.server.port} is free", None
