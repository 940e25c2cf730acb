"""The fields that describe one instrument, and how they are read."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol

from .. import typed_input
from ..const import (
    CONF_ADDRESS,
    CONF_CONVERTER_ID,
    CONF_MODEL,
    CONF_NAME,
    CONF_PROTOCOL,
    CONF_READ_ONLY,
)
from ..devices import MODELS, placement
from ..devices.model import InstrumentConfig, Model
from ..errors import InputError
from ..line import LineSettings
from ..protocols import TRAITS, Protocol
from ..runtime.stored import dump_instrument
from . import converter
from .fields import CHECK_BOX, TEXT, choice_field, flatten, name_field


def fields(stored: InstrumentConfig | None) -> dict[Any, Any]:
    """Give the form's fields."""
    model = stored.model.key if stored else vol.UNDEFINED
    protocols = [protocol.value for protocol in Protocol]
    return {
        vol.Required(CONF_MODEL, default=model): choice_field(MODELS.keys(), CONF_MODEL),
        vol.Optional(CONF_PROTOCOL): choice_field(protocols, CONF_PROTOCOL, optional=True),
        vol.Optional(CONF_ADDRESS): TEXT,
        vol.Optional(CONF_NAME): TEXT,
        vol.Optional(CONF_READ_ONLY, default=vol.UNDEFINED if stored else False): CHECK_BOX,
        **converter.fields(stored.converter if stored else None),
    }


def shown(stored: InstrumentConfig) -> dict[str, Any]:
    """Give what the form is filled in with."""
    data = dump_instrument(stored)
    address = f"0x{stored.address:02X}" if stored.model.hex_switches else str(stored.address)
    return data | {CONF_NAME: stored.name, CONF_ADDRESS: address, converter.SECTION: data}


def parse(
    user_input: Mapping[str, Any], stored: InstrumentConfig | None, line: LineSettings
) -> list[InstrumentConfig]:
    """Give the instrument in the chosen protocol or, with none chosen, in each that fits the line.

    The likeliest comes first. The name is empty if none was given.
    """
    typed = _with_stored(user_input, stored)
    model = MODELS[typed[CONF_MODEL]]
    protocols = _protocols(model, typed.get(CONF_PROTOCOL))
    if CONF_ADDRESS not in typed and not model.point_to_point:
        raise InputError("required", field=CONF_ADDRESS)
    if behind := converter.parse_mode(typed):
        behind = converter.with_id(behind, typed.get(CONF_CONVERTER_ID, ""))
    name = name_field(typed, stored.name if stored else "")
    same = stored if stored and stored.model is model else None
    candidates, errors = [], []
    for protocol in protocols:
        try:
            addresses = model.dialects[protocol].addresses
            config = InstrumentConfig(
                model,
                protocol,
                typed_input.whole_number(typed.get(CONF_ADDRESS, 0), CONF_ADDRESS, addresses),
                name,
                behind,
                typed.get(CONF_READ_ONLY, False),
                same.options if same else {},
                same.accepted if same and same.protocol is protocol else {},
            )
            placement.check_reach(config, line)
            candidates.append(config)
        except InputError as error:
            errors.append(error)
    if not candidates:
        raise errors[0]
    return sorted(candidates, key=lambda config: not placement.suits(config, line))


def _with_stored(user_input: Mapping[str, Any], stored: InstrumentConfig | None) -> dict[str, Any]:
    """Fill in what was left out or blank."""
    typed = flatten(user_input)
    if stored is None:
        return typed
    kept = dump_instrument(stored)
    # The frontend sends every field but one that was cleared. An API call may send only a few.
    is_whole_form = CONF_ADDRESS in typed and CONF_READ_ONLY in typed
    if CONF_NAME not in user_input and not is_whole_form:
        kept[CONF_NAME] = stored.name
    # With no protocol each is tried, and that finds the stored one unless the instrument moved.
    del kept[CONF_PROTOCOL]
    if typed[CONF_MODEL] != stored.model.key:
        del kept[CONF_ADDRESS]
    return kept | typed


def _protocols(model: Model, chosen: str | None) -> list[Protocol]:
    if chosen is None:
        return list(model.dialects)
    if chosen not in model.dialects:
        allowed = ", ".join(TRAITS[protocol].title for protocol in model.dialects)
        raise InputError(
            "protocol_unusable", field=CONF_PROTOCOL, model=model.title, allowed=allowed
        )
    return [Protocol(chosen)]
