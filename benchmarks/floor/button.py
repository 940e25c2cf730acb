"""The floor's button entities."""

from . import platform_setup

async_setup_entry = platform_setup("button")
