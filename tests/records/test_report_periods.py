"""The report for any period: its limits, notes, summary and CSV."""

from dataclasses import replace
from datetime import UTC, datetime
import re

from homeassistant.components.recorder.statistics import async_import_statistics
import pytest
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from custom_components.panel_instruments.alarms.rules.limits import Limit
from custom_components.panel_instruments.records.firings import FIRINGS, Firing
from custom_components.panel_instruments.records.record import Record
from custom_components.panel_instruments.records.recording import recording
from tests.support.alarming import add_monitor, call
from tests.support.downloads import REPORT, csv_rows, report_rows
from tests.support.records import add_note, add_operator, seconds

pytestmark = pytest.mark.real_time

YEAR = datetime.now(UTC).year - 1


def at(time, year=YEAR):
    return seconds(f"{year}-{time}+09:00")


def days(first, last):
    return f"start={YEAR}-{first}&end={YEAR}-{last}"


class Site:
    def __init__(self, hass, device, panel, client):
        self.hass, self.device, self.panel, self.client = hass, device, panel, client

    def add(self, time, kind, device_id=None, **fields):
        record = Record(time, kind, device_id or self.panel.device.id, "Board", **fields)
        recording(self.hass).journal.add(record)

    async def measured(self, hours):
        """Give Igr these hourly means, each with a minimum 1 below and a maximum 5 above."""
        metadata = {"statistic_id": self.panel.entity_id("igr"), "source": "recorder", "name": None}
        metadata |= {"unit_class": "electric_current", "unit_of_measurement": "mA"}
        rows = [
            {"start": datetime.fromtimestamp(time, UTC), "min": n - 1, "mean": n, "max": n + 5}
            for time, n in hours.items()
        ]
        async_import_statistics(self.hass, metadata | {"mean_type": 1, "has_sum": False}, rows)
        await async_wait_recording_done(self.hass)

    async def rows(self, query):
        return await report_rows(self.client, f"{REPORT}?{query}")

    async def page(self, query):
        return await (await self.client.get(f"{REPORT}?{query}")).text()


@pytest.fixture
async def site(recorder_mock, rig, hass, hass_client):
    await hass.config.async_set_time_zone("Asia/Tokyo")
    return Site(hass, *await add_monitor(rig), await hass_client())


async def test_each_period_has_its_own_rows_and_is_compared_with_the_one_before(site):
    earlier = {at("12-31T10:00", YEAR - 1): 4, at("02-01T00:00"): 10, at("02-28T23:00"): 10}
    await site.measured(earlier | {at("03-01T00:00"): 36, at("03-01T23:00"): 40})
    summary = "Board | Igr (mA) | 38.0 | 45 | 10.0 | ▲ +28.0"
    for query, expected in (
        (f"start={YEAR}-03-01", [summary, "00:00 | 35 | 36.0 | 41", "01:00 | – | – | –"]),
        (days("03-01", "03-07"), [summary, "03-01 23:00 | 39 | 40.0", "Period | 35 | 38.0 | 45"]),
        (f"month={YEAR}-03", [summary, "Month | 35 | 38.0 | 45"]),
        (days("02-20", "03-10"), ["Board | Igr (mA) | 24.0 | 45 | 10.0 | ▲ +14.0"]),
        (days("01-01", "12-31"), ["Board | Igr (mA) | 19.3 | 45 | 4.0", f"{YEAR}-03 | 35 | 38.0"]),
    ):
        rows = await site.rows(query)
        assert [row for row in expected if not any(r.startswith(row) for r in rows)] == []
    headings, *hours, whole = await csv_rows(site.client, days("03-01", "03-01"), f"{REPORT}.csv")
    assert (headings[4], len(hours)) == ("From (Asia/Tokyo)", 24)
    assert ",".join(hours[23]) == f"Board,Igr,mA,Hour,{YEAR}-03-01 23:00:00,39,40.0,45,,,,,,,"
    assert ",".join(whole[5:]) == "35,38.0,45,,,,,45,10.0,28.0"


async def test_the_limits_that_were_in_force_are_stated_and_drawn(site, rig, hass):
    await site.measured({at("03-01T00:00"): 10})
    site.add(at("02-01T00:00"), "command")
    limit = Limit("l1", rig.entry.entry_id, site.panel.id, "igr", above=30, unit="mA")
    history = recording(hass).limits
    history.note("l1", limit, at("02-01T00:00"))
    history.note("l1", replace(limit, above=50), at("03-01T12:00"))
    history.note("l1", None, at("03-05T00:00"))
    for start, minutes, circumstance in (
        ("02-28T23:50", 30, "held_off"),
        ("03-01T06:00", 25, "held_off"),
        ("03-01T09:00", 2, None),
        ("03-01T15:30", 90, "held_off"),
    ):
        about = {"key": "above", "name": "Leak", "detail": "l1", "circumstance": circumstance}
        length = {"until": at(start) + minutes * 60, "seconds": minutes * 60, "excursions": 1}
        site.add(at(start), "excursion", **about, **length, peak=61.0, unit="mA")
    site.add(at("03-01T16:30"), "raised", key="limit", name="Leak", detail="l1", alarm_id="a1")
    rows = await site.rows(days("03-01", "03-01"))
    for row in (
        "03-01 00:00 | 03-01 12:00 | Igr > 30 mA; Priority: High | 0 | 2 × · 45 min | 1 × · 2 min",
        "03-01 12:00 | 03-02 00:00 | Igr > 50 mA; Priority: High | 1 × · 90 min | 0 | 0",
        "03-01 06:00 | 03-01 06:25 | Leak | 0:25:00 | 61 mA | Held off (defrost)",
        "03-01 15:30 | 03-01 17:00 | Leak | 1:30:00 | 61 mA | Alarm",
        "00:00 | 9 | 10.0 | 15 | 0 | 20 | 20 | 0",
        "16:00 | – | – | – | 1 | 60 | 0 | 0",
        "Period | 9 | 10.0 | 15 | 1 | 137 | 45 | 0",
    ):
        assert row in rows
    lines = re.findall(r'"limit" d="M(\S+) (\S+)H(\S+)"', await site.page(days("03-01", "03-01")))
    (left, low, middle), (also_middle, high, right) = ([*map(float, line)] for line in lines)
    assert (middle, also_middle) == ((left + right) / 2,) * 2
    assert 0 < high < low
    assert "Priority" not in await site.page(f"{days('03-01', '03-01')}&language=ja")
    assert "Igr &gt;" not in await site.page(days("03-06", "03-06"))


