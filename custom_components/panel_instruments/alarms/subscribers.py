"""Keeps open dashboards up to date with a list that may have thousands of rows."""

import asyncio
from collections.abc import Callable, Iterable, Mapping
from itertools import batched
from typing import Any

from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.json import json_bytes, json_fragment

from ..const import DOMAIN
from .rules.entries import Source
from .sources import Rights, Sources

type Row = tuple[Source, Mapping[str, object]]

# Changes that come faster than this are sent together. A long list takes a browser longer to read.
PAUSE, _PAUSE_PER_ROW = 0.25, 0.0005
# This many rows hold up the event loop for a few milliseconds.
_BATCH = 200
_ENDINGS = {False: b',"may_control":false}', True: b',"may_control":true}'}


class Subscribers:
    """Serves `<name>/subscribe`. Each row is made and encoded once, however many look at it."""

    def __init__(
        self,
        hass: HomeAssistant,
        name: str,
        sources: Sources,
        rows: Callable[[], Iterable[Row]],
        extras: Callable[[Rights], Mapping[str, object]] = lambda _rights: {},
    ) -> None:
        """Each event has under `name` the rows that the user may see, and beside them `extras`."""
        self._hass = hass
        self._name = name
        self._sources = sources
        self._rows = rows
        self._extras = extras
        self._all: set[tuple[ActiveConnection, int]] = set()
        self._due: set[tuple[ActiveConnection, int]] = set()
        self._is_sending = False
        command = websocket_command({"type": f"{DOMAIN}/{name}/subscribe"})
        async_register_command(hass, command(lambda _, *request: self._subscribe(*request)))

    @callback
    def refresh(self, *_cause: object) -> None:
        """Have the list sent to all again."""
        self._send_to(self._all)

    def _subscribe(self, connection: ActiveConnection, message: dict[str, Any]) -> None:
        subscriber = connection, message["id"]
        self._all.add(subscriber)
        connection.subscriptions[message["id"]] = lambda: self._all.discard(subscriber)
        connection.send_result(message["id"])
        self._send_to([subscriber])

    def _send_to(self, subscribers: Iterable[tuple[ActiveConnection, int]]) -> None:
        self._due.update(subscribers)
        if self._due and not self._is_sending:
            self._is_sending = True
            # Not eagerly: whatever else the change causes is to be in the list too.
            self._hass.async_create_background_task(
                self._keep_sending(), f"{DOMAIN} {self._name}", eager_start=False
            )

    async def _keep_sending(self) -> None:
        try:
            while due := self._due & self._all:
                self._due.clear()
                rows = await self._send(due)
                await asyncio.sleep(PAUSE + rows * _PAUSE_PER_ROW)
        finally:
            self._due.clear()
            self._is_sending = False

    async def _send(self, due: Iterable[tuple[ActiveConnection, int]]) -> int:
        """Send the list, and tell how long it is."""
        # Each row lacks its closing brace, since `may_control` depends on the user.
        rows: list[tuple[Source, bytes]] = []
        for batch in batched(self._rows(), _BATCH, strict=False):
            rows += [(source, json_bytes(row)[:-1]) for source, row in batch]
            await asyncio.sleep(0)
        events: dict[str, json_fragment] = {}
        for connection, message_id in due:
            if (user := connection.user).id not in events:
                events[user.id] = self._event(rows, Rights(self._hass, self._sources, user))
            if (connection, message_id) in self._all:
                connection.send_event(message_id, events[user.id])
            await asyncio.sleep(0)
        return len(rows)

    def _event(self, rows: list[tuple[Source, bytes]], rights: Rights) -> json_fragment:
        listed = b",".join(
            row + _ENDINGS[rights.may_control(source)]
            for source, row in rows
            if rights.may_read(source)
        )
        event = {self._name: json_fragment(b"[%b]" % listed), **self._extras(rights)}
        return json_fragment(json_bytes(event))
