from pathlib import Path

import pytest

from assistant.errors import DeskError
from assistant.settings.file import database_url, load_settings

CLEAN = """profile = "bucks"
roster = "Peña.csv"
time_zone = "America/New_York"

[server]
port = 9000

[[notify.ntfy]]
url = "https://ntfy.example"
topic = "chiefs"
escalation_only = true
"""


@pytest.fixture
def load(tmp_path):
    def load(content, **options):
        raw = content if isinstance(content, bytes) else content.encode()
        (tmp_path / "watchdesk.toml").write_bytes(raw)
        return load_settings(tmp_path, **options)

    return load


def test_no_file_is_needed(tmp_path):
    settings = load_settings(tmp_path / "new", profile="bucks", server={"port": None})
    assert (settings.profile, settings.server.port) == ("bucks", 8420)
    assert database_url(tmp_path / "new") is None


def test_options_override_the_file_and_leave_the_rest(load):
    settings = load(CLEAN.replace("port", 'host = "::1"\nPort'), server={"port": 1, "host": None})
    assert (settings.server.port, settings.server.host) == (1, "::1")


def test_paths_start_at_the_file_and_options_at_the_working_folder(tmp_path, monkeypatch):
    (tmp_path / "etc" / "county").mkdir(parents=True)
    text = 'profile = "county"\nroster = "a.csv"\n[air]\nvoice = "~/v.onnx"'
    (tmp_path / "etc" / "w.toml").write_text(text)
    monkeypatch.chdir(tmp_path)
    settings = load_settings(Path("data"), Path("etc/w.toml"), recognition={"adapter": Path("b")})
    assert settings.profile == str(tmp_path / "etc" / "county")
    assert settings.roster == tmp_path / "etc" / "a.csv"
    assert settings.air.voice == Path.home() / "v.onnx"
    assert (settings.data, settings.recognition.adapter) == (tmp_path / "data", tmp_path / "b")


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("\n", "\r\n").encode("utf-16"),
        CLEAN.replace("\n", "\r").encode("cp1252"),
        CLEAN.replace(" = ", "\xa0=\xa0"),
        CLEAN.replace("time_zone", "Time-Zone").replace("[server]\nport", "[Server]\nPORT"),
        CLEAN.replace("ntfy]]\nurl", "NTFY]]\nURL").replace("escalation_", "escalation-"),
        CLEAN.replace("9000", '"9000"').replace("true", '"yes"'),
    ],
)
def test_a_file_as_people_save_it_reads_like_a_clean_one(load, saved):
    assert load(saved) == load(CLEAN)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("[server]\nprot = 1", ": server.prot: not a known setting; did you mean port?"),
        ("[server]\nroster = 'a'", ": server.roster: not a known setting; put it above every"),
        ("tls_key = 'a'", ": tls_key: not a known setting; it belongs under [server]"),
        (
            "[radio]\ndevice = 'USB'",
            ": radio.device: not a known setting; it belongs under [[radio.sound_cards]]",
        ),
        (
            "device = 'USB'",
            ": device: not a known setting; it belongs under [recognition] or"
            " [[radio.sound_cards]] or [air]",
        ),
        ("[cad]\nsuggest_only = true\nhold_updates = true", ": cad: suggest_only is the old name"),
        ("[server]\nport = 70000", ": server.port: should be less than or equal to 65535"),
        ("[server]\nport = 1\nPort = 2", ": server.Port: is given twice"),
        ("[server]\nport = 1\nport = 2", ":3: this name is given twice"),
        ("[server]\ntls_key = 'k'", ": server: tls_key needs tls_certificate"),
        ("server = 1", ": server: expected a section"),
        ("time_zone = 'Eastern'", ": time_zone: not a time zone"),
        ("roster = ''", ": roster: give a path"),
        ('roster = "C:\\radio\\new.csv"', ": roster: put a path with backslashes in 'single"),
        ('roster = "C:\\Users\\a.csv"', ":1: not valid TOML: put a path with backslashes"),
        ("\nroster = \u201ca.csv\u201d", ":2: not valid TOML: use straight quotes"),
        ("roster = a.csv", ":1: not valid TOML: put text in quotes"),
        ("suggest_only = True", ":1: not valid TOML: write true or false"),
        ("[notify.ntfy]\nurl = 'a'", ": notify.ntfy: expected a list"),
        ("[[notify.ntfy]]\nurl = 'https://ntfy.example'", ": notify.ntfy[1].topic: is missing"),
        ("[air]\ndevice = [1]", ": air.device: should be"),
        ("[cluster]\nnats = 'broker'", ": cluster.nats: must look like nats://"),
        ("[cluster]\nnats = 'nats://a:hush@b'", ": cluster.nats: give credentials as"),
        ("[cluster]\nnats_token = hush", ":2: not valid TOML: put text in quotes"),
        ("[cluster]\nnats_token = {from_env = 'UNSET_HERE'}", ": cluster.nats_token: the environ"),
        ("data = 'a'", ": data: give the data folder with --data"),
        pytest.param("a = " + "[" * 5000 + "]" * 5000, ": past the limit of 10", id="deep"),
        pytest.param("#" * 300_000, ": larger than the limit", id="large"),
    ],
)
def test_a_fault_names_the_file_the_key_and_the_cause(load, tmp_path, text, fault):
    with pytest.raises(DeskError) as caught:
        load(text, profile="bucks")
    assert str(caught.value).startswith(f"{tmp_path / 'watchdesk.toml'}{fault}")
    assert "hush" not in str(caught.value)


@pytest.mark.parametrize("key", ["hold_updates", "suggest_only", "Suggest-Only"])
def test_cad_updates_are_held_or_not_by_either_name(load, key):
    settings = load(f"suggest_only = true\n[cad]\n{key} = false", profile="bucks")
    assert (settings.suggest_only, settings.cad.hold_updates) == (True, False)


def test_secrets_may_come_from_the_environment_or_a_file(load, tmp_path, monkeypatch):
    monkeypatch.setenv("DB", "postgresql://a:first@db/centre")
    (tmp_path / "token.txt").write_text("second\r\n", "utf-8-sig")
    text = "[cluster]\ndatabase = {from_env = 'DB'}\nnats_token = {from_file = 'token.txt'}"
    cluster = load(text, profile="bucks").cluster
    assert cluster.database == "postgresql://a:first@db/centre"
    assert cluster.nats_token.get_secret_value() == "second"
    assert "first" not in repr(cluster)


def test_finding_the_database_needs_no_other_secret(tmp_path):
    (tmp_path / "watchdesk.toml").write_text(
        "cad.webhook.secret = {from_env = 'UNSET_HERE'}\n"
        "[cluster]\ndatabase = 'postgresql://db/c'\nnats_token = {from_env = 'UNSET_HERE'}"
    )
    assert database_url(tmp_path) == "postgresql://db/c"


def test_a_file_that_notepad_renamed_is_not_passed_over(tmp_path):
    (tmp_path / "watchdesk.toml.txt").write_text(CLEAN)
    with pytest.raises(DeskError, match=r"rename it to watchdesk\.toml"):
        load_settings(tmp_path, profile="bucks")


def test_a_missing_county_or_named_file_is_a_fault(tmp_path):
    with pytest.raises(DeskError, match="give --profile"):
        load_settings(tmp_path)
    with pytest.raises(DeskError, match=r"other\.toml: No such file"):
        load_settings(tmp_path, tmp_path / "other.toml", profile="bucks")
