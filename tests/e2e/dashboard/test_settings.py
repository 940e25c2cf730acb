"""A controller's settings and backups, on a phone."""

import re

from playwright.async_api import expect
import pytest

from harness.demo import DASHBOARD_PATH

from .checks import PHONE, serious_findings

pytestmark = pytest.mark.asyncio(loop_scope="session")


async def press(within, name):
    await within.get_by_role("button", name=name).first.click()


async def test_change_a_setting_and_restore_a_file(demo, open_page):
    kiln = demo.facility.kiln
    kiln.stop()
    at_first = dict(kiln.words)
    device_id = await demo.instruments["kiln"].device_id()
    page = await open_page(f"/{DASHBOARD_PATH}/controller-{device_id}", size=PHONE)
    screen = page.locator("panel-instruments-settings")
    dialog = page.locator("panel-instruments-settings-review").get_by_role("dialog")
    await page.get_by_text("Settings and backups").click()
    await press(screen, "Back up now")
    async with page.expect_download() as download:
        await press(screen.get_by_role("listitem").filter(has_text="On request"), "Download")
    file = await (await download.value).path()

    await screen.get_by_text("Programs", exact=True).click()
    await screen.get_by_label("After a power cut").select_option(label="Hold")
    await screen.get_by_label("Start setpoint").fill("99999")
    await press(screen, "Review changes (2)")
    await expect(dialog.get_by_role("alert")).to_contain_text("Start setpoint must be")
    await press(dialog, "Close")
    await screen.get_by_label("Start setpoint").fill(str(at_first[0x701A]))
    await screen.get_by_text("Alarms and events").click()
    await screen.get_by_label("Event 3 function").select_option(label="While running")
    assert await serious_findings(screen) == []
    await press(screen, "Review changes (2)")
    await expect(dialog.get_by_role("table", name="factory values")).to_contain_text(
        "Event 3 delay"
    )
    assert await serious_findings(dialog) == []
    assert kiln.words == at_first
    await press(dialog, "Write")
    await expect(dialog).to_contain_text("Written, and read back")
    await press(dialog, "Close")
    assert kiln.words[0x7019] == 2

    await screen.locator("input[type=file]").set_input_files(file)
    await expect(dialog).to_contain_text(re.compile(r"After a power cut\s*Hold\s*→"))
    await press(dialog, "Restore")
    await expect(dialog).to_contain_text("Restored, and read back")
    await press(dialog, "Close")
    assert kiln.words == at_first

    await press(screen, "Undo the restore")
    await expect(dialog).to_contain_text(re.compile(r"After a power cut\s*Stop\s*→\s*Hold"))
