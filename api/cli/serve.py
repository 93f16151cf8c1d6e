"""`watchdesk serve`."""

import gc
import sys
from typing import Annotated

from typer import Option

from api.cli.options import AdapterFile, DataFolder, ModelName, RosterFile, StreetsFile, VoiceFile
from api.cli.running import (
    ConfigFile,
    DeviceOverride,
    ProfileOverride,
    exit_on_signals,
    start_logging,
    stop_on_signals,
)


def run(
    data: DataFolder,
    profile: ProfileOverride = None,
    roster: RosterFile = None,
    streets: StreetsFile = None,
    config: ConfigFile = None,
    host: Annotated[str | None, Option(help="The address to listen on.")] = None,
    port: Annotated[int | None, Option(min=0, max=65535, help="The port to listen on.")] = None,
    suggest_only: Annotated[
        bool, Option("--suggest-only", help="Post nothing without a dispatcher.")
    ] = False,
    model: ModelName = None,
    adapter: AdapterFile = None,
    device: DeviceOverride = None,
    voice: VoiceFile = None,
) -> None:
    """Run the service and its console, on 127.0.0.1:8420. Options override the settings file."""
    exit_on_signals()
    from api.http.server import claim_port, serving
    from assistant.assembly import open_centre
    from assistant.errors import DeskError
    from assistant.settings.file import load_settings

    settings = load_settings(
        data,
        config,
        profile=profile,
        roster=roster,
        streets=streets,
        suggest_only=suggest_only or None,
        server={"host": host, "port": port},
        recognition={"model": model, "adapter": adapter, "device": device},
        air={"voice": voice},
    )
    start_logging(settings=settings)
    with claim_port(settings.server) as claimed, open_centre(settings) as centre:
        gc.freeze()  # or each full collection walks the grammar, and stalls every thread
        stop = stop_on_signals()
        with serving(centre, claimed) as url:
            print(f"Watchdesk is listening on {url}", file=sys.stderr)
            if not centre.accounts.users():
                hint = f"watchdesk user NAME --role supervisor --data {data}"
                print(f"Nobody can sign in yet. Add a user: {hint}", file=sys.stderr)
            while not stop.wait(0.2):
                if centre.desk.superseded:
                    raise DeskError("another server has taken over this centre's log")
    print("Watchdesk has stopped.", file=sys.stderr)
