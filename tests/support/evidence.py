"""What the tests of misleading replies and of wrong memory share."""

import asyncio

from custom_components.panel_instruments.const import DOMAIN
from tests.support.rig import until


def shown(states):
    return {state.state for state in states} - {"unknown", "unavailable"}


async def used_up(device, then=5):
    await until(lambda: not device.pending_faults, 600)
    await asyncio.sleep(then)


async def restart(rig, storage, panel, edit):
    """Stop the line, edit the instrument's stored record, and start it again."""
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    edit(storage[f"{DOMAIN}.{rig.entry.entry_id}"]["data"][panel.id])
    await rig.reload()
