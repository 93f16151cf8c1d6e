"""The settings that the manual gives for trunk-recorder."""

import json
import re
from pathlib import Path

DOCS = Path(__file__).parents[3] / "docs"


def test_the_simplestream_example_has_the_keys_without_which_trunk_recorder_will_not_start():
    text = "\n".join(page.read_text(encoding="utf-8") for page in DOCS.rglob("*.md"))
    blocks = re.findall(r"```json\n(.*?)```", text, re.DOTALL)
    examples = [json.loads(f"{{{block}}}") for block in blocks if "libsimplestream" in block]
    assert examples
    for example in examples:
        [stream] = example["plugins"][0]["streams"]
        assert example["audioStreaming"] is True
        assert (type(stream["address"]), type(stream["port"])) == (str, int)
        assert (stream["useTCP"], stream["sendJSON"]) == (False, True)
