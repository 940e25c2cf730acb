"""The section of the reconfigure form that adjusts an instrument's watches."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigSubentry
import voluptuous as vol

from .. import typed_input
from ..const import CONF_MODEL
from ..devices import watch_settings_of
from ..devices.watches import (
    CONF_WATCHES,
    SETTINGS,
    Setting,
    WatchSettings,
    dump_settings,
    load_settings,
)
from .fields import CHECK_BOX, choice_field, collapsed, flatten, number_field


def section(subentry: ConfigSubentry) -> dict[Any, Any]:
    """Give the section, with the fields of the instrument's model."""
    settings = watch_settings_of(subentry.data[CONF_MODEL])
    return {
        vol.Optional(CONF_WATCHES): collapsed({vol.Optional(s.key): _field(s) for s in settings})
    }


def shown(subentry: ConfigSubentry) -> dict[str, Any]:
    """Give what the section is filled in with."""
    settings = watch_settings_of(subentry.data[CONF_MODEL])
    return {CONF_WATCHES: dict(load_settings(settings, subentry.data.get(CONF_WATCHES)))}


def parse(user_input: Mapping[str, Any]) -> WatchSettings:
    """Read the settings that were given. The others stay as they are."""
    given = flatten(user_input.get(CONF_WATCHES, {}))
    return {
        setting.key: typed_input.whole_number(given[setting.key], setting.key, setting.allowed)
        if isinstance(setting.allowed, range)
        else given[setting.key]
        for setting in SETTINGS
        if setting.key in given
    }


def stored(subentry: ConfigSubentry, changed: WatchSettings) -> dict[str, Any]:
    """Give the watches' part of the subentry's data, which is empty while all are at default."""
    values = dump_settings(subentry.data.get(CONF_WATCHES), changed)
    return {CONF_WATCHES: values} if values else {}


def _field(setting: Setting) -> object:
    if isinstance(setting.allowed, range):
        return number_field(setting.allowed, setting.unit)
    return (
        choice_field(setting.allowed, setting.key, optional=True) if setting.allowed else CHECK_BOX
    )
