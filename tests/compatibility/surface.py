"""What a release offers to other programs, as names, each with the kind of thing that it is.

This module and `tour` also run against old releases, so they import little of Watchdesk.
"""

import re

from typer.main import get_command

from api.cli.main import build_app
from assistant.settings import Settings

REQUIRED, OPTIONAL, UNKNOWN = "required", "optional", ""
KINDS = {bool: "flag", int: "number", float: "number", str: "text", list: "list", dict: "object"}


class Surface(dict):
    def observe(self, name, value):
        """Each field of a JSON value. A null says nothing of its kind, and an ID is not a name."""
        self[name] = KINDS.get(type(value)) or self.get(name, UNKNOWN)
        if isinstance(value, dict):
            for key, inner in value.items():
                self.observe(f"{name}.{'ID' if key.isdecimal() else key}", inner)
        elif isinstance(value, list):
            for inner in value:
                self.observe(f"{name}[]", inner)

    def declare(self, name, schema, root, is_input, within=()):
        """Each field and each allowed word of a JSON Schema."""
        if (reference := schema.get("$ref")) and reference not in within:
            target = root
            for step in reference.split("/")[1:]:
                target = target[step]
            self.declare(name, target, root, is_input, (*within, reference))
        for word in [*schema.get("enum", ()), *filter(None, [schema.get("const")])]:
            self[f"{name} = {word}"] = UNKNOWN
        for side in schema.get("anyOf", ()):
            self.declare(name, side, root, is_input, within)
        for key, mark in (("items", "[]"), ("additionalProperties", ".ID")):
            if isinstance(schema.get(key), dict):
                self.declare(name + mark, schema[key], root, is_input, within)
        for key, inner in schema.get("properties", {}).items():
            need = REQUIRED if key in schema.get("required", ()) else OPTIONAL
            self.setdefault(f"{name}.{key}", need if is_input else UNKNOWN)
            self.declare(f"{name}.{key}", inner, root, is_input, within)

    def add_commands(self):
        for name, command in get_command(build_app()).commands.items():
            self[f"watchdesk {name}"] = UNKNOWN
            arguments = [each for each in command.params if each.param_type_name == "argument"]
            for each in command.params:
                flags = [*each.opts, *each.secondary_opts]
                for flag in [f"argument{arguments.index(each)}"] if each in arguments else flags:
                    self[f"watchdesk {name}.{flag}"] = REQUIRED if each.required else OPTIONAL

    def add_settings(self):
        schema = Settings.model_json_schema()
        self["watchdesk.toml"] = UNKNOWN
        self.declare("watchdesk.toml", schema, schema, is_input=True)

    def add_routes(self, document):
        for path, operations in document["paths"].items():
            for method, operation in operations.items():
                route = route_name(method, path)
                self[route] = self[f"{route} takes"] = UNKNOWN
                for each in operation.get("parameters", ()):
                    if each["in"] != "path":
                        self[f"{route}.{each['name']}"] = REQUIRED if each["required"] else OPTIONAL
                for body in operation.get("requestBody", {}).get("content", {}).values():
                    self.declare(f"{route} takes", body["schema"], document, is_input=True)
                for status, reply in operation["responses"].items():
                    if status < "4":
                        self[f"{route} answers {status}"] = UNKNOWN
                        shape = reply.get("content", {}).get("application/json", {})
                        self.declare(f"{route} gives", shape.get("schema", {}), document, False)

    def breaks(self, released):
        """Each way in which a program written against `released` could now fail."""
        for name, then in released.items():
            now = self.get(name)
            if now is None and name.endswith("[]") and name.removesuffix("[]") in self:
                continue  # The list is there, and was empty when it was seen.
            if now is None:
                yield f"{name} is gone"
            elif then in KINDS.values() and now not in (then, UNKNOWN):
                yield f"{name} was {then}, and is now {now}"
        for name, now in self.items():
            is_new_demand = now == REQUIRED and released.get(name) != REQUIRED
            if is_new_demand and name.rpartition(".")[0].removesuffix("[]") in released:
                yield f"{name} is now required"


def route_name(method, path):
    return f"{method.upper()} {re.sub(r'{[^}]*}', 'ID', path)}"
