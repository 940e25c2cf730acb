"""The firing log as users get it: the action, the CSV, and what the program card is given."""

import asyncio
import csv
import io
import json
import shutil

from homeassistant.core import Context, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.setup import async_setup_component
import pytest

from custom_components.panel_instruments import backup
from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.firings.supervisor import FIRING_CHANGED
from custom_components.panel_instruments.runtime import clock
from simulator.devices.pcb1 import items
from tests.support.alarming import add_user, call
from tests.support.firings import (
    FOR_EVER,
    MINUTE,
    add_controller,
    firings,
    live,
    outcomes,
    past,
    program,
    start,
    wait_for,
)
from tests.support.journal import run_sql
from tests.support.rig import fails

SHORT = program(1, (35, 2), (35, 2))


async def download(client, path, **query):
    response = await client.get(path, params=query)
    body = await response.read()
    assert (response.status, body[:3]) == (200, b"\xef\xbb\xbf")
    return list(csv.reader(io.StringIO(body.decode("utf-8-sig"))))


async def test_a_firing_downloads_with_its_schedule_and_all_that_happened(rig, hass_client):
    await async_setup_component(rig.hass, "http", {})
    kiln, panel = await add_controller(rig, SHORT | program(1, (35, 2), (35, 2), wait_at=2))
    dr.async_get(rig.hass).async_update_device(panel.device.id, name_by_user="=電気炉")
    await start(kiln, panel)
    await panel.press("hold")
    kiln.loop_break = True
    await asyncio.sleep(MINUTE)
    kiln.loop_break = False
    await panel.press("run")
    await wait_for(lambda: live(panel) is None, 5 * MINUTE)

    (listed,) = await firings(rig.hass, device_id=panel.device.id)
    assert listed["duration"] == pytest.approx(5 * MINUTE, abs=15)
    assert [listed[key] for key in ("instrument", "outcome", "alarms", "unit", "peak")] == [
        *("=電気炉", "finished", 1, "°C", pytest.approx(35, abs=1))
    ]
    client = await hass_client()
    headings, *rows = await download(client, listed["csv"])
    assert headings[4:8] == ["State", "Planned (°C)", "Actual (°C)", "Output (%)"]
    assert rows[0][0] == listed["started"][:19].replace("T", " ")
    assert [row[0] for row in rows] == sorted(row[0] for row in rows)
    events = [row[-1] for row in rows if row[-1]]
    assert events[:5] == [
        "Started on =電気炉: pattern 1",
        "Pattern 1 step 1: 35 °C in 0:02:00",
        "Pattern 1 step 2: 35 °C in 0:02:00, then wait until within 5 °C",
        "Hold began",
        "Alarm raised: Loop break alarm (25 °C)",
    ]
    assert sorted(events[5:]) == [
        "Alarm cleared: Loop break alarm (25 °C)",
        "Finished",
        "Hold ended",
    ]
    samples = [row for row in rows if row[2]]
    assert len(samples) >= 10
    assert samples[-1][2:6] == ["1", "2", "Running", "35.0"]
    assert 0 < float(samples[-1][7]) < 100
    assert (await download(client, listed["csv"], language="ja"))[0][0] == "日時"


async def test_users_get_only_the_firings_that_they_may_read(
    rig, hass_client, hass_client_no_auth, hass_read_only_user, hass_read_only_access_token
):
    hass = rig.hass
    await async_setup_component(hass, "http", {})
    panels = []
    for address in (1, 2):
        kiln, panel = await add_controller(rig, SHORT, address=address, name=f"Kiln {address}")
        await start(kiln, panel)
        panels.append(panel)
    second, first = await firings(hass)
    assert await firings(hass, limit="1") == [second]

    user = add_user(hass, "Potter", read=panels[:1])
    assert [f["id"] for f in await firings(hass, Context(user.id))] == [first["id"]]
    with pytest.raises(Unauthorized):
        await firings(hass, Context(user.id), device_id=panels[1].device.id)
    hass_read_only_user.permissions = user.permissions
    client = await hass_client(hass_read_only_access_token)
    assert await download(client, first["csv"])
    for firing_id in (second["id"], "0", "9" * 40, "x", "²"):
        assert (await client.get(first["csv"].replace(first["id"], firing_id))).status == 404
    assert (await (await hass_client_no_auth()).get(first["csv"])).status == 401

    with fails("device_not_on_record"):
        await firings(hass, device_id="nothing")
    with fails("out_of_range"):
        await firings(hass, limit=0)


