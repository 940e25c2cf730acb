"""The floor's sensor entities."""

from . import platform_setup

async_setup_entry = platform_setup("sensor")
