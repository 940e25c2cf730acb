"""Gathers the monthly report from the journal, the statistics and the registries."""

from collections.abc import Collection, Sequence
from datetime import UTC, date, datetime
from math import isfinite, log10
import re

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import HomeAssistant
from homeassistant.helpers import area_registry as ar, device_registry as dr
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util

from ..alarms.manager import alarm_manager
from ..runtime.clock import now
from ..translate import device_name, point_name
from .monitoring import Enrolled, Measurement
from .names import Names, find_entity, find_point
from .recording import recording
from .report.content import Daily, History, Section, Series, read_history
from .report.month import Month
from .report.page import Report, render


class MonthlyReport:
    """One user's report on one month."""

    def __init__(self, hass: HomeAssistant, user: User, first_day: date, names: Names) -> None:
        """`names` decides the language."""
        self._hass = hass
        self._user = user
        self._names = names
        self._month = Month(first_day, dt_util.get_default_time_zone())
        self._now = now(hass)
        self._journal = recording(hass).journal

    async def page(self, devices: Collection[str] | None) -> bytes:
        """Give the HTML for these devices, or for all."""
        hass, month, names = self._hass, self._month, self._names
        enrolled = {each.device_id: each for each in await recording(hass).instruments()}
        # A line is no instrument, but it has an alarm when all of it is down.
        with_alarms = await self._journal.alarming_devices(month.start, month.end)
        sections = []
        for device_id in enrolled.keys() | with_alarms.keys():
            if devices is not None and device_id not in devices:
                continue
            if instrument := enrolled.get(device_id):
                section = await self._instrument_section(instrument)
            else:
                section = await self._line_section(device_id, with_alarms[device_id])
            if section.on_record or section.series or section.history.alarms:
                sections.append(section)
        sections.sort(key=lambda section: (section.is_deleted, _natural_order(section.name)))
        site = hass.config.location_name
        report = Report(site, month, self._now, sections, names.language, names.texts())
        return await hass.async_add_executor_job(render, report)

    async def _instrument_section(self, instrument: Enrolled) -> Section:
        hass, month, device_id = self._hass, self._month, instrument.device_id
        start = max(instrument.added, month.start)
        end = min(instrument.removed or self._now, month.end)
        measurements = [
            self._renamed(instrument, measurement)
            for measurement in instrument.measurements
            if self._user.permissions.check_entity(measurement.entity_id, POLICY_READ)
        ]
        device = dr.async_get(hass).async_get(device_id)
        area = ar.async_get(hass).async_get_area(device.area_id or "") if device else None
        return Section(
            device_name(hass, device_id, instrument.name),
            [instrument.model, area.name] if area else [instrument.model],
            instrument.removed is not None,
            (start, end) if start < end else None,
            await _read_series(hass, measurements, month, instrument.removed),
            await self._history(device_id),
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
        history = await read_history(self._journal, device_id, self._month, self._now)
        listed = {alarm.id: alarm for alarm in alarm_manager(self._hass).alarms}
        for episode in history.alarms:
            episode.raised = episode.raised._replace(name=self._names.subject(episode.raised))
            # The journal learns an alarm's peak only when it ends.
            if not episode.ended and (alarm := listed.get(episode.raised.alarm_id or "")):
                episode.note_peak(alarm.peak, alarm.unit)
        return history

    def _renamed(self, instrument: Enrolled, measurement: Measurement) -> Measurement:
        """Name it in the report's language, unless the user has named it."""
        point = find_point(self._hass, instrument.instrument_id, measurement.key)
        entity = point and find_entity(self._hass, instrument.instrument_id, point)
        if not point or not entity or entity.name:
            return measurement
        return measurement._replace(name=point_name(self._hass, point, self._names.language))


def _natural_order(name: str) -> list[tuple[int, str]]:
    """Sort "Panel 2" before "Panel 10"."""
    parts = re.split(r"(\d{1,9})", name.casefold())
    return [(int(part), "") if part.isdecimal() else (-1, part) for part in parts]


async def _read_series(
    hass: HomeAssistant, measurements: Sequence[Measurement], month: Month, until: float | None
) -> list[Series]:
    """Give the measurements that have statistics in this month.

    A deleted instrument's end at `until`, since its entity IDs may have passed to another.
    """
    end = min(until or month.end, month.end)
    if not measurements or end <= month.start or "recorder" not in hass.config.components:
        return []
    return await get_instance(hass).async_add_executor_job(
        _read_statistics, hass, measurements, month, end
    )


def _read_statistics(
    hass: HomeAssistant, measurements: Sequence[Measurement], month: Month, until: float
) -> list[Series]:
    # The recorder is optional, and so are the libraries that this module of it imports.
    from homeassistant.components.recorder import statistics  # noqa: PLC0415

    ids = {measurement.entity_id for measurement in measurements}
    # The recorder includes the whole of the day on which the period ends.
    start, end = (datetime.fromtimestamp(time, UTC) for time in (month.start, until - 1))
    rows = statistics.statistics_during_period(
        hass, start, end, ids, "day", None, {"min", "mean", "max"}
    )
    metadata = statistics.get_metadata(hass, statistic_ids=ids)
    series = []
    for _, entity_id, name, decimals, own_unit in measurements:
        days = {}
        for row in rows.get(entity_id, ()):
            figures = [row.get("min"), row.get("mean"), row.get("max")]
            is_whole = all(figure is not None and isfinite(figure) for figure in figures)
            if is_whole and (day := month.index(row["start"])) is not None:
                days[day] = Daily._make(figures)
        if days:
            _, stored = metadata[entity_id]
            unit = statistics.get_display_unit(
                hass, entity_id, stored["unit_class"], stored["unit_of_measurement"]
            )
            # 152 mA is 0.152 A: a larger unit takes more decimals.
            converter, ratio = statistics.STATISTIC_UNIT_TO_UNIT_CONVERTER.get(unit), 1.0
            if converter and own_unit in converter.VALID_UNITS:
                ratio = converter.get_unit_ratio(own_unit, unit)
            series.append(Series(name, unit, max(decimals + round(log10(ratio)), 0), days))
    return series
