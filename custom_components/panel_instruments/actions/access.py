"""What a user may do with an instrument. Home Assistant grants rights to entities, not devices."""

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers import entity_registry as er


async def user_of(hass: HomeAssistant, context: Context) -> User | None:
    """Give the user behind a call. None is Home Assistant itself, which may do anything."""
    if context.user_id is None:
        return None
    if (user := await hass.auth.async_get_user(context.user_id)) is None:
        raise UnknownUser(context=context)
    return user


def may_read(hass: HomeAssistant, user: User | None, device_id: str) -> bool:
    """Tell whether the user may see all of the device's entities."""
    return _may(hass, user, device_id, POLICY_READ)


def may_control(hass: HomeAssistant, user: User | None, device_id: str) -> bool:
    """Tell whether the user may operate all of the device's entities."""
    return _may(hass, user, device_id, POLICY_CONTROL)


async def require_read(hass: HomeAssistant, context: Context, device_id: str) -> None:
    """Refuse a call from a user who may not see the device."""
    if not may_read(hass, await user_of(hass, context), device_id):
        raise Unauthorized(context=context, permission=POLICY_READ)


async def require_control(hass: HomeAssistant, context: Context, device_id: str) -> None:
    """Refuse a call from a user who may not operate the device."""
    if not may_control(hass, await user_of(hass, context), device_id):
        raise Unauthorized(context=context, permission=POLICY_CONTROL)


def _may(hass: HomeAssistant, user: User | None, device_id: str, policy: str) -> bool:
    if user is None or user.permissions.access_all_entities(policy):
        return True
    # A deleted device has no entities left, so its records are only for those who may see all.
    entities = er.async_entries_for_device(er.async_get(hass), device_id)
    return bool(entities) and all(
        user.permissions.check_entity(entity.entity_id, policy) for entity in entities
    )
