"""The floor's binary sensor entities."""

from . import platform_setup

async_setup_entry = platform_setup("binary_sensor")
