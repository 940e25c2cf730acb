"""Time, CPU, memory and stalls as the instruments multiply."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import fmean, median
import time

from benchmarks.installation import install, install_floor, read_probe
from benchmarks.lines import LIG2A_RTU, LineSpec
from benchmarks.plant import Plant
from benchmarks.report import Row
from benchmarks.simulation import Simulation, simulate
from benchmarks.traffic import Traffic
from benchmarks.watching import watch
from harness import HomeAssistant

_WARM_UP = 5
_MOST_TO_CATCH_UP = 45
_ORDINARY_BACKLOG = 200
# Linear: an instrument costs at most this much more at the largest size than at the one below.
_LINEAR = 1.25
_OVER_THE_FLOOR = 1.5
_LATE_SIMULATOR = 0.001
_LONGEST_STALL = 0.05
# The recorder compiles statistics 10 s after every fifth minute, and catches up at a start.
_STATISTICS_PERIOD = 300
_STATISTICS_OVER = 15
_SET_UP_TIME = 45


@dataclass(frozen=True)
class _Load:
    """CPU is in shares of one core, memory in MB, and times in seconds."""

    cpu: float
    loop_cpu: float
    memory: float
    stall: float
    collection: float
    other_stall: float
    changes_a_second: float
    recorder_is_behind: bool
    traffics: list[Traffic]

    def over(self, empty: _Load) -> _Load:
        """Leave what the lines add."""
        return replace(
            self,
            cpu=self.cpu - empty.cpu,
            loop_cpu=self.loop_cpu - empty.loop_cpu,
            memory=self.memory - empty.memory,
        )

    @property
    def period(self) -> float:
        """The median over all instruments."""
        return median(period for traffic in self.traffics for period in traffic.periods())

    @property
    def transaction_time(self) -> float:
        """Unlike the period, this does not stop at the scan interval."""
        return fmean(traffic.transaction_time() for traffic in self.traffics)

    def costs(self) -> dict[str, float]:
        """Give what one instrument costs, or one reading of it."""
        instruments = sum(traffic.spec.count for traffic in self.traffics)
        return {
            "time": self.transaction_time,
            "CPU": self.cpu * self.period / instruments,
            "memory": self.memory / instruments,
        }


async def measure_long_line(quick: bool) -> list[Row]:
    """Put up to 128 LIG-2A on one fast line."""
    seconds = 5 if quick else 12
    empty = await _run([], seconds, quick=quick)
    loads = {}
    for count in (32, 64, 128):
        load = await _run([replace(LIG2A_RTU, count=count, baudrate=57600)], seconds, quick=quick)
        loads[f"{count} LIG-2A at 57600"] = load.over(empty)
    return _rows(empty, loads)


async def measure_many_lines(quick: bool) -> list[Row]:
    """Run up to ten full lines. The ten also run with still and with restless readings."""
    # The long spell takes in the work that is done once a minute, and a garbage collection.
    short, long = (5, 8) if quick else (12, 60)
    specs = [replace(LIG2A_RTU, name=f"line_{number}") for number in range(10)]
    empty = await _run([], short, quick=quick)
    one = await _run(specs[:1], short, quick=quick)
    five = await _run(specs[:5], long, quick=quick)
    ten, floor, still, restless = (
        load.over(empty) for load in await _run_beside_floor(specs, short, long, quick=quick)
    )
    # The floor's pace is set beforehand, and must not count for more changes than ours made.
    floor_cpu = floor.cpu * min(1, ten.changes_a_second / floor.changes_a_second)
    loads = {"1 line of 31": one.over(empty), "5 lines of 31": five.over(empty)}
    return [
        *_rows(empty, loads | {"10 lines of 31": ten}),
        Row(
            "the floor: the same entities and state changes, with nothing behind them",
            f"{floor.changes_a_second:.0f} state changes/s; CPU {floor.cpu:+.1%} (event loop "
            f"{floor.loop_cpu:+.1%}); {floor.memory:+.1f} MB; {_describe_stall(floor)}",
        ),
        _floor_row("CPU", ten.cpu / floor_cpu),
        _floor_row("memory", ten.memory / floor.memory),
        Row("10 lines of 31, no reading changes", _describe(still)),
        Row("10 lines of 31, every current changes every second", _describe(restless)),
    ]


async def _run(specs: Sequence[LineSpec], seconds: float, *, quick: bool) -> _Load:
    if not quick:
        await _wait_for_quiet(seconds + _WARM_UP)
    async with simulate(specs) as simulation, install(specs, simulation.ports) as home_assistant:
        await _start_again(home_assistant)
        return await _sample(home_assistant, simulation, specs, seconds)


async def _run_beside_floor(
    specs: Sequence[LineSpec], short: float, long: float, *, quick: bool
) -> list[_Load]:
    """Give the lines, the floor, and the lines with still and with restless readings.

    The first two are sampled at once, since a shared machine's speed drifts from minute to minute.
    """
    if not quick:
        await _wait_for_quiet(_SET_UP_TIME + long + 3 * short + 5 * _WARM_UP)
    async with simulate(specs) as simulation, install(specs, simulation.ports) as home_assistant:
        await _start_again(home_assistant)
        pace = (await _sample(home_assistant, simulation, specs, short)).changes_a_second
        async with install_floor(specs, pace) as floor:
            # The recorder's cache grows by the minute, so both must be of one age.
            await asyncio.gather(_start_again(home_assistant), _start_again(floor))
            loads = list(
                await asyncio.gather(
                    _sample(home_assistant, simulation, specs, long),
                    _sample(floor, simulation, [], long),
                )
            )
        for motion in (0, 1):
            await simulation.call(Plant.set_motion, motion)
            await _warm_up(home_assistant)
            loads.append(await _sample(home_assistant, simulation, specs, short))
    return loads


async def _start_again(home_assistant: HomeAssistant) -> None:
    """Restart, since only the very first start has to fill and save the registries."""
    await home_assistant.restart()
    await _warm_up(home_assistant)


def _floor_row(cost: str, ratio: float) -> Row:
    measure = f"10 lines of 31: {cost} against the floor"
    return Row(measure, f"{ratio:.2f}×", f"≤ {_OVER_THE_FLOOR}×", ratio <= _OVER_THE_FLOOR)


async def _wait_for_quiet(seconds: float) -> None:
    """Fit a run between two compilations of statistics: one would add to only some runs."""
    phase = time.time() % _STATISTICS_PERIOD
    if not _STATISTICS_OVER <= phase <= _STATISTICS_PERIOD - _SET_UP_TIME - seconds:
        await asyncio.sleep((_STATISTICS_OVER - phase) % _STATISTICS_PERIOD)


async def _warm_up(home_assistant: HomeAssistant) -> None:
    """Let the recorder write every entity's first states, which is no part of polling."""
    await asyncio.sleep(_WARM_UP)
    for _ in range(_MOST_TO_CATCH_UP):
        if not await _recorder_is_behind(home_assistant):
            return
        await asyncio.sleep(1)


