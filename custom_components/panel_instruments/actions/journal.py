"""Reads the journal."""

from typing import Any

from homeassistant.core import ServiceCall

from ..runtime.recording.lookup import read_records


async def read_journal(call: ServiceCall) -> dict[str, Any]:
    """Give a page of the records that the caller may read."""
    return await read_records(call.hass, call.context.user_id, call.data)
