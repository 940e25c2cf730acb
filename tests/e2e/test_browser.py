"""A new user's first five minutes, in Chromium."""

from decimal import Decimal
import re

from playwright.async_api import expect
import pytest

from harness import run_home_assistant
from harness.browser import open_frontend

from .log import complaints

# Long enough for a scan on a slow machine.
PATIENCE_MS = 180_000
INTEGRATION_PAGE = "/config/integrations/integration/panel_instruments"


async def add_integration(page, port):
    await page.get_by_role("button", name="Add integration").click()
    chooser = page.locator("dialog-add-integration")
    await chooser.get_by_role("textbox").fill("Panel Instruments")
    await chooser.get_by_role("button", name="Panel Instruments").click()

    dialog = page.locator("dialog-data-entry-flow")
    await dialog.get_by_role("button", name="Port").click()
    await dialog.get_by_role("option", name="Enter manually").click()
    await dialog.get_by_role("textbox", name="Port").fill(port)
    await dialog.get_by_role("button", name="Submit").click()


async def scan(dialog):
    """Give the number of instruments that were found."""
    await dialog.get_by_role("button", name="Scan the line").click()
    await dialog.get_by_role("button", name="Start").click()
    await expect(dialog.get_by_text(re.compile(r"\d+%"))).to_be_visible(timeout=PATIENCE_MS)
    found = dialog.get_by_role("checkbox", name=re.compile("LIG-2A|AE500"))
    start_again = dialog.get_by_role("button", name="Start")
    await expect(found.or_(start_again).first).to_be_visible(timeout=PATIENCE_MS)
    return await found.count()


async def scan_and_add_all(page):
    dialog = page.locator("dialog-data-entry-flow")
    # Each address gets one try of 40 ms, which the simulator can miss on a busy machine.
    if await scan(dialog) < 2:
        await page.goto(INTEGRATION_PAGE)
        await page.get_by_role("button", name="Add instrument").first.click()
        await scan(dialog)
    for model in ("LIG-2A", "AE500"):
        await expect(dialog.get_by_role("checkbox", name=model)).to_be_checked(timeout=PATIENCE_MS)
    await expect(dialog.get_by_role("checkbox")).to_have_count(2)
    await dialog.get_by_role("button", name="Add", exact=True).click()
    await dialog.get_by_role("button", name=re.compile("Finish|Close")).last.click()
    # A closing dialog steps back in history, which would cancel or undo the next page's load.
    await page.wait_for_function("!history.state?.dialog")


async def open_device(page, model):
    await page.goto(INTEGRATION_PAGE)
    await page.get_by_role("button", name=re.compile(f"{model} .* entities")).click()


async def expect_reading(page, name, value):
    row = page.get_by_role("list", name="Sensors").get_by_text(f"{value} {name}", exact=True)
    await expect(row).to_be_visible(timeout=PATIENCE_MS)


@pytest.mark.timeout(600)
async def test_add_scan_read_and_change_a_setpoint(port, monitor, indicator):
    async with (
        run_home_assistant() as home_assistant,
        open_frontend(home_assistant, "/config/integrations") as page,
    ):
        page.set_default_timeout(PATIENCE_MS)
        await add_integration(page, port)
        await scan_and_add_all(page)
        assert monitor.writes == indicator.writes == []

        await open_device(page, "LIG-2A")
        await expect_reading(page, "Igr", "12 mA")
        await open_device(page, "AE500")
        await expect_reading(page, "Process value", "23.5 °C")

        setpoint = page.get_by_role("spinbutton", name="Alarm 1 setpoint")
        await expect(setpoint).to_have_value(re.compile(r"^80(\.0)?$"), timeout=PATIENCE_MS)
        await setpoint.fill("65.5")
        await setpoint.press("Tab")
        await home_assistant.client.wait_for_state("number.ae500_3_alarm_1_setpoint", "65.5")

        assert indicator.writes == [("A1", Decimal("65.5"))]
        assert complaints(home_assistant.log) == []
