"""The built-in formats, and a script written out as it is heard."""

from functools import cache

from grammar.announcements.formats import Formats
from grammar.announcements.script import Page, Pause, Say
from grammar.announcements.speech.speaker import Speaker
from grammar.profile import built_in_profiles, load_profile

COUNTIES = built_in_profiles()


@cache
def formats_of(county):
    return Formats(load_profile(county))


@cache
def speaker_of(county):
    return Speaker(load_profile(county))


def centre_of(folder, county, **sections):
    (folder / "announcements").mkdir()
    (folder / "profile.yaml").write_text(f"title: Ours\nextends: {county}\n")
    for name, text in sections.items():
        (folder / "announcements" / f"{name}.yaml").write_text(text)
    return load_profile(folder)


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
