"""What Home Assistant knows about a port: its name, and who else uses it."""

from homeassistant.components import usb
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from ..line.settings import port_identity, port_label, proxy_entry_id, proxy_port_name


def line_title(hass: HomeAssistant, port: str) -> str:
    """Give the name that a line has until the user chooses another."""
    if proxy := hass.config_entries.async_get_entry(proxy_entry_id(port) or ""):
        return f"{proxy.title} {proxy_port_name(port)}".strip()
    return port_label(port).removeprefix("/dev/serial/by-id/")


def is_named_by_proxy_id(title: str, port: str) -> bool:
    """Tell whether this is the title that the first release gave a proxy's line."""
    entry_id = proxy_entry_id(port)
    return entry_id is not None and title.startswith(f"esphome/{entry_id}")


async def other_user(hass: HomeAssistant, port: str) -> str | None:
    """Name another integration's entry, or an app, that uses the port.

    Opening it would not tell: a proxy's users share one connection, and the last takes over.
    """
    ours = usb.SerialDevice(device=port, serial_number=None, manufacturer=None, description=None)
    consumers = await usb.async_get_serial_port_consumers(hass, [ours])

    def find() -> str | None:
        identity = port_identity(port)
        for path, users in consumers.items():
            for user in users if port_identity(path) == identity else ():
                if user.active and user.domain != DOMAIN:
                    return f"{user.title} ({user.domain or user.slug})"
        return None

    return await hass.async_add_executor_job(find)
