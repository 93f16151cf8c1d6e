from tests.support.centres import client_for, served
from tests.support.outside import Ntfy, Receiver
from tests.support.shifts import start_shift  # noqa: F401


def test_a_dispatcher_works_prompts_and_closes_with_a_disposition(start_shift):  # noqa: F811
    shift = start_shift(profile="bucks")
    incident = shift.open("Engine 29")
    for unit in ("1251", "1252"):
        shift.post(unit, "at_hospital")
    shift.wait(minutes=10)
    with served(shift.centre) as url, client_for(shift.centre, url) as client:
        prompts = client.get("/api/v1/timers").json()["prompts"]
        assert client.get("/api/v1/state").json()["timers"]["prompts"] == prompts
        for prompt, verb in zip(prompts, ("stop", "done", "dismiss"), strict=True):
            path = f"/api/v1/prompts/{prompt['id']}/{verb}"
            assert [client.post(path).status_code for _ in range(2)] == [200, 409]
        assert shift.board.statuses() == {"1251": "available", "1252": "at_hospital"}

        offered = client.get(f"/api/v1/incidents/{incident}/dispositions").json()
        assert offered["required"]
        assert offered["items"][0]["code"] == "AAS"
        close = f"/api/v1/incidents/{incident}/close"
        assert "use one of AAS" in client.post(close, json={"disposition": "GOA"}).json()["detail"]
        assert client.post(close, json={"disposition": "fex"}).is_success
        assert shift.board.state.closed[incident].disposition == "FEX"


def test_a_dispatcher_sends_or_drops_updates_but_cannot_drop_an_alert(start_shift):  # noqa: F811
    with Receiver() as cad, Ntfy() as ntfy:
        shift = start_shift(cad={"webhook": cad.settings}, notify={"ntfy": [ntfy.settings]})
        shift.hear("Mayday mayday mayday")
        for unit in ("Engine 1", "Engine 2", "Engine 3"):
            shift.post(unit, "responding")
        with (
            served(shift.centre) as url,
            client_for(shift.centre, url) as dispatcher,
            client_for(shift.centre, url, "supervisor") as supervisor,
        ):
            listed = dispatcher.get("/api/v1/deliveries").json()
            assert [(link["held"], link["waiting"]) for link in listed["links"]] == [(0, 1), (3, 0)]
            alert, first, second, _ = (f"/api/v1/deliveries/{d['id']}" for d in listed["open"])
            assert dispatcher.post(f"{alert}/drop").status_code == 403
            assert supervisor.post(f"{alert}/drop").is_success
            assert dispatcher.post(f"{first}/drop").is_success
            assert dispatcher.post(f"{first}/send").status_code == 409
            assert dispatcher.post(f"{second}/send").is_success
            shift.deliver()
            assert cad.statuses() == [("Engine 2", "responding")]
            assert dispatcher.post("/api/v1/deliveries/send-held").is_success
            shift.deliver()
        assert [unit for unit, _ in cad.statuses()] == ["Engine 2", "Engine 3"]
        assert ntfy.requests == []
