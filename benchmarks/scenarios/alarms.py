"""From the last byte of the reply that carries an alarm, to its state change at the websocket."""

import asyncio
from collections.abc import Mapping
import math
from random import Random
import time
from typing import NamedTuple

from benchmarks.installation import entity_ids, install
from benchmarks.lines import LIG2A_RTU, LineSpec
from benchmarks.plant import LEAKAGE_CONTACT, Plant
from benchmarks.report import Row, latency_row
from benchmarks.simulation import Simulation, simulate
from benchmarks.traffic import Traffic
from benchmarks.watching import settle
from harness.websocket import Subscription

_GOAL = 0.02
_LONGEST_WAIT = 30


class _Alarm(NamedTuple):
    unit: int
    raised_at: float
    shown_at: float


async def measure(quick: bool) -> list[Row]:
    """Trip every monitor of a full line, again and again."""
    monitors = {at: f"{LIG2A_RTU.subentry_id(at)}_leakage_alarm" for at in LIG2A_RTU.addresses}
    return [await _measure(LIG2A_RTU, monitors, 60 if quick else 300)]


async def _measure(spec: LineSpec, unique_ids: Mapping[int, str], count: int) -> Row:
    async with simulate([spec]) as simulation, install([spec], simulation.ports) as home_assistant:
        await settle(simulation, [spec], 15)
        entities = await entity_ids(home_assistant, unique_ids)
        arrivals = {entity: asyncio.Queue[float]() for entity in entities.values()}
        rounds = math.ceil(count / len(entities))
        async with (
            home_assistant.client.events("state_changed") as changes,
            asyncio.TaskGroup() as tasks,
        ):
            listener = tasks.create_task(_note_arrivals(changes, arrivals))
            trips = [
                tasks.create_task(_trip(simulation, spec, unit, arrivals[entity], rounds))
                for unit, entity in entities.items()
            ]
            await asyncio.wait(trips)
            listener.cancel()
        traffic = await simulation.call(Plant.take_traffic, spec.name)
    latencies = [
        alarm.shown_at - _reply_end(traffic, alarm) for trip in trips for alarm in trip.result()
    ]
    return latency_row(f"alarm reply → state change: {spec.title}", latencies, _GOAL)


async def _note_arrivals(
    changes: Subscription, arrivals: Mapping[str, asyncio.Queue[float]]
) -> None:
    async for event in changes:
        if (queue := arrivals.get(event["data"]["entity_id"])) is not None:
            queue.put_nowait(time.monotonic())


async def _trip(
    simulation: Simulation, spec: LineSpec, unit: int, arrivals: asyncio.Queue[float], rounds: int
) -> list[_Alarm]:
    random = Random(unit)
    alarms = []
    for _ in range(rounds):
        await asyncio.sleep(random.uniform(0.1, 2))
        raised_at = time.monotonic()
        await simulation.call(Plant.set_alarm, spec.name, unit, True)
        shown_at = await asyncio.wait_for(arrivals.get(), _LONGEST_WAIT)
        alarms.append(_Alarm(unit, raised_at, shown_at))
        await simulation.call(Plant.set_alarm, spec.name, unit, False)
        await asyncio.wait_for(arrivals.get(), _LONGEST_WAIT)
    return alarms


def _reply_end(traffic: Traffic, alarm: _Alarm) -> float:
    for _, address, reply in traffic.exchanges():
        is_between = alarm.raised_at < reply.end < alarm.shown_at
        # The contacts are the last byte before the CRC.
        if is_between and address == alarm.unit and reply.data[-3] & LEAKAGE_CONTACT:
            return reply.end
    raise ValueError(f"No reply carried {alarm}")
