import os
import smtplib
import ssl
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from email.message import EmailMessage

import pytest
from pydantic import ValidationError

from assistant.links.cad.pages.folder import PageFolder
from assistant.links.cad.pages.intake import PageReceived
from assistant.links.cad.pages.mail import page_in
from assistant.links.cad.pages.mailbox import Mailbox
from assistant.links.cad.pages.smtp import SmtpListener
from assistant.links.checks import check
from assistant.settings import Settings
from assistant.settings.pages import PageSettings
from tests.support import dovecot
from tests.support.calls import PAGE, incidents, page, questions
from tests.support.centres import worker_of
from tests.support.certificates import make_certificate
from tests.support.waiting import wait_until

CAD = "cad@county.example"


def mail(body=PAGE, sender=CAD, subtype="plain", **options):
    message = EmailMessage()
    message["From"], message["To"], message["Subject"] = (
        f"CAD <{sender}>",
        "a@b.example",
        "CAD PAGE",
    )
    message.set_content(body, subtype=subtype, **options)
    return message


def other(number):
    return PAGE.replace("731", f"80{number}").replace("212 TALLOW", f"{number} WICK")


def addresses(shift):
    with shift.desk.locked():
        return [incident.details.address for incident in incidents(shift)]


@contextmanager
def running(shift, kind):
    worker = worker_of(shift.centre, kind)
    worker.start()
    try:
        yield
    finally:
        worker.stop()


def test_a_page_opens_its_incident_and_nothing_of_the_caller_is_stored(start_shift):
    shift = start_shift()
    page(shift)
    page(shift, "Hydrants are off on Wick Rd. Ring 215-555-0142.\nCaller: QUIGLEY")
    [incident] = incidents(shift)
    assert (incident.details.number, [*incident.assigned]) == (
        "FD2600731",
        ["Engine 7", "Ladder 3"],
    )
    assert [each.about.text[:16] for each in questions(shift, "page")] == ["Hydrants are off"]
    stored = " ".join(entry.fact.model_dump_json() for entry in shift.desk.log.entries())
    assert not [word for word in ("ZEBULON", "QUIGLEY", "555-0142") if word in stored]


def test_a_cads_unit_codes_become_the_names_heard_on_the_radio(start_shift):
    shift = start_shift(profile="delaware")
    page(
        shift, "9 WICK RD UD X1: A ST X2: B ST Nature:ALARM TIME:08:01:02 Disp: ENG41,LA41,FD44,417"
    )
    assert [*incidents(shift)[0].assigned] == ["Engine 41", "Ladder 41", "Company 44", "41-7"]


@pytest.mark.parametrize("minutes_in_the_mailbox", [0, 10])
def test_a_page_in_parts_is_joined_and_a_late_one_is_a_card(start_shift, minutes_in_the_mailbox):
    shift = start_shift()
    came = shift.clock() - timedelta(minutes=minutes_in_the_mailbox)
    first, second = "STA7:FDWL\nadr:212 TAL", "LOW LA ,31\nbox:07044\ntm:08:01:02 FD2600731 Run: E7"
    page(shift, first, subject="1/2", at=came)
    page(shift, second, subject="2/2", at=came)
    assert (addresses(shift), questions(shift)) == (["212 TALLOW LA"], [])
    page(shift, other(9), at=shift.clock() - timedelta(hours=1))
    assert "came late" in questions(shift, "dispatch")[0].about.reasons[0]


def test_the_page_is_found_in_html_and_in_an_attachment():
    table = (
        "<style>td{}</style><table><tr><td>Addr:</td><td>9 <b>WICK</b> &amp;\nELM</td></tr></table>"
    )
    assert page_in(mail(table, subtype="html").as_bytes()).body.strip() == "Addr: 9 WICK & ELM"
    message = mail("")
    message.add_attachment("Addr: 9 CAÑON RD", charset="iso-8859-1", filename="page.txt")
    assert page_in(message.as_bytes()).body.strip() == "Addr: 9 CAÑON RD"


def test_a_folders_files_are_read_once_whole_and_left_alone(start_shift, tmp_path):
    (folder := tmp_path / "pages").mkdir()
    shift = start_shift(cad={"pages": {"folder": folder}})
    (folder / "a.txt").write_text(PAGE[:48], encoding="utf-16")
    worker_of(shift.centre, PageFolder).step()
    (folder / "a.txt").write_text(PAGE, encoding="utf-16")
    (folder / "b.eml").write_bytes(mail(other(9), cte="base64").as_bytes())
    (folder / "c.png").write_bytes(b"\x89PNG\0\0\xff" * 9)
    (folder / "old.txt").write_text(other(7))
    os.utime(folder / "old.txt", (0, (shift.clock() - timedelta(days=1)).timestamp()))
    for _ in range(2):
        worker_of(shift.centre, PageFolder).step()
        worker_of(shift.centre, PageFolder).step()
        shift.restart()
    assert sorted(addresses(shift)) == ["212 TALLOW LA", "9 WICK LA"]
    assert [each.about.text[:26] for each in questions(shift)] == ["The file c.png was not rea"]
    assert len([*shift.desk.log.entries(PageReceived)]) == 3 and len([*folder.iterdir()]) == 4
    folder.rename(tmp_path / "gone")
    worker_of(shift.centre, PageFolder).step()
    assert "No such file" in shift.alarms[0]


