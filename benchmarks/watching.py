"""Collects the traffic of running lines."""

import asyncio
from collections.abc import Callable, Sequence
import time

from .lines import LineSpec
from .plant import Plant
from .simulation import Simulation
from .traffic import Traffic

# Two readings enclose a whole sweep.
_READINGS_TO_SETTLE = 2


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
    """Wait for the first reading of all settings to end, and tell on which lines it did."""
    return await asyncio.gather(
        *(watch_until(simulation, Traffic(spec), _is_steady, seconds, every=2) for spec in specs)
    )


def _is_steady(traffic: Traffic) -> bool:
    since = traffic.last_new_request()
    return all(
        sum(when > since for when in times) >= _READINGS_TO_SETTLE
        for times in traffic.readings().values()
    )
