"""Checking an instrument from the dashboard, and downloading what to send."""

import re

from playwright.async_api import expect
import pytest

from simulator import read_report

from .checks import PHONE, serious_findings
from .monitors import monitors_named

pytestmark = pytest.mark.asyncio(loop_scope="session")


async def test_a_check_shows_progress_then_findings_and_a_file_to_replay(demo, open_page):
    async with monitors_named(demo.home_assistant.client, "Annex") as (monitor,):
        page = await open_page(size=PHONE)
        group = page.locator("panel-instruments-group").filter(has_text="Annex")
        dialog = page.locator("panel-instruments-check").get_by_role("dialog")
        monitor.device.reply_delay = 0.02
        await group.get_by_role("button", name="Check this instrument").click()
        await expect(dialog.get_by_role("progressbar")).to_have_accessible_name(
            re.compile("Step [12] of 2")
        )
        await expect(dialog.get_by_role("row").first).to_have_text(re.compile(r"Igr\s*101 mA"))
        await expect(dialog.get_by_role("progressbar")).to_have_count(0)
        await dialog.get_by_text(re.compile(r"^Agrees")).click()
        await expect(dialog.get_by_text("The instrument answers at its address")).to_be_visible()
        assert await serious_findings(dialog) == []

        async with page.expect_download() as download:
            await dialog.get_by_role("button", name="Download diagnostics").click()
        (recording,) = read_report(await (await download.value).path()).recordings
        assert (recording.protocol, bool(recording.answers)) == ("modbus_rtu", True)

        monitor.device.igr = 55
        await dialog.get_by_role("button", name="Check again").click()
        await expect(dialog.get_by_role("row").first).to_contain_text("55 mA")
        await dialog.get_by_role("button", name="Close").click()
        await expect(dialog).to_have_count(0)
