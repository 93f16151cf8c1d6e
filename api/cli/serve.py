"""`watchdesk serve`."""

import sys
from typing import Annotated

from typer import Option

from api.cli.options import DataFolder, ProfileName, RosterFile
from api.cli.running import start_logging, stop_on_signals


def run(
    data: DataFolder,
    profile: ProfileName,
    roster: RosterFile = None,
    host: Annotated[str, Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, Option(min=0, max=65535, help="The port to listen on.")] = 8420,
) -> None:
    """Run the service and its console."""
    from api.http.server import claim_port, serving
    from assistant.assembly import open_centre
    from assistant.errors import DeskError
    from assistant.settings import ServerSettings, Settings

    start_logging()
    server = ServerSettings(host=host, port=port)
    settings = Settings(data=data, profile=profile, roster=roster, server=server)
    with claim_port(server) as claimed, open_centre(settings) as centre:
        stop = stop_on_signals()
        with serving(centre, claimed) as url:
            print(f"Watchdesk is listening on {url}", file=sys.stderr)
            if not centre.accounts.users():
                hint = f"watchdesk user NAME --role supervisor --data {settings.data}"
                print(f"Nobody can sign in yet. Add a user: {hint}", file=sys.stderr)
            while not stop.wait(0.2):
                if centre.desk.superseded:
                    raise DeskError("another server has taken over this centre's log")
