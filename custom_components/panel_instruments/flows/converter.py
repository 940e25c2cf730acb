"""The section of a form that describes an SS-iD converter."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol

from .. import typed_input
from ..const import CONF_CONVERTER_ID, CONF_CONVERTER_MODE, CONF_PASSES_CONTROL_BYTES, NO_CONVERTER
from ..errors import InputError
from ..line import Converter
from ..line.converter import MODES
from .fields import CHECK_BOX, TEXT, choice_field, collapsed

SECTION = "converter"


def fields(stored: Converter | None = None) -> dict[Any, Any]:
    """Give the section. What is left out of it stays as it is stored."""
    modes = {mode: mode for mode in (NO_CONVERTER, *MODES)}
    passes = bool(stored and stored.passes_control_bytes)
    mode = vol.Required(CONF_CONVERTER_MODE, default=stored.mode if stored else NO_CONVERTER)
    section = {
        mode: choice_field(modes, CONF_CONVERTER_MODE, optional=True),
        vol.Optional(CONF_CONVERTER_ID): TEXT,
        vol.Optional(CONF_PASSES_CONTROL_BYTES, default=passes): CHECK_BOX,
    }
    return {vol.Optional(SECTION): collapsed(section)}


def parse_mode(typed: Mapping[str, Any]) -> Converter | None:
    """Read the section, all but the ID."""
    if (mode := typed.get(CONF_CONVERTER_MODE, NO_CONVERTER)) == NO_CONVERTER:
        return None
    return Converter(mode, passes_control_bytes=typed.get(CONF_PASSES_CONTROL_BYTES, False))


def with_id(converter: Converter, text: str) -> Converter:
    """Give the converter with the ID that was typed. A mode with no select has no use for one."""
    if converter.style is None:
        return converter
    ids = converter.style.value
    if (number := typed_input.switch_position(text)) is None or number not in ids:
        raise InputError("converter_id_invalid", mode=converter.mode, max=f"{ids[-1]:02X}")
    return replace(converter, id=number)
