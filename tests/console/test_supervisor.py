import json
from datetime import timedelta

import pytest
from playwright.sync_api import expect

from benchmarks.browser import PHONE
from tests.support.consoles import button, fill_in, region, takeover
from tests.support.rooms import status

pytestmark = pytest.mark.browser


def turn_to(page, name):
    page.get_by_role("navigation", name="Pages").get_by_role("link", name=name).click()


def test_a_test_alert_is_marked_as_one_and_is_answered_on_a_phone(office):
    page = office.open("supervisor", PHONE)
    button(page, "Send a test").tap()
    button(page, "Send the test").tap()

    alert = takeover(page)
    expect(alert.get_by_role("heading", level=2)).to_have_text("Test alert")
    button(alert, "Acknowledge").tap()
    button(alert, "Close the alert").tap()
    button(page.get_by_role("dialog"), "Close the alert").tap()
    expect(region(page, "Closed alerts")).to_contain_text("closed by supervisor")


def test_past_traffic_is_searched_exported_and_counted(office):
    office.incident("Engine 22")
    office.hear(status("Engine 22", "responding"), text="Engine 22 responding")
    office.hear(text="the hydrant is frozen")
    page = office.open("supervisor")

    turn_to(page, "Traffic")
    found = page.get_by_role("main").get_by_role("listitem")
    expect(found).to_have_count(2)
    page.get_by_label("Words").fill("hydrant")
    page.keyboard.press("Enter")
    expect(found).to_have_count(1)
    here = office.centre.desk.now().astimezone(office.centre.settings.time_zone)
    page.get_by_label("From").fill(f"{here + timedelta(minutes=2):%Y-%m-%dT%H:%M}")
    button(page, "Search").click()
    expect(found).to_have_text("Nothing matches.")

    turn_to(page, "Incidents")
    page.get_by_role("link", name="135 Main St").click()
    saved = {}
    for name in ("Timeline", "Unit times", "NERIS"):
        with page.expect_download() as download:
            page.get_by_role("link", name=name).click()
        saved[name] = download.value.path().read_text(encoding="utf-8-sig")
    assert all("Engine 22" in text for text in saved.values())
    assert json.loads(saved["NERIS"])

    turn_to(page, "Figures")
    expect(region(page, "Posted by itself")).to_contain_text("100%1 of 1 statuses")
    turn_to(page, "Log")
    expect(page.locator(".line", has_text="Incident opened")).to_contain_text("by pat")


def test_a_funeral_is_checked_against_the_countys_rule_and_scheduled(office):
    page = office.open("supervisor")
    turn_to(page, "Notices")
    soon = office.centre.desk.now() + timedelta(days=5)

    button(page, "Funeral").click()
    fill_in(
        page,
        Company="Example Fire Company",
        Title="Firefighter",
        Name="Example Name",
        Date_of_death=f"{soon - timedelta(days=7):%Y-%m-%d}",
        Viewing=f"{soon:%Y-%m-%d}T09:00",
        Place_of_viewing="Example Funeral Home",
        Funeral_service=f"{soon:%Y-%m-%d}T11:00",
        Place_of_interment="Example Cemetery",
    )
    expect(page.get_by_role("dialog").get_by_role("alert")).to_contain_text("restricted to")
    fill_in(page, Title="Past Chief")
    expect(region(page, "Funerals and notices")).to_contain_text("Past Chief Example Name")
    button(page, "Edit").click()
    expect(page.get_by_label("Funeral service")).to_have_value(f"{soon:%Y-%m-%d} 11:00")
    fill_in(page, Viewing="private", Place_of_viewing="")
    expect(region(page, "Funerals and notices")).to_contain_text("The viewing will be private.")

    button(page, "Grant for Equipment report").click()
    button(page, "Grant").click()
    expect(region(page, "Standing approval")).to_contain_text("granted by supervisor")


def test_the_roster_outages_and_pronunciations_are_kept(office, tmp_path):
    (file := tmp_path / "units.csv").write_text("unit,service\nEngine 22,fire\nLadder 3,fire\n")
    page = office.open("supervisor")

    turn_to(page, "Roster")
    button(page, "Upload").click()
    page.get_by_label("File").set_input_files(file)
    button(page, "Replace the roster").click()
    button(page, "Edit Ladder 3").click()
    fill_in(page, Radio_IDs="4100320, 4100321")
    expect(region(page, "Roster")).to_contain_text("radios 4100320, 4100321")
    assert office.centre.roster_book.roster.unit_for_radio(4100321) == "Ladder 3"

    turn_to(page, "Out of service")
    button(page, "Add a unit").click()
    fill_in(page, Unit="e22")
    button(page, "Long term").click()
    expect(button(page, "Short term")).to_be_visible()
    button(page, "Back in service").click()
    expect(page.get_by_text("Every unit is in service")).to_be_visible()

    turn_to(page, "Pronunciations")
    button(page, "Add a name").click()
    page.get_by_label("Written").fill("Bryn Gweled")
    page.get_by_label("Said as").fill("brin gwell ed")
    with page.expect_response("**/pronunciations/sample*brin*") as sample:
        button(page, "Hear it").click()
    assert sample.value.ok
    button(page, "Save").click()
    button(page, "Remove Bryn Gweled").click()
    expect(region(page, "Pronunciations")).to_contain_text("None yet")


def test_users_and_tokens_are_added_and_revoked(office):
    accounts = office.centre.accounts
    page = office.open("supervisor")
    turn_to(page, "Users")

    button(page, "Add a user").click()
    fill_in(page, Name="day desk", Password="a long password")
    expect(region(page, "Users")).to_contain_text("day desk")
    assert accounts.sign_in("day desk", "a long password")

    button(page, "New token").click()
    fill_in(page, Name="North site")
    secret = page.get_by_role("dialog").get_by_role("code").inner_text()
    assert accounts.identify(secret).role == "feed"
    page.keyboard.press("Escape")
    button(page, "Revoke North site").click()
    button(page, "Revoke").click()
    expect(region(page, "Tokens")).to_contain_text("There are no tokens")
    assert accounts.identify(secret) is None
