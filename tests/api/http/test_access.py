import re

from api.http.app import REQUESTS_IN_TEN_SECONDS, create_app
from assistant.access.identity import Role

PASSWORD = "a long pass phrase"
OPEN = {
    "GET /healthz",
    "GET /sign-in",
    "GET /static/x",
    "POST /api/v1/session",
    "GET /link/1",
}
UPLOADS = {"POST /api/call-upload", "POST /api/trunk-recorder-call-upload"}
"""Their key is a form field: their own tests cover it."""
FOR_FEEDS = {"POST /api/v1/cad-pages"}
PAGES = {"GET /", "GET /supervisor", "GET /settings"}


def every_route(routes):
    for route in routes:
        if included := getattr(route, "original_router", None):
            yield from every_route(included.routes)
        else:
            path = re.sub(r"{\w+}", "1", re.sub(r"{\w+:path}", "x", route.path))
            yield from (f"{method} {path}" for method in route.methods - {"HEAD"})


def sign_in(service, name="pat", password=PASSWORD, **options):
    return service.stranger.post(
        "/api/v1/session", json={"name": name, "password": password}, **options
    )


def test_every_route_refuses_strangers_and_feed_tokens(service):
    routes = set(every_route(create_app(service.centre).routes))
    assert routes > OPEN | UPLOADS | PAGES | {"GET /api/v1/live", "GET /api/v1/clips/1"}
    for route in routes - OPEN - UPLOADS - FOR_FEEDS:
        replies = [client.request(*route.split()) for client in (service.stranger, service.feed)]
        if route in PAGES:
            assert all(reply.headers["location"].startswith("/sign-in") for reply in replies)
        else:
            assert [reply.status_code for reply in replies] == [401, 403], route


def test_a_dispatcher_may_not_do_a_supervisors_work(service):
    for route in [
        "GET /api/v1/users",
        "POST /api/v1/users",
        "PUT /api/v1/users/pat/password",
        "POST /api/v1/tokens",
        "DELETE /api/v1/tokens/1",
        "PUT /api/v1/roster",
        "PUT /api/v1/roster/file",
        "GET /api/v1/log",
        "POST /api/v1/alerts/test",
    ]:
        assert service.dispatcher.request(*route.split()).status_code == 403, route


def test_a_user_signs_in_is_named_in_the_log_and_is_out_when_removed(service):
    user = {"name": "Pat", "role": "dispatcher", "password": PASSWORD, "dispatcher_number": "691"}
    assert service.supervisor.post("/api/v1/users", json=user).status_code == 201
    reply = sign_in(service, " PAT ")
    assert reply.json()["dispatcher_number"] == "691"
    assert "httponly" in reply.headers["set-cookie"].lower()
    service.stranger.post("/api/v1/postings", json={"unit": "e22", "status": "responding"})
    log = service.supervisor.get("/api/v1/log")
    assert ("pat", "StatusPosted") in [
        (item["actor"], item["kind"]) for item in log.json()["items"]
    ]
    assert PASSWORD not in log.text
    service.supervisor.delete("/api/v1/users/pat")
    assert service.stranger.get("/api/v1/units").status_code == 401


def test_guessing_is_stopped_for_a_while_and_only_for_that_name(service):
    for name in ("pat", "sam"):
        service.centre.accounts.add_user(name, Role.DISPATCHER, PASSWORD)
    assert [sign_in(service, password="wrong").status_code for _ in range(6)] == [401] * 5 + [429]
    assert sign_in(service).status_code == 429
    assert sign_in(service, "sam").status_code == 200
    service.clock.advance(minutes=5)
    assert sign_in(service).status_code == 200


def test_a_link_signs_in_once_and_is_not_a_token(service):
    secret = service.centre.accounts.issue("visitor", Role.SUPERVISOR, "link")
    as_token = {"Authorization": f"Bearer {secret}"}
    assert service.stranger.get("/api/v1/units", headers=as_token).status_code == 401
    service.stranger.get(f"/link/{secret}")
    assert service.stranger.get("/api/v1/session").json()["name"] == "visitor"
    service.stranger.cookies.clear()
    service.stranger.get(f"/link/{secret}")
    assert service.stranger.get("/api/v1/session").status_code == 401


def test_revoking_a_token_ends_its_live_stream(service):
    token = service.dispatcher.get("/api/v1/session").json()["token"]
    with service.dispatcher.stream("GET", "/api/v1/live") as stream:
        service.supervisor.delete(f"/api/v1/tokens/{token}")
        assert "event: signed-out" in list(stream.iter_lines())
    assert service.dispatcher.get("/api/v1/units").status_code == 401


def test_another_site_cannot_use_the_session(service):
    service.centre.accounts.add_user("pat", Role.SUPERVISOR, PASSWORD)
    sign_in(service)

    def raise_test(headers):
        return service.stranger.post("/api/v1/alerts/test", headers=headers).status_code

    assert raise_test({"Sec-Fetch-Site": "same-site"}) == 403
    assert raise_test({"Origin": "http://elsewhere.example"}) == 403
    assert raise_test({"Origin": "null"}) == 403
    assert raise_test({"Origin": service.url}) == 201


def test_a_large_body_is_refused_whether_or_not_it_declares_its_length(service):
    body = b" " * 300_000
    headers = {"Content-Type": "application/json"}
    for content in (body, iter([body])):
        reply = service.dispatcher.post("/api/v1/transmissions", content=content, headers=headers)
        assert (reply.status_code, "limit" in reply.json()["detail"]) == (413, True)


def test_a_flood_from_one_token_does_not_stop_another(service):
    codes = [service.dispatcher.get("/api/v1/session") for _ in range(REQUESTS_IN_TEN_SECONDS + 1)]
    assert [reply.status_code for reply in codes[-2:]] == [200, 429]
    assert service.supervisor.get("/api/v1/session").status_code == 200
