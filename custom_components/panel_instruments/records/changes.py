"""Turns settings and commands into records."""

from decimal import Decimal

from homeassistant.core import HomeAssistant

from ...devices.points import Detailed, Point
from ...records.record import Record
from ..clock import now
from ..messages import device_name, error_text, lookup, point_name
from ..signals import Operation
from .names import find_point


async def record_of(
    hass: HomeAssistant, operation: Operation, automation: str | None
) -> Record | None:
    """Give the record, or None for an automation that set what the instrument already held."""
    subject, key, context = operation.subject, operation.key, operation.context
    point = find_point(hass, subject.instrument_id, key)
    user_id = context.user_id if context else None
    is_compared = point is not None and not point.assumed and operation.old is not None
    if is_compared and operation.old == operation.new and not (user_id or operation.error):
        return None
    record = Record(
        now(hass),
        operation.kind,
        subject.device_id,
        device_name(hass, subject.device_id, subject.name),
        key,
        point_name(hass, point) if point else lookup(hass, f"services.{key}.name") or key,
        old=_text(hass, point, operation.old),
        new=_text(hass, point, operation.new),
        unit=operation.unit,
        automation=automation,
        error=error_text(hass, operation.error) if operation.error else None,
    )
    user = await hass.auth.async_get_user(user_id) if user_id else None
    return record._replace(user=(user and user.name) or user_id)


def _text(hass: HomeAssistant, point: Point | None, value: object) -> str | None:
    match value:
        case None:
            return None
        case Detailed():
            return _text(hass, point, value.state)
        case bool():
            return lookup(hass, f"common.{'switched_on' if value else 'switched_off'}")
        case Decimal() if point and point.decimals is not None and value % point.step == 0:
            return f"{value:.{point.decimals}f}"
        case str() if point:
            path = f"entity.{point.kind}.{point.label or point.key}.state.{value}"
            return lookup(hass, path) or value
    return str(value)
