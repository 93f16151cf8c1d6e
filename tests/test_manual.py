"""The manual names nothing that is not there."""

import re
from pathlib import Path

import pytest

from api.http.app import routers
from assistant.settings.file import load_settings

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
SIGNING_SECRET = "whsec_" + "A" * 44
every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def text_of(page):
    return page.read_text(encoding="utf-8")


def prose_of(page):
    return re.sub(r"(?s)```.*?```", "", text_of(page))


def anchors_of(page):
    headings = re.findall(r"(?m)^#+ (.+)", prose_of(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@every_page
def test_every_link_and_picture_leads_somewhere(page):
    for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', prose_of(page)):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors_of(target), link


def test_the_readme_leads_to_every_page():
    readme = text_of(ROOT / "README.md")
    others = (page.relative_to(ROOT).as_posix() for page in PAGES if page.name != "README.md")
    assert [page for page in others if f"]({page})" not in readme] == []


def test_every_route_that_is_named_exists():
    real = {
        f"{method} {route.path.removeprefix('/api/v1')}"
        for router in routers()
        for route in router.routes
        for method in route.methods
    }
    text = "\n".join(map(text_of, PAGES)).replace("/api/v1", "")
    named = set(re.findall(r"`((?:GET|POST|PUT|PATCH|DELETE) /\S+?)`", text))
    assert named
    assert named - real == set()


@every_page
def test_every_example_of_settings_loads(page, tmp_path, monkeypatch):
    for example in re.findall(r"(?s)```toml\n(.*?)```", text_of(page)):
        for name in re.findall(r'from_env = "(\w+)"', example):
            monkeypatch.setenv(name, SIGNING_SECRET if name.endswith("SECRET") else "example")
        (tmp_path / "watchdesk.toml").write_text(example, encoding="utf-8")
        assert load_settings(tmp_path, profile="bucks").profile == "bucks"
