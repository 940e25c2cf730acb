"""Serves the dashboard's JavaScript, and has the frontend load it."""

import hashlib
from pathlib import Path

from homeassistant.components import frontend
from homeassistant.components.http.server import StaticPathConfig
from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.components.lovelace.resources import ResourceStorageCollection
from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN

FILE = Path(__file__).parent.parent / "www" / "panel-instruments.js"
PATH = f"/{DOMAIN}/{FILE.name}"


async def serve(hass: HomeAssistant) -> None:
    """Offer the bundle under an address that changes with its content, so it can be cached."""
    if frontend.DOMAIN not in hass.config.components:
        return
    url = f"{PATH}?v={await hass.async_add_executor_job(_content_hash)}"
    await hass.http.async_register_static_paths([StaticPathConfig(PATH, str(FILE), True)])
    # An extra module loads also where resources are kept in YAML. A page that is served during
    # start-up lacks it, so the bundle is a stored resource as well.
    frontend.add_extra_js_url(hass, url)
    await _store_resource(hass, url)

    @callback
    def follow_lines(change: ConfigEntryChange, entry: ConfigEntry) -> None:
        # The resource goes with the last line, or it would outlive an uninstalled integration.
        if entry.domain == DOMAIN and change is not ConfigEntryChange.UPDATED:
            in_use = hass.config_entries.async_entries(DOMAIN)
            hass.async_create_task(_store_resource(hass, url if in_use else None))

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, follow_lines)


def _content_hash() -> str:
    return hashlib.sha256(FILE.read_bytes()).hexdigest()[:12]


async def _store_resource(hass: HomeAssistant, url: str | None) -> None:
    """Leave `url` as the bundle's only resource, or leave none."""
    resources = hass.data[LOVELACE_DATA].resources
    if not isinstance(resources, ResourceStorageCollection):
        return
    # This loads the collection, which lists nothing until then.
    await resources.async_get_info()
    ours = [item for item in resources.async_items() if item["url"].partition("?")[0] == PATH]
    for item in ours:
        if item["url"] != url:
            await resources.async_delete_item(item["id"])
    if url and all(item["url"] != url for item in ours):
        await resources.async_create_item({"res_type": "module", "url": url})