async def test_a_defrost_that_is_under_way_is_told_from_an_alarm(site, hass):
    hass.states.async_set("input_boolean.defrost", "on")
    site.device.igr = 40
    await site.panel.shows("igr", "40")
    limit = {"entity_id": site.panel.entity_id("igr"), "above": 30}
    await call(hass, "set_limit", **limit, name="Held", unless="input_boolean.defrost")
    await call(hass, "set_limit", **limit, name="Free")
    results = [row.split(" | ")[2::3] for row in await site.rows("") if "| 40 mA | " in row]
    assert ["Held", "Held off (defrost)"] in results
    assert ["Free", "Alarm"] in results


async def test_notes_firings_tests_and_sign_offs_are_listed(site, rig, hass):
    _, idle = await add_monitor(rig, 2, "Idle")
    device_id, user = site.panel.device.id, add_operator(hass)
    firing = Firing(
        *("7", device_id, "Kiln", "Bisque", at("03-02T08:00"), at("03-02T18:00")),
        *("interrupted", 998.0, "°C", "<i>L-1</i>", "Night shift"),
    )

    class Log:
        async def find(self, firing_id):
            return firing

        async def between(self, start, end):
            return [firing]

    hass.data[FIRINGS] = Log()
    site.add(at("02-01T00:00"), "command", idle.device.id)
    site.add(at("03-01T10:00"), "raised", key="leakage_alarm", alarm_id="a1", error="Late.")
    site.add(at("03-03T10:00"), "raised", site.panel.device.via_device_id, key="test")
    await add_note(hass, user, alarm_id="a1", text="<i>Dried</i>", topic="corrective_action")
    await add_note(hass, user, firing_id="7", text="Cracked")
    here = {"device_id": device_id, "time": f"{YEAR}-03-04"}
    await add_note(hass, user, **here, text="Week checked", topic="sign_off")
    wrong = await add_note(hass, user, **here, text="Probe checked", topic="calibration")
    await add_note(hass, user, corrects=wrong["note_id"], text="In April", time=f"{YEAR}-04-04")
    rows = "\n".join(await site.rows(days("03-01", "03-07")))
    for row in (
        r"Board \| LIG-2A \| 1 \| 1 \| 0\nIdle \| LIG-2A \| 0 \| 0 \| 0\nFirings",
        r"Kiln: Bisque \| Interrupted \| 998 °C \| <i>L-1</i> · Night shift .* Other Cracked",
        r"Tests of the alarm chain\n.*\n03-03 10:00 \| Still on",
        r"Sign-offs\n.*\n03-04 00:00 \| Board \| .* Operator Sign-off Week checked",
        r"03-01 10:00 .* Leakage alarm .* Late\. .* Operator Corrective action <i>Dried</i>",
        r"Calibration Probe checked\n04-04 00:00 .* Calibration Correction In April",
    ):
        assert re.search(row, rows), rows
    page = await site.page(days("03-01", "03-07"))
    assert (page.count('<section class="sheet'), page.count('class="corrected"')) == (2, 1)
    assert "<i>L-1" not in page
    assert "<i>Dried" not in page
    assert "Bisque" not in await site.page(f"{days('03-01', '03-07')}&device_id={idle.device.id}")


async def test_a_new_instrument_of_the_same_name_takes_no_figures_from_the_old(site, rig, hass):
    await site.measured({at("03-01T00:00"): 10})
    entity_id = site.panel.entity_id("igr")
    await site.rows("")
    hass.config_entries.async_remove_subentry(rig.entry, site.panel.id)
    await hass.async_block_till_done()
    _, new = await add_monitor(rig, 2)
    assert new.entity_id("igr") == entity_id
    rows = await site.rows(f"month={YEAR}-03")
    assert [row for row in rows if "| Igr (mA) | 10" in row] == [
        "Board deleted | Igr (mA) | 10.0 | 15 | – | –"
    ]


async def test_the_hour_that_comes_twice_is_told_apart(site, hass):
    await hass.config.async_set_time_zone("Europe/Berlin")
    raised, day = seconds("2025-10-26T00:50Z"), "start=2025-10-26&end=2025-10-26"
    site.add(raised, "raised", key="leakage_alarm", alarm_id="a1")
    site.add(raised + 1200, "cleared", key="leakage_alarm", alarm_id="a1")
    await site.measured({raised - 3000: 10, raised + 600: 20})
    rows = "\n".join(await site.rows(day))
    assert "10-26 02:50+02:00 | 10-26 02:10+01:00 | Leakage alarm" in rows
    assert re.search(r"\n02:00\+02:00 \| 9 .*\n02:00\+01:00 \| 19 .*\n03:00 ", rows)
    times = [row[0] for row in await csv_rows(site.client, day)][1:]
    assert times == ["2025-10-26 02:50:00+02:00", "2025-10-26 02:10:00+01:00"]
    assert len(await csv_rows(site.client, day, f"{REPORT}.csv")) == 1 + 25 + 1
