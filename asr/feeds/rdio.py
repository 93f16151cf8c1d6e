"""The fields of the Rdio Scanner call upload, as trunk-recorder and SDRTrunk fill them."""

from collections.abc import Mapping
from dataclasses import replace

from asr.feeds.call import (
    Call,
    Turn,
    as_hertz,
    as_id,
    as_label,
    as_moment,
    as_talkgroup,
    as_talkgroups,
)
from asr.feeds.trunk_recorder import LARGEST_SIDECAR, call_from_sidecar, loose_json, turns_from


def call_from_upload(form: Mapping[str, bytes]) -> Call:
    """A field that cannot be read is left out: the call matters more."""
    if "meta" in form:
        call = call_from_sidecar(form["meta"])
        return replace(call, system=call.system or as_label(text_of(form, "system")))
    talkgroup = as_talkgroup(text_of(form, "talkgroup"))
    system = " ".join(text_of(form, name) for name in ("system", "systemLabel", "site"))
    return Call(
        talkgroup=talkgroup,
        label=as_label(text_of(form, "talkgroupLabel")) or as_label(text_of(form, "talkgroupName")),
        patches=as_talkgroups(_json(form, "patches", "patched_talkgroups"), without=talkgroup),
        system=as_label(system),
        network=as_label(text_of(form, "systemLabel")) or as_label(text_of(form, "system")),
        frequency=as_hertz(text_of(form, "frequency")),
        started_at=as_moment(text_of(form, "timestamp")) or as_moment(text_of(form, "dateTime")),
        turns=turns_from(_json(form, "sources", "units"), _json(form, "frequencies"))
        or _only_turn(form),
    )


def text_of(form: Mapping[str, bytes], name: str) -> str:
    """Stripped, because SDRTrunk ends its last text field with a spare line break."""
    data = form.get(name, b"")[:1000]
    try:
        return data.decode().strip()
    except UnicodeDecodeError:  # Java on Windows writes its own code page
        return data.decode("cp1252", "replace").strip()


def _only_turn(form: Mapping[str, bytes]) -> tuple[Turn, ...]:
    radio_id = as_id(text_of(form, "source")) or as_id(text_of(form, "unit"))
    alias = as_label(text_of(form, "talkerAlias"))
    return (Turn(radio_id=radio_id, alias=alias),) if radio_id or alias else ()


def _json(form: Mapping[str, bytes], *names: str) -> object:
    data = next((form[name] for name in names if name in form), b"")
    return loose_json(data) if len(data) <= LARGEST_SIDECAR else None
