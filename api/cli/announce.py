import json
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option, echo

from api.cli.options import AsJson, ProfileName, VoiceFile
from grammar.errors import GrammarError

if TYPE_CHECKING:
    from grammar.announcements.formats import Formats


def run(
    profile: ProfileName,
    kind: Annotated[str | None, Argument(help="Leave it out to list the kinds and fields.")] = None,
    data: Annotated[str, Option(metavar="JSON", help="The fields, as a JSON object.")] = "{}",
    output: Annotated[Path | None, Option("-o", "--output", help="Write it as a WAV file.")] = None,
    voice: VoiceFile = None,
    as_json: AsJson = False,
) -> None:
    """Word an announcement as the county's manual prescribes, and speak it to a file."""
    from grammar.announcements.formats import Formats
    from grammar.announcements.moments import Present
    from grammar.announcements.speech.speaker import Speaker
    from grammar.profile import load_profile

    county = load_profile(profile)
    formats = Formats(county)
    if kind is None:
        _list_kinds(formats, as_json)
        return
    script = formats.exchange(kind, formats.pin(_fields(data), Present(datetime.now(UTC).date())))
    spoken = Speaker(county).spoken(script)
    if output:
        from assistant.announcements.synthesiser import synthesiser_for

        output.write_bytes(synthesiser_for(voice).record(spoken.steps).to_wav())
    for warning in script.warnings:
        echo(warning, err=True)
    result = {"kind": script.kind, "text": " ".join(script.lines), "spoken": " ".join(spoken.lines)}
    echo(json.dumps(result) if as_json else script.text)


def _fields(data: str) -> dict[str, Any]:
    try:
        fields = json.loads(data.removeprefix("\ufeff"))
    except (ValueError, RecursionError) as error:
        raise GrammarError(f"--data is not JSON: {error}") from None
    if not isinstance(fields, dict):
        raise GrammarError('--data must be a JSON object, such as {"unit": "Engine 22"}')
    return fields


def _list_kinds(formats: "Formats", as_json: bool) -> None:
    for kind in formats.offered():
        form = formats.form(kind)
        if as_json:
            echo(json.dumps({"kind": kind, "fields": [field.model_dump() for field in form]}))
        else:
            names = [field.name if field.required else f"[{field.name}]" for field in form]
            echo(f"{kind:<24}{' '.join(names)}")
