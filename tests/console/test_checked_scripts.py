import json
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_every_linted_script_is_type_checked_too():
    """tsc passes over a file without the mark, and says nothing."""
    pattern, *exempt = json.loads((ROOT / "biome.json").read_text())["files"]["includes"]
    linted = set(ROOT.glob(pattern)) - {ROOT / path.lstrip("!") for path in exempt}
    assert linted
    assert [path for path in linted if not path.read_text().startswith("// @ts-check\n")] == []
