"""`watchdesk user`."""

import sys
from typing import Annotated

from typer import Argument, Option, prompt

from api.cli.options import DataFolder
from api.cli.running import ConfigFile
from assistant.access.identity import Role
from assistant.errors import DeskError


def run(
    data: DataFolder,
    name: Annotated[str | None, Argument(help="Leave it out to list the users.")] = None,
    role: Annotated[Role | None, Option(help="Add the user, as dispatcher or supervisor.")] = None,
    number: Annotated[str | None, Option(help="The number that signs announcements.")] = None,
    remove: Annotated[bool, Option("--remove", help="Remove the user.")] = False,
    config: ConfigFile = None,
) -> None:
    """Add a user; with NAME alone, set a new password. It is asked for, or read from a pipe."""
    from assistant.access.accounts import Accounts
    from assistant.desk.desk import system_clock
    from assistant.log.database import open_database
    from assistant.settings.file import database_url

    if number and not role:
        raise DeskError("--number goes with --role, when the user is added")
    accounts = Accounts(open_database(data, database_url(data, config)), system_clock)
    if name is None:
        if role or remove:
            raise DeskError("give the user's name")
        for user in accounts.users():
            print(f"{user.role:10}  {user.name}")
    elif remove:
        accounts.remove_user(name)
        print(f"Removed {name}.")
    elif role:
        print(f"Added {accounts.add_user(name, role, _password(), number).name} as a {role}.")
    else:
        accounts.set_password(name, _password())
        print(f"Set a new password for {name}.")


def _password() -> str:
    if sys.stdin.isatty():
        return str(prompt("Password", hide_input=True, confirmation_prompt=True))
    return sys.stdin.readline().rstrip("\r\n")
