"""Three instruments of a full line die, and return."""

import asyncio
from statistics import median
import time

from benchmarks.installation import entity_ids, install
from benchmarks.lines import LIG2A_RTU
from benchmarks.plant import Plant
from benchmarks.report import Row
from benchmarks.simulation import Simulation, simulate
from benchmarks.traffic import Traffic
from benchmarks.watching import settle, watch, watch_until
from harness import Client

DEAD = (5, 16, 27)
_LONGEST_WAIT = 90


async def measure(quick: bool) -> list[Row]:
    """Keep them dead until the wait between tries has stopped growing."""
    spec = LIG2A_RTU
    async with simulate([spec]) as simulation, install([spec], simulation.ports) as home_assistant:
        await settle(simulation, [spec], 20)
        connected = await entity_ids(
            home_assistant, {address: f"{spec.subentry_id(address)}_connected" for address in DEAD}
        )
        [traffic] = await watch(simulation, [spec], 4 if quick else 10)
        healthy = median(traffic.periods())

        await simulation.call(Plant.set_power, spec.name, DEAD, False)
        await asyncio.sleep(15 if quick else 60)
        outage = await simulation.call(Plant.take_traffic, spec.name)
        returns = await _revive(simulation, home_assistant.client, connected)

    period = median(outage.periods(without=DEAD))
    # Joined to the healthy stretch, so that the gap in which they die counts.
    traffic.extend(outage)
    end = traffic.frames[-1].end
    open_gaps = [end - times[-1] for at, times in traffic.readings().items() if at not in DEAD]
    gap = max(*traffic.periods(without=DEAD), *open_gaps)
    return [
        Row(
            "3 of 31 dead: the others' median period",
            f"{period / healthy:.2f}×: {period:.3f} s, healthy {healthy:.3f} s",
            "≤ 1.10× healthy",
            period <= 1.10 * healthy,
        ),
        Row(
            "3 of 31 dead: the others' longest gap, as they die or later",
            f"{gap / healthy:.2f}×: {gap:.3f} s",
            "≤ 3× healthy",
            gap <= 3 * healthy,
        ),
        Row(
            "a dead instrument returns just after a try at it",
            f"{max(returns):.1f} s, the longest of {len(returns)}",
            "read within 30 s",
            max(returns) <= 30,
        ),
    ]


async def _revive(simulation: Simulation, client: Client, connected: dict[int, str]) -> list[float]:
    """Power each at the worst moment, and time it until its `connected` turns on."""

    async def time_return(address: int) -> float:
        began = time.monotonic()
        await simulation.call(Plant.set_power, LIG2A_RTU.name, [address], True)
        await client.wait_for_state(connected[address], "on", _LONGEST_WAIT)
        return time.monotonic() - began

    returns: dict[int, asyncio.Task[float]] = {}
    async with asyncio.TaskGroup() as tasks:

        def revive_those_tried(traffic: Traffic) -> bool:
            # A request is heard only after the silence that ends it.
            for frame in traffic.frames[:-1]:
                if (address := frame.data[0]) in DEAD and address not in returns:
                    returns[address] = tasks.create_task(time_return(address))
            return len(returns) == len(DEAD)

        traffic = Traffic(LIG2A_RTU)
        if not await watch_until(simulation, traffic, revive_those_tried, _LONGEST_WAIT, every=0.1):
            raise TimeoutError("A dead instrument is no longer tried")
    return [task.result() for task in returns.values()]
