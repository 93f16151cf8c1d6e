"""A sample of every announcement format."""

from functools import cache

from grammar.announcements.check import example_of
from grammar.announcements.formats import Formats
from grammar.announcements.script import Page, Pause, Say
from grammar.announcements.speech.speaker import Speaker
from grammar.profile import built_in_profiles, load_profile

COUNTIES = built_in_profiles()
AMBULANCE = {"unit": "Medic 108", "units": ["Medic 186"], "type": "AFALL", "channel": "South"}
FITTING = {
    "assist": {"type": "FEMSB", "call_type": "fall victim"},
    "ems-cover": {"covering": "Squad 154"},
    "extrication-complete": {"box": "Rescue Box 0-1"},
    "second-dispatch": {"box": "29-1"},
    "funeral": {"line_of_duty": True},
    "last-call": {"line_of_duty": True},
}


@cache
def formats_of(county):
    return Formats(load_profile(county))


@cache
def speaker_of(county):
    return Speaker(load_profile(county))


def own_kinds(county):
    """Those that the county's manual prescribes; for plain language, all."""
    formats = formats_of(county)
    return [kind for kind in formats.offered() if formats.kinds[kind].source or county == "generic"]


def sample_script(county, kind):
    form = formats_of(county).form(kind)
    data = {field.name: example_of(field) for field in form if field.required}
    if county == "bucks" and kind.startswith("ems-"):
        data |= AMBULANCE
    if county == "bucks" or kind in ("funeral", "last-call"):
        data |= FITTING.get(kind, {})
    if county == "centre" and "box" in data:
        data["box"] = "1920"
    return formats_of(county).complete(kind, data)


def sound_of(script):
    def written(step):
        match step:
            case Say():
                return step.text
            case Pause():
                return f"<pause {step.seconds:g}>"
            case Page():
                return f"<{step.name}>"
        return f"<{step.name} x{step.times}>"

    return " ".join(map(written, script.steps))
