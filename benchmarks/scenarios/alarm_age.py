"""From the contact closing in an instrument, to the `alarm` trigger at the websocket."""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from random import Random
import time
from typing import NamedTuple

from benchmarks import lines, wire_time
from benchmarks.installation import install
from benchmarks.plant import Plant
from benchmarks.report import Row, ratio_row
from benchmarks.simulation import Simulation, simulate
from benchmarks.watching import MOST_TO_SETTLE, settle_fully, wait_for_contact, watch
from harness import Client
from harness.panel import DOMAIN
from harness.websocket import Subscription
from simulator import full_bus

_GOAL = 1.25
# Confirming an alarm may cost line time, so a line has no more than this many at once.
_AT_ONCE = 3
_LONGEST_WAIT = 60
# No line's sweep takes much longer than this while settings are first read.
_LONGEST_SWEEP = 7
# The first sweeps confirm each instrument's model and PV.
_CONFIRMING = 30

# When each trigger came, by its instrument's subentry and, for a gateway, the card.
type _Arrivals = defaultdict[tuple[str, int | None], asyncio.Queue[float]]


class _Start(NamedTuple):
    """A line's first minutes. The times are seconds since Home Assistant was up."""

    connected: float
    is_steady: bool
    ended: float
    first_ages: list[float]
    ages: list[float]


async def measure(quick: bool) -> list[Row]:
    """Measure all lines side by side, each in a Home Assistant of its own.

    One that holds them all has garbage collections that would decide the slowest samples.
    """
    addressed = lines.LIG2A_RTU, lines.LIG2A_HIKARI, lines.AE500, *lines.PCB1_LINES
    specs = *addressed, lines.SMDF_STILL, lines.SMDF_MOVING
    async with asyncio.TaskGroup() as tasks:
        runs = [tasks.create_task(_measure(spec, quick=quick)) for spec in specs]
    return [row for run in runs for row in run.result()]


async def _measure(spec: lines.LineSpec, *, quick: bool) -> list[Row]:
    arrivals: _Arrivals = defaultdict(asyncio.Queue)
    async with simulate([spec]) as simulation, install([spec], simulation.ports) as home_assistant:
        client, trigger = home_assistant.client, {"trigger": f"{DOMAIN}.alarm"}
        async with (
            client.subscribe("subscribe_trigger", trigger=trigger) as triggers,
            asyncio.TaskGroup() as tasks,
        ):
            listener = tasks.create_task(_note_arrivals(triggers, client, arrivals))
            start = await _start(client, simulation, spec, arrivals, quick=quick)
            [traffic] = await watch(simulation, [spec], 10)
            floor, rounds = wire_time.reading_alarms(traffic), 4 if quick else 34
            ages = await _ages(simulation, spec, arrivals, floor, lambda done: done == rounds)
            listener.cancel()
    return list(_rows(spec, start, ages, floor))


async def _start(
    client: Client,
    simulation: Simulation,
    spec: lines.LineSpec,
    arrivals: _Arrivals,
    *,
    quick: bool,
) -> _Start:
    """Follow a line until it is steady, and trip alarms while its settings are first read."""
    began = time.monotonic()
    await wait_for_contact(client, spec)
    connected = time.monotonic() - began
    most_to_settle = 40 if quick else MOST_TO_SETTLE
    settling = asyncio.create_task(settle_fully(client, simulation, spec, most_to_settle))
    first_ages, ages = [], []
    if spec.has_settings:
        trip_until = partial(_ages, simulation, spec, arrivals, _LONGEST_SWEEP)
        first_ages = await trip_until(lambda _: time.monotonic() > began + connected + _CONFIRMING)
        ages = await trip_until(lambda _: settling.done())
    return _Start(connected, await settling, time.monotonic() - began, first_ages, ages)


def _rows(spec: lines.LineSpec, start: _Start, ages: list[float], floor: float) -> Iterator[Row]:
    title = f"alarm age: {spec.title}"
    note = "" if start.is_steady else ", not yet in steady state"
    yield ratio_row(title + note, ages, floor, _GOAL)
    if start.first_ages:
        note = f", the first {_CONFIRMING} s after all connected ({start.connected:.0f} s)"
        yield ratio_row(title + note, start.first_ages, floor, _GOAL)
    if start.ages:
        note = f", from then to steady ({start.ended:.0f} s)"
        yield ratio_row(title + note, start.ages, floor, _GOAL)


async def _subentries(client: Client) -> dict[str, str]:
    """Give each device's subentry."""
    entities = await client.command("config/entity_registry/list")
    return {entity["device_id"]: entity["config_subentry_id"] for entity in entities}


async def _note_arrivals(triggers: Subscription, client: Client, arrivals: _Arrivals) -> None:
    subentries = await _subentries(client)
    async for event in triggers:
        arrived_at, trigger = time.monotonic(), event["variables"]["trigger"]
        words = trigger["alarm"].split("_")
        # Watches, such as the one for a lasting leak, have no contact.
        if "alarm" in words:
            card = int(words[1]) if words[0] == "card" else None
            if trigger["device_id"] not in subentries:
                # A gateway's cards become devices only once they are found.
                subentries = await _subentries(client)
            arrivals[subentries[trigger["device_id"]], card].put_nowait(arrived_at)


async def _ages(
    simulation: Simulation,
    spec: lines.LineSpec,
    arrivals: _Arrivals,
    sweep: float,
    is_enough: Callable[[int], bool],
) -> list[float]:
    is_gateway = spec.model == "smdf"
    units = list(full_bus() if is_gateway else spec.addresses)

    async def trip(own_units: list[int]) -> list[float]:
        random = Random(own_units[0])
        ages: list[float] = []
        while not is_enough(len(ages)):
            # Random, so that contacts close at every phase of the sweep.
            await asyncio.sleep(random.uniform(0, sweep))
            unit = random.choice(own_units)
            key = (spec.subentry_id(0), unit) if is_gateway else (spec.subentry_id(unit), None)
            closed_at = await simulation.call(Plant.set_alarm, spec.name, unit, True)
            ages.append(await asyncio.wait_for(arrivals[key].get(), _LONGEST_WAIT) - closed_at)
            await simulation.call(Plant.set_alarm, spec.name, unit, False)
            await asyncio.wait_for(arrivals[key].get(), _LONGEST_WAIT)
        return ages

    trips = await asyncio.gather(*(trip(units[n::_AT_ONCE]) for n in range(_AT_ONCE)))
    return [age for ages in trips for age in ages]
