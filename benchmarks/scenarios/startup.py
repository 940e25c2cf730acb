"""What a line of dead instruments adds to Home Assistant's start."""

from statistics import median
import time

from benchmarks.installation import install, read_probe
from benchmarks.lines import LIG2A_RTU
from benchmarks.plant import Plant
from benchmarks.report import Row
from benchmarks.simulation import simulate
from harness import HomeAssistant


async def measure(quick: bool) -> list[Row]:
    """Start the two in turn, so that a change in the machine's load falls on both."""
    spec, starts = LIG2A_RTU, 1 if quick else 5
    async with simulate([spec]) as simulation, install([], {}) as empty:
        # The first starts create the owner and the registries, and are not timed.
        await empty.stop()
        await simulation.call(Plant.set_power, spec.name, spec.addresses, False)
        async with install([spec], simulation.ports) as configured:
            await configured.stop()
            pairs = [
                (await _time_start(empty), await _time_start(configured)) for _ in range(starts)
            ]
    without, with_line = (median(times) for times in zip(*pairs, strict=True))
    return [
        Row(
            "start-up with 31 dead LIG-2A",
            f"{with_line - without:+.2f} s: {with_line:.2f} s against {without:.2f} s empty, "
            f"medians of {starts}",
            "≤ 1 s added",
            with_line - without <= 1,
        )
    ]


async def _time_start(home_assistant: HomeAssistant) -> float:
    began = time.monotonic()
    await home_assistant.start()
    started_at = (await read_probe(home_assistant))["started_at"]
    await home_assistant.stop()
    return started_at - began
