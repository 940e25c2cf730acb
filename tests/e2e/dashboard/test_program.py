"""The program card, from importing a schedule to finding its firing in the log."""

from functools import partial
import json
import re

from playwright.async_api import expect
import pytest

from harness.demo import DASHBOARD_PATH

from .checks import PHONE, serious_findings

pytestmark = pytest.mark.asyncio(loop_scope="session")

NAME = "<b>Test</b> tiles"
# It names no unit, so the card has to ask.
PROFILE = {"name": NAME, "data": [[0, 68], [600, 392], [2400, 1112], [3000, 1112]]}


async def press(within, name):
    await within.get_by_role("button", name=name, exact=True).click()


async def idle(card):
    """The card ignores Run and Advance until the last command is done, not just showing."""
    await expect(card.locator("panel-instruments-controls [aria-busy=false]")).to_be_visible()


async def test_import_write_and_run_a_fahrenheit_schedule(demo, open_page):
    kiln = demo.facility.kiln
    kiln.stop()
    kiln.run()
    device_id = await demo.instruments["kiln"].device_id()
    page = await open_page(f"/{DASHBOARD_PATH}/controller-{device_id}")
    card = page.locator("panel-instruments-program")
    dialog = card.get_by_role("dialog")

    await card.get_by_text("Schedule editor").click()
    await press(card, "Clipboard")
    await dialog.get_by_role("textbox").fill("Rate\tTarget (°C)\tHold\n300\t450\t0:20")
    await press(dialog, "Load")
    await expect(card.locator(".preview")).to_contain_text(
        re.compile(r"450\s°C.*1 h 50 min", re.DOTALL)
    )
    file = {
        "name": "a.json",
        "mimeType": "text/plain",
        "buffer": json.dumps(PROFILE).encode("utf-16"),
    }
    await card.locator("input[type=file]").set_input_files(file)
    await dialog.get_by_label("°F").check()
    await press(dialog, "Load")
    await expect(card.locator(".preview")).to_contain_text("600 °C")

    target = card.get_by_label("Target, step 2")
    await target.fill("9000")
    await expect(target).to_have_accessible_description(re.compile("outside the controller's"))
    await press(card, "Review and write")
    await expect(card.get_by_role("alert")).to_contain_text("Step 2")
    assert await serious_findings(card) == []
    # The edit outlives that failure, a visit to another view, and a reload.
    await page.get_by_role("tab").first.click()
    await expect(card).to_have_count(0)
    await page.go_back()
    await expect(target).to_have_value("9000")
    await page.reload()
    await card.get_by_text("Schedule editor").click()
    await expect(target).to_have_value("9000")
    await target.fill("1112")

    await press(card, "Save to library")
    await expect(card).to_contain_text(f"Saved as “{NAME}”")
    await card.get_by_label("Write to").select_option("7")
    await press(card, "Review and write")
    await expect(dialog).to_contain_text("200 °C")
    assert kiln.words[0x2700] == 0
    assert await serious_findings(card) == []
    await press(dialog, "Write")
    await expect(card).to_contain_text("Written to pattern 7.")
    written = [(kiln.words[item], kiln.words[item + 1]) for item in (0x2700, 0x2703, 0x2706)]
    assert written == [(200, 600), (600, 1800), (600, 600)]

    await press(card, "Stop")
    assert kiln.program.running
    await press(dialog, "Stop")
    await card.get_by_label("Pattern", exact=True).select_option("7")
    await expect(card.locator("header")).to_contain_text(f"Pattern 7 · {NAME}")
    await idle(card)
    await card.get_by_role("button", name="Run").press("Enter")
    await expect(dialog).to_contain_text(re.compile(rf"{NAME}\s*Peak\s*600\s°C\s*Length\s*50 min"))
    assert not kiln.program.running
    await page.keyboard.press("Tab")
    await page.keyboard.press("Enter")
    await expect(card.locator("header")).to_contain_text("Running")
    assert (kiln.program.pattern, kiln.program.step) == (7, 1)
    await idle(card)
    await press(card, "Advance")
    await press(dialog, "Advance")
    await expect(card.locator(".now")).to_contain_text(re.compile(r"Step\s*2"))

    await card.get_by_text("Past firings").click()
    log = card.locator("panel-instruments-past-firings")
    await log.get_by_text(NAME).click()
    await expect(log.get_by_role("img")).to_be_visible()
    async with page.expect_download() as download:
        await press(log, "Download CSV")
    assert "language=en" in (await download.value).url
    assert "°C" in (await (await download.value).path()).read_text(encoding="utf-8-sig")
    assert await serious_findings(card) == []


