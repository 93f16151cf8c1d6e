"""Which settings a supervisor may see and change from a browser.

What could run a program, reach the database or lock people out stays with whoever has the file.
"""

import re
from collections.abc import Iterator
from typing import Any

from assistant.errors import DeskError, NotAllowedError
from assistant.settings import Settings
from assistant.setup.document import Changes
from grammar.profile import built_in_profiles

HIDDEN = "**********"
"""How Pydantic shows a secret. Sent back, it leaves the secret as it is."""
PLACE, ANY_NAME = "#", "*"
MOST_SECTIONS = 200
SERIAL_PORT = re.compile(r"COM\d{1,3}|/dev/(tty|cu\.|serial/)[\w:./-]+", re.IGNORECASE)

_FEED = "silence_seconds trust_radio_ids"
_KEYS = {
    "": "profile time_zone suggest_only",
    "server": "public_url",
    "radio.sound_cards.#": f"device channels {_FEED}",
    "radio.streams.#": f"channel url {_FEED}",
    "radio.simplestreams.#": f"port host senders channel send_tgid rate {_FEED}",
    "radio.folders.#": f"path channel {_FEED}",
    "air": "device key_up_seconds key_port key_line channels clear_seconds",
    "notify": "escalate_after_seconds",
    "notify.ntfy.#": "name url topic token escalation_only",
    "notify.webhook.#": "name url secret escalation_only",
    "cad": "hold_updates",
    "cad.webhook": "url secret",
    "cad.resgrid": "url username password read_calls",
    "cad.pages": "folder",
    "cad.pages.mailbox": "host port security username password folder senders",
    "cad.pages.smtp": "host port networks senders",
    "local.tones.*": "*",
    "local.hospitals": "*",
    "local.cad_prefixes": "*",
    "local.cad_commands": "*",
}
_REMOVABLE = {"webhook", "resgrid", "mailbox", "smtp", PLACE}
_ADDRESSES = {"url", "host", "port", "security"}
_SENT_THERE = ("password", "token", "topic")

Tree = dict[str, Any]


def _tree() -> Tree:
    root: Tree = {}
    for section, keys in _KEYS.items():
        holder = root
        for step in filter(None, section.split(".")):
            holder = holder.setdefault(step, {})
        holder.update(dict.fromkeys(keys.split()))
    return root


_EDITABLE = _tree()


def shown(settings: Settings) -> dict[str, Any]:
    return dict(_shown(settings.model_dump(mode="json"), _EDITABLE))


def allowed(changes: dict[str, Any], settings: Settings) -> Changes:
    """`changes` as `document.edited` takes them, if a browser may make them all."""
    checked = _checked(changes, _EDITABLE, shown(settings), "")
    if "profile" in checked and checked["profile"] not in built_in_profiles():
        raise DeskError(f"profile: choose one of {', '.join(built_in_profiles())}")
    port = checked.get("air", {}).get("key_port")
    if port is not None and (not SERIAL_PORT.fullmatch(str(port)) or ".." in port):
        raise DeskError("air.key_port: expected a serial port, such as COM3 or /dev/ttyUSB0")
    if "hold_updates" in checked.get("cad", {}):
        checked["cad"]["suggest_only"] = None  # its old name
    return checked


def keys_in(table: dict[Any, Any], within: str = "") -> Iterator[str]:
    """Each key that holds a value, as "air.device"."""
    for key, value in table.items():
        if isinstance(value, dict):
            yield from keys_in(value, f"{within}{key}.")
        else:
            yield f"{within}{key}"


def _shown(value: Any, tree: Tree | None) -> Any:
    if tree is None or value is None or ANY_NAME in tree:
        return value
    if PLACE in tree:
        return [_shown(item, tree[PLACE]) for item in value]
    return {key: _shown(value[key], inner) for key, inner in tree.items()}


def _checked(changes: Any, tree: Tree, now: Any, within: str) -> Changes:
    if not isinstance(changes, dict):
        raise DeskError(f"{within.rstrip('.')}: expected an object of changes")
    now = dict(enumerate(now)) if isinstance(now, list) else now or {}
    checked: Changes = {}
    for name, change in changes.items():
        is_place = PLACE in tree and re.fullmatch("[0-9]{1,3}", name) and int(name) < MOST_SECTIONS
        rule = PLACE if is_place else ANY_NAME if ANY_NAME in tree else name
        if rule not in tree or name == PLACE:
            raise NotAllowedError(f"{within}{name} cannot be changed here, only in the file")
        key = int(name) if is_place else name
        if tree[rule] is None:
            if not _is_plain(change):
                raise DeskError(f"{within}{name}: expected a value or a list of values")
            checked |= {} if change == HIDDEN else {key: change}
        elif change is None and rule in _REMOVABLE:
            checked[key] = None
        else:
            checked[key] = _checked(change, tree[rule], now.get(key), f"{within}{name}.")
    _keep_secrets_at_home(checked, now, within)
    return checked


def _is_plain(value: Any) -> bool:
    """Not a section, which could be `from_file` and so read any file on the server."""
    items = value if isinstance(value, list) else [value or ""]
    return all(isinstance(item, str | int | float) for item in items) and value != {}


def _keep_secrets_at_home(changes: Changes, now: dict[Any, Any], within: str) -> None:
    """Or a secret could be read by having it sent to another server."""
    if any(changes[key] != now.get(key) for key in _ADDRESSES & changes.keys()):
        for secret in _SENT_THERE:
            if now.get(secret) == HIDDEN and secret not in changes:
                raise DeskError(f"{within}{secret}: enter it again, since the address has changed")
