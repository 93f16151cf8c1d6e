import pytest
from typer.testing import CliRunner

from api.cli.main import COMMANDS, build_app
from assistant.access.accounts import Accounts
from assistant.desk.desk import system_clock
from assistant.errors import DeskError
from assistant.log.database import open_database


@pytest.fixture
def watchdesk(tmp_path):
    def run(*arguments, typed=None):
        arguments = [*arguments, "--data", str(tmp_path / "new")]
        app = build_app(arguments[0])
        return CliRunner().invoke(app, arguments, typed, catch_exceptions=False).stdout

    return run


def accounts_in(tmp_path):
    return Accounts(open_database(tmp_path / "new"), system_clock)


def test_a_token_is_printed_alone_before_the_first_serve_and_can_be_revoked(watchdesk, tmp_path):
    (secret,) = watchdesk("token", "--role", "feed").splitlines()
    assert accounts_in(tmp_path).identify(secret).role == "feed"
    watchdesk("token", "--revoke", watchdesk("token", "--list").split()[0])
    assert accounts_in(tmp_path).identify(secret) is None


def test_a_new_password_ends_the_old_one_and_its_sessions(watchdesk, tmp_path):
    watchdesk("user", "pat", "--role", "supervisor", typed="the first phrase\n")
    accounts = accounts_in(tmp_path)
    session = accounts.sign_in("pat", "the first phrase")
    watchdesk("user", "pat", typed="the second phrase\r\n")
    assert (accounts.identify(session), accounts.sign_in("pat", "the first phrase")) == (None, None)
    assert accounts.sign_in("pat", "the second phrase")


def test_user_add_takes_the_name_after_it(watchdesk):
    watchdesk("user", "add", "pat", "--role", "dispatcher", typed="a long pass phrase\n")
    assert watchdesk("user").split() == ["dispatcher", "pat"]


def test_a_new_data_folder_is_never_made_in_silence(tmp_path):
    arguments = ["token", "--list", "--data", str(tmp_path / "mistyped")]
    first, second = (CliRunner().invoke(build_app("token"), arguments) for _ in range(2))
    assert f"Made a new data folder, {tmp_path / 'mistyped'}" in first.stderr
    assert first.stdout == second.output == ""


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["token"], "--role"),
        (["user", "add", "--role", "supervisor"], "watchdesk user NAME --role"),
        (["user", "pat", "lee", "--role", "dispatcher"], "give one name"),
        (["user", "pat", "--role", "dispatcher"], "10 to 200 characters"),
        (["user", "pat", "--role", "feed"], "a feed uses a token"),
        (["user", "Watchdesk", "--role", "dispatcher"], "keeps the name"),
        (["user", "nobody", "--remove"], "no user named nobody"),
    ],
)
def test_a_refusal_names_its_cause(watchdesk, arguments, cause):
    with pytest.raises(DeskError, match=cause):
        watchdesk(*arguments, typed="short\n")


def test_the_help_lists_every_command():
    shown = CliRunner().invoke(build_app(), ["--help"]).stdout
    assert all(name in shown for names in COMMANDS.values() for name in names)
