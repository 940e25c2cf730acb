"""The journal's CSV, the report and Activity."""

import asyncio
from datetime import UTC, datetime, timedelta
from http import HTTPStatus
import re

import aiohttp
from homeassistant.components.http.auth import async_sign_path
from homeassistant.components.recorder.statistics import async_import_statistics
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from custom_components.panel_instruments.errors import PanelError
from custom_components.panel_instruments.records.journal import Journal
from custom_components.panel_instruments.records.record import Record
from custom_components.panel_instruments.records.recording import recording
from tests.support.alarming import add_monitor, add_user
from tests.support.downloads import CSV, REPORT, csv_rows, report_rows
from tests.support.records import leak, seconds

# The recorder and the HTTP server have threads and timeouts of their own.
pytestmark = pytest.mark.real_time

YEAR = datetime.now(UTC).year - 1
MARCH = f"{REPORT}?month={YEAR}-03"


def at(time):
    return seconds(f"{YEAR}-{time}+09:00")


@pytest.fixture
async def monitor(rig, hass):
    await hass.config.async_set_time_zone("Asia/Tokyo")
    return await add_monitor(rig, name="<b>盤A</b>")


@pytest.fixture
def panel(monitor):
    return monitor[1]


@pytest.fixture
def add(hass, panel):
    def add(time, kind, device_id=panel.device.id, instrument="盤A", **fields):
        recording(hass).journal.add(Record(at(time), kind, device_id, instrument, **fields))

    return add


@pytest.fixture
async def client(panel, hass_client):
    return await hass_client()


async def test_the_csv_suits_japanese_excel(client, add):
    alarm = {"key": "leakage_alarm", "name": "Leakage alarm", "unit": "mA"}
    add("03-01T00:00", "cleared", **alarm, peak=-12.5)
    add("03-31T23:59", "acknowledged", **alarm, user="@home", note='=HYPERLINK("x"), 点検')
    add("04-01T00:00", "command")
    response = await client.get(CSV)
    assert response.headers["Content-Type"] == "text/csv; charset=utf-8"
    assert response.headers["Content-Disposition"].startswith("attachment")
    assert (await response.read()).startswith(b"\xef\xbb\xbfTime (Asia/Tokyo),Kind,")
    headings, *rows = await csv_rows(client, f"start={YEAR}-03-01&end={YEAR}-03-31&language=ja")
    cleared, answered = (dict(zip(headings, row, strict=True)) for row in rows)
    assert list(cleared.values())[:4] == [f"{YEAR}-03-01 00:00:00", "警報復帰", "盤A", "漏電警報"]
    assert (cleared["ピーク値"], cleared["単位"]) == ("-12.5", "mA")
    assert (answered["ユーザー"], answered["メモ"]) == ("'@home", '\'=HYPERLINK("x"), 点検')
    for kinds in ("kind=cleared,command", "kind=cleared&kind=command&device_id="):
        assert [row[1] for row in await csv_rows(client, kinds)][1:] == ["Alarm cleared", "Command"]


async def test_the_csv_streams_and_never_ends_early_unnoticed(client, add, monkeypatch):
    for number in range(2500):
        add("03-01T00:00", "command", note=str(number))
    assert [row[11] for row in await csv_rows(client)][1:] == list(map(str, range(2500)))
    read_page, may_fail = Journal.page, asyncio.Event()

    async def fail_later(journal, query, limit, after):
        if after is None and not may_fail.is_set():
            return await read_page(journal, query, limit)
        await may_fail.wait()
        raise PanelError("records_unreadable", file="journal.db", reason="disk I/O error")

    monkeypatch.setattr(Journal, "page", fail_later)
    response = await client.get(CSV)
    assert b"Kind" in await response.content.readline()
    may_fail.set()
    with pytest.raises(aiohttp.ClientPayloadError):
        await response.read()
    assert (await client.get(CSV)).status == HTTPStatus.SERVICE_UNAVAILABLE


async def test_the_csv_has_numbers_to_chart_and_is_named_for_its_dates(client, panel, add):
    for reading in ("-15.0 °C", "90 mA, maximum 152 mA", "Too high"):
        add("03-01T09:00", "raised", key="a", reading=reading)
    add("03-01T10:00", "raised", panel.device.via_device_id, "Line", key="line_down")
    add("03-01T11:00", "raised", panel.device.via_device_id, "Line", key="test")
    query = f"start={YEAR}-03-01&end={YEAR}-03-07&device_id={panel.device.id}"
    headings, *rows = await csv_rows(client, query)
    column = headings.index("Reading as a number")
    assert [(row[2], row[column]) for row in rows] == [
        *[("盤A", number) for number in ("-15.0", "90", "")],
        ("Line", ""),
    ]
    name = (await client.get(f"{CSV}?{query}")).headers["Content-Disposition"]
    assert name.endswith(f"journal-{YEAR}-03-01_{YEAR}-03-07.csv")


