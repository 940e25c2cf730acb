"""The simulator behind real ESPHome firmware and Home Assistant's own `esphome` integration.

Building the firmware is slow, so only `scripts/test --esphome` runs this.
"""

import asyncio
from contextlib import asynccontextmanager
from decimal import Decimal
import os
from pathlib import Path
import socket

import pytest

from harness import run_home_assistant
from harness.panel import DOMAIN, add_instrument, add_line
from simulator import serve_pty

from .log import complaints

BUILDER = Path(__file__).parents[2] / ".venv-esphome"
# ESPHome takes only a path of two parts, and builds it into the firmware.
UART = Path("/tmp/panel-instruments-uart")
FIRMWARE = f"""
esphome:
  name: shed
  friendly_name: Shed proxy
host:
api:
logger:
mdns:
  disabled: true
uart:
  id: bus
  port: {UART}
  baud_rate: 9600
serial_proxy:
  - uart_id: bus
    name: RS-485
    port_type: RS485
"""


@pytest.fixture
async def firmware():
    assert [name for _, name in socket.if_nameindex() if name.startswith(("e", "w"))] == []
    # The build stays, so that the next run is quick.
    folder = BUILDER / "firmware"
    folder.mkdir(exist_ok=True)
    (folder / "shed.yaml").write_text(FIRMWARE)
    path = os.pathsep.join([str(BUILDER / "bin"), os.environ["PATH"]])
    build = await asyncio.create_subprocess_exec(
        BUILDER / "bin/esphome", "compile", "shed.yaml", cwd=folder, env=os.environ | {"PATH": path}
    )
    assert await build.wait() == 0
    (program,) = folder.glob(".esphome/build/shed/**/program")
    return program


@asynccontextmanager
async def running(program, home):
    process = await asyncio.create_subprocess_exec(program, env={"HOME": str(home)})
    try:
        yield
    finally:
        process.kill()
        await process.wait()


async def add_proxy(client):
    """Set the device up in the `esphome` integration, and give the URL that the picker offers."""
    flow = await client.start_config_flow("esphome")
    await flow.submit({"host": "127.0.0.1", "port": 6053})
    async with asyncio.timeout(60):
        while True:
            for port in await client.command("usb/list_serial_ports"):
                if port["device"].startswith(f"esphome-hass://esphome/{flow.entry_id}"):
                    return port["device"]
            await asyncio.sleep(0.5)


@pytest.mark.timeout(1200)
async def test_polling_and_writing_through_a_proxy(firmware, line, monitor, indicator, tmp_path):
    server = await serve_pty(line, link=UART)
    folder = tmp_path / "config"
    async with run_home_assistant(extra_yaml="usb:", config_dir=folder) as home_assistant:
        client = home_assistant.client
        async with running(firmware, tmp_path):
            port = await add_proxy(client)
            entry_id = await add_line(client, port, scan_interval=1)
            (entry,) = await client.command("config_entries/get", domain=DOMAIN)
            assert entry["title"] == "Shed proxy RS-485"
            board = await add_instrument(client, entry_id, "Board", model="lig2a", address="1")
            oven = await add_instrument(client, entry_id, "Oven", model="ae500", address="3")
            await board.wait_for("io", "137")
            await oven.wait_for("alarm_setpoint_1", "80.0")
            setpoint = await oven.entity_id("alarm_setpoint_1")
            await client.call_action("number.set_value", {"entity_id": setpoint, "value": -12.3})
            assert indicator.writes == [("A1", Decimal("-12.3"))]

            again = await client.start_config_flow(DOMAIN)
            assert (await again.submit({"port": port}))["errors"] == {"base": "port_already_set_up"}
            await home_assistant.stop()

        # Home Assistant starts first, as after a power cut.
        monitor.io = 255
        await home_assistant.start()
        assert (await client.state(await board.entity_id("connected")))["state"] == "unknown"
        async with running(firmware, tmp_path):
            await board.wait_for("io", "255")
            assert complaints(home_assistant.log) == []

        await board.wait_for("connected", "off")
        monitor.io = 40
        async with running(firmware, tmp_path):
            await board.wait_for("io", "40")
    await server.close()
