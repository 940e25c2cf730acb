"""Collects the traffic of running lines."""

import asyncio
from collections.abc import Callable, Sequence
import time

from harness import Client

from .lines import LineSpec
from .plant import Plant
from .simulation import Simulation
from .traffic import Traffic

# The seconds that a full line may take to read every setting once.
MOST_TO_SETTLE = 900
# Two readings enclose a whole sweep.
_READINGS_TO_SETTLE = 2
# Listing all states holds Home Assistant up for a moment.
_BETWEEN_LOOKS = 10


async def watch(simulation: Simulation, specs: Sequence[LineSpec], seconds: float) -> list[Traffic]:
    """Return each line's traffic over the coming seconds."""
    for spec in specs:
        await simulation.call(Plant.take_traffic, spec.name)
    await asyncio.sleep(seconds)
    return [await simulation.call(Plant.take_traffic, spec.name) for spec in specs]


async def watch_until(
    simulation: Simulation,
    traffic: Traffic,
    done: Callable[[Traffic], bool],
    seconds: float,
    *,
    every: float = 1,
) -> bool:
    """Add to a line's traffic until it passes the test, and tell whether it did so in time."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        await asyncio.sleep(every)
        traffic.extend(await simulation.call(Plant.take_traffic, traffic.spec.name))
        if done(traffic):
            return True
    return False


async def settle(simulation: Simulation, specs: Sequence[LineSpec], seconds: float) -> list[bool]:
    """Wait until instruments are asked nothing new, and tell on which lines that came about."""
    return await asyncio.gather(
        *(watch_until(simulation, Traffic(spec), _is_steady, seconds, every=2) for spec in specs)
    )


async def settle_fully(
    client: Client, simulation: Simulation, spec: LineSpec, seconds: float
) -> bool:
    """Wait for the first reading of all settings to end, and tell whether it did in time."""
    if not spec.has_settings:
        return all(await settle(simulation, [spec], seconds))
    # The traffic can't tell: some first reads repeat what identified the instrument.
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        await asyncio.sleep(_BETWEEN_LOOKS)
        if await _shows_everything(client, spec):
            return True
    return False


async def wait_for_contact(client: Client, spec: LineSpec) -> None:
    """Wait until all the line's instruments are connected."""
    while True:
        if _are_connected(await _states(client, spec), spec):
            return
        await asyncio.sleep(2)


async def _states(client: Client, spec: LineSpec) -> dict[str, str]:
    states = await client.states()
    return {name: state["state"] for name, state in states.items() if f".{spec.name}_" in name}


def _are_connected(states: dict[str, str], spec: LineSpec) -> bool:
    names = (f"binary_sensor.{spec.subentry_id(address)}_connected" for address in spec.addresses)
    return all(states.get(name) == "on" for name in names)


async def _shows_everything(client: Client, spec: LineSpec) -> bool:
    states = await _states(client, spec)
    if not _are_connected(states, spec) or "unavailable" in states.values():
        return False
    # Under Modbus, a PCB1 also tells its firmware.
    return not spec.protocol.startswith("modbus") or all(
        device["sw_version"]
        for device in await client.command("config/device_registry/list")
        if device["name"].startswith(f"{spec.name}_")
    )


def _is_steady(traffic: Traffic) -> bool:
    since = traffic.last_new_request()
    return all(
        sum(when > since for when in times) >= _READINGS_TO_SETTLE
        for times in traffic.readings().values()
    )
