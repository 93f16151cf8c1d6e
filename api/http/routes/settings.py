"""The settings, for supervisors. The file stays their one source."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, JsonValue

from api.http.counties import County, counties
from api.http.guards import Supervisor, TheCentre
from api.http.shapes import Body, Page, file_of
from api.http.uploaded_tables import as_file
from asr.audio import SAMPLE_RATE
from asr.errors import AsrError
from asr.feeds.capture import Device, list_devices
from assistant.centre import Centre
from assistant.errors import ConflictError
from assistant.links import checks as links
from assistant.links.outbox.facts import Purpose
from assistant.settings.links import CadSettings, NotifySettings
from assistant.setup import editable
from assistant.setup.editor import Editor
from assistant.setup.lists import LISTS, ListKind, Shown
from assistant.upkeep.gaps import Gap, gaps_in
from grammar.announcements.paging import Hertz
from grammar.callsigns.scheme import Scheme
from grammar.errors import GrammarError
from grammar.procedures.hospitals import hospitals_of
from tts.tones import sequence

router = APIRouter(prefix="/api/v1/settings", tags=["settings"])

ROWS_SHOWN = 500
NOTES_SHOWN = 30
LONGEST_NOTE = 400


class ListName(StrEnum):
    ROSTER = "roster"
    STREETS = "streets"
    RUN_CARDS = "run-cards"
    TALKGROUPS = "talkgroups"
    UNIT_TAGS = "unit-tags"


class InForce(BaseModel):
    """The county's profile and the center's own additions together."""

    tones: dict[str, dict[str, list[float]]]
    hospitals: list[str]
    unit_types: list[str]
    cad_prefixes: dict[str, str]
    cad_commands: dict[str, str]


class SettingsView(BaseModel):
    version: str
    file: str
    values: dict[str, JsonValue]
    """Those that can be changed here, nested as in the file. A secret is ten asterisks."""
    fixed: list[str]
    """The keys that the command line overrides."""
    fault: str | None
    """Why the file, as edited by hand, cannot be used."""
    unapplied: list[str]
    """Edited by hand, and taken up by a reload or by the next change."""
    awaiting_restart: list[str]
    reopening: bool
    keyed_by_command: bool
    gaps: list[Gap]
    counties: list[County]
    in_force: InForce


class Change(Body):
    version: str
    changes: dict[str, JsonValue]
    """Nested as `values`, with only what changes. Null removes, and a key of digits is a place in
    a list of feeds or links: one past its end adds."""


class ListView(BaseModel):
    count: int
    columns: tuple[str, ...]
    rows: list[tuple[str, ...]]
    """The first 500."""
    notes: list[str]


class Devices(BaseModel):
    items: list[Device]
    fault: str | None = None


class Finding(BaseModel):
    check: str
    fault: str | None


def editor_of(request: Request, _: Supervisor) -> Editor:
    editor: Editor | None = request.app.state.editor
    if editor is None:
        raise ConflictError("only a center that `watchdesk serve` runs has settings to change")
    return editor


TheEditor = Annotated[Editor, Depends(editor_of)]


@router.get("")
def show_settings(centre: TheCentre, editor: TheEditor) -> SettingsView:
    standing, has_roster = editor.standing(), centre.roster_book.roster is not None
    return SettingsView(
        version=standing.version,
        file=str(editor.source.path.absolute()),
        values=editable.shown(standing.settings),
        fixed=editor.fixed,
        fault=standing.fault,
        unapplied=standing.unapplied,
        awaiting_restart=standing.awaiting_restart,
        reopening=editor.reopen_with is not None,
        keyed_by_command=bool(standing.settings.air.key_command),
        gaps=gaps_in(centre.settings, centre.profile, has_roster, centre.accounts.tokens()),
        counties=counties(),
        in_force=_in_force(centre),
    )


@router.patch("")
def change_settings(
    body: Change, centre: TheCentre, editor: TheEditor, who: Supervisor
) -> SettingsView:
    """Written to the file, logged, and in force at once. A fault changes nothing."""
    editor.change(who.name, body.version, body.changes)
    return show_settings(centre, editor)


@router.post("/reload")
def reload_settings(centre: TheCentre, editor: TheEditor, who: Supervisor) -> SettingsView:
    """Take up what was edited by hand."""
    editor.reload(who.name)
    return show_settings(centre, editor)


@router.get("/lists/{name}")
def show_list(name: ListName, centre: TheCentre, _: TheEditor) -> ListView:
    return _list_view(LISTS[name], Shown(LISTS[name].in_force(centre)))


@router.put("/lists/{name}")
async def upload_list(
    name: ListName,
    request: Request,
    centre: TheCentre,
    editor: TheEditor,
    who: Supervisor,
    preview: bool = False,
) -> ListView:
    """The body is a CSV or XLSX file. With `preview` it is only read and shown back."""
    kind, content = LISTS[name], await request.body()
    shown = await run_in_threadpool(_read, centre, kind, content)
    if not preview:
        await run_in_threadpool(editor.replace_list, who.name, kind, content)
    return _list_view(kind, shown)


@router.delete("/lists/{name}", status_code=204)
def remove_list(name: ListName, editor: TheEditor, who: Supervisor) -> None:
    editor.replace_list(who.name, LISTS[name], None)


@router.get("/devices")
def show_devices(_: TheEditor) -> Devices:
    """The server's sound devices."""
    try:
        return Devices(items=list_devices())
    except AsrError as error:
        return Devices(items=[], fault=str(error))


