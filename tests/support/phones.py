"""Home Assistant's real phone app integration, with phones behind a relay on loopback."""

from hashlib import sha256
from importlib import import_module
from importlib.util import find_spec
import sys
from unittest.mock import MagicMock

from homeassistant.core import Context
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockUser

# The app imports the camera and the voice assistant, whose libraries have no part in a push.
_UNUSED_LIBRARIES = {
    "gazetteer_matcher": [],
    "haffmpeg": ["core", "tools"],
    "hassil": ["expression", "intents", "recognize", "string_matcher", "util"],
    "home_assistant_intents": [],
    "mutagen": ["id3"],
    "pymicro_vad": [],
    "pyspeex_noise": [],
    "turbojpeg": [],
}


def _import_app():
    for library, parts in _UNUSED_LIBRARIES.items():
        if library not in sys.modules and not find_spec(library):
            for name in (library, *(f"{library}.{part}" for part in parts)):
                sys.modules[name] = MagicMock(__path__=[], __spec__=None)
    import_module("homeassistant.components.mobile_app")


async def set_up_app(hass):
    _import_app()
    assert await async_setup_component(hass, "mobile_app", {})
    await hass.async_block_till_done()


class Phone:
    """One registration. `pushes` is what the relay has taken for it."""

    def __init__(self, hass, relay, entry):
        self.hass = hass
        self.entry = entry
        self.token = entry.data["device_id"]
        self.pushes = relay.pushes[self.token]
        self.entity_id = er.async_get(hass).async_get_entity_id("notify", "mobile_app", self.token)

    @classmethod
    async def register(cls, hass, relay, name, user=None):
        user = user or MockUser(name=name, is_owner=True).add_to_hass(hass)
        token = f"phone{len(relay.pushes)}"
        data = {
            "app_data": {"push_token": token, "push_url": relay.url},
            "app_id": "test",
            "app_name": "Test",
            "app_version": "1",
            "device_id": token,
            "device_name": name,
            "manufacturer": "Apple",
            "model": "Phone",
            "os_name": "iOS",
            "os_version": "1",
            "supports_encryption": False,
            "user_id": user.id,
            "webhook_id": sha256(token.encode()).hexdigest(),
        }
        result = await hass.config_entries.flow.async_init(
            "mobile_app", data=data, context={"source": "registration"}
        )
        await hass.async_block_till_done()
        return cls(hass, relay, result["result"])

    @property
    def titles(self):
        """Those of its pushes, with the message of one that has none."""
        return [push.get("title", push["message"]) for push in self.pushes]

    @property
    def shown(self):
        """Its notifications, as the app's documentation has tags replace and clear them."""
        tray = {}
        for number, push in enumerate(self.pushes):
            tray.pop(tag := push.get("data", {}).get("tag", number), None)
            if push["message"] != "clear_notification":
                tray[tag] = push
        return list(tray.values())

    def press(self, push, title="Acknowledge", **data):
        (action,) = (b["action"] for b in push["data"]["actions"] if b["title"] == title)
        self.hass.bus.async_fire(
            "mobile_app_notification_action",
            {"action": action.upper(), **data},
            context=Context(self.entry.data["user_id"]),
        )
