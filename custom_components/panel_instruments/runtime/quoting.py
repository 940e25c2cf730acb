"""The reading that events, messages and records quote with an alarm."""

from homeassistant.core import HomeAssistant

from ..alarms import AlarmChange
from ..devices.points import NO_CAUSE, Point
from .messages import lookup


def quoted_reading(hass: HomeAssistant, change: AlarmChange) -> str | None:
    """Give the measurement with its unit, and its maximum if that rose with the alarm."""
    about = change.about
    if about is None or change.value == NO_CAUSE:
        return None
    reading = None if change.value is None else _text(hass, about, change.value)
    if change.peak is None:
        return reading
    peak = _text(hass, about, change.peak)
    if reading is None:
        return (lookup(hass, "common.peak_alone") or peak).format(peak=peak)
    return (lookup(hass, "common.reading_with_peak") or reading).format(reading=reading, peak=peak)


def _text(hass: HomeAssistant, point: Point, value: object) -> str:
    state = lookup(hass, f"entity.sensor.{point.key}.state.{value}")
    return state or f"{value} {point.unit or ''}".strip()
