"""Keeps the journal and the firing log whole in a Home Assistant backup."""

from homeassistant.core import HomeAssistant

from .storage.upkeep import freeze_databases, thaw_databases


async def async_pre_backup(hass: HomeAssistant) -> None:
    """Store what is queued, and make the files safe to copy."""
    await freeze_databases(hass)


async def async_post_backup(hass: HomeAssistant) -> None:
    """Return to normal."""
    await thaw_databases(hass)
