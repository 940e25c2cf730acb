"""Limits in the journal's CSV and in the report."""

import csv
import html
import io

import pytest

from tests.support.alarming import add_monitor, call, listed
from tests.support.rig import until

pytestmark = pytest.mark.real_time


async def test_two_limits_on_one_reading_are_two_alarms(rig, hass, hass_client):
    monitor, board = await add_monitor(rig)
    client = await hass_client()
    monitor.igr = 40
    await board.shows("igr", "40")
    for name, above in (("=Caution", 15), ("<b>Leak</b>", 30)):
        await call(hass, "set_limit", entity_id=board.entity_id("igr"), name=name, above=above)
    monitor.igr = 20
    await until(lambda: board.state("igr") == "20")
    assert len(await listed(hass)) == 2

    response = await client.get("/api/panel_instruments/journal.csv")
    rows = list(csv.DictReader(io.StringIO(await response.text())))
    assert sorted((row["Kind"], row["Subject"], row["Peak"]) for row in rows) == [
        ("Alarm cleared", "<b>Leak</b>", "40.0"),
        ("Alarm raised", "'=Caution", ""),
        ("Alarm raised", "<b>Leak</b>", ""),
        ("Excursion", "<b>Leak</b>", "40.0"),
        ("Setting", "'=Caution", ""),
        ("Setting", "<b>Leak</b>", ""),
    ]
    (note,) = (row["Note"] for row in rows if row["Kind"] == "Excursion")
    assert note.startswith("Excursions: 1, for 0:00:0")

    page = await (await client.get("/api/panel_instruments/report")).text()
    alarms = page[page.index("Answered by") :]
    assert (alarms.count("=Caution"), alarms.count(html.escape("<b>Leak</b>"))) == (1, 1)
