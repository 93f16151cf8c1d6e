"""`watchdesk user`."""

import sys
from typing import Annotated

from typer import Argument, Option, prompt

from api.cli.options import DataFolder
from api.cli.running import ConfigFile, noting_a_new_folder
from assistant.access.identity import Role
from assistant.errors import DeskError


def run(
    data: DataFolder,
    name: Annotated[str | None, Argument(help="Leave it out to list the users.")] = None,
    added: Annotated[str | None, Argument(hidden=True)] = None,  # as in `user add NAME`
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
    if added is not None and (name != "add" or remove):
        raise DeskError("give one name, in quotes if it has a space")
    if name == "add" and (role or added) and not (role and added):
        raise DeskError("to add a user: watchdesk user NAME --role dispatcher|supervisor")
    name = added or name
    with noting_a_new_folder(data):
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
