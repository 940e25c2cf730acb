"""Home Assistant sets up an entry only if its integration has a flow."""

from homeassistant.config_entries import ConfigFlow


class FloorFlow(ConfigFlow, domain="floor"):
    """The benchmark writes the entries itself."""
