"""Runs the chosen scenarios, and prints their results as Markdown."""

import argparse
import asyncio
import signal
import sys
import time
import traceback

from .report import Row, describe_machine, table
from .scenarios import SCENARIOS

SCENARIO_TIMEOUT = 1800


def main() -> int:
    """Return 1 if a scenario could not be measured. A missed goal is a result, not a failure."""
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument(
        "--only",
        nargs="+",
        choices=SCENARIOS,
        default=list(SCENARIOS),
        metavar="NAME",
        help=f"scenarios to run: {', '.join(SCENARIOS)}",
    )
    parser.add_argument("--quick", action="store_true", help="short runs, too short to quote")
    arguments = parser.parse_args()
    try:
        return asyncio.run(_run(arguments.only, quick=arguments.quick))
    except KeyboardInterrupt, asyncio.CancelledError:
        return 130


async def _run(names: list[str], *, quick: bool) -> int:
    if task := asyncio.current_task():
        asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, task.cancel)
    machine = describe_machine()
    rows: list[Row] = []
    durations = []
    status = 0
    for name in names:
        print(f"Running {name}", file=sys.stderr)
        began = time.monotonic()
        try:
            async with asyncio.timeout(SCENARIO_TIMEOUT):
                rows += await SCENARIOS[name](quick)
        # One broken scenario must not cost the results of the others.
        except Exception as error:  # noqa: BLE001
            traceback.print_exc()
            rows.append(Row(name, f"not measured: {type(error).__name__}", "completes", met=False))
            status = 1
        durations.append(f"{name} {time.monotonic() - began:.0f} s")
    print(table(rows), machine, sep="\n\n")
    print(f"- {'Quick run, too short to quote' if quick else 'Run'}: {', '.join(durations)}")
    return status
