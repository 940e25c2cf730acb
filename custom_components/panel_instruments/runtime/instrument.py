"""One instrument at work: its polling, commands and publishing, started and stopped together."""

import asyncio
from collections import ChainMap
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CoreState, HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..devices.driver import Audience, Driver
from ..devices.model import InstrumentConfig
from ..devices.points import Kind, Point
from ..errors import PanelError
from ..line import Counters, Line
from .commands import Commands
from .entities import Entities, EntityPlatform
from .feed import Feed
from .memory import Memory
from .polling import Poller
from .publishing import Publisher
from .signals import DERIVED, Subject
from .status import Status

_INSTRUMENTS: HassKey[dict[str, Instrument]] = HassKey(f"{DOMAIN}_instruments")


@dataclass(frozen=True, slots=True)
class LineParts:
    """What the instruments of one line share."""

    hass: HomeAssistant
    entry: ConfigEntry
    line: Line
    interval: float
    memory: Memory
    device_id: str
    platforms: Mapping[Kind, EntityPlatform]
    # Called when an instrument comes online, and at each of its failures.
    on_connection: Callable[[], None]


class Instrument(Feed):
    """What entities and actions hold of an instrument."""

    def __init__(self, parts: LineParts, subentry_id: str, config: InstrumentConfig) -> None:
        """Set up from memory, without touching the line."""
        super().__init__(parts.hass, subentry_id)
        hass, entry = parts.hass, parts.entry
        self._parts = parts
        self._disabled_cards: set[int] = set()
        self._polling: asyncio.Task[None] | None = None
        self._writes_of_earlier_drivers = 0
        # The points that limits guard, by key. They are read though their entities are disabled.
        self.guarded: dict[str, object] = {}
        driver = self._make_driver(config)
        self.counters = Counters()
        self.entities = Entities(
            self, entry.entry_id, parts.device_id, parts.platforms, config, driver.identity
        )
        subject = Subject(subentry_id, entry.entry_id, self.entities.device_id, config)
        self._status = status = Status(hass, subject, driver)
        self.publisher = Publisher(status, self, self.entities, parts.memory)
        self._poller = Poller(
            status,
            parts.line,
            self.counters,
            parts.interval,
            # A proxy connects some time after the start, and so may the network.
            waits_for_port=parts.line.settings.is_proxy or hass.state is not CoreState.running,
            publish=self.publisher.publish,
            on_connection=parts.on_connection,
        )
        self.commands = Commands(
            hass,
            entry,
            status,
            parts.line,
            self.counters,
            publish=self.publisher.publish,
            show_written=self.publisher.show_written,
        )
        self.write, self.press = self.commands.write, self.commands.press
        self.perform = self.commands.perform
        self.check_model = self._poller.check_model
        self._stop_deriving = async_dispatcher_connect(
            hass, DERIVED.format(subentry_id), self.publisher.show_derived
        )

    @property
    def subject(self) -> Subject:
        """How signals name it."""
        return self._status.subject

    @property
    def config(self) -> InstrumentConfig:
        """The settings in force."""
        return self._status.config

    @property
    def driver(self) -> Driver:
        """The driver for those settings."""
        return self._status.driver

    @property
    def online(self) -> bool | None:
        """Whether it answers. None until it has answered, or failed to."""
        return self._status.online

    @property
    def last_error(self) -> PanelError | None:
        """Why it is offline."""
        return self._status.last_error

    @property
    def is_closed(self) -> bool:
        """Whether its line has been stopped, so that nothing more can be remembered."""
        return self._parts.line.closed

    @property
    def sweeps(self) -> int:
        """How many polls it has answered."""
        return self._poller.sweeps

    @property
    def stored_writes(self) -> int:
        """How many writes have reached its non-volatile memory."""
        return self._writes_of_earlier_drivers + self.driver.stored_writes

    def start(self) -> None:
        """Poll, unless the device is disabled. Call it again when that changes."""
        self._disabled_cards.clear()
        self._disabled_cards.update(
            n for n, c in self.entities.card_devices().items() if c.disabled
        )
        if self.entities.is_disabled:
            self._cancel_tasks()
        elif self._polling is None:
            self._status.started()
            self._parts.line.add_polled(self.config.station)
            self._polling = self._parts.entry.async_create_background_task(
                self.hass, self._poller.run(), f"poll {self.config.name}", eager_start=False
            )
        self.publisher.publish()

    async def stop(self) -> None:
        """Stop polling, and cut short whatever was being done."""
        if tasks := self._cancel_tasks():
            await asyncio.wait(tasks)

    async def close(self) -> None:
        """Stop for good."""
        await self.stop()
        self._stop_deriving()
        self.publisher.send_observation()

    async def reconfigure(self, config: InstrumentConfig) -> None:
        """Take on new settings. Entities that they don't affect stay as they are."""
        if replace(self.config, name=config.name) == config:
            self._status.reconfigured(config, self.driver, self.online)
        else:
            stays_online = self.online and config.station == self.config.station
            await self.stop()
            self._writes_of_earlier_drivers = self.stored_writes
            self._status.reconfigured(config, self._make_driver(config), stays_online or None)
            await self.publisher.withdraw_changed()
        self.entities.update_device(config, self.driver.identity)
        self.start()

    def refresh(self) -> None:
        """Poll at the next free turn."""
        self._poller.refresh()

    async def remember_now(self) -> None:
        """Save what the driver remembers before going on, so that it outlasts a kill."""
        self.publisher.publish()
        # `publish` does nothing while a sweep is checking its reading.
        self.publisher.remember()
        await self._parts.memory.flush()

    def _make_driver(self, config: InstrumentConfig) -> Driver:
        wanted = ChainMap[str, Any](self.listeners, self.guarded)
        audience = Audience(wanted, self._disabled_cards, self._show_progress)
        return self._parts.memory.make_driver(self.unique_id, config, audience)

    def _show_progress(self) -> None:
        self.publisher.publish()

    def _cancel_tasks(self) -> list[asyncio.Task[Any]]:
        tasks = self.commands.cancel()
        if self._polling is not None:
            self._polling.cancel()
            tasks.append(self._polling)
            # Only once: by a second stop, another instrument may have taken this address.
            self._parts.line.remove_polled(self.config.station)
        self._polling = None
        self._status.stopped()
        return tasks


def instruments(hass: HomeAssistant) -> dict[str, Instrument]:
    """Give the running instruments of all lines by ID. Each coordinator keeps its own here."""
    return hass.data.setdefault(_INSTRUMENTS, {})


def find_point(hass: HomeAssistant, instrument_id: str, key: str) -> Point | None:
    """Give a point, if its instrument is running and has it."""
    instrument = instruments(hass).get(instrument_id)
    return instrument.publisher.points.get(key) if instrument else None
