"""A further line of instruments, which a test adds to the demo and takes away again."""

from contextlib import asynccontextmanager
from typing import NamedTuple

from harness.panel import Instrument, add_instrument, add_line
from simulator import Lig2a, Line, serve_tcp

LEAKAGE = 0b100


class Monitor(NamedTuple):
    device: Lig2a
    instrument: Instrument

    def leak(self, milliamperes):
        self.device.io, self.device.contacts = milliamperes, LEAKAGE


@asynccontextmanager
async def further_line(client, baudrate):
    """Yield the simulated line and its entry's ID."""
    line = Line(baudrate, "8N1")
    server = await serve_tcp(line)
    entry_id = await add_line(client, server.url, baudrate=str(baudrate), scan_interval=1)
    try:
        yield line, entry_id
    finally:
        await client.request("DELETE", f"/api/config/config_entries/entry/{entry_id}")
        await server.close()


@asynccontextmanager
async def monitors_named(client, *names):
    """Each one's Igr is 100 mA plus its place among the names."""
    async with further_line(client, 38400) as (line, entry_id):
        monitors = []
        for address, name in enumerate(names, 1):
            device = line.attach(Lig2a(address, "modbus_rtu"))
            device.igr, device.io = 100 + address, 150
            fields = {"model": "lig2a", "protocol": "modbus_rtu", "address": str(address)}
            monitors.append(Monitor(device, await add_instrument(client, entry_id, name, **fields)))
        for monitor in monitors:
            await monitor.instrument.wait_for("igr", str(monitor.device.igr))
        yield monitors
