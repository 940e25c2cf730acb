"""From asking for a number on a saturated line, to the action's result at the websocket."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from random import Random
import time

from benchmarks import wire_time
from benchmarks.installation import entity_ids, install
from benchmarks.lines import AE500, PCB1_LINES, SMDF_ITEM, SMDF_MOVING, LineSpec
from benchmarks.plant import Plant
from benchmarks.report import Row, ratio_row
from benchmarks.simulation import Simulation, simulate
from benchmarks.watching import MOST_TO_SETTLE, watch
from harness import Client, HomeAssistant

_KEYS = {
    "ae500": "alarm_setpoint_1",
    "pcb1": "step_setpoint",
    "smdf": "card_{}_group_{}_item_{}".format(*SMDF_ITEM),
}
_GOAL = 1.2
_NO_VALUE = "unavailable", "unknown"
_LONGEST_WAIT = 30


async def measure(quick: bool) -> list[Row]:
    """Write to one line at a time: beside others, the p99 would be the wait for a core."""
    specs = AE500, *PCB1_LINES, replace(SMDF_MOVING, has_item=True)
    return [await _measure(spec, 10 if quick else 100) for spec in specs]


async def _measure(spec: LineSpec, count: int) -> Row:
    async with simulate([spec]) as simulation, install([spec], simulation.ports) as home_assistant:
        async with asyncio.timeout(MOST_TO_SETTLE):
            numbers = await _find_numbers(home_assistant, spec)
        return await _write(home_assistant.client, simulation, spec, numbers, count)


async def _find_numbers(home_assistant: HomeAssistant, spec: LineSpec) -> list[str]:
    """Wait until each instrument shows its number, and return those entities."""
    unique_ids = {at: f"{spec.subentry_id(at)}_{_KEYS[spec.model]}" for at in spec.addresses}
    while True:
        # An entity exists only once its instrument has told what it has fitted.
        with suppress(KeyError):
            entities = list((await entity_ids(home_assistant, unique_ids)).values())
            states = await home_assistant.client.states()
            if all(states[entity]["state"] not in _NO_VALUE for entity in entities):
                return entities
        await asyncio.sleep(5)


async def _write(
    client: Client, simulation: Simulation, spec: LineSpec, entities: Sequence[str], count: int
) -> Row:
    key = _KEYS[spec.model]
    random = Random(spec.name)
    latencies = []
    [polling] = await watch(simulation, [spec], 10)
    # No value comes twice, since an equal one would not be written.
    for value in range(100, 100 + count):
        # Random, so that writes meet the polls at every phase.
        await asyncio.sleep(0.3 + random.uniform(0, 0.6))
        entity = random.choice(entities)
        began = time.monotonic()
        async with asyncio.timeout(_LONGEST_WAIT):
            await client.call_action("number.set_value", {"entity_id": entity, "value": value})
            latencies.append(time.monotonic() - began)
            shown = (await client.state(entity))["state"]
        if float(shown) != value:
            raise ValueError(f"{entity} shows {shown} after {value} was confirmed")
    if (arrived := await simulation.call(Plant.count_writes, spec.name)) != count:
        raise ValueError(f"{count} writes were confirmed on {spec.title}, and {arrived} arrived")
    needed = wire_time.writing(polling, await simulation.call(Plant.take_traffic, spec.name))
    return ratio_row(f"set `{key}` → confirmed: {spec.title}", latencies, needed, _GOAL)
