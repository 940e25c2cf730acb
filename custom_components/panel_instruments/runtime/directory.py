"""Finds the instruments that are running, whichever line they are on."""

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .instrument import Instrument

_INSTRUMENTS: HassKey[dict[str, Instrument]] = HassKey(f"{DOMAIN}_instruments")


def instruments(hass: HomeAssistant) -> dict[str, Instrument]:
    """Give them by ID. Each line's coordinator adds and removes its own."""
    return hass.data.setdefault(_INSTRUMENTS, {})
