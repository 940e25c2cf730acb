"""Home Assistant's own `modbus` integration on the same line, for comparison."""

from dataclasses import replace
import json
from statistics import median
from typing import Any

from benchmarks.installation import install
from benchmarks.lines import LIG2A_RTU, SCAN_INTERVAL, LineSpec
from benchmarks.plant import Plant
from benchmarks.report import Row
from benchmarks.simulation import simulate
from benchmarks.traffic import Traffic
from benchmarks.watching import watch, watch_until
from harness.config_dir import HOST

from .dead import DEAD

_REGISTERS = 6
# Core's default on a serial port; over TCP it has to be spelled out.
_SERIAL_PAUSE_MS = 30
_LENIENT = replace(LIG2A_RTU, answers_short_silences=True)
_PER_REGISTER = replace(_LENIENT, name="single", title="a sensor per register, default timing")
_BLOCKS = replace(_LENIENT, name="blocks", title="block reads, no pause, 1 s time-out")


async def measure(quick: bool) -> list[Row]:
    """Run both set-ups side by side, each on a line of its own."""
    specs = [_PER_REGISTER, _BLOCKS]
    healthy_seconds, dead_seconds = (15, 30) if quick else (22, 90)
    async with simulate(specs) as simulation:
        hubs = [_hub(spec, simulation.ports[spec.name]) for spec in specs]
        async with install([], {}, f"modbus: {json.dumps(hubs)}"):
            if not await watch_until(simulation, Traffic(_BLOCKS), _all_were_read, 30):
                raise TimeoutError("Core's modbus does not read the line")
            healthy = await watch(simulation, specs, healthy_seconds)
            for spec in specs:
                await simulation.call(Plant.set_power, spec.name, DEAD, False)
            outage = await watch(simulation, specs, dead_seconds)
    return [
        *(_row("healthy", traffic, healthy_seconds) for traffic in healthy),
        *(_row("3 of 31 dead", traffic, dead_seconds) for traffic in outage),
    ]


def _all_were_read(traffic: Traffic) -> bool:
    return all(traffic.readings().values())


def _row(condition: str, traffic: Traffic, seconds: float) -> Row:
    result = f"no second reading in {seconds} s"
    if periods := traffic.periods():
        result = f"median period {median(periods):.3f} s, longest {max(periods):.3f} s"
    requests = sum(frame.address is None for frame in traffic.frames)
    return Row(
        f"core `modbus`, {traffic.spec.title}: {condition}",
        f"{result}; {traffic.short_silences} short silences in {requests} requests",
    )


def _hub(spec: LineSpec, port: int) -> dict[str, Any]:
    if spec is _BLOCKS:
        timing = {"message_wait_milliseconds": 0, "timeout": 1}
        reads = [{"address": 0, "virtual_count": _REGISTERS - 1}]
    else:
        timing = {"message_wait_milliseconds": _SERIAL_PAUSE_MS}
        reads = [{"address": register} for register in range(_REGISTERS)]
    sensors = [
        {
            "name": f"{spec.subentry_id(address)}_{read['address']}",
            "device_address": address,
            "input_type": "input",
            "data_type": "uint16",
            "scan_interval": SCAN_INTERVAL,
            **read,
        }
        for address in spec.addresses
        for read in reads
    ]
    connection = {"name": spec.name, "type": "rtuovertcp", "host": HOST, "port": port}
    return {**connection, **timing, "sensors": sensors}
