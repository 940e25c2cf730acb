"""From the contact closing in an instrument, to the `alarm` trigger at the websocket."""

import asyncio
from collections import defaultdict
from collections.abc import Sequence
from random import Random
import time

from benchmarks import lines, wire_time
from benchmarks.installation import install
from benchmarks.plant import Plant
from benchmarks.report import Row, ratio_row
from benchmarks.simulation import Simulation, simulate
from benchmarks.watching import settle, watch
from harness import Client
from harness.panel import DOMAIN
from harness.websocket import Subscription
from simulator import full_bus

_GOAL = 1.15
# Confirming an alarm may cost line time, so a line has no more than this many at once.
_AT_ONCE = 3
_LONGEST_WAIT = 60

# When each trigger came, by its instrument's subentry and, for a gateway, the card.
type _Arrivals = defaultdict[tuple[str, int | None], asyncio.Queue[float]]


async def measure(quick: bool) -> list[Row]:
    """Measure all lines side by side, the gateways in a Home Assistant of their own."""
    groups = (
        [lines.LIG2A_RTU, lines.LIG2A_HIKARI, lines.AE500, *lines.PCB1_LINES],
        [lines.SMDF_STILL, lines.SMDF_MOVING],
    )
    async with asyncio.TaskGroup() as tasks:
        runs = [tasks.create_task(_measure(specs, quick=quick)) for specs in groups]
    return [row for run in runs for row in run.result()]


async def _measure(specs: Sequence[lines.LineSpec], *, quick: bool) -> list[Row]:
    arrivals: _Arrivals = defaultdict(asyncio.Queue)
    async with simulate(specs) as simulation, install(specs, simulation.ports) as home_assistant:
        settled = await settle(simulation, specs, 40 if quick else 400)
        traffics = await watch(simulation, specs, 10)
        floors = [wire_time.reading_alarms(traffic) for traffic in traffics]
        client, trigger = home_assistant.client, {"trigger": f"{DOMAIN}.alarm"}
        subentries = await _subentries(client)
        async with (
            client.subscribe("subscribe_trigger", trigger=trigger) as triggers,
            asyncio.TaskGroup() as tasks,
        ):
            listener = tasks.create_task(_note_arrivals(triggers, subentries, arrivals))
            ages = [
                tasks.create_task(_ages(simulation, spec, arrivals, floor, 4 if quick else 34))
                for spec, floor in zip(specs, floors, strict=True)
            ]
            await asyncio.wait(ages)
            listener.cancel()
    return [
        ratio_row(_title(spec, is_steady=is_steady), samples.result(), floor, _GOAL)
        for spec, samples, floor, is_steady in zip(specs, ages, floors, settled, strict=True)
    ]


def _title(spec: lines.LineSpec, *, is_steady: bool) -> str:
    return f"alarm age: {spec.title}" + ("" if is_steady else ", not yet in steady state")


async def _subentries(client: Client) -> dict[str, str]:
    """Give each device's subentry."""
    entities = await client.command("config/entity_registry/list")
    return {entity["device_id"]: entity["config_subentry_id"] for entity in entities}


async def _note_arrivals(
    triggers: Subscription, subentries: dict[str, str], arrivals: _Arrivals
) -> None:
    async for event in triggers:
        trigger = event["variables"]["trigger"]
        words = trigger["alarm"].split("_")
        # Watches, such as the one for a lasting leak, have no contact.
        if "alarm" in words:
            card = int(words[1]) if words[0] == "card" else None
            arrivals[subentries[trigger["device_id"]], card].put_nowait(time.monotonic())


async def _ages(
    simulation: Simulation, spec: lines.LineSpec, arrivals: _Arrivals, floor: float, rounds: int
) -> list[float]:
    is_gateway = spec.model == "smdf"
    units = list(full_bus() if is_gateway else spec.addresses)

    async def trip(own_units: list[int]) -> list[float]:
        random, ages = Random(own_units[0]), []
        for _ in range(rounds):
            # Random, so that contacts close at every phase of the sweep.
            await asyncio.sleep(random.uniform(0, floor))
            unit = random.choice(own_units)
            key = (spec.subentry_id(0), unit) if is_gateway else (spec.subentry_id(unit), None)
            closed_at = await simulation.call(Plant.set_alarm, spec.name, unit, True)
            ages.append(await asyncio.wait_for(arrivals[key].get(), _LONGEST_WAIT) - closed_at)
            await simulation.call(Plant.set_alarm, spec.name, unit, False)
            await asyncio.wait_for(arrivals[key].get(), _LONGEST_WAIT)
        return ages

    trips = await asyncio.gather(*(trip(units[n::_AT_ONCE]) for n in range(_AT_ONCE)))
    return [age for ages in trips for age in ages]
