"""Options that several subcommands share."""

from pathlib import Path
from typing import Annotated

from typer import Option

PROFILE_HELP = "bucks, delaware, centre, berks, generic, or a profile's folder."

ProfileName = Annotated[str, Option("--profile", metavar="PROFILE", help=PROFILE_HELP)]
RosterFile = Annotated[Path | None, Option("--roster", help="The agency's units, as CSV or XLSX.")]
ActiveFile = Annotated[Path | None, Option("--active", help="The units on calls, one a line.")]
AsJson = Annotated[bool, Option("--json", help="Print JSON Lines and nothing else.")]
DataFolder = Annotated[Path, Option("--data", metavar="DIR", help="The center's data folder.")]
ModelName = Annotated[
    str | None, Option("--model", help="Another faster-whisper model: a hub name or a folder.")
]
AdapterFile = Annotated[Path | None, Option("--adapter", help="An adapter made by `adapt`.")]
DeviceName = Annotated[str, Option("--device", help="Where recognition runs: cpu or cuda.")]
VoiceFile = Annotated[Path | None, Option("--voice", help="Another Piper voice's .onnx file.")]
UnitTagsFile = Annotated[
    Path | None, Option("--unit-tags", help="The recorder's list of radio IDs and their names.")
]
StreetsFile = Annotated[
    Path | None, Option("--streets", help="The county's streets: one a line, or a CSV.")
]
