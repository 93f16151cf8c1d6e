from typer.testing import CliRunner

from api.cli.main import build_app
from tests.support.radio_talk import ROSTER, write_files


def check(*arguments):
    return CliRunner().invoke(build_app("check"), ["check", *map(str, arguments)])


def test_a_sound_roster_passes_with_a_note_of_the_units_that_sound_alike():
    result = check("--profile", "bucks", "--roster", ROSTER)
    assert (result.exit_code, result.stderr) == (0, "")
    assert "note: Engine 3-1 and Engine 31 sound alike" in result.stdout


def test_each_skipped_row_is_reported(tmp_path):
    roster = tmp_path / "roster.csv"
    roster.write_text("unit,station\nEngine 31,31\n#Engine 32,32\n,33\n")
    (talkgroups := tmp_path / "talkgroups.csv").write_text("Decimal,Alpha Tag,Mode\n1,Tac\n2,,A\n")
    result = check("--profile", "generic", "--roster", roster, "--talkgroups", talkgroups)
    assert f"note: {talkgroups}:3: skipped '2, A': it has no name" in result.stdout
    assert f"note: {roster}:3: skipped '#Engine 32, 32': it begins with #" in result.stdout
    assert f"note: {roster}:4: skipped '33': it names no unit" in result.stdout


def test_every_fault_is_given_with_its_file_and_line(tmp_path):
    header = "title: Pike\nextends: generic\n"
    folder = write_files(tmp_path / "pike", profile=header, statuses="\nstatus: {}\n")
    roster = tmp_path / "roster.csv"
    roster.write_text("unit,radio id\nE1,5001\nE2,5001\n")
    result = check("--profile", folder, "--roster", roster)
    assert result.exit_code == 1
    assert result.stderr.splitlines() == [
        f"{folder}/statuses.yaml:2: status: not a known setting",
        f"{roster}:3: radio 5001 already belongs to E1, on line 2",
    ]
