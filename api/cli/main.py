"""The entry point: finds the subcommand, and turns known faults into one line."""

import importlib
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from asr.errors import AsrError
from assistant.errors import DeskError
from grammar.errors import GrammarError
from tts.errors import TtsError

COMMANDS = {
    "Try it": ["demo", "replay", "hear", "parse", "page", "announce"],
    "Run a center": ["init", "check", "doctor", "devices", "serve", "worker", "user", "token"],
    "Look after the data": ["backup", "restore", "move"],
    "Measure and train": ["eval", "adapt", "train"],
}


def _print_version(asked: bool) -> None:
    if asked:
        print(version("watchdesk"))
        raise typer.Exit


def _root(
    _: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """A voice assistant for fire and EMS dispatchers."""


def build_app(wanted: str | None = None) -> typer.Typer:
    """Import only the `wanted` subcommand when there is one, so that it starts quickly."""
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback()(_root)
    panels = {name: panel for panel, names in COMMANDS.items() for name in names}
    for name in [wanted] if wanted in panels else panels:
        module = importlib.import_module(f"api.cli.{name}")
        app.command(name, rich_help_panel=panels[name])(module.run)
    return app


def main() -> None:
    try:
        build_app(next(iter(sys.argv[1:]), None))()
    except (AsrError, DeskError, GrammarError, TtsError) as error:
        sys.exit(f"watchdesk: {error}")
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        sys.exit(f"watchdesk: {place}{error.strerror or error}")
