"""The records view, on the demo's made-up month."""

import csv
from pathlib import Path

from playwright.async_api import expect
import pytest

from harness.demo import DASHBOARD_PATH
from harness.panel import DOMAIN

from .checks import PHONE, serious_findings
from .monitors import further_line
from .test_limits import add_chiller

pytestmark = pytest.mark.asyncio(loop_scope="session")

RECORDS = f"/{DASHBOARD_PATH}/records"
WORKSHOP_LEAKS = 3


async def downloaded(page, button):
    async with page.expect_download() as download:
        await page.get_by_role("button", name=button).click()
    return Path(await (await download.value).path()).read_text(encoding="utf-8-sig")


async def test_journal_is_filtered_and_downloads_as_shown(open_page):
    page = await open_page(RECORDS)
    journal = page.locator("panel-instruments-journal")
    rows = journal.locator("tbody tr")
    await expect(rows.first).to_be_visible()
    assert await serious_findings(journal) == []
    await journal.get_by_label("Kind").select_option("setting")
    await expect(rows.filter(has_text="-12.0 → -15.0 °C")).to_contain_text("[Made up]")

    await journal.get_by_label("Instrument").select_option(label="Workshop panel")
    await journal.get_by_label("Kind").select_option("cleared")
    await expect(rows).to_have_count(WORKSHOP_LEAKS)
    await expect(rows.first).to_contain_text("peak 94 mA")
    _, *lines = csv.reader((await downloaded(page, "Download CSV")).splitlines())
    assert ["Workshop panel" in line for line in lines] == [True] * WORKSHOP_LEAKS

    await journal.get_by_label("To", exact=True).fill("2001-01-01")
    await expect(journal.get_by_role("alert")).to_contain_text("before")
    await expect(rows).to_have_count(0)
    await journal.get_by_label("From").fill("")
    await expect(journal).to_contain_text("No record matches")


async def test_excursion_shows_its_length_and_peak(demo, open_page):
    client = demo.home_assistant.client
    async with further_line(client, 9600) as (line, entry_id):
        chiller = await add_chiller(client, line, entry_id, "Cellar", 1)
        limit = {"entity_id": await chiller.entity_id("pv"), "name": "Door open", "delay": "1h"}
        (made,) = (
            await client.call_action(
                f"{DOMAIN}.set_limit", limit | {"above": 8}, return_response=True
            )
        )["limits"]
        await client.call_action(f"{DOMAIN}.set_limit", {"limit_id": made["limit_id"], "above": 30})
        journal = (await open_page(RECORDS)).locator("panel-instruments-journal")
        await journal.get_by_label("Instrument").select_option(label="Cellar")
        rows = journal.locator("tbody tr")
        await expect(rows.filter(has_text="→")).to_contain_text("Process value > 30 °C")
        await journal.get_by_label("Kind").select_option(label="Excursion")
        await expect(rows).to_have_count(1)
        await expect(rows).to_contain_text("Door open peak 25 °C for 0:00:")


async def test_report_opens_and_downloads_in_the_users_language(open_page):
    page = await open_page(RECORDS, language="ja", theme="dark", size=PHONE)
    await expect(page.locator("panel-instruments-journal tbody tr").first).to_be_visible()
    for card in ("report", "journal"):
        assert await serious_findings(page.locator(f"panel-instruments-{card}")) == []

    # The made-up days lie in this month and the two before it, at most.
    reports = ""
    for months_back in range(3):
        await page.get_by_label("対象月").select_option(index=months_back)
        reports += await downloaded(page, "月報をダウンロード")
    assert 'lang="ja"' in reports
    assert "[Made up] Replaced a worn cable." in reports
    assert "-9.4" in reports

    await page.get_by_label("対象月").select_option(index=0)
    async with page.expect_popup() as popup:
        await page.get_by_role("button", name="月報を開く").click()
    await expect((await popup.value).get_by_text("Workshop panel").first).to_be_visible()


async def test_alarm_gets_a_note_from_its_card_and_a_correction_in_records(demo, open_page):
    client = demo.home_assistant.client
    async with further_line(client, 9600) as (line, entry_id):
        chiller = await add_chiller(client, line, entry_id, "Larder", 1)
        journal = (await open_page(RECORDS)).locator("panel-instruments-journal")
        await journal.get_by_label("Instrument").select_option(label="Larder")
        await journal.get_by_label("Kind").select_option(label="Alarms without a note")
        await expect(journal).to_contain_text("No record matches")
        limit = {"entity_id": await chiller.entity_id("pv"), "name": "Too warm", "above": 8}
        await client.call_action(f"{DOMAIN}.set_limit", limit)
        rows = journal.locator("tbody tr")
        await expect(rows).to_contain_text("Too warm")

        card = (await open_page()).locator("panel-instruments-alarms")
        alarm = card.get_by_role("listitem").filter(has_text="Larder")
        await alarm.get_by_role("button", name="Add note").click()
        await card.get_by_label("Text").fill("<b>Door</b> shut")
        assert await serious_findings(card) == []
        await card.get_by_role("button", name="Save").click()
        await expect(alarm).to_contain_text("The note is on record")

        await journal.page.bring_to_front()
        await expect(journal).to_contain_text("No record matches")
        await journal.get_by_label("Kind").select_option(label="Note")
        await rows.get_by_role("button", name="Correct").click()
        await journal.get_by_label("Text").fill("Seal replaced")
        await journal.get_by_role("button", name="Save").click()
        await journal.get_by_role("button", name="Note on an instrument").click()
        await journal.get_by_label("Topic").select_option(label="Sign-off")
        await journal.get_by_label("Text").fill("Day checked")
        await journal.get_by_role("button", name="Save").click()
        texts = ["Seal replaced", "<b>Door</b> shut", "Day checked"]
        await expect(rows.locator(".note span")).to_have_text(texts)

        report = journal.page.locator("panel-instruments-report")
        await report.get_by_label("Period").select_option(label="The last 7 days")
        assert "Day checked" in await downloaded(journal.page, "Download report")
        assert "Cold store,Process value,°C,Hour" in await downloaded(journal.page, "as CSV")

        await report.get_by_label("To", exact=True).fill("2001-01-01")
        await expect(report.get_by_role("alert")).to_contain_text("can't end before")
    await journal.page.reload()
    await expect(journal.get_by_label("Instrument")).to_contain_text("Larder (deleted")