async def _recorder_is_behind(home_assistant: HomeAssistant) -> bool:
    backlog: int = (await home_assistant.client.command("recorder/info"))["backlog"]
    return backlog > _ORDINARY_BACKLOG


async def _sample(
    home_assistant: HomeAssistant, simulation: Simulation, specs: Sequence[LineSpec], seconds: float
) -> _Load:
    before = await read_probe(home_assistant)
    traffics = await watch(simulation, specs, seconds)
    after = await read_probe(home_assistant)

    def rate(total: str) -> float:
        return (after[total] - before[total]) / (after["now"] - before["now"])

    return _Load(
        rate("process_cpu"),
        rate("loop_cpu"),
        after["resident_bytes"] / 1e6,
        after["longest_stall"],
        after["longest_collection"],
        after["longest_other_stall"],
        rate("state_changes"),
        await _recorder_is_behind(home_assistant),
        traffics,
    )


def _rows(empty: _Load, loads: dict[str, _Load]) -> list[Row]:
    *_, (smaller_title, smaller), (title, largest) = loads.items()
    growth = {name: cost / smaller.costs()[name] for name, cost in largest.costs().items()}
    return [
        Row(
            "empty Home Assistant",
            f"CPU {empty.cpu:.1%}; {empty.memory:.1f} MB; {_describe_stall(empty)}",
        ),
        *(Row(name, _describe(load)) for name, load in loads.items()),
        Row(
            f"{title}: cost of an instrument against {smaller_title}",
            ", ".join(f"{name} {factor:.2f}×" for name, factor in growth.items()),
            f"linear (each ≤ {_LINEAR}×)",
            max(growth.values()) <= _LINEAR,
        ),
        Row(
            f"{title}: event loop",
            f"{_describe_stall(largest)}; longest garbage collection "
            f"{largest.collection * 1000:.1f} ms",
            f"no stall over {_LONGEST_STALL * 1000:.0f} ms, but for garbage collections",
            largest.other_stall <= _LONGEST_STALL,
        ),
    ]


def _describe_stall(load: _Load) -> str:
    return (
        f"longest stall {load.stall * 1000:.1f} ms "
        f"({load.other_stall * 1000:.1f} ms without garbage collection)"
    )


def _describe(load: _Load) -> str:
    notes = [
        f"period {load.period:.3f} s, {load.transaction_time * 1000:.2f} ms a reading",
        f"{load.changes_a_second:.0f} state changes/s",
        f"CPU {load.cpu:+.1%} (event loop {load.loop_cpu:+.1%})",
        f"{load.memory:+.1f} MB",
        _describe_stall(load),
    ]
    lateness = fmean(traffic.simulator_lateness() for traffic in load.traffics)
    if lateness > _LATE_SIMULATOR:
        notes.append(f"**the simulator fell behind**, by {lateness * 1000:.1f} ms a reply")
    if load.recorder_is_behind:
        notes.append("**the recorder fell behind**")
    return "; ".join(notes)
