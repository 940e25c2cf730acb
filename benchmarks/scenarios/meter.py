"""A meter of another make: against Home Assistant's `modbus`, and beside insulation monitors."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
import json
from statistics import fmean
from typing import Any

from benchmarks.installation import install
from benchmarks.lines import LIG2A_RTU, METER_ADDRESS, METER_POINTS, SCAN_INTERVAL, LineSpec
from benchmarks.report import Row
from benchmarks.simulation import simulate
from benchmarks.traffic import Traffic
from benchmarks.watching import watch
from harness import Client
from harness.config_dir import HOST
from harness.panel import DOMAIN, add_instrument

# Core's default on a serial port; over TCP it has to be spelled out.
_SERIAL_PAUSE_MS = 30
_OURS = LineSpec("ours", "", "lig2a", "modbus_rtu", "8E1", 0, meter_interval=SCAN_INTERVAL)
_CORE = replace(_OURS, name="core", answers_short_silences=True)
_MONITORS = replace(LIG2A_RTU, name="monitors", count=30)
_BESIDE = replace(_MONITORS, name="beside", meter_interval=5)
_LEAST_SPEED_UP, _MOST_AGEING = 3, 1.25


async def measure(quick: bool) -> list[Row]:
    """Run all four lines side by side."""
    specs, seconds = [_OURS, _CORE, _MONITORS, _BESIDE], 30 if quick else 120
    async with simulate(specs) as simulation:
        hub = {"name": "core", "type": "rtuovertcp", "host": HOST, "port": simulation.ports["core"]}
        hub |= {"message_wait_milliseconds": _SERIAL_PAUSE_MS, "sensors": _sensors(_CORE)}
        async with install(
            [_OURS, _MONITORS, _BESIDE], simulation.ports, f"modbus: {json.dumps([hub])}"
        ) as home_assistant:
            for spec in (_OURS, _BESIDE):
                await _add_meter(home_assistant.client, spec)
            await watch(simulation, specs, 15)
            ours, core, monitors, beside = await watch(simulation, specs, seconds)
    fast, slow = _meter_period(ours), _meter_period(core)
    alone, shared = _p99_age(monitors.periods()), _p99_age(beside.periods())
    return [
        Row(
            "a meter of 100 floats, against `modbus` with a sensor for each",
            f"every {fast:.2f} s against {slow:.2f} s: {slow / fast:.1f}× as often",
            f"≥ {_LEAST_SPEED_UP}×",
            slow / fast >= _LEAST_SPEED_UP,
        ),
        Row(
            f"p99 alarm age of 30 LIG-2A, with that meter read every {_meter_period(beside):.1f} s",
            f"{shared:.2f} s against {alone:.2f} s: {shared / alone:.2f}×",
            f"≤ {_MOST_AGEING}×",
            shared / alone <= _MOST_AGEING,
        ),
    ]


def _sensors(spec: LineSpec) -> list[dict[str, Any]]:
    fields = {"slave": METER_ADDRESS, "data_type": "float32", "scan_interval": spec.meter_interval}
    return [{"name": f"point_{at}", "address": at, **fields} for at in METER_POINTS]


async def _add_meter(client: Client, spec: LineSpec) -> None:
    form = {"model": "modbus_device", "protocol": spec.protocol, "address": str(METER_ADDRESS)}
    meter = await add_instrument(client, spec.name, f"{spec.name}_meter", **form)
    data = {"device_id": await meter.device_id(), "points": _sensors(spec)}
    await client.call_action(f"{DOMAIN}.set_points", data)


def _meter_period(traffic: Traffic) -> float:
    """Give the mean time between two reads of the meter's first register."""
    times = [
        reply.end
        for request, address, reply in traffic.exchanges()
        if address == METER_ADDRESS and request[2:4] == bytes(2)
    ]
    return fmean(later - earlier for earlier, later in pairwise(times))


def _p99_age(periods: Sequence[float]) -> float:
    """Give the wait for its reading that only 1 % of alarms exceed, if they come at any time."""
    wait = max(periods)
    while sum(max(0, period - wait) for period in periods) < sum(periods) / 100:
        wait -= 0.001
    return wait
