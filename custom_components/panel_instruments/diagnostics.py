"""The diagnostics download."""

from collections.abc import Mapping
from dataclasses import asdict
from decimal import Decimal
from typing import Any

from homeassistant.components.diagnostics import REDACTED
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from .check.checks import last_check
from .check.dumps import dump_check, dump_frame, dump_transcript
from .const import CONF_ADDRESS, CONF_CONVERTER_ID, CONF_CONVERTER_MODE, CONF_PORT, CONF_PROTOCOL
from .coordinator import LineEntry
from .devices.points import Detailed
from .line import Priority, Station
from .line.traffic import Transcript
from .runtime.instrument import Instrument
from .runtime.stored import dump_instrument

# Of the parts that the simulator replays.
FORMAT_VERSION = 1


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: LineEntry
) -> dict[str, Any]:
    """Give settings, counters, readings, checks and traffic. A URL keeps only its scheme."""
    coordinator = entry.runtime_data
    wire, traffic = coordinator.line.wire, coordinator.line.history.traffic
    instruments = list(coordinator.instruments.values())
    scheme, is_url, _ = entry.data[CONF_PORT].partition("://")
    frames = list(map(dump_frame, wire.trace))
    return {
        "format_version": FORMAT_VERSION,
        "settings": {**entry.data, CONF_PORT: f"{scheme}://{REDACTED}" if is_url else scheme},
        "line": {
            **coordinator.health.values,
            "times_opened": wire.opens,
            "port_error": wire.port_error and wire.port_error.key,
            "echo_expected": wire.echo.echoes,
        },
        "instruments": [
            await _describe(hass, instrument, traffic.transcript(instrument.config.station))
            for instrument in instruments
        ],
        "other_addresses": [
            {"settings": _place(station), **dump_transcript(transcript)}
            for station, transcript in traffic.others(i.config.station for i in instruments)
        ],
        "frames": frames,
    }


async def _describe(
    hass: HomeAssistant, instrument: Instrument, transcript: Transcript
) -> dict[str, Any]:
    loop_back: bool | str | None
    try:
        loop_back = await instrument.perform(
            instrument.driver.loop_back, Priority.BULK, writes=False
        )
    except HomeAssistantError as error:
        loop_back = error.translation_key
    check = last_check(hass, instrument)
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
        "missing": [missing._asdict() for missing in instrument.driver.missing],
        "check": check and dump_check(check),
        **dump_transcript(transcript),
    }


def _place(station: Station) -> dict[str, object]:
    place: dict[str, object] = {CONF_PROTOCOL: station.protocol, CONF_ADDRESS: station.address}
    if converter := station.converter:
        place |= {CONF_CONVERTER_MODE: converter.mode, CONF_CONVERTER_ID: f"{converter.id:02X}"}
    return place


def _plain(value: object) -> object:
    if isinstance(value, Detailed):
        return {"state": value.state, **value.attributes}
    if isinstance(value, Decimal):
        return float(value)
    return value if isinstance(value, int | float | str | Mapping | None) else repr(value)