def test_the_listener_takes_pages_only_from_named_senders(start_shift, tmp_path):
    port, (certificate, key) = dovecot.free_port(), make_certificate(tmp_path, "smtp")
    smtp = {
        "port": port,
        "senders": ["@County.example"],
        "tls_certificate": certificate,
        "tls_key": key,
    }
    shift = start_shift(cad={"pages": {"smtp": smtp}})
    with running(shift, SmtpListener):
        wait_until(lambda: dovecot.is_listening(port))
        with smtplib.SMTP("127.0.0.1", port, local_hostname="cad") as cad:
            cad.starttls(context=ssl.create_default_context(cafile=certificate))
            with pytest.raises(smtplib.SMTPSenderRefused, match="Not a named sender"):
                cad.send_message(mail(other(9), "cad@notcounty.example"))
            with pytest.raises(smtplib.SMTPSenderRefused, match="size"):
                cad.send_message(mail("x" * 2_000_000))
            cad.send_message(mail())
    assert addresses(shift) == ["212 TALLOW LA"]


def test_the_listener_admits_only_the_machines_named(start_shift):
    port = dovecot.free_port()
    smtp = {"port": port, "senders": [CAD], "networks": ["127.0.0.2/32"]}
    shift = start_shift(cad={"pages": {"smtp": smtp}})
    with running(shift, SmtpListener):
        wait_until(lambda: dovecot.is_listening(port))
        with pytest.raises((smtplib.SMTPServerDisconnected, ConnectionError)):
            smtplib.SMTP("127.0.0.1", port, local_hostname="cad")
        with smtplib.SMTP("127.0.0.1", port, "cad", source_address=("127.0.0.2", 0)) as cad:
            cad.send_message(mail())
    assert addresses(shift) == ["212 TALLOW LA"]


@pytest.mark.parametrize(
    ("ways", "cause"),
    [
        ({"smtp": {"senders": []}}, "at least 1"),
        ({"smtp": {"senders": ["*"]}}, "expected an address"),
        ({"smtp": {"senders": [CAD], "host": "0.0.0.0"}}, "set networks"),
        (
            {"mailbox": {"senders": [CAD], "host": "mail.example", "security": "none",
                         "username": "a", "password": "b"}},
            "only for a server on this machine",
        ),
    ],
)  # fmt: skip
def test_a_way_in_that_is_open_to_anyone_is_refused(ways, cause):
    with pytest.raises(ValidationError, match=cause):
        PageSettings(**ways)


@pytest.fixture
def server():
    with dovecot.running_dovecot() as started:
        yield started


def mailbox(server, **changes):
    account = {"username": dovecot.USERNAME, "password": dovecot.PASSWORD, "senders": [CAD]}
    return {
        "pages": {"mailbox": {"host": "127.0.0.1", "port": server.tls_port} | account | changes}
    }


def test_a_mailbox_is_followed_through_an_outage_and_a_restart(start_shift, server, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(server.certificate))
    monkeypatch.setattr("assistant.links.cad.pages.mailbox.RETRY_SECONDS", 0.1)
    shift = start_shift(cad=mailbox(server))
    shift.clock.now = datetime.now(UTC)
    server.deliver(mail(other(7)), came=shift.clock() - timedelta(hours=7))
    server.deliver(mail(other(8), "stranger@elsewhere.example"))
    with running(shift, Mailbox):
        server.deliver(mail())
        wait_until(lambda: addresses(shift))
        server.stop()
        wait_until(lambda: "not arriving from the mailbox" in str(shift.alarms))
        server.start()
        wait_until(lambda: not shift.alarms)
    server.deliver(mail(other(9)))
    shift.restart(cad=mailbox(server, port=server.port, security="starttls"))
    with running(shift, Mailbox):
        wait_until(lambda: len(addresses(shift)) == 2)
    assert addresses(shift) == ["212 TALLOW LA", "9 WICK LA"]
    assert len([*shift.desk.log.entries(PageReceived)]) == 3
    assert "not a named sender" in questions(shift, "page")[0].about.text
    with server.client() as client:
        client.select_folder("INBOX")
        assert len(client.search("UNSEEN")) == 4


def test_the_doctor_names_what_is_wrong_with_a_mailbox(server, tmp_path):
    def fault(**changes):
        return next(
            check(Settings(data=tmp_path, profile="bucks", cad=mailbox(server, **changes)))
        )[1]

    plain = {"port": server.port, "security": "none"}
    assert fault(**plain) is None
    assert "not trusted" in fault()
    assert "doesn't exist" in fault(folder="Pages", **plain)
    assert "password was refused" in fault(password="wrong", **plain)