async def test_a_reloaded_report_leads_back_and_is_no_failed_login(
    hass, panel, hass_client_no_auth, hass_access_token, caplog
):
    client, token = await hass_client_no_auth(), hass.auth.async_validate_access_token
    for back, link in (("/plant-1/records", "/plant-1/records"), ("//example.org", "/")):
        path, over = f"{MARCH}&back={back}", timedelta(minutes=-1)
        signed = async_sign_path(hass, path, over, refresh_token_id=token(hass_access_token).id)
        response = await client.get(signed)
        assert response.status == HTTPStatus.FORBIDDEN
        assert f'<a href="{link}">Back to the dashboard' in await response.text()
        assert "盤A" not in await response.text()
    assert "Login attempt" not in caplog.text


async def test_a_bad_query_is_explained(client):
    for path, words in (
        (f"{REPORT}?month=2026-13", "is not a month"),
        (f"{REPORT}?month=9999-12", "is not a month"),
        (f"{REPORT}?month={'1' * 3000}", "2000"),
        (f"{CSV}?start=yesterday", "is not a date"),
        (f"{CSV}?start=2026-03-02&end=2026-03-01", "before the start"),
        (f"{REPORT}?start=2026-03-02&end=2026-03-01", "before the start"),
        (f"{REPORT}.csv?start=2026-01-01&end=2027-01-02", "366 days"),
        (f"{REPORT}?start=0001-01-01", "is not a date"),
        (f"{REPORT}?start=2026-01-01&month=2026-01", "either month"),
        (f"{CSV}?colour=red", "colour"),
    ):
        response = await client.get(path)
        assert response.status == HTTPStatus.BAD_REQUEST
        assert words in (await response.text()).replace(",", "")
    for month in ("", "２０２６年３月", "2026/3"):
        assert (await client.get(f"{REPORT}?month={month}")).status == HTTPStatus.OK


async def test_a_signed_path_shows_only_what_its_user_may_read(
    rig, hass, panel, add, hass_client_no_auth
):
    _, other = await add_monitor(rig, 2, "Secret")
    add("03-01T09:00", "raised", key="a")
    add("03-01T09:00", "raised", other.device.id, "Secret", key="a")
    user = add_user(hass, "Tenant", read=[panel])
    client = await hass_client_no_auth()
    token = await hass.auth.async_create_refresh_token(user, "https://example.org/")

    async def get_signed(path):
        lifetime = timedelta(minutes=1)
        return await client.get(async_sign_path(hass, path, lifetime, refresh_token_id=token.id))

    for path in (f"{CSV}?kind=raised&kind=cleared", MARCH):
        assert (await client.get(path)).status == HTTPStatus.UNAUTHORIZED
        text = await (await get_signed(path)).text()
        assert "盤A" in text
        assert "Secret" not in text
        refused = await get_signed(f"{path}&device_id={other.device.id}")
        assert refused.status == HTTPStatus.FORBIDDEN


async def test_the_report_lists_alarms_answers_and_hours_not_monitored(client, panel, add):
    leakage = {"key": "leakage_alarm", "alarm_id": "1", "unit": "mA"}
    add("02-27T08:00", "raised", key="fault_alarm", alarm_id="0")
    add("02-27T08:10", "acknowledged", key="fault_alarm", alarm_id="0", automation="Night")
    add("02-28T22:00", "not_monitored", key="downtime", until=at("03-01T01:30"))
    for hour, peak in ((10, 160.0), (11, 310.0)):
        add(f"03-05T{hour}:00", "raised", **leakage, reading="152 mA")
        add(f"03-05T{hour}:20", "cleared", **leakage, peak=peak)
    add("03-05T12:00", "acknowledged", **leakage, user="Operator", note="<script>wet</script>")
    add("03-10T23:00", "not_monitored", key="silent", until=at("03-11T02:00"))
    add("03-10T23:01", "raised", panel.device.via_device_id, "Line", key="line_down")
    late = leakage | {"alarm_id": "2"}
    add("03-31T23:50", "raised", **late, reading="90 mA")
    add("04-01T00:10", "cleared", **late, peak=95.0)
    add("04-01T08:00", "shelved", **late, user="Relief")
    rows = await report_rows(client, MARCH)
    for row in (
        "<b>盤A</b> | LIG-2A | 3 | 1 | 4.5",
        "Line | Line | 1 | 1 | –",
        "02-27 08:00 | Still on | Fault alarm |  |  | 02-27 08:10 Night",
        (
            "03-05 10:00 | 03-05 11:20 | Leakage alarm 2 times | 152 mA | 160 … 310 mA"
            " | 03-05 12:00 Operator <script>wet</script>"
        ),
        (
            "03-31 23:50 | 04-01 00:10 | Leakage alarm | 90 mA | 95 mA"
            " | 04-01 08:00 Relief Shelved Not acknowledged"
        ),
        "03-01 00:00 | 03-01 01:30 | 1:30:00 | Home Assistant or the integration was not running",
        "03-10 23:00 | 03-11 02:00 | 3:00:00 | The instrument did not answer",
    ):
        assert row in rows
    page = await (await client.get(f"{MARCH}&language=ja")).text()
    assert not re.search("<script|<b>盤", page)
    assert all(word in page for word in ("月報", "漏電警報", "回線", "機器の応答なし", "size: A4"))
    assert "No instrument" in await (await client.get(f"{REPORT}?month=2001-01")).text()