async def test_the_card_is_given_the_plan_and_told_of_changes(rig):
    kiln, panel = await add_controller(rig, program(1, (45, 4), (45, 6)), interval=5)
    steps = []
    stop = async_dispatcher_connect(
        rig.hass,
        FIRING_CHANGED.format(panel.id),
        callback(lambda: steps.append((live(panel) or {}).get("step"))),
    )
    assert live(panel) is None
    started = await start(kiln, panel)
    await panel.press("hold")
    await asyncio.sleep(2 * MINUTE)
    shown = json.loads(json.dumps(live(panel), allow_nan=False))

    def minutes(path):
        return [(round((time - started) / MINUTE), value) for time, value in path]

    assert minutes(shown["plan"]) == [(0, 25), (4, 45), (10, 45)]
    assert minutes(shown["ahead"]) == [(2, 25), (6, 45), (12, 45)]
    assert shown["end"] == pytest.approx(clock.now(rig.hass) + 10 * MINUTE, abs=40)
    assert (shown["state"], shown["spans"][0]["end"]) == ("hold", None)
    await panel.press("advance")
    await panel.press("stop")
    stop()
    assert (steps[0], steps[-2:]) == (1, [2, None])
    assert len(steps) < 25
    assert [f["outcome"] for f in await past(rig.hass, panel.id)] == ["stopped"]
    assert await past(rig.hass, "another") == []


async def test_a_firing_keeps_the_name_that_its_schedule_had(rig):
    kiln, panel = await add_controller(rig, SHORT)
    schedule = await panel.call("read_pattern", pattern=1)
    await call(rig.hass, "save_schedule", name="Candle", schedule=schedule)
    await start(kiln, panel)
    await wait_for(lambda: live(panel)["name"])
    await rig.hass.services.async_call(DOMAIN, "delete_schedule", {"name": "Candle"}, True)
    await panel.press("stop")
    assert [f["name"] for f in await firings(rig.hass)] == ["Candle"]


async def test_firings_outlive_their_instrument(rig):
    kiln, panel = await add_controller(rig, SHORT)
    await start(kiln, panel)
    await rig.reload()
    await panel.shows("program_state", "running")
    assert await outcomes(rig.hass) == ["running"]
    assert panel.state("heating_rate") == "unknown"
    device_id = panel.device.id
    rig.hass.config_entries.async_remove_subentry(rig.entry, panel.id)
    await asyncio.sleep(2)
    assert [f["outcome"] for f in await firings(rig.hass, device_id=device_id)] == ["unknown"]


async def test_repeats_links_edits_and_gaps_are_in_the_download(rig, hass_client):
    await async_setup_component(rig.hass, "http", {})
    words = program(1, (35, 2), repeat=2, link=True) | program(2, (35, FOR_EVER))
    kiln, panel = await add_controller(rig, words)
    await start(kiln, panel)
    kiln.keypad_set(items.step_setpoint(2, 1), 40)
    await asyncio.sleep(20)
    await rig.reload()
    await panel.shows("program_state", "running")
    rows = await download(await hass_client(), (await firings(rig.hass))[0]["csv"])
    assert [row[-1] for row in rows[3:] if row[-1]] == [
        "Pattern 1: repeat count 2",
        "Pattern 1: linked to the next",
        "Pattern 2 step 1: 35 °C, held for ever",
        "After an edit: Pattern 2 step 1: 40 °C, held for ever",
        "Not monitored from here",
        "Monitored again",
    ]


async def test_a_backup_holds_the_running_firing(rig, tmp_path):
    kiln, panel = await add_controller(rig, SHORT)
    await start(kiln, panel)
    await backup.async_pre_backup(rig.hass)
    copy = shutil.copy(rig.hass.config.path(DOMAIN, "firings.db"), tmp_path)
    await backup.async_post_backup(rig.hass)
    assert run_sql(copy, "SELECT id FROM firings") == [(int(live(panel)["id"]),)]
