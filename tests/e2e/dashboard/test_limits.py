"""The limits dialog."""

from decimal import Decimal

from playwright.async_api import expect
import pytest

from harness.panel import DOMAIN, add_instrument
from simulator import Ae500

from .checks import PHONE, serious_findings
from .monitors import further_line, monitors_named

pytestmark = pytest.mark.asyncio(loop_scope="session")

NAME = "<b>Milk</b> too warm"


async def add_chiller(client, line, entry_id, name, address):
    """It has no alarm fitted, and stands at 25 °C."""
    line.attach(Ae500(address, decimals=1, alarms=())).values["M1"] = Decimal("25.0")
    fields = {"model": "ae500", "protocol": "rkc", "address": str(address)}
    chiller = await add_instrument(client, entry_id, name, **fields)
    await chiller.wait_for("pv", "25.0")
    return chiller


async def limits_of(instrument):
    data = {"device_id": await instrument.device_id()}
    action = f"{DOMAIN}.list_limits"
    return (await instrument.client.call_action(action, data, return_response=True))["limits"]


async def press(within, name):
    await within.get_by_role("button", name=name, exact=True).click()


async def test_unguarded_chillers_get_a_limit_in_one_step(demo, open_page):
    client = demo.home_assistant.client
    async with further_line(client, 9600) as (line, entry_id):
        dairy = await add_chiller(client, line, entry_id, "Dairy", 1)
        meat = await add_chiller(client, line, entry_id, "Meat", 2)
        await client.command(
            "config/entity_registry/update",
            entity_id=await dairy.entity_id("pv"),
            options_domain="sensor",
            options={"unit_of_measurement": "°F"},
        )
        page = await open_page(size=PHONE)
        card, board = (page.locator(f"panel-instruments-{one}") for one in ("alarms", "board"))
        await expect(card).to_contain_text("No limit set: Dairy, Meat")
        await expect(card).not_to_contain_text("No alarms")

        await press(board, "Dairy 77.0 °F No limit set")
        dialog = page.locator("panel-instruments-limits")
        await press(dialog, "Add a limit")
        await press(dialog, "Chiller")
        await expect(dialog.get_by_label("Above (°F)")).to_have_value("46.4")
        await expect(dialog.locator("panel-instruments-trend")).to_contain_text("46.4 °F / 32 °F")
        await dialog.get_by_label("Name").fill(NAME)
        await dialog.get_by_role("checkbox", name="Meat").check()
        delay = dialog.get_by_label("Delay")
        await delay.fill("soon")
        await press(dialog, "Save on 2")
        await expect(delay).to_be_focused()
        await expect(dialog.locator("#delay-note.error")).to_contain_text("soon")
        assert await serious_findings(dialog) == []

        # A new name or entity ID has Home Assistant make every card anew.
        await client.command(
            "config/entity_registry/update",
            entity_id=await dairy.entity_id("pv"),
            new_entity_id="sensor.milk",
        )
        await client.command(
            "config/device_registry/update", device_id=await meat.device_id(), name_by_user="Fish"
        )
        await expect(board).to_contain_text("Fish")
        await expect(dialog.get_by_role("checkbox", name="Fish")).to_be_checked()
        await expect(dialog.get_by_label("Name")).to_have_value(NAME)
        await delay.fill("３０")
        await press(dialog, "Save on 2")
        row = dialog.get_by_role("listitem").filter(has_text=NAME)
        await expect(row).to_contain_text("above 46.4 °F · below 32 °F · for 30 min")
        (limit,) = await limits_of(meat)
        assert (limit["above"], limit["below"], limit["deadband"]) == (8, 0, 1)
        assert (limit["unit"], limit["repeat_after"]) == ("°C", "4:00:00")
        assert await serious_findings(dialog) == []
        await expect(board.get_by_role("listitem").filter(has_text="Fish")).to_contain_text(
            "Held off"
        )

        await press(row, "Change")
        await delay.fill("")
        await dialog.get_by_label("Priority").select_option("low")
        await press(dialog, "Save")
        await expect(card.get_by_role("listitem")).to_contain_text(f"Dairy: {NAME}")
        await expect(board.get_by_role("listitem").first).to_contain_text("Caution")

        await press(row, "Delete")
        await press(dialog.get_by_role("dialog", name="Delete this limit?"), "Delete")
        await expect(card).to_contain_text("No limit set: Dairy")
        await expect(card).not_to_contain_text("Fish")
        assert await limits_of(dairy) == []


async def test_own_alarm_is_named_and_delayed(demo, open_page):
    async with monitors_named(demo.home_assistant.client, "Annex") as (monitor,):
        page = await open_page()
        card = page.locator("panel-instruments-alarms")
        await press(page.locator("panel-instruments-group").filter(has_text="Annex"), "Limits")
        dialog = page.locator("panel-instruments-limits")
        row = dialog.get_by_role("listitem").filter(has_text="Leakage alarm")
        await press(row, "Change")
        await dialog.get_by_label("Name").fill("Wet pump")
        await dialog.get_by_label("Delay").fill("1 h")
        await dialog.get_by_label("Unless this is on").select_option(label="Defrost")
        await press(dialog, "Save")
        await expect(row).to_contain_text("for 1 h · unless Defrost is on")

        monitor.leak(420)
        cell = page.locator("panel-instruments-board li").filter(has_text="Annex")
        await expect(cell).to_contain_text("Held off")
        await press(row, "Change")
        await expect(dialog.get_by_label("Delay")).to_have_value("60")
        await expect(card.get_by_role("listitem")).to_have_count(0)
        await dialog.get_by_label("Delay").fill("0")
        await press(dialog, "Save")
        await expect(card.get_by_role("listitem")).to_contain_text("Annex: Wet pump")

        await press(row, "Reset")
        await press(dialog.get_by_role("dialog", name="Reset this alarm"), "Reset")
        await expect(card.get_by_role("listitem")).to_contain_text("Annex: Leakage alarm")
        assert monitor.device.writes == []
