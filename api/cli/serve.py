"""`watchdesk serve`."""

import gc
import sys
from contextlib import ExitStack
from socket import socket
from typing import TYPE_CHECKING, Annotated

from typer import Option

from api.cli.options import AdapterFile, DataFolder, ModelName, RosterFile, StreetsFile, VoiceFile
from api.cli.running import (
    ConfigFile,
    DeviceOverride,
    ProfileOverride,
    exit_on_signals,
    noting_a_new_folder,
    start_logging,
    stop_on_signals,
)

if TYPE_CHECKING:
    from assistant.settings import ServerSettings, Settings
    from assistant.settings.file import SettingsSource


def run(
    data: DataFolder,
    profile: ProfileOverride = None,
    roster: RosterFile = None,
    streets: StreetsFile = None,
    config: ConfigFile = None,
    host: Annotated[str | None, Option(help="The address to listen on.")] = None,
    port: Annotated[int | None, Option(min=0, max=65535, help="The port to listen on.")] = None,
    suggest_only: Annotated[
        bool, Option("--suggest-only", help="Post nothing heard without a dispatcher.")
    ] = False,
    model: ModelName = None,
    adapter: AdapterFile = None,
    device: DeviceOverride = None,
    voice: VoiceFile = None,
) -> None:
    """Run the service and its console, on 127.0.0.1:8420. Options override the settings file.

    With an empty folder and no profile, it prints a link to the setup.
    """
    exit_on_signals()
    from api.http.server import claim_port
    from assistant.settings.file import SettingsSource
    from assistant.setup.founding import is_unfounded

    options = {
        "profile": profile,
        "roster": roster,
        "streets": streets,
        "suggest_only": suggest_only or None,
        "server": {"host": host, "port": port},
        "recognition": {"model": model, "adapter": adapter, "device": device},
        "air": {"voice": voice},
    }
    source = SettingsSource(data, config, options)
    is_new = is_unfounded(source)
    settings = source.load('profile = "generic"' if is_new else None)
    start_logging(settings=settings)
    with claim_port(settings.server) as claimed:
        founder = _set_up(source, settings.server, claimed) if is_new else None
        _serve(source, source.load() if is_new else settings, claimed, founder)
    print("Watchdesk has stopped.", file=sys.stderr)


def _set_up(source: "SettingsSource", server: "ServerSettings", claimed: socket) -> str:
    """Until the first supervisor has answered. Returns their name."""
    from api.http.first_run import FirstRun
    from api.http.server import serving_app

    first_run = FirstRun(source)
    with serving_app(first_run.app(), server, claimed.dup()) as url:
        print(
            f"There is no center in {source.data.absolute()} yet. To set one up, open this link."
            f" It works once.\n\n    {url}{first_run.link}\n\n"
            "If you meant a center that you already have, press Ctrl-C and check --data.",
            file=sys.stderr,
        )
        while not first_run.done.wait(0.2):
            pass
    return first_run.supervisor


def _serve(
    source: "SettingsSource", settings: "Settings", claimed: socket, founder: str | None
) -> None:
    """A new county or time zone closes the center and opens it again, on the same port."""
    from api.http.server import serving
    from assistant.access.identity import AccessChanged
    from assistant.assembly import open_centre
    from assistant.errors import DeskError
    from assistant.setup.editor import Editor

    recogniser = None
    while True:
        with ExitStack() as stack:
            with noting_a_new_folder(source.data):
                centre = stack.enter_context(open_centre(settings, recogniser, changeable=True))
            gc.freeze()  # or each full collection walks the grammar, and stalls every thread
            stop = stop_on_signals()
            if founder:
                founding = AccessChanged(change="set up the center", subject=founder)
                centre.desk.record(founding, actor=founder)
            editor = Editor(centre, source, lambda new: start_logging(settings=new))
            with serving(centre, claimed.dup(), editor) as url:
                print(f"Watchdesk is listening on {url}", file=sys.stderr)
                if not centre.accounts.users():
                    hint = f"watchdesk user NAME --role supervisor --data {source.data}"
                    print(f"Nobody can sign in yet. Add a user: {hint}", file=sys.stderr)
                while not stop.wait(0.2) and not editor.reopen_with:
                    if centre.desk.superseded:
                        raise DeskError("another server has taken over this center's log")
        if stop.is_set() or not editor.reopen_with:
            return
        exit_on_signals()
        gc.unfreeze()
        settings, founder = editor.reopen_with, None
        recogniser = None if centre.workforce else centre.recogniser
