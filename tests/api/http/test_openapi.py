"""The OpenAPI document describes every reply, and the replies are as it says."""

from typing import get_args, get_type_hints

from api.http.sections import Sections
from assistant.log.facts import FACT_TYPES


def vague_places(schema, place):
    """Where a schema allows anything at all."""
    if not schema.keys() & {"$ref", "type", "anyOf", "oneOf", "enum"}:
        yield place
    values = schema.get("additionalProperties")
    if schema.get("type") == "object" and "properties" not in schema and values in (None, True):
        yield place
    inner = [*schema.get("anyOf", ()), *schema.get("oneOf", ()), schema.get("items"), values]
    for each in inner:
        if isinstance(each, dict):
            yield from vague_places(each, place)
    for name, each in schema.get("properties", {}).items():
        yield from vague_places(each, f"{place}.{name}")


def test_every_reply_is_described(service):
    document = service.dispatcher.get("/api/v1/openapi.json").json()
    vague = []
    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            assert "default" in operation["responses"], f"{method} {path} has no refusal"
            for status, reply in operation["responses"].items():
                bodies = [body["schema"] for body in reply.get("content", {}).values()]
                for schema in bodies or ([] if status in ("204", "303") else [{}]):
                    vague += vague_places(schema, f"{method} {path}")
    schemas = document["components"]["schemas"]
    for name, schema in schemas.items():
        vague += vague_places(schema, name)
    assert set(vague) == {"get /api/v1/openapi.json", "JsonValue"}
    assert len(schemas["LogEntry"]["properties"]["fact"]["anyOf"]) >= len(ours())


def ours():
    return [fact for fact in FACT_TYPES.values() if fact.__module__.startswith("assistant")]


def test_every_live_section_is_described_by_the_type_of_its_view(service):
    """A part with a `view` needs a line in `Sections`."""
    centre = service.centre
    for owner in [*centre.desk.parts, *centre.workers]:
        if (shown := get_type_hints(owner.view)["return"]) is not object:
            described = Sections.model_fields[owner.name].annotation
            assert described == shown or shown in get_args(described), owner.name
    service.dispatcher.post("/api/v1/incidents", json={"call_type": "FDWL", "units": ["E22"]})
    for text in ("Engine 22 responding", "available", "Mayday, mayday, Ladder 3"):
        service.dispatcher.post("/api/v1/transmissions", json={"text": text})
    state = service.dispatcher.get("/api/v1/state").json()
    assert state["alerts"] and state["postings"]
    assert Sections.model_validate(state).model_dump(mode="json", exclude_unset=True) == state


def test_the_log_shows_each_fact_whole(service):
    service.dispatcher.post("/api/v1/transmissions", json={"text": "Mayday, mayday, Ladder 3"})
    shown = {
        each["id"]: each["fact"] for each in service.supervisor.get("/api/v1/log").json()["items"]
    }
    stored = {e.id: e.fact.model_dump(mode="json") for e in service.centre.desk.log.entries()}
    assert shown.items() <= stored.items()
    assert any("Ladder 3" in fact.values() for fact in shown.values())
