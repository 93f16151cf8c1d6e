"""`watchdesk token`."""

from typing import Annotated

from typer import Option

from api.cli.options import DataFolder
from assistant.access.identity import Role


def run(data: DataFolder, role: Annotated[Role, Option(help="What the token may do.")]) -> None:
    """Print a new token."""
    from assistant.access.accounts import Accounts
    from assistant.desk.desk import system_clock
    from assistant.log.database import open_database

    print(Accounts(open_database(data), system_clock).issue(role, role))
