"""`watchdesk page`: one CAD page in, its call out."""

import sys
from typing import Annotated

import typer

from api.cli import options

BYTES_A_CHARACTER = 4


def run(
    profile: options.ProfileName,
    subject: Annotated[str, typer.Option(help="The subject that it came under.")] = "",
    as_json: options.AsJson = False,
) -> None:
    """Show what is read from the CAD page on standard input. Stores nothing."""
    from grammar.errors import GrammarError
    from grammar.pages import MAX_CHARACTERS, PageReader
    from grammar.profile import load_profile
    from grammar.textfile import decode_text

    reader = PageReader(load_profile(profile))
    if sys.stdin.isatty():
        print("Paste the page. Ctrl-D ends.", file=sys.stderr)
    data = sys.stdin.buffer.read(MAX_CHARACTERS * BYTES_A_CHARACTER + 1)
    if len(data) > MAX_CHARACTERS * BYTES_A_CHARACTER:
        raise GrammarError(f"the page is longer than {MAX_CHARACTERS:,} characters")
    page = reader.read(decode_text(data, "standard input"), subject)
    if as_json:
        print(page.model_dump_json())
    elif page.call:
        print(f"A call, in the layout {page.layout}")
        for name, value in page.call.model_dump(exclude_defaults=True).items():
            shown = ", ".join(value) if isinstance(value, tuple) else value or "no"
            print(f"  {name.replace('_', ' '):<15}{shown}")
    elif page.layout:
        print(f"Not a call: the profile knows it as {page.layout}.")
    else:
        print(f"No layout reads this page. The dispatcher would be shown:\n{page.text}")