async def test_the_report_has_the_peak_of_an_alarm_that_is_still_on(client, monitor):
    device, panel = monitor
    device.io, device.contacts = 152, 4
    await panel.shows("leakage_alarm", "on")
    device.io = 400
    await panel.shows("io", "400")
    rows = await report_rows(client, REPORT)
    assert any("Still on | Leakage alarm | 152 mA | 400 mA | Not ack" in row for row in rows)


async def test_daily_figures_follow_local_days_and_outlive_the_instrument(
    recorder_mock, rig, hass, client, panel, add
):
    hours = {"02-28T23:00": 99, "03-01T00:00": 10, "03-01T23:00": 20, "03-31T23:00": 30}
    metadata = {"statistic_id": panel.entity_id("io"), "source": "recorder", "name": None}
    metadata |= {"unit_class": "electric_current", "unit_of_measurement": "mA"}
    async_import_statistics(
        hass,
        metadata | {"mean_type": 1, "has_sum": False},
        [
            {"start": datetime.fromtimestamp(at(time), UTC), "min": n - 1, "mean": n, "max": n + 5}
            for time, n in (hours | {"04-01T00:00": 99}).items()
        ],
    )
    await async_wait_recording_done(hass)
    add("03-02T23:00", "not_monitored", key="silent", until=at("03-03T02:00"))

    async def figures():
        rows = await report_rows(client, MARCH)
        assert "Day | Io (mA) | Alarms raised | Hours not monitored" in rows
        return [re.sub(r"^(\d+) \w+", r"\1", row) for row in rows]

    rows = await figures()
    for row in (
        "1 | 9 | 15.0 | 25 | – | –",
        "2 | – | – | – | 0 | 1.0",
        "3 | – | – | – | 0 | 2.0",
        "31 | 29 | 30.0 | 35 | 0 | 0",
        "Month | 9 | 22.5 | 35 | 0 | 3.0",
    ):
        assert row in rows
    in_amperes = {"unit_of_measurement": "A"}
    er.async_get(hass).async_update_entity_options(panel.entity_id("io"), "sensor", in_amperes)
    await hass.async_block_till_done()
    rows = await report_rows(client, MARCH)
    assert "Day | Io (A) | Alarms raised | Hours not monitored" in rows
    assert "Month | 0.009 | 0.022 | 0.035 | 0 | 3.0" in rows
    hass.config_entries.async_remove_subentry(rig.entry, panel.id)
    await hass.async_block_till_done()
    rows = await figures()
    assert "<b>盤A</b> deleted | LIG-2A | 0 | 0 | 3.0" in rows
    assert "Month | 9 | 22.5 | 35 | 0 | 3.0" in rows


async def test_activity_names_the_alarm_on_the_instruments_own_page(
    recorder_mock, hass, monitor, hass_ws_client
):
    device, panel = monitor
    hass.config.components.add("frontend")
    assert await async_setup_component(hass, "logbook", {})
    await hass.async_block_till_done()
    await leak(device, panel, 152)
    await panel.call("acknowledge", response=False, note="Dried")
    await async_wait_recording_done(hass)
    socket = await hass_ws_client()
    pages = (
        {},
        {"device_ids": [panel.device.id]},
        {"entity_ids": [panel.entity_id("alarm_event")]},
    )
    for page in pages:
        query = {"type": "logbook/get_events", "start_time": f"{YEAR}-01-01T00:00:00Z"}
        await socket.send_json_auto_id(query | page)
        entries = (await socket.receive_json())["result"]
        assert [e["message"] for e in entries if e.get("domain") == "panel_instruments"] == [
            "Leakage alarm raised (152 mA)",
            "Leakage alarm cleared (3 mA)",
            "Leakage alarm acknowledged (152 mA): Dried",
        ]
