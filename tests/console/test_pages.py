import re

import httpx
import pytest

from api.http.routes.pages import ASSETS, CONSOLE
from tests.support.centres import FakeClock, centre_in, client_for, served


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    with centre_in(tmp_path_factory.mktemp("data"), FakeClock()) as centre, served(centre) as url:
        yield centre, url


@pytest.mark.parametrize(
    ("role", "path", "leads_to"),
    [
        ("feed", "/", "/sign-in"),
        ("feed", "/supervisor", "/sign-in?next=/supervisor"),
        ("dispatcher", "/", None),
        ("dispatcher", "/supervisor", "/"),
        ("supervisor", "/", None),
        ("supervisor", "/supervisor", None),
    ],
)
def test_each_role_reaches_only_its_own_pages(service, role, path, leads_to):
    with client_for(*service, role) as client:
        reply = client.get(path)
    assert (reply.status_code, reply.headers.get("location")) == (
        303 if leads_to else 200,
        leads_to,
    )


def test_only_the_consoles_own_files_are_served(service):
    with httpx.Client(base_url=service[1], trust_env=False) as client:
        assert (
            client.get("/static/sign-in.js").headers["content-type"].startswith("text/javascript")
        )
        for name in ("missing.js", "lib", "%2e%2e/dispatcher.html"):
            assert client.get(f"/static/{name}").status_code == 404


def test_no_file_writes_markup_or_names_another_host():
    host = r"https?://(?!www\.w3\.org/2000|\w+\.example\b)"  # A form may show a made-up address.
    forbidden = re.compile(rf"innerHTML|outerHTML|insertAdjacentHTML|{host}")
    files = [*CONSOLE.glob("*.html"), *(f for f in ASSETS.values() if f.suffix != ".woff2")]
    assert not [file.name for file in files if forbidden.search(file.read_text(encoding="utf-8"))]
