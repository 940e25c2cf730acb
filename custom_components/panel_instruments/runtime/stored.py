"""The stored form of lines and instruments. The config entry's version covers both."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant

from .. import typed_input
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
from ..devices.watches import CONF_WATCHES
from ..errors import DAMAGE, InputError
from ..line import Converter, LineSettings
from ..line.converter import MODES
from ..line.settings import DEFAULT_LATENCY
from ..protocols import Protocol
from ..protocols.base import require

# Only an instrument that was added although it failed the model check has this key.
_ACCEPTED = "accepted"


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
    """Read a subentry. One that this release can't use, as after a downgrade, is an InputError."""
    data = subentry.data
    with _reading(CONF_MODEL, data):
        model = MODELS[data[CONF_MODEL]]
    with _reading(CONF_PROTOCOL, data):
        dialect = model.dialects[protocol := Protocol(data[CONF_PROTOCOL])]
    with _reading(CONF_ADDRESS, data):
        address = typed_input.whole_number(data[CONF_ADDRESS], CONF_ADDRESS, dialect.addresses)
    converter = _load_converter(data)
    with _reading(_ACCEPTED, data):
        accepted = dict(data.get(_ACCEPTED, {}))
        require(all(isinstance(answer, str) for answer in accepted.values()), "no answer")
    with _reading(CONF_OPTIONS, data):
        options = dict(data.get(CONF_OPTIONS, {}))
        # An earlier release may have stored a spelling that it didn't know, such as ºC.
        for key, choice in model.choices.items():
            if options.get(key) and choice.parse_other:
                options[key] = choice.parse_other(options[key])
        read_only = bool(data.get(CONF_READ_ONLY, False))
        config = InstrumentConfig(
            model, protocol, address, subentry.title, converter, read_only, options, accepted
        )
        # Only its driver knows what the options may hold.
        config.driver()
    return config


def load_instruments(entry: ConfigEntry) -> dict[str, InstrumentConfig]:
    """Read those of a line's subentries that can be used, by their ID."""
    return sort_instruments(entry)[0]


def sort_instruments(
    entry: ConfigEntry,
) -> tuple[dict[str, InstrumentConfig], dict[str, InputError]]:
    """Give the subentries that can be used, and the reason for each of the others."""
    configs, failures = {}, {}
    for subentry_id, subentry in entry.subentries.items():
        try:
            configs[subentry_id] = load_instrument(subentry)
        except InputError as error:
            failures[subentry_id] = error
    return configs, failures


def _load_converter(data: Mapping[str, Any]) -> Converter | None:
    if (mode := data.get(CONF_CONVERTER_MODE, NO_CONVERTER)) == NO_CONVERTER:
        return None
    with _reading(CONF_CONVERTER_MODE, data):
        require(mode in MODES, "no such mode")
    with _reading(CONF_CONVERTER_ID, data):
        converter = Converter(
            mode, int(data[CONF_CONVERTER_ID], 16), data.get(CONF_PASSES_CONTROL_BYTES, False)
        )
        require(converter.style is None or converter.id in converter.style.value, "no such ID")
    return converter


@contextmanager
def _reading(key: str, data: Mapping[str, Any]) -> Iterator[None]:
    try:
        yield
    except DAMAGE as error:
        raise InputError("stored_unusable", key=key, value=data.get(key)) from error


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
    if config.accepted:
        data[_ACCEPTED] = dict(config.accepted)
    return data


def update_instrument(
    hass: HomeAssistant, entry: ConfigEntry, subentry_id: str, config: InstrumentConfig
) -> None:
    """Store an instrument's new settings, and keep its watches."""
    subentry = entry.subentries[subentry_id]
    data = dump_instrument(config) | {k: v for k, v in subentry.data.items() if k == CONF_WATCHES}
    hass.config_entries.async_update_subentry(entry, subentry, title=config.name, data=data)
