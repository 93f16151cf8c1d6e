import re
from pathlib import Path

from api.http.app import routers

PAGE = Path(__file__).parents[3] / "docs/api.md"


def test_the_api_page_lists_exactly_the_routes_that_exist():
    real = {
        f"{method} {re.sub(r'{.*?}', 'ID', route.path).removeprefix('/api/v1')}"
        for router in routers()
        for route in router.routes
        for method in route.methods
        if route.path.startswith(("/api", "/healthz", "/metrics"))
    }
    written = re.findall(r"`((?:GET|POST|PUT|PATCH|DELETE) /\S+?)`", PAGE.read_text())
    assert {route.replace("/api/v1", "") for route in written} == real
