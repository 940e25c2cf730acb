"""Full, healthy lines against the limit of their wire."""

import asyncio
from collections.abc import Sequence

from benchmarks import lines
from benchmarks.installation import install
from benchmarks.report import Row
from benchmarks.simulation import simulate
from benchmarks.traffic import Traffic
from benchmarks.watching import MOST_TO_SETTLE, settle_fully, watch


async def measure_lig2a(quick: bool) -> list[Row]:
    """Measure the line that core's `modbus` is compared on."""
    return await _measure([lines.LIG2A_RTU], 1.05, 20, 6 if quick else 30)


async def measure_protocols(quick: bool) -> list[Row]:
    """Measure the other protocols side by side, since a PCB1's settings take minutes to read."""
    specs = [lines.LIG2A_HIKARI, lines.AE500, *lines.PCB1_LINES]
    most_to_settle, seconds = (70, 25) if quick else (MOST_TO_SETTLE, 40)
    # In a Home Assistant of their own, or their thousands of entities would slow the others.
    gateways = [lines.SMDF_STILL, lines.SMDF_MOVING]
    async with asyncio.TaskGroup() as tasks:
        runs = [
            tasks.create_task(_measure(group, 1.10, most_to_settle, seconds))
            for group in (specs, gateways)
        ]
    return [row for run in runs for row in run.result()]


async def _measure(
    specs: Sequence[lines.LineSpec], goal: float, most_to_settle: float, seconds: float
) -> list[Row]:
    async with simulate(specs) as simulation, install(specs, simulation.ports) as home_assistant:
        client = home_assistant.client
        settled = await asyncio.gather(
            *(settle_fully(client, simulation, spec, most_to_settle) for spec in specs)
        )
        traffics = await watch(simulation, specs, seconds)
    return [_row(traffic, goal, steady) for traffic, steady in zip(traffics, settled, strict=True)]


def _row(traffic: Traffic, goal: float, steady: bool) -> Row:
    measure = f"sweep: {traffic.spec.title}"
    wanted = f"≤ {goal:.2f}× the limit, no silence cut short"
    if (sweep := traffic.sweep()) is None:
        return Row(measure, "no whole sweep in the time allowed", wanted, met=False)
    # A line with time to spare waits for the interval, which is no loss.
    limit = max(sweep.limit, lines.SCAN_INTERVAL)
    notes = [
        f"{sweep.period / limit:.3f}×: period {sweep.period:.3f} s, limit {sweep.limit:.3f} s",
        f"{traffic.short_silences} short silences, {traffic.collisions} collisions",
        f"simulator {traffic.simulator_lateness() * 1000:.2f} ms late a reply",
    ]
    if limit > sweep.limit:
        notes.append("judged against the interval")
    if not steady:
        notes.append("not yet in steady state")
    return Row(
        measure,
        "; ".join(notes),
        wanted,
        sweep.period <= goal * limit and not traffic.short_silences and not traffic.collisions,
    )
