"""`watchdesk hear`: recordings in, transmissions and events out."""

import json
from pathlib import Path
from typing import Annotated

import typer

from api.cli import options


def run(
    files: Annotated[list[Path], typer.Argument(help="Recordings, in any common format.")],
    profile: options.ProfileName,
    roster: options.RosterFile = None,
    active: options.ActiveFile = None,
    as_json: options.AsJson = False,
    model: options.ModelName = None,
    adapter: options.AdapterFile = None,
    device: options.DeviceName = "cpu",
) -> None:
    """Transcribe recordings and show what each transmission means. Stores nothing."""
    from asr.recogniser import Recogniser
    from assistant.hearing.recordings import Heard, hear_recordings
    from grammar.interpreter import Interpreter
    from grammar.profile import load_profile
    from grammar.roster import load_active, load_roster

    interpreter = Interpreter(load_profile(profile), load_roster(roster) if roster else None)
    on_calls = frozenset(load_active(active) if active else ())
    for item in hear_recordings(files, Recogniser(model, adapter, device), interpreter, on_calls):
        if isinstance(item, Heard):
            events = [event.model_dump(mode="json") for event in item.events]
            print(json.dumps({**vars(item), "file": str(item.file), "events": events}))
