"""Runs the example pages of a profile."""

from grammar.pages.layouts import Pages
from grammar.pages.reader import PageReader
from grammar.profile import Profile


def check_pages(profile: Profile) -> tuple[str, list[str]]:
    reader, pages = PageReader(profile), profile.section("pages", Pages)
    faults = []
    for index, example in enumerate(pages.examples):
        call = reader.read(example.page).call
        where = profile.where("pages", "examples", index)
        if call is None or example.gives is None:
            if (call is None) != (example.gives is None):
                faults.append(f"{where}: this page is {'' if call else 'not '}read as a call")
            continue
        for name, wanted in example.gives.items():
            value = getattr(call, name, None) or ""
            if (read := value if isinstance(value, str) else ", ".join(value)) != wanted:
                faults.append(f"{where}: {name} should be {wanted!r}, and is read as {read!r}")
    return f"{len(pages.layouts)} layouts, {len(pages.examples)} examples", faults
