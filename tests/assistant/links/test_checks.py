import pytest
from pydantic import ValidationError

from assistant.links import wire
from assistant.links.checks import check
from assistant.links.errors import LinkError
from assistant.settings import Settings
from assistant.settings.links import CadSettings, NotifySettings
from tests.support.outside import SECRET


def findings(tmp_path, **links):
    return dict(check(Settings(data=tmp_path, profile="bucks", **links)))


def test_sound_links_pass_and_nothing_is_sent_or_changed(tmp_path, ntfy, receiver, resgrid):
    assert findings(tmp_path) == {}
    found = findings(
        tmp_path,
        notify={"ntfy": [ntfy.settings], "webhook": [receiver.settings]},
        cad={"webhook": receiver.settings, "resgrid": resgrid.settings},
    )
    assert set(found.values()) == {None}
    assert "Resgrid: 3 of 4 units matched" in found
    requests = [*ntfy.requests, *receiver.requests, *resgrid.requests]
    assert [each.path for each in requests if each.method == "POST"] == ["/api/v4/connect/token"]


def test_each_fault_is_named(tmp_path, ntfy, receiver, resgrid):
    receiver.stop()
    own = {"statuses": {"transporting": 31, "at_hospital": 32}, "units": {"Engine 9": "Old Yeller"}}
    found = findings(
        tmp_path,
        notify={"ntfy": [ntfy.settings | {"token": "tk_wrong"}]},
        cad={"webhook": receiver.settings, "resgrid": resgrid.settings | own},
    )
    assert [*filter(None, found.values())] == [
        "access refused (HTTP 401)",
        "cannot connect",
        "none has the name given for Engine 9",
        "no such status: at_hospital = 32",
    ]


def test_a_reply_that_is_too_slow_or_too_large_is_given_up(receiver):
    receiver.next_replies.append((200, bytes(wire.LARGEST_REPLY + 1)))
    with pytest.raises(LinkError, match="larger than 8 MB"):
        wire.exchange("GET", receiver.url, 60)
    receiver.may_answer.clear()
    with pytest.raises(LinkError, match=r"no answer in 0\.1 s"):
        wire.exchange("GET", receiver.url, 0.1)


NTFY = {"url": "https://ntfy.example", "topic": "chiefs"}


@pytest.mark.parametrize(
    ("model", "given", "cause"),
    [
        (CadSettings, {"webhook": {"url": "cad.example/hook", "secret": SECRET}}, "https://"),
        (CadSettings, {"webhook": {"url": "http://cad.example:x", "secret": SECRET}}, "https://"),
        (
            CadSettings,
            {"webhook": {"url": "https://cad.example", "secret": "whsec_abc"}},
            "24 to 64",
        ),
        (CadSettings, {"resgrid": {"username": "a", "password": "b"}}, "url"),
        (NotifySettings, {"ntfy": [NTFY | {"topic": "duty chiefs"}]}, "letters, digits"),
        (
            NotifySettings,
            {"ntfy": [NTFY | {"url": "https://ntfy.example/chiefs"}]},
            "leave the topic",
        ),
        (NotifySettings, {"ntfy": [NTFY | {"token": "tk_é"}]}, "such as tk_"),
        (NotifySettings, {"ntfy": [NTFY, NTFY]}, "two links are named 'ntfy'"),
    ],
)
def test_a_setting_that_cannot_work_is_refused_at_once(model, given, cause):
    with pytest.raises(ValidationError, match=cause):
        model(**given)
