"""Adding the dashboard, and what its first view shows."""

import re

from playwright.async_api import expect
import pytest

from harness.demo import DASHBOARD_PATH

from .checks import PHONE, serious_findings
from .monitors import monitors_named

pytestmark = pytest.mark.asyncio(loop_scope="session")

DEMO_INSTRUMENTS = 6
GO_OFFLINE = """() => {
    const {connection} = document.querySelector("home-assistant").hass;
    connection.suspendReconnectUntil(new Promise(resolve => { window.goOnline = resolve; }));
    connection.suspend();
}"""


def cells(page):
    return page.locator("panel-instruments-board").get_by_role("listitem")


def group(page, name):
    heading = page.get_by_role("heading", name=name, exact=True)
    return page.locator("panel-instruments-group").filter(has=heading)


async def test_added_dashboard_follows_instruments_as_they_come_and_go(demo, open_page):
    page = await open_page("/config/lovelace/dashboards")
    await page.get_by_role("button", name="Add dashboard").click()
    await page.locator("dashboard-card").get_by_role("button", name="Panel Instruments").click()
    await page.get_by_role("button", name="Create").click()
    await page.locator("ha-sidebar").get_by_role("link", name="Panel Instruments").click()

    await expect(cells(page)).to_have_count(DEMO_INSTRUMENTS)
    await expect(page.get_by_role("tab")).to_have_text(["Overview", "Kiln", "Records"])
    plant_room = page.locator("hui-section").filter(has_text="Plant room")
    await expect(plant_room.get_by_role("heading", level=3)).to_have_text(
        ["Chiller gateway", "Cold store"]
    )
    cold_store = group(page, "Cold store")
    await expect(cold_store).to_contain_text("-20.0 °C")
    await expect(cold_store).to_contain_text("Alarm 1 setpoint")
    await expect(cold_store.locator("statistics-chart canvas")).to_be_visible()

    async with monitors_named(demo.home_assistant.client, "Annex"):
        await expect(group(page, "Annex")).to_contain_text("101 mA")
        # It has no statistics yet.
        await expect(group(page, "Annex").locator("state-history-charts canvas")).to_be_visible()
    await expect(group(page, "Annex")).to_have_count(0)
    await expect(cells(page)).to_have_count(DEMO_INSTRUMENTS)


async def test_ten_cold_loads_in_a_row_draw(open_page):
    for _ in range(10):
        page = await open_page("/", size=PHONE)
        await expect(cells(page).filter(has_text="OK")).to_have_count(DEMO_INSTRUMENTS)
        await expect(group(page, "Main panel")).to_contain_text("mA")
        await expect(page.get_by_text("made-up history")).to_be_visible()
        assert f"/{DASHBOARD_PATH}" in page.url
        await page.close()


async def test_thirty_one_monitors_fit_a_screen_with_the_worst_first(demo, open_page):
    names = [f"Panel {number}" for number in range(1, 32)]
    async with monitors_named(demo.home_assistant.client, *names) as monitors:
        page = await open_page(size=PHONE)
        ours = cells(page).filter(has_text=re.compile(r"Panel \d"))
        await expect(ours.filter(has_text="OK")).to_have_count(31)
        await expect(ours.locator(".name")).to_have_text(names[::-1])
        await expect(ours.last).to_be_in_viewport(ratio=1)

        await page.set_viewport_size({"width": 1280, "height": 800})
        monitors[11].device.powered = False
        alarms = page.locator("panel-instruments-alarms")
        await expect(alarms).to_contain_text("Not answering: Panel 12")
        await expect(alarms).not_to_contain_text("No alarms")
        monitors[6].leak(420)
        await expect(cells(page).nth(0)).to_have_text(re.compile(r"Panel 7\s.*Alarm", re.DOTALL))
        await expect(cells(page).nth(1)).to_have_text(re.compile(r"Panel 12\s+Not answering"))
        await expect(group(page, "Panel 12")).to_contain_text("Not answering")
        # Another's alarm must not hide the silence.
        await expect(alarms).to_contain_text("Panel 7")
        assert "Panel 12" in await alarms.get_by_role("region").inner_text()
        await expect(ours.last).to_be_in_viewport(ratio=1)
        assert await serious_findings(page.locator("panel-instruments-board")) == []
        await page.close()


async def test_lost_connection_never_looks_healthy(open_page):
    page = await open_page(theme="dark")
    alarms = page.locator("panel-instruments-alarms")
    await expect(alarms).to_contain_text("No alarms")

    await page.evaluate(GO_OFFLINE)
    await expect(alarms.get_by_role("alert")).to_contain_text("No connection to Home Assistant")
    await expect(alarms).not_to_contain_text("No alarms")
    await expect(cells(page).filter(has_text="Unknown")).to_have_count(DEMO_INSTRUMENTS)
    await expect(cells(page).filter(has_text="°C")).to_have_count(0)
    await expect(group(page, "Cold store")).to_contain_text("Out of date")
    for card in (alarms, page.locator("panel-instruments-board")):
        assert await serious_findings(card) == []

    await page.evaluate("goOnline()")
    await expect(alarms).to_contain_text("No alarms")
    await expect(cells(page).filter(has_text="OK")).to_have_count(DEMO_INSTRUMENTS)
