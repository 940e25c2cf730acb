"""All limits, and the file that holds them."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.signal_type import SignalType

from ...const import DOMAIN
from ...runtime.signals import REMOVED
from ...storage.dataclass_json import from_json, to_json
from ...storage.json_file import RecordStore
from ..rules.limits import Limit

STORAGE_VERSION = 1
STORAGE_KEY = f"{DOMAIN}.limits"
LIMITS: HassKey[Limits] = HassKey(f"{DOMAIN}_limits")
# With the context of whoever asked. None where the limits only followed a rename or a removal.
LIMITS_EDITED: SignalType[Collection[Edit], Context | None] = SignalType(f"{DOMAIN}_limits_edited")


class Edit(NamedTuple):
    """A limit before and after. It is new without `old`, and deleted without `new`."""

    old: Limit | None
    new: Limit | None

    @property
    def limit(self) -> Limit:
        """The later of the two."""
        return next(limit for limit in (self.new, self.old) if limit)


class Limits:
    """The limits of all lines."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Call `load` next."""
        self._hass = hass
        self._store = RecordStore(hass, STORAGE_VERSION, STORAGE_KEY)
        self.by_id: dict[str, Limit] = {}
        self._by_instrument: dict[str, tuple[Limit, ...]] = {}

    async def load(self) -> None:
        """Read the file, and keep the limits in step with instruments and entities from now on."""
        hass = self._hass
        records = await self._store.load_records(partial(from_json, Limit))
        self._apply([Edit(None, limit) for limit in records.values()])
        async_dispatcher_connect(hass, REMOVED, self._instrument_removed)
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._entity_renamed, _is_rename)

    def of(self, instrument_id: str) -> tuple[Limit, ...]:
        """Give an instrument's limits: the same tuple until one changes."""
        return self._by_instrument.get(instrument_id, ())

    def of_own_alarm(self, instrument_id: str, key: str) -> Limit | None:
        """Give the owner's choices for an instrument's own alarm."""
        return next((x for x in self.of(instrument_id) if x.is_own_alarm and x.key == key), None)

    async def edit(self, edits: Collection[Edit], context: Context | None) -> None:
        """Add, change or delete limits, and save them."""
        if edits := [edit for edit in edits if edit.old != edit.new]:
            self._apply(edits)
            async_dispatcher_send(self._hass, LIMITS_EDITED, edits, context)
            await self._store.async_save({key: to_json(x) for key, x in self.by_id.items()})

    def _apply(self, edits: Collection[Edit]) -> None:
        changed: dict[str, list[Limit]] = {edit.limit.instrument_id: [] for edit in edits}
        for edit in edits:
            if edit.new:
                self.by_id[edit.new.id] = edit.new
            else:
                del self.by_id[edit.limit.id]
        for limit in self.by_id.values():
            if limit.instrument_id in changed:
                changed[limit.instrument_id].append(limit)
        self._by_instrument |= {key: tuple(limits) for key, limits in changed.items()}

    async def _instrument_removed(self, instrument_id: str) -> None:
        await self.edit([Edit(limit, None) for limit in self.of(instrument_id)], None)

    async def _entity_renamed(self, event: Event[Any]) -> None:
        old, new = event.data["old_entity_id"], event.data["entity_id"]
        named = [limit for limit in self.by_id.values() if limit.unless == old]
        await self.edit([Edit(limit, replace(limit, unless=new)) for limit in named], None)


@callback
def _is_rename(data: Mapping[str, Any]) -> bool:
    return "old_entity_id" in data
