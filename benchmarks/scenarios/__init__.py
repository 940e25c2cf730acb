"""The scenarios by name. Each is told whether to be quick, and returns its rows."""

from collections.abc import Awaitable, Callable

from benchmarks.report import Row

from . import (
    alarm_age,
    alarms,
    core_modbus,
    dead,
    journal,
    limits,
    meter,
    scale,
    startup,
    sweeps,
    writes,
    year_report,
)

SCENARIOS: dict[str, Callable[[bool], Awaitable[list[Row]]]] = {
    "sweep": sweeps.measure_lig2a,
    "dead": dead.measure,
    "core": core_modbus.measure,
    "meter": meter.measure,
    "protocols": sweeps.measure_protocols,
    "alarms": alarms.measure,
    "alarm-age": alarm_age.measure,
    "writes": writes.measure,
    "long-line": scale.measure_long_line,
    "many-lines": scale.measure_many_lines,
    "limits": limits.measure_cpu,
    "long-list": limits.measure_list,
    "startup": startup.measure,
    "journal": journal.measure,
    "report": year_report.measure,
}
