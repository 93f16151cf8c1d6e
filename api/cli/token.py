"""`watchdesk token`."""

from typing import Annotated

from typer import Option

from api.cli.options import DataFolder
from api.cli.running import ConfigFile, noting_a_new_folder
from assistant.access.identity import Role
from assistant.errors import DeskError


def run(
    data: DataFolder,
    role: Annotated[Role | None, Option(help="What the new token may do.")] = None,
    name: Annotated[str | None, Option(help="What the log calls its holder.")] = None,
    show: Annotated[bool, Option("--list", help="List the tokens instead.")] = False,
    revoke: Annotated[str | None, Option(metavar="ID", help="Revoke a token instead.")] = None,
    config: ConfigFile = None,
) -> None:
    """Print a new token, for a feed or a program. It is shown this once."""
    from assistant.access.accounts import Accounts
    from assistant.desk.desk import system_clock
    from assistant.log.database import open_database
    from assistant.settings.file import database_url

    if [role is not None, show, revoke is not None].count(True) != 1:
        raise DeskError("give one of --role feed|cad|dispatcher|supervisor, --list or --revoke ID")
    with noting_a_new_folder(data):
        accounts = Accounts(open_database(data, database_url(data, config)), system_clock)
    if role:
        print(accounts.issue(name or role, role))
    elif revoke is not None:
        accounts.revoke(revoke)
    else:
        for token in accounts.tokens():
            print(f"{token.id}  {token.role:10}  {token.created_at:%Y-%m-%d}  {token.name}")
