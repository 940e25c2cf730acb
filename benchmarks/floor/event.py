"""The floor's event entities."""

from . import platform_setup

async_setup_entry = platform_setup("event")
