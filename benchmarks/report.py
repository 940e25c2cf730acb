"""Results, and their Markdown form."""

from collections.abc import Iterable, Sequence
import json
import math
import os
from pathlib import Path
import platform
import re
import subprocess
from typing import NamedTuple

from harness.instance import INTEGRATION
from harness.process import PYTHON

_PRINT_VERSIONS = """
from importlib.metadata import version
import platform
names = "homeassistant", "serialx", "tmodbus", "pymodbus"
print("Python", platform.python_version(), end=", ")
print(*(f"{name} {version(name)}" for name in names), sep=", ")
"""


class Row(NamedTuple):
    """One result. Without a goal, it is there for comparison."""

    measure: str
    result: str
    goal: str = ""
    met: bool | None = None


def percentile(samples: Sequence[float], percent: float) -> float:
    """Return the sample of that rank, with no interpolation."""
    return sorted(samples)[math.ceil(len(samples) * percent / 100) - 1]


def latency_row(measure: str, seconds: Sequence[float], goal: float) -> Row:
    """Judge latencies by their 99th percentile."""
    median, p99, longest = (percentile(seconds, percent) * 1000 for percent in (50, 99, 100))
    return Row(
        measure,
        f"p99 {p99:.1f} ms (median {median:.1f}, longest {longest:.1f}, n = {len(seconds)})",
        f"p99 ≤ {goal * 1000:.0f} ms",
        p99 <= goal * 1000,
    )


def ratio_row(measure: str, seconds: Sequence[float], wire_time: float, goal: float) -> Row:
    """Judge latencies by their 99th percentile, against the time that the wire needs."""
    median, p99 = (percentile(seconds, percent) for percent in (50, 99))
    return Row(
        measure,
        f"{p99 / wire_time:.2f}×: p99 {p99:.3f} s, wire {wire_time:.3f} s "
        f"(median {median:.3f} s, n = {len(seconds)})",
        f"p99 ≤ {goal}× the wire",
        p99 <= goal * wire_time,
    )


def table(rows: Iterable[Row]) -> str:
    """Lay the results out."""
    verdicts = {True: "met", False: "**missed**", None: ""}
    lines = [f"| {row.measure} | {row.goal} | {row.result} | {verdicts[row.met]} |" for row in rows]
    return "\n".join(["| measure | goal | result | verdict |", "|---|---|---|---|", *lines])


def describe_machine() -> str:
    """List the hardware, the versions, and how busy the machine is."""
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    ours = json.loads((INTEGRATION / "manifest.json").read_bytes())["version"]
    versions = subprocess.check_output([PYTHON, "-I", "-c", _PRINT_VERSIONS], text=True)
    return (
        f"- Hardware: {model[1] if model else platform.machine()}, {os.process_cpu_count()} cores, "
        f"{memory / 2**30:.1f} GiB; load average {os.getloadavg()[0]:.2f} before the run\n"
        f"- Versions: Panel Instruments {ours}, {versions.strip()}, Linux {platform.release()}"
    )
