"""The alarm card, on the dashboard and alone."""

import re

from playwright.async_api import expect
import pytest

from harness.demo_setup import AUTOMATION_ID
from harness.panel import DOMAIN

from .checks import PHONE, serious_findings
from .monitors import monitors_named

pytestmark = pytest.mark.asyncio(loop_scope="session")

NAME = "<b>Pump</b> [x](y)"
NOTE = "<img src=x onerror=alert(1)> **wet**"


def alarm_card(page):
    return page.locator("panel-instruments-alarms")


async def listed(client):
    return (await client.call_action(f"{DOMAIN}.list_alarms", return_response=True))["alarms"]


async def test_acknowledge_by_keyboard_then_shelve(demo, open_page):
    client = demo.home_assistant.client
    async with monitors_named(client, NAME) as (monitor,):
        page = await open_page()
        card = alarm_card(page)
        await expect(card).to_contain_text("No alarms")
        monitor.leak(420)
        row = card.get_by_role("listitem")
        for text in (f"{NAME}: Leakage alarm", "Unacknowledged", "420 mA", re.compile(r"\d s ago")):
            await expect(row).to_contain_text(text)
        assert await serious_findings(card) == []

        await row.get_by_role("button", name="Acknowledge").press("Enter")
        await expect(card.get_by_label("Note")).to_be_focused()
        assert await serious_findings(card) == []
        await page.keyboard.type(NOTE)
        await page.keyboard.press("Enter")
        await expect(row).to_contain_text("Acknowledged, still on")
        await expect(row).to_contain_text(f"Owner: {NOTE}")
        await expect(page.locator("panel-instruments-group .flag")).to_have_text("Acknowledged")
        assert [(a["state"], a["note"]) for a in await listed(client)] == [("acknowledged", NOTE)]

        await row.get_by_role("button", name="Shelve").click()
        await page.keyboard.press("Escape")
        await expect(card.get_by_role("dialog")).to_have_count(0)
        await expect(row.get_by_role("button", name="Shelve")).to_be_focused()
        assert [alarm["state"] for alarm in await listed(client)] == ["acknowledged"]

        await row.get_by_role("button", name="Shelve").click()
        await card.get_by_label("Shelve for").select_option(label="1 week")
        await card.get_by_role("dialog").get_by_role("button", name="Shelve").click()
        await expect(row).to_contain_text("Shelved until")
        await expect(row).to_contain_text("still on")
        await row.get_by_role("button", name="Acknowledge").click()
        await expect(card.get_by_role("dialog")).to_contain_text("The shelf ends")
        assert monitor.device.writes == []


async def test_what_is_on_or_not_monitored_stays_in_view(demo, open_page):
    client = demo.home_assistant.client
    async with monitors_named(client, "Press", "Lathe", "Drill", "Pump") as monitors:
        *others, pump = monitors
        page = await open_page()
        card = alarm_card(page)
        rows = card.get_by_role("listitem")
        for monitor in monitors:
            monitor.leak(300)
        await expect(rows).to_have_count(4)
        pump.leak(900)
        await rows.filter(has_text="Pump").get_by_role("button", name="Acknowledge").click()
        await card.get_by_role("dialog").get_by_role("button", name="Acknowledge").click()
        for monitor in others:
            monitor.device.contacts = 0
        await expect(rows).to_contain_text(["Acknowledged, still on", "Cleared", "Cleared"])
        await expect(rows).to_have_count(3)
        await expect(rows.first).to_contain_text("now 900 mA")
        cell = page.locator("panel-instruments-board li").filter(has_text="Pump")
        await expect(cell).to_contain_text("900 mA")

        await card.get_by_role("button", name="Send a test").click()
        await card.get_by_role("dialog").get_by_role("button", name="Send").click()
        await expect(rows.first).to_contain_text("Test")
        await card.get_by_role("button", name="Acknowledge all").click()
        await card.get_by_role("dialog").get_by_role("button", name="Acknowledge").click()
        await expect(rows).to_have_count(1)

        device_id = await pump.instrument.device_id()
        await client.command(
            "config/device_registry/update", device_id=device_id, disabled_by="user"
        )
        await expect(rows).to_have_count(0)
        await expect(card).to_contain_text("Not monitored (disabled): Pump")
        await expect(card).not_to_contain_text("No alarms")


async def test_read_only_user_sees_alarms_in_japanese_and_no_controls(demo, open_page):
    client = demo.home_assistant.client
    await client.add_user("watchman", "system-read-only")
    async with monitors_named(client, "分電盤") as (monitor,):
        monitor.leak(420)
        page = await open_page(username="watchman", language="ja", theme="dark", size=PHONE)
        card = alarm_card(page)
        await expect(card.get_by_role("listitem")).to_contain_text("未確認")
        await expect(card.get_by_role("button")).to_have_count(0)
        await expect(
            page.locator("hui-tile-card").filter(has_text="setpoint").first
        ).to_be_visible()
        await expect(page.locator("hui-numeric-input-card-feature")).to_have_count(0)
        await expect(page.get_by_role("button", name="しきい値")).to_have_count(0)
        for element in (card, page.locator("panel-instruments-board")):
            assert await serious_findings(element) == []
        assert await page.evaluate("document.documentElement.scrollWidth") <= PHONE[0]


async def test_card_says_when_it_cannot_see_an_instrument(demo, open_page):
    client = demo.home_assistant.client
    async with monitors_named(client, "Panel 12") as (monitor,):
        await client.command(
            "config/entity_registry/update",
            entity_id=await monitor.instrument.entity_id("connected"),
            disabled_by="user",
        )
        device_id = await monitor.instrument.device_id()
        alone = {"type": "custom:panel-instruments-alarms", "device_id": device_id}
        await client.save_dashboard("one-card", "One card", {"views": [{"cards": [alone]}]})
        card = alarm_card(await open_page("/one-card/0"))
        await expect(card).to_contain_text("No alarms")
        monitor.device.powered = False
        await expect(card).to_contain_text("Not answering: Panel 12")
    await expect(card).to_contain_text("deleted or disabled")
    await expect(card).not_to_contain_text("No alarms")


async def test_card_from_the_picker_says_when_nobody_is_told(demo, open_page):
    client = demo.home_assistant.client
    await client.save_dashboard("own-cards", "Own cards", {"views": [{"cards": []}]})
    page = await open_page("/own-cards/0?edit=1")
    await page.get_by_role("button", name="Add card").click()
    await page.get_by_role("tab", name="By card").click()
    picker = page.locator("hui-card-picker")
    await picker.get_by_role("textbox").fill("Panel Instruments")
    await expect(picker.get_by_text("Panel Instruments program")).to_be_visible()
    await picker.locator(".card").filter(has_text="Panel Instruments alarms").click()
    editor = page.locator("hui-dialog-edit-card")
    await editor.get_by_role("textbox", name="Title").fill("Night shift")
    await expect(editor.get_by_role("heading", name="Night shift")).to_be_visible()
    await editor.get_by_role("button", name="Save").click()
    await page.get_by_role("button", name="Done").click()
    card = page.locator("hui-view panel-instruments-alarms")
    await expect(card).to_contain_text("No alarms")
    await expect(card).not_to_contain_text("Nobody is being told")

    automation = {"entity_id": await client.entity_id(AUTOMATION_ID)}
    await client.call_action("automation.turn_off", automation)
    await expect(card).to_contain_text("Nobody is being told")
    assert await serious_findings(card) == []
    await card.get_by_role("link", name="Send alarms to a phone").click()
    await expect(page.get_by_text("alarm_messages.yaml")).to_be_visible()
    await client.call_action("automation.turn_on", automation)