@router.post("/checks/{purpose}")
def check_links(purpose: Purpose, centre: TheCentre, _: TheEditor) -> Page[Finding]:
    """Try each link to CAD, or to supervisors, as `watchdesk doctor` does. Nothing is sent."""
    others = {"notify": NotifySettings()} if purpose == "cad" else {"cad": CadSettings()}
    found = links.check(centre.settings.model_copy(update=others))
    return Page(items=[Finding(check=check, fault=fault) for check, fault in found])


@router.get("/tone", response_class=Response, responses=file_of("audio/wav"))
def sound_tones(
    centre: TheCentre, _: TheEditor, first: Hertz, second: Hertz | None = None
) -> Response:
    """A station's tones as they would be aired."""
    page = centre.formats.paging.page("sample", [first, second] if second else [first])
    return Response(sequence(page.tones, SAMPLE_RATE).to_wav(), media_type="audio/wav")


def _in_force(centre: Centre) -> InForce:
    plain = [rule for rule in centre.cad_commands.statuses if not rule.after]
    return InForce(
        tones=centre.formats.paging.pagers,
        hospitals=list(dict.fromkeys(hospitals_of(centre.profile))),
        unit_types=list(centre.profile.section("callsigns", Scheme).types),
        cad_prefixes=centre.cad_commands.prefixes,
        cad_commands={status: rule.command for rule in plain[::-1] for status in rule.statuses},
    )


def _read(centre: Centre, kind: ListKind, content: bytes) -> Shown:
    with as_file(content) as file:
        try:
            shown = kind.read(centre, file)
        except GrammarError as error:
            raise GrammarError(_without(file, str(error))) from None
    return Shown(shown.rows, tuple(_without(file, note) for note in shown.notes))


def _without(file: Path, message: str) -> str:
    """The person knows which file they chose, and not where the server put it."""
    return message.replace(f"{file}: ", "").replace(f"{file}:", "Row ").replace(str(file), "File")


def _list_view(kind: ListKind, shown: Shown) -> ListView:
    notes = [
        note if len(note) <= LONGEST_NOTE else f"{note[:LONGEST_NOTE]}…" for note in shown.notes
    ]
    if len(notes) > NOTES_SHOWN:
        notes[NOTES_SHOWN:] = [f"And {len(notes) - NOTES_SHOWN:,} more."]
    rows = shown.rows
    return ListView(count=len(rows), columns=kind.columns, rows=rows[:ROWS_SHOWN], notes=notes)
