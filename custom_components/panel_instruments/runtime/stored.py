"""The stored form of lines and instruments. The config entry's version covers both."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry

from ..const import (
    CONF_ADDRESS,
    CONF_BAUDRATE,
    CONF_CONVERTER_ID,
    CONF_CONVERTER_MODE,
    CONF_FRAMING,
    CONF_LATENCY,
    CONF_MODEL,
    CONF_OPTIONS,
    CONF_PASSES_CONTROL_BYTES,
    CONF_PAUSE,
    CONF_PORT,
    CONF_PROTOCOL,
    CONF_READ_ONLY,
    NO_CONVERTER,
)
from ..devices import MODELS
from ..devices.model import InstrumentConfig
from ..line import Converter, LineSettings
from ..line.settings import DEFAULT_LATENCY
from ..protocols import Protocol


def load_line(data: Mapping[str, Any]) -> LineSettings:
    """Read a config entry's data."""
    return LineSettings(
        data[CONF_PORT],
        data[CONF_BAUDRATE],
        data[CONF_FRAMING],
        data.get(CONF_PAUSE, 0) / 1000,
        data.get(CONF_LATENCY, DEFAULT_LATENCY * 1000) / 1000,
    )


def load_instrument(subentry: ConfigSubentry) -> InstrumentConfig:
    """Read a subentry."""
    data = subentry.data
    converter = None
    if (mode := data.get(CONF_CONVERTER_MODE, NO_CONVERTER)) != NO_CONVERTER:
        converter = Converter(
            mode, int(data[CONF_CONVERTER_ID], 16), data.get(CONF_PASSES_CONTROL_BYTES, False)
        )
    return InstrumentConfig(
        MODELS[data[CONF_MODEL]],
        Protocol(data[CONF_PROTOCOL]),
        data[CONF_ADDRESS],
        subentry.title,
        converter,
        data.get(CONF_READ_ONLY, False),
        data.get(CONF_OPTIONS, {}),
    )


def load_instruments(entry: ConfigEntry) -> dict[str, InstrumentConfig]:
    """Read all of a line's subentries, by their ID."""
    return {key: load_instrument(subentry) for key, subentry in entry.subentries.items()}


def dump_instrument(config: InstrumentConfig) -> dict[str, Any]:
    """Give a subentry's data. The name is its title."""
    data: dict[str, Any] = {
        CONF_MODEL: config.model.key,
        CONF_PROTOCOL: config.protocol.value,
        CONF_ADDRESS: config.address,
        CONF_READ_ONLY: config.read_only,
        CONF_CONVERTER_MODE: NO_CONVERTER,
        CONF_OPTIONS: dict(config.options),
    }
    if converter := config.converter:
        data[CONF_CONVERTER_MODE] = converter.mode
        data[CONF_CONVERTER_ID] = f"{converter.id:02X}"
        data[CONF_PASSES_CONTROL_BYTES] = converter.passes_control_bytes
    return data
