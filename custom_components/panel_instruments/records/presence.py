"""Follows whether each instrument is being monitored."""

from dataclasses import dataclass

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..devices.points import Point
from ..runtime.clock import now
from ..runtime.registry import entity_of
from ..runtime.signals import Observation, Subject
from ..translate import device_name, point_name
from .monitoring import Measurement, Monitoring
from .record import Cause


@dataclass(slots=True)
class _Followed:
    """An instrument as it was last observed, and what the journal has been told of it."""

    subject: Subject
    points: tuple[Point, ...] = ()
    online: bool | None = None
    cause: Cause | None = None
    # On the event loop's clock, which is never set.
    answered_at: float = 0
    enrolled_as: tuple[str, str, str] | None = None
    measurements: tuple[Measurement, ...] = ()


class Presence:
    """Writes to the journal only when something changes."""

    def __init__(self, hass: HomeAssistant, monitoring: Monitoring) -> None:
        """Put the time since Home Assistant last ran on record."""
        self._hass = hass
        self._monitoring = monitoring
        self._followed: dict[str, _Followed] = {}
        self._unloaded: set[str] = set()
        monitoring.resume(now(hass), self._configured().keys())

    @callback
    def observe(self, observation: Observation) -> None:
        """Begin or end a span. This runs for every poll."""
        subject = observation.subject
        if (followed := self._followed.get(subject.instrument_id)) is None:
            followed = self._followed[subject.instrument_id] = _Followed(subject)
            self._enrol(followed)
        followed.subject, followed.points = subject, observation.points
        if observation.online:
            followed.answered_at = observation.answered_at
            if not followed.online:
                followed.cause = None
                self._monitoring.end_span(subject.instrument_id, now(self._hass))
        elif (cause := self._cause(observation, followed)) and cause != followed.cause:
            self._begin_span(followed, cause)
        followed.online = observation.online

    @callback
    def remove(self, instrument_id: str) -> None:
        """Stop following an instrument that was deleted."""
        self._followed.pop(instrument_id, None)
        self._monitoring.remove(instrument_id, now(self._hass))

    def review(self) -> None:
        """Note new names and sensors, and instruments whose line never started."""
        for instrument_id, followed in self._followed.items():
            self._enrol(followed)
            measurements = self._measurements(followed)
            if measurements and measurements != followed.measurements:
                followed.measurements = measurements
                self._monitoring.describe(instrument_id, measurements)
        for instrument_id, cause in self._configured().items():
            if instrument_id not in self._followed and instrument_id not in self._unloaded:
                self._unloaded.add(instrument_id)
                self._monitoring.begin_span(instrument_id, cause, now(self._hass))

    def restate(self) -> None:
        """Tell the journal everything again, after it has lost some of its content."""
        for instrument_id, followed in self._followed.items():
            followed.enrolled_as, followed.measurements = None, ()
            self._enrol(followed)
            if followed.cause:
                self._monitoring.begin_span(instrument_id, followed.cause, now(self._hass))
            elif followed.online:
                self._monitoring.end_span(instrument_id, now(self._hass))

    def _configured(self) -> dict[str, Cause]:
        """Give every instrument, with the cause to record if it isn't running."""
        return {
            instrument_id: Cause.DISABLED if entry.disabled_by else Cause.UNLOADED
            for entry in self._hass.config_entries.async_entries(DOMAIN)
            for instrument_id in entry.subentries
        }

    def _cause(self, observation: Observation, followed: _Followed) -> Cause | None:
        """Say why an instrument isn't online, or give None if the present span goes on."""
        if observation.online is False:
            return Cause.SILENT
        if observation.polled:
            # It awaits its first answer, after a start or under new settings.
            return Cause.UNLOADED if followed.online else None
        subject = observation.subject
        entry = self._hass.config_entries.async_get_entry(subject.line_id)
        device = dr.async_get(self._hass).async_get(subject.device_id)
        if entry is None or device is None or subject.instrument_id not in entry.subentries:
            return None
        return Cause.DISABLED if entry.disabled_by or device.disabled else Cause.UNLOADED

    def _begin_span(self, followed: _Followed, cause: Cause) -> None:
        start = now(self._hass)
        if followed.online and cause is Cause.SILENT:
            start -= self._hass.loop.time() - followed.answered_at
        followed.cause = cause
        self._enrol(followed)
        self._monitoring.begin_span(followed.subject.instrument_id, cause, start)

    def _enrol(self, followed: _Followed) -> None:
        subject = followed.subject
        name = device_name(self._hass, subject.device_id, subject.name)
        details = subject.device_id, name, subject.config.model.title
        if details != followed.enrolled_as:
            followed.enrolled_as = details
            self._monitoring.enrol(subject.instrument_id, *details, now(self._hass))

    def _measurements(self, followed: _Followed) -> tuple[Measurement, ...]:
        return tuple(
            Measurement(
                point.key,
                entity.entity_id,
                entity.name or point_name(self._hass, point),
                point.decimals or 0,
                point.unit,
            )
            for point in followed.points
            if point.statistics and not point.secondary
            if (entity := entity_of(self._hass, followed.subject.instrument_id, point.key))
        )