async def test_a_read_only_user_on_a_phone_in_japanese_gets_no_controls(demo, open_page):
    await demo.home_assistant.client.add_user("potter", "system-read-only")
    device_id = await demo.instruments["kiln"].device_id()
    path = f"/{DASHBOARD_PATH}/controller-{device_id}"
    page = await open_page(path, language="ja", theme="dark", size=PHONE, username="potter")
    card = page.locator("panel-instruments-program")
    await expect(card).to_contain_text("現在温度")
    await expect(card.get_by_role("img")).to_be_visible()
    await expect(card.locator("button, select")).to_have_count(0)
    await expect(card.locator("summary")).to_have_text(["焼成履歴"])
    assert await card.evaluate("card => card.scrollWidth <= card.clientWidth")
    assert await serious_findings(card) == []


async def test_a_potters_day_on_a_phone(demo, open_page):
    kiln = demo.facility.kiln
    kiln.stop()
    device_id = await demo.instruments["kiln"].device_id()
    page = await open_page(f"/{DASHBOARD_PATH}/controller-{device_id}", size=PHONE)
    card = page.locator("panel-instruments-program")
    dialog = card.get_by_role("dialog")

    await card.get_by_text("Schedule editor").click()
    await press(card, "Clipboard")
    await dialog.get_by_role("textbox").fill("Rate,Target (°F),Hold\n180,212,0:10\n360,hot,0")
    await press(dialog, "Load")
    await expect(dialog.get_by_role("alert")).to_contain_text("Line 3")
    marked = "field => field.value.slice(field.selectionStart, field.selectionEnd)"
    assert await dialog.get_by_role("textbox").evaluate(marked) == "360,hot,0"
    await dialog.get_by_role("textbox").fill("180,212,10\n360,1112,30")
    await press(dialog, "Load")
    for number, heading in enumerate(("Rate (per hour)", "Target", "Hold (min)"), 1):
        await dialog.get_by_label(f"Column {number}").select_option(heading)
    assert await serious_findings(card) == []
    await press(dialog, "Load")
    await dialog.get_by_label("°F").check()
    await press(dialog, "Load")
    await expect(card.get_by_label("Target, step 3")).to_have_value("1112")
    await card.get_by_label("Unit", exact=True).select_option("°C")
    await expect(card.get_by_label("Target, step 3")).to_have_value("600")
    await card.get_by_label("Name", exact=True).fill("Day's work")
    await card.get_by_role("button", name="Save to library").dblclick()
    await expect(card).to_contain_text("Saved as “Day's work”")
    await expect(dialog).to_have_count(0)
    await card.get_by_text("Schedule editor").click()

    await card.get_by_label("Pattern", exact=True).select_option("1")
    await press(card, "Run")
    await dialog.get_by_label("Lot").fill("Mugs 17")
    await dialog.get_by_label("Note").fill("Top shelf is empty")
    update = partial(demo.home_assistant.client.command, "config/device_registry/update")
    await update(device_id=device_id, name_by_user="Big kiln")
    await expect(card.locator("h2").first).to_have_text("Big kiln")
    await update(device_id=device_id, name_by_user=None)
    await press(dialog, "Run")
    await expect(card.locator("header")).to_contain_text("Running")
    await press(card, "Change: Step setpoint of pattern 1")
    await dialog.get_by_role("textbox").fill("123")
    await press(dialog, "Change")
    await expect(card.locator("panel-instruments-setpoints")).to_contain_text(
        re.compile(r"123\s°C")
    )
    await card.locator(".u-over").first.dblclick()
    await press(card, "Show all")

    await card.get_by_text("Past firings").click()
    log = card.locator("panel-instruments-past-firings")
    await log.get_by_text("Mugs 17").click()
    await log.get_by_label("Compare with").select_option(index=2)
    await expect(log.get_by_role("img", name="Two firings")).to_be_visible()
    assert await card.evaluate("card => card.scrollWidth <= card.clientWidth")
    assert await serious_findings(card) == []
    await log.get_by_role("searchbox").fill("top shelf")
    await expect(log.locator("summary")).to_have_count(1)
    await press(log, "Print sheet")
    async with page.expect_popup() as opened:
        await press(dialog, "Open")
    await expect((await opened.value).locator("body")).to_contain_text("Top shelf is empty")
