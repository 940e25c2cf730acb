"""The demo, started and stopped as its user does."""

import asyncio
from contextlib import asynccontextmanager, suppress
import os
from pathlib import Path
import re
import signal
import socket
import subprocess
import sys

import aiohttp
import psutil

from harness import Client
from harness.demo import DASHBOARD_PATH
from harness.login import PASSWORD, USERNAME, log_in
from harness.panel import DOMAIN, Instrument
from harness.process import CHECKOUT

from .log import complaints

NAMES = {"Main panel", "Workshop panel", "Cold store", "Kiln", "Chiller gateway", "Power meter"}


@asynccontextmanager
async def demo_process(temporary_folder, *arguments):
    process = await asyncio.create_subprocess_exec(
        *(sys.executable, "-m", "harness.demo", "--port", "0", *arguments),
        cwd=CHECKOUT,
        env=os.environ | {"TMPDIR": str(temporary_folder)},
        stdout=subprocess.PIPE,
        start_new_session=True,
    )
    try:
        yield process
    finally:
        with suppress(ProcessLookupError):
            process.terminate()
        await process.wait()


async def read_welcome(process):
    text = (await process.stdout.readuntil(b"Ctrl-C")).decode()
    return dict(re.findall(r"^  (\w+) +(.+)$", text, re.MULTILINE))


@asynccontextmanager
async def logged_in(url):
    async with aiohttp.ClientSession(url) as session:
        client = Client(session)
        await client.connect((await log_in(url, "en"))["access_token"])
        yield client
        await client.disconnect()


async def instruments_by_name(client):
    (entry,) = await client.command("config_entries/get", domain=DOMAIN)
    subentries = await client.command("config_entries/subentries/list", entry_id=entry["entry_id"])
    return {s["title"]: Instrument(client, entry["entry_id"], s["subentry_id"]) for s in subentries}


async def ask(instrument, action, **fields):
    data = {"device_id": await instrument.device_id(), **fields}
    return await instrument.client.call_action(f"{DOMAIN}.{action}", data, return_response=True)


async def check_kiln(kiln):
    await kiln.wait_for("program_state", "running")
    pattern = await ask(kiln, "read_pattern", pattern=1)
    assert [step["setpoint"] for step in pattern["steps"]][:5] == [200, 200, 600, 600, 1100]
    backup = await ask(kiln, "backup_settings")
    assert backup["model"] == "pcb1"
    assert 1100 in backup["settings"].values()


async def check_gateway(gateway):
    comment = {"card": 0, "group": 2, "item": 2}
    response = await ask(gateway, "read_items", items=[comment])
    assert response == {"items": [comment | {"value": "冷却水流量"}]}

    setpoint = await gateway.entity_id("card_0_group_2_item_3")
    await gateway.client.call_action("number.set_value", {"entity_id": setpoint, "value": 150})
    in_use = await gateway.wait_for("card_0_loop_1_sp", "150.00")
    assert in_use["attributes"]["unit_of_measurement"] == "L/min"


async def check_cold_store(cold_store):
    (limit,) = (await ask(cold_store, "list_limits"))["limits"]
    assert (limit["name"], limit["above"], limit["problem"]) == ("Too warm", -18, None)
    assert (await cold_store.client.state(limit["unless"]))["state"] in ("on", "off")


async def check_meter(meter):
    energy = await meter.client.wait_for_state(
        await meter.entity_id("input_6"), lambda state: state["state"].startswith("421")
    )
    assert energy["attributes"]["state_class"] == "total_increasing"


async def check_diagnostics(client, entry_id):
    download = await client.request("GET", f"/api/diagnostics/config_entry/{entry_id}")
    assert {instrument["name"] for instrument in download["data"]["instruments"]} == NAMES
    assert download["data"]["frames"]
    assert "127.0.0.1" not in str(download["data"])


async def check_dashboard(client):
    dashboard = await client.command("lovelace/config", url_path=DASHBOARD_PATH)
    assert dashboard["strategy"]["type"] == "custom:panel-instruments"
    instruments = await client.command(f"{DOMAIN}/instruments")
    shown = {entity for one in instruments for entity in one["readings"] + one["setpoints"]}
    assert shown
    for entity_id in shown:
        await client.wait_for_state(entity_id, lambda state: state["state"] != "unavailable", 120)


async def check_blueprints(client):
    listed = await client.command("blueprint/list", domain="automation")
    installed = {path for path, found in listed.items() if "error" not in found}
    assert installed >= {f"{DOMAIN}/{path.name}" for path in CHECKOUT.glob("blueprints/**/*.yaml")}


async def stop_and_check_nothing_is_left(process, signal_number, temporary_folder):
    children = psutil.Process(process.pid).children(recursive=True)
    assert children
    # A terminal sends Ctrl-C to the whole foreground group.
    os.killpg(process.pid, signal_number)
    assert await process.wait() == 0
    assert [child for child in children if child.is_running()] == []
    assert list(temporary_folder.iterdir()) == []


async def test_demo_runs_the_facility_until_ctrl_c(tmp_path):
    async with demo_process(tmp_path) as process:
        welcome = await read_welcome(process)
        assert (welcome["Username"], welcome["Password"]) == (USERNAME, PASSWORD)
        async with logged_in(welcome["Address"]) as client:
            assert (await client.command("get_config"))["version"].startswith("2026.12.")
            instruments = await instruments_by_name(client)
            assert instruments.keys() == NAMES
            for instrument in instruments.values():
                await instrument.wait_for("connected", "on")
            await check_kiln(instruments["Kiln"])
            await check_gateway(instruments["Chiller gateway"])
            await check_cold_store(instruments["Cold store"])
            await check_meter(instruments["Power meter"])
            await check_diagnostics(client, instruments["Kiln"].entry_id)
            await check_dashboard(client)
            await check_blueprints(client)

        # An open file outlives the demo's folder, so the shutdown's messages are read too.
        with await asyncio.to_thread(Path(welcome["Log"]).open, encoding="utf-8") as log:
            await stop_and_check_nothing_is_left(process, signal.SIGINT, tmp_path)
            assert complaints(log.read()) == []


async def test_sigterm_during_start_up_leaves_nothing_running(tmp_path):
    async with demo_process(tmp_path) as process:
        while not psutil.Process(process.pid).children():  # noqa: ASYNC110
            await asyncio.sleep(0.1)
        await stop_and_check_nothing_is_left(process, signal.SIGTERM, tmp_path)


def test_taken_port_is_explained():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        command = [sys.executable, "-m", "harness.demo", "--port", str(port)]
        result = subprocess.run(command, cwd=CHECKOUT, capture_output=True, text=True, check=False)
    assert result.returncode == 1
    assert result.stderr.startswith(f"The demo could not start: Cannot listen on port {port}")
