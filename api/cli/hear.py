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
    streets: options.StreetsFile = None,
    unit_tags: options.UnitTagsFile = None,
    as_json: options.AsJson = False,
    model: options.ModelName = None,
    adapter: options.AdapterFile = None,
    device: options.DeviceName = "cpu",
) -> None:
    """Transcribe recordings and show what each transmission means. Stores nothing."""
    from api.cli.hearing.progress import HearingProgress
    from api.cli.hearing.transcript import TranscriptTable
    from assistant.recordings.files import Transcribed, hear_recordings
    from assistant.recordings.listener import load_listener

    listener = load_listener(profile, roster, active, model, adapter, device, streets, unit_tags)
    table, failed = TranscriptTable(), False
    with HearingProgress(len(files)) as progress:
        for item in hear_recordings(files, listener):
            with progress.aside():
                if not isinstance(item, Transcribed):
                    if item.fault:
                        failed = True
                        typer.echo(f"watchdesk: {item.fault}", err=True)
                    elif not as_json:
                        table.end(item.file)
                elif not item.is_noise:
                    if as_json:
                        events = [event.model_dump(mode="json") for event in item.events]
                        line = {**vars(item), "file": str(item.file), "events": events}
                        print(json.dumps(line), flush=True)
                    else:
                        table.add(item)
            if isinstance(item, Transcribed):
                progress.reached(item.end)
            else:
                progress.next_file()
    if failed:
        raise typer.Exit(1)
