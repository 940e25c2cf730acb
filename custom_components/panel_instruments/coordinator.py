"""One line, and the instruments on it."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE, EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.util.hass_dict import HassKey

from .const import CONF_SCAN_INTERVAL, DEFAULT_SCAN_INTERVAL, DOMAIN
from .devices.model import InstrumentConfig
from .devices.points import Kind
from .errors import InputError
from .issues import Repairs
from .line import History, Line
from .runtime.entities import EntityPlatform
from .runtime.health import LINE_POINTS, REVIEW_INTERVAL, Health
from .runtime.instrument import Instrument, LineParts, instruments
from .runtime.memory import Memory
from .runtime.signals import OBSERVED, REMOVED
from .runtime.stored import load_line, sort_instruments
from .runtime.unit_repairs import UnitRepairs
from .translate import error_text

type LineEntry = ConfigEntry[LineCoordinator]

# By entry. They outlast a reload, as replies that are still on their way do.
HISTORIES: HassKey[dict[str, History]] = HassKey(f"{DOMAIN}_histories")


class LineCoordinator:
    """Follows the subentries, so that changing one instrument leaves the others running.

    It is no DataUpdateCoordinator: that times from the end of a poll, and publishes all at once.
    """

    def __init__(self, hass: HomeAssistant, entry: LineEntry) -> None:
        """Register the line's device. The port is opened by the first poll."""
        self.hass = hass
        self.entry = entry
        histories = hass.data.setdefault(HISTORIES, {})
        self.line = Line(load_line(entry.data), histories.get(entry.entry_id))
        histories[entry.entry_id] = self.line.history
        self.interval: float = entry.data.get(CONF_SCAN_INTERVAL, DEFAULT_SCAN_INTERVAL)
        self.memory = Memory(hass, entry.entry_id)
        self.instruments: dict[str, Instrument] = {}
        self.health = Health(hass, entry, self.line, self.interval, self.instruments.values())
        self.platforms: dict[Kind, EntityPlatform] = {}
        self._units = UnitRepairs(hass, entry, self.instruments)
        self._scan: asyncio.Task[Any] | None = None
        self._scanning = asyncio.Lock()
        self._data = entry.data
        self._subentry_ids = set(entry.subentries)
        self._skipped = Repairs(hass, f"{entry.entry_id}_skipped")
        self._changing = asyncio.Lock()
        self.device_id = self._register_device().id
        self._parts = LineParts(
            hass,
            entry,
            self.line,
            self.interval,
            self.memory,
            self.device_id,
            self.platforms,
            self.health.check_connection,
        )

    async def start(self) -> None:
        """Create the entities and start polling. This never waits on the line."""
        hass, entry = self.hass, self.entry
        for stop_listening in (
            entry.add_update_listener(self._entry_updated),
            async_dispatcher_connect(hass, OBSERVED, self._units.review),
            hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self.stop),
            hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self._units_changed),
            hass.bus.async_listen(
                dr.EVENT_DEVICE_REGISTRY_UPDATED, self._device_toggled, _toggles_a_device
            ),
            async_track_time_interval(
                hass, self.health.review, REVIEW_INTERVAL, cancel_on_shutdown=True
            ),
        ):
            entry.async_on_unload(stop_listening)
        sensors = self.platforms[Kind.SENSOR]
        figures = [sensors.make(self.health, point) for point in LINE_POINTS]
        device = dr.async_get(hass).async_get(self.device_id)
        for figure in figures:
            figure.device_entry = device
        sensors.add(figures)
        await self._follow_subentries()

    async def stop(self, _event: Event | None = None) -> None:
        """Stop polling, and free the port."""
        async with self._changing:
            await asyncio.gather(*map(self._close_instrument, self.instruments.values()))
            await self.line.close()
            self.health.clear()
            self._skipped.clear()
            await self.memory.flush()

    def start_scan[T](self, scan: Callable[[], Awaitable[T]]) -> asyncio.Task[T]:
        """Run a scan in place of any earlier one, whose dialog may be gone after a page reload."""

        async def run() -> T:
            async with self._scanning:
                return await scan()

        self._cancel_scan()
        self._scan = task = self.entry.async_create_background_task(self.hass, run(), "scan", False)
        # If the line is unloaded, no step is left to collect the scan's error.
        task.add_done_callback(lambda task: task.cancelled() or task.exception())
        return task

    async def return_to_own_settings(self) -> None:
        """Stop a scan that has the line at another speed or framing."""
        if self.line.settings != (own := load_line(self.entry.data)):
            self._cancel_scan()
            async with self._scanning:
                await self.line.retune(own)

    def _cancel_scan(self) -> None:
        # A second cancel would cut short its return to the line's own settings.
        if self._scan and not self._scan.cancelling():
            self._scan.cancel()

    def _register_device(self) -> dr.DeviceEntry:
        settings = load_line(self.entry.data)
        return dr.async_get(self.hass).async_get_or_create(
            config_entry_id=self.entry.entry_id,
            identifiers={(DOMAIN, self.entry.entry_id)},
            name=self.entry.title,
            # A raw socket's server keeps its own speed and framing.
            model=f"{settings.baudrate} {settings.framing}" if settings.sets_speed else "TCP",
        )

    async def _entry_updated(self, hass: HomeAssistant, entry: LineEntry) -> None:
        if entry.data != self._data:
            self._data = entry.data
            hass.config_entries.async_schedule_reload(entry.entry_id)
        else:
            self._register_device()
            # A swap of addresses changes two subentries in a row, which must be seen together.
            await asyncio.sleep(0)
            await self._follow_subentries()

    async def _follow_subentries(self) -> None:
        async with self._changing:
            if self.line.closed:
                return
            configs, failures = sort_instruments(self.entry)
            self._report_skipped(failures)
            self.line.declare_converters({c.converter for c in configs.values() if c.converter})
            for subentry_id, instrument in self.instruments.items():
                # Each leaves its old address before another takes it.
                if configs.get(subentry_id, instrument.config).station != instrument.config.station:
                    await instrument.stop()
            for subentry_id, instrument in list(self.instruments.items()):
                if subentry_id not in configs:
                    del self.instruments[subentry_id]
                    await self._close_instrument(instrument)
                    self.health.forget(instrument)
                elif configs[subentry_id] != instrument.config:
                    await instrument.reconfigure(configs[subentry_id])
            for subentry_id in self._subentry_ids - self.entry.subentries.keys():
                async_dispatcher_send(self.hass, REMOVED, subentry_id)
            self._subentry_ids = set(self.entry.subentries)
            for subentry_id, config in configs.items():
                if subentry_id not in self.instruments and subentry_id in self.entry.subentries:
                    self._add_instrument(subentry_id, config)
                    # A full line has thousands of entities, so let others run in between.
                    await asyncio.sleep(0)
            self.memory.keep_only(self.entry.subentries)
            self.health.check_connection()

    def _report_skipped(self, failures: Mapping[str, InputError]) -> None:
        """Raise a repair for each instrument whose stored settings can't be used."""
        for subentry_id in self._subentry_ids - failures.keys():
            self._skipped.report(subentry_id, "instrument_skipped", False)
        for subentry_id, error in failures.items():
            name, reason = self.entry.subentries[subentry_id].title, error_text(self.hass, error)
            self._skipped.report(subentry_id, "instrument_skipped", True, name=name, reason=reason)

    def _add_instrument(self, subentry_id: str, config: InstrumentConfig) -> None:
        instrument = Instrument(self._parts, subentry_id, config)
        self.instruments[subentry_id] = instruments(self.hass)[subentry_id] = instrument
        instrument.start()

    async def _close_instrument(self, instrument: Instrument) -> None:
        # A line can be stopped twice: at shutdown, and when it is unloaded.
        if instruments(self.hass).pop(instrument.unique_id, None):
            await instrument.close()

    @callback
    def _device_toggled(self, _event: Event[dr.EventDeviceRegistryUpdatedData]) -> None:
        for instrument in self.instruments.values():
            instrument.start()
        self.health.check_connection()

    @callback
    def _units_changed(self, _event: Event) -> None:
        for instrument in self.instruments.values():
            instrument.entities.redescribe()


@callback
def _toggles_a_device(data: dr.EventDeviceRegistryUpdatedData) -> bool:
    return data["action"] == "update" and "disabled_by" in data["changes"]
