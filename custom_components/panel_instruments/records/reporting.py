"""Gathers a report from the journal, the statistics and the registries."""

from collections.abc import Collection, Iterator, Sequence
import re

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import HomeAssistant
from homeassistant.helpers import area_registry as ar, device_registry as dr

from ..alarms.limits.guard import EXCURSIONS
from ..alarms.limits.units import in_unit
from ..alarms.limits.wording import describe, limit_name
from ..alarms.manager import alarm_manager
from ..alarms.rules.entries import Source
from ..errors import PanelError
from ..runtime.clock import now
from ..runtime.instrument import find_point
from ..runtime.registry import entity_of
from ..translate import device_name, point_name
from .actions import lines_of
from .changes import record_of_excursion
from .firings import FIRINGS
from .limit_history import InForce
from .monitoring import Enrolled
from .names import Names
from .record import END_OF_TIME, Record
from .recording import recording
from .report.content import Firing, History, Report, Section, Series, notes_by, read_history
from .report.excursions import StatedLimit, share_out
from .report.period import Period
from .statistics import Owned, read_series


class Reporter:
    """Gathers one user's report on one period."""

    def __init__(self, hass: HomeAssistant, user: User, period: Period, names: Names) -> None:
        """`names` decides the language."""
        self._hass = hass
        self._user = user
        self._names = names
        self._period = period
        self._now = now(hass)
        self._journal = recording(hass).journal

    async def gather(self, devices: Collection[str] | None) -> Report:
        """Give the report on these devices, or on all."""
        hass, period, names = self._hass, self._period, self._names
        enrolled = {each.device_id: each for each in await recording(hass).instruments()}
        deleted = [each for each in enrolled.values() if each.removed is not None]
        limits: dict[str, list[InForce]] = {}
        for version in await recording(hass).limits.between(period.start, period.end):
            limits.setdefault(version.limit.instrument_id, []).append(version)
        # A line is no instrument, but it has an alarm when all of it is down.
        with_alarms = await self._journal.alarming_devices(period.start, period.end)
        chosen = enrolled.keys() | with_alarms.keys()
        if devices is not None:
            chosen &= {*devices, *lines_of(hass, devices)}
        sensors = {i: list(self._sensors(enrolled[i], deleted)) for i in chosen & enrolled.keys()}
        read = await read_series(hass, [s for each in sensors.values() for s in each], period)
        sections = []
        for device_id in chosen:
            if instrument := enrolled.get(device_id):
                in_force = limits.get(instrument.instrument_id, [])
                series = {s.measurement.key: read[s] for s in sensors[device_id] if s in read}
                sections.append(await self._instrument_section(instrument, series, in_force))
            else:
                sections.append(await self._line_section(device_id, with_alarms[device_id]))
        sections.sort(key=lambda section: (section.is_deleted, _natural_order(section.name)))
        histories = [section.history for section in sections]
        return Report(
            hass.config.location_name,
            period,
            self._now,
            [section for section in sections if section.on_record or not section.is_empty],
            await self._firings(devices),
            sorted((test for h in histories for test in h.tests), key=lambda x: x.raised.time),
            sorted((note for h in histories for note in h.sign_offs), key=lambda x: x.time),
            names.language,
            names.texts(),
        )

    async def _instrument_section(
        self, instrument: Enrolled, series: dict[str, Series], in_force: Sequence[InForce]
    ) -> Section:
        hass, period, device_id = self._hass, self._period, instrument.device_id
        start = max(instrument.added, period.start)
        end = min(instrument.removed or self._now, period.end)
        units = {key: each.unit for key, each in series.items()}
        limits = await self._limits(instrument, in_force, units)
        device = dr.async_get(hass).async_get(device_id)
        area = ar.async_get(hass).async_get_area(device.area_id or "") if device else None
        return Section(
            device_name(hass, device_id, instrument.name),
            [instrument.model, area.name] if area else [instrument.model],
            instrument.removed is not None,
            (start, end) if start < end else None,
            [self._described(instrument, key, each, limits) for key, each in series.items()],
            await self._history(device_id),
            limits,
        )

    async def _line_section(self, device_id: str, name: str) -> Section:
        return Section(
            device_name(self._hass, device_id, name),
            [self._names.text("common.report_line")],
            dr.async_get(self._hass).async_get(device_id) is None,
            None,
            [],
            await self._history(device_id),
        )

    async def _history(self, device_id: str) -> History:
        history = await read_history(self._journal, device_id, self._period, self._now)
        listed = {alarm.id: alarm for alarm in alarm_manager(self._hass).alarms}
        for episode in (*history.alarms, *history.tests):
            episode.raised = episode.raised._replace(name=self._names.subject(episode.raised))
            # The journal learns an alarm's peak only when it ends.
            if not episode.ended and (alarm := listed.get(episode.raised.alarm_id or "")):
                episode.note_peak(alarm.peak, alarm.unit)
        return history

    def _sensors(self, instrument: Enrolled, deleted: Sequence[Enrolled]) -> Iterator[Owned]:
        """Give the readable sensors. A deleted instrument's entity IDs can pass to a new one."""
        until = instrument.removed or END_OF_TIME
        for measurement in instrument.measurements:
            if self._user.permissions.check_entity(measurement.entity_id, POLICY_READ):
                handed_over = [
                    other.removed
                    for other in deleted
                    if other.removed and other.removed < until
                    if any(each.entity_id == measurement.entity_id for each in other.measurements)
                ]
                yield Owned(measurement, max(handed_over, default=0), until)

    def _described(
        self, instrument: Enrolled, key: str, series: Series, limits: Sequence[StatedLimit]
    ) -> Series:
        """Add its limits, and name it in the report's language unless the user has named it."""
        series = series._replace(
            limits=[limit for limit in limits if (limit.key, limit.unit) == (key, series.unit)]
        )
        if (point := find_point(self._hass, instrument.instrument_id, key)) is None:
            return series
        entity = entity_of(self._hass, instrument.instrument_id, key)
        if entity and not entity.name:
            series = series._replace(name=point_name(self._hass, point, self._names.language))
        return series._replace(worse=point.worse)

    async def _limits(
        self, instrument: Enrolled, in_force: Sequence[InForce], units: dict[str, str | None]
    ) -> list[StatedLimit]:
        """Give each version of each limit, in the unit of its chart, with its excursions."""
        hass, period = self._hass, self._period
        versions: dict[str, list[StatedLimit]] = {}
        for typed, since, until in in_force:
            limit = in_unit(typed, units.get(typed.key, typed.unit))
            words = limit_name(hass, limit), describe(hass, limit, self._names.language)
            times = max(since, period.start), min(until or self._now, period.end)
            if times[0] <= times[1]:
                versions.setdefault(limit.id, []).append(
                    StatedLimit(limit.key, *words, *times, limit.above, limit.below, limit.unit, [])
                )
        for limit in {x.limit.id: x.limit for x in in_force if x.limit.id in versions}.values():
            own_alarm = limit.key if limit.is_own_alarm else None
            records = await self._journal.excursions(limit.id, own_alarm, period.start, period.end)
            # The journal learns of an excursion only when it ends.
            if ongoing := hass.data[EXCURSIONS].get(limit.id):
                source = Source(limit.line_id, limit.instrument_id, instrument.device_id, "")
                record = record_of_excursion(hass, source, limit, ongoing, ongoing.end(self._now))
                is_on = limit.slot in alarm_manager(hass).on_slots(limit.instrument_id)
                records.append((record, is_on))
            await hass.async_add_executor_job(share_out, records, versions[limit.id], period)
        return [version for each in versions.values() for version in each]

    async def _firings(
        self, devices: Collection[str] | None
    ) -> list[tuple[Firing, Sequence[Record]]] | None:
        log = self._hass.data.get(FIRINGS)
        try:
            found = await log.between(self._period.start, self._period.end) if log else []
        except PanelError:
            return None
        firings = [each for each in found if devices is None or each.device_id in devices]
        firings.sort(key=lambda firing: firing.started)
        notes = await notes_by(self._journal, "firing_id", {firing.id for firing in firings})
        return [(firing, notes.get(firing.id, [])) for firing in firings]


def _natural_order(name: str) -> list[tuple[int, str]]:
    """Sort "Panel 2" before "Panel 10"."""
    parts = re.split(r"(\d{1,9})", name.casefold())
    return [(int(part), "") if part.isdecimal() else (-1, part) for part in parts]
