"""The diagnostics download."""

from collections.abc import Mapping
from dataclasses import asdict
from decimal import Decimal
from typing import Any

from homeassistant.components.diagnostics import REDACTED
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util

from .const import CONF_PORT
from .coordinator import LineEntry
from .devices.points import Detailed
from .line import Priority
from .runtime.instrument import Instrument
from .runtime.stored import dump_instrument


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: LineEntry
) -> dict[str, Any]:
    """Give settings, counters, readings and the last frames. A URL keeps only its scheme."""
    coordinator = entry.runtime_data
    wire = coordinator.line.wire
    scheme, is_url, _ = entry.data[CONF_PORT].partition("://")
    frames = [
        {
            "at": dt_util.utc_from_timestamp(frame.at).isoformat(timespec="milliseconds"),
            frame.direction: frame.data.hex(" ").upper(),
        }
        for frame in wire.trace
    ]
    return {
        "settings": {**entry.data, CONF_PORT: f"{scheme}://{REDACTED}" if is_url else scheme},
        "line": {
            **coordinator.health.values,
            "times_opened": wire.opens,
            "port_error": wire.port_error and wire.port_error.key,
            "echo_expected": wire.echo.echoes,
        },
        "instruments": [await _describe(i) for i in list(coordinator.instruments.values())],
        "frames": frames,
    }


async def _describe(instrument: Instrument) -> dict[str, Any]:
    loop_back: bool | str | None
    try:
        loop_back = await instrument.perform(
            instrument.driver.loop_back, Priority.BULK, writes=False
        )
    except HomeAssistantError as error:
        loop_back = error.translation_key
    return {
        "name": instrument.config.name,
        "settings": dump_instrument(instrument.config),
        "online": instrument.online,
        "last_error": instrument.last_error and instrument.last_error.key,
        "loop_back": loop_back,
        "counters": asdict(instrument.counters)
        | {"sweeps": instrument.sweeps, "stored_writes": instrument.stored_writes},
        "remembered": instrument.driver.memory,
        "reading": {key: _plain(value) for key, value in instrument.values.items()},
    }


def _plain(value: object) -> object:
    if isinstance(value, Detailed):
        return {"state": value.state, **value.attributes}
    if isinstance(value, Decimal):
        return float(value)
    return value if isinstance(value, int | float | str | Mapping | None) else repr(value)
