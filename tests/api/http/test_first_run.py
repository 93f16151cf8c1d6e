import pytest
from fastapi.testclient import TestClient

from api.http.first_run import FirstRun
from assistant.settings.file import SettingsSource


@pytest.mark.parametrize("route", ["GET /healthz", "POST /api/call-upload", "PUT /api/v1/roster"])
def test_a_program_is_told_to_try_again_until_the_center_is_set_up(tmp_path, route):
    with TestClient(FirstRun(SettingsSource(tmp_path)).app()) as client:
        reply = client.request(*route.split(), headers={"Authorization": "Bearer a-token"})
    assert reply.status_code == 503
