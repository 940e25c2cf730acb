"""The program card's end of the websocket. It needs no server, so the virtual clock can run."""

import asyncio
from itertools import count
import logging
from types import SimpleNamespace

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.helpers.json import json_bytes
from homeassistant.util.json import json_loads

from custom_components.panel_instruments.const import DOMAIN
from tests.support.rig import until


class Refused(Exception):  # noqa: N818
    """Reads as the error's key, a colon and its message."""


class Card:
    def __init__(self, panel, user, feature="program"):
        self.feature = feature
        self.panel = panel
        self.events = []
        self.status = {}
        self._ids = count(1)
        self._answers = {}
        token = SimpleNamespace(id="token")
        self._connection = ActiveConnection(
            logging.getLogger(__name__), panel.hass, self._receive, user, token, None
        )

    def _receive(self, message):
        message = json_loads(json_bytes(message) if isinstance(message, dict) else message)
        if message["type"] == "event":
            assert self._answers[message["id"]].done(), "an event came before the result"
            self.events.append(message["event"])
            self.status |= message["event"]
        else:
            self._answers[message["id"]].set_result(message)

    async def send(self, name, **fields):
        fields = {"device_id": self.panel.device.id, **fields}
        message = {key: value for key, value in fields.items() if value is not None}
        message |= {"id": next(self._ids), "type": f"{DOMAIN}/{self.feature}/{name}"}
        answer = self._answers[message["id"]] = asyncio.get_running_loop().create_future()
        self._connection.async_handle(message)
        if error := (await answer).get("error"):
            raise Refused(f"{error.get('translation_key', error['code'])}: {error['message']}")
        return answer.result()["result"]

    async def subscribe(self):
        await self.send("subscribe")

    async def shows(self, **wanted):
        try:
            await until(lambda: all(self.status.get(k, ...) == v for k, v in wanted.items()))
        except AssertionError:
            raise AssertionError(f"{self.status} lacks {wanted}") from None
