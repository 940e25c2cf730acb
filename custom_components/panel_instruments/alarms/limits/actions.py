"""Sets, lists and deletes limits."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from secrets import token_hex
from typing import Any

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er

from ... import typed_input
from ...actions.access import user_of
from ...actions.calls import find_line, register_action
from ...const import DOMAIN
from ...devices.points import Point
from ...errors import InputError
from ...runtime.instrument import Instrument
from ..actions import chosen_ids, chosen_places
from ..manager import alarm_manager
from ..rules.entries import Source
from ..rules.limits import Limit
from ..sources import Rights
from .fields import CHOICES, read_state, with_fields
from .points import ON, guardable_points
from .store import LIMITS, Edit
from .wording import limit_row

# Far more than any site needs. It stops an automation that adds one at every run.
_MOST_LIMITS = 10_000


def register(hass: HomeAssistant) -> None:
    """Add the actions."""
    register_action(hass, set_limit, SupportsResponse.OPTIONAL)
    register_action(hass, list_limits, SupportsResponse.ONLY)
    register_action(hass, delete_limit, SupportsResponse.OPTIONAL)


async def set_limit(call: ServiceCall) -> dict[str, Any]:
    """Add a limit to each of some entities, to all or none, or change one limit."""
    hass = call.hass
    typed_input.record(call.data, call.service, ("entity_id", "limit_id", *CHOICES))
    user = await user_of(hass, call.context)
    edits = []
    for old, instrument, point in _targets(call, user):
        limit = with_fields(hass, old or _new(instrument, point, call.data), point, call.data)
        _require_unless(call, user, limit, old)
        edits.append(Edit(old, limit) if old else _unless_repeated(hass, limit))
    limits = hass.data[LIMITS]
    if len(limits.by_id) + sum(edit.old is None for edit in edits) > _MOST_LIMITS:
        raise InputError("too_many_limits", field="entity_id", max=_MOST_LIMITS)
    await limits.edit(edits, call.context)
    return {"limits": _rows(hass, user, (edit.limit for edit in edits))}


async def list_limits(call: ServiceCall) -> dict[str, Any]:
    """Give the limits that the user may see: those of the chosen devices and entities, or all."""
    hass = call.hass
    fields = typed_input.record(call.data, call.service, ("device_id", "entity_id"))
    places = chosen_places(call, fields).values()
    points = {_entity(hass, e).unique_id for e in chosen_ids(fields, "entity_id")}
    chosen = [
        limit
        for limit in hass.data[LIMITS].by_id.values()
        if not (places or points)
        or f"{limit.instrument_id}_{limit.key}" in points
        or any(
            place.is_affected_by(Source(limit.line_id, limit.instrument_id, "", ""), limit.card)
            for place in places
        )
    ]
    return {"limits": _rows(hass, await user_of(hass, call.context), chosen)}


async def delete_limit(call: ServiceCall) -> dict[str, Any]:
    """Delete limits, all or none, and withdraw their alarms."""
    hass = call.hass
    fields = typed_input.record(call.data, call.service, ["limit_id"], ["limit_id"])
    user = await user_of(hass, call.context)
    limits = [_limit(call, user, limit_id) for limit_id in chosen_ids(fields, "limit_id")]
    if not limits:
        raise InputError("missing_field", field=call.service, key="limit_id")
    await hass.data[LIMITS].edit([Edit(limit, None) for limit in limits], call.context)
    return {"limit_ids": [limit.id for limit in limits]}


def _targets(call: ServiceCall, user: User | None) -> list[tuple[Limit | None, Instrument, Point]]:
    """Give each point to set, with the limit that is to be changed on it."""
    hass = call.hass
    entities = [_entity(hass, entity_id) for entity_id in chosen_ids(call.data, "entity_id")]
    if limit_ids := chosen_ids(call.data, "limit_id"):
        (limit_id,) = typed_input.sequence(limit_ids, "limit_id", 1)
        old = _limit(call, user, str(limit_id))
        if any(entity.unique_id != f"{old.instrument_id}_{old.key}" for entity in entities):
            raise InputError("limit_of_other_entity", field="entity_id")
        return [(old, *_point(hass, old.line_id, old.instrument_id, old.key, old.key))]
    if not entities:
        raise InputError("missing_field", field=call.service, key="entity_id")
    targets = []
    for entity in entities:
        line_id, instrument_id = str(entity.config_entry_id), str(entity.config_subentry_id)
        _require_control(call, user, line_id, instrument_id)
        key = entity.unique_id.removeprefix(f"{instrument_id}_")
        instrument, point = _point(hass, line_id, instrument_id, key, entity.entity_id)
        is_own = _is_own_alarm(hass, point, call.data)
        own = hass.data[LIMITS].of_own_alarm(instrument_id, key) if is_own else None
        targets.append((own, instrument, point))
    return targets


def _entity(hass: HomeAssistant, entity_id: str) -> er.RegistryEntry:
    if (entity := er.async_get(hass).async_get(entity_id)) is None or entity.platform != DOMAIN:
        raise InputError("not_guardable", field="entity_id", value=entity_id)
    if entity.config_subentry_id is None:
        raise InputError("not_guardable", field="entity_id", value=entity_id)
    return entity


def _point(
    hass: HomeAssistant, line_id: str, instrument_id: str, key: str, name: str
) -> tuple[Instrument, Point]:
    instrument = find_line(hass, line_id).instruments.get(instrument_id)
    point = guardable_points(instrument).get(key) if instrument else None
    if instrument is None or point is None or _holds_text(instrument, point):
        raise InputError("not_guardable", field="entity_id", value=name)
    return instrument, point


def _holds_text(instrument: Instrument, point: Point) -> bool:
    return not point.options and isinstance(instrument.values.get(point.key), str)


def _limit(call: ServiceCall, user: User | None, limit_id: str) -> Limit:
    if (limit := call.hass.data[LIMITS].by_id.get(limit_id)) is None:
        raise InputError("unknown_limit", field="limit_id", value=limit_id)
    _require_control(call, user, limit.line_id, limit.instrument_id)
    return limit


def _is_own_alarm(hass: HomeAssistant, point: Point, fields: Mapping[str, object]) -> bool:
    """Only a limit for when an alarm's flag is off is an alarm of its own."""
    state = fields.get("state")
    return point.alarm and (typed_input.is_blank(state) or read_state(hass, point, state) == ON)


def _new(instrument: Instrument, point: Point, fields: Mapping[str, object]) -> Limit:
    subject = instrument.subject
    return Limit(
        # The letter keeps a template from reading the ID as a number.
        f"l{token_hex(5)}",
        subject.line_id,
        subject.instrument_id,
        point.key,
        point.card,
        is_own_alarm=_is_own_alarm(instrument.hass, point, fields),
    )


def _unless_repeated(hass: HomeAssistant, limit: Limit) -> Edit:
    """Add a limit, unless its very twin is there, as after a double click."""
    others = hass.data[LIMITS].of(limit.instrument_id)
    alike = (other for other in others if (other.key, other.name) == (limit.key, limit.name))
    twin = next((other for other in alike if other == replace(limit, id=other.id)), None)
    return Edit(twin, twin or limit)


def _require_control(
    call: ServiceCall, user: User | None, line_id: str, instrument_id: str
) -> None:
    sources = alarm_manager(call.hass).sources
    source = sources.instrument(line_id, instrument_id) or Source(line_id, instrument_id, "", "")
    if not Rights(call.hass, sources, user).may_control(source):
        raise Unauthorized(context=call.context, permission=POLICY_CONTROL)


def _require_unless(call: ServiceCall, user: User | None, limit: Limit, old: Limit | None) -> None:
    """Refuse an entity that the user may not see, whose state the limit would give away."""
    if user is None or limit.unless is None or (old and old.unless == limit.unless):
        return
    if not user.permissions.check_entity(limit.unless, POLICY_READ):
        raise Unauthorized(context=call.context, entity_id=limit.unless, permission=POLICY_READ)


def _rows(hass: HomeAssistant, user: User | None, limits: Iterable[Limit]) -> list[dict[str, Any]]:
    sources = alarm_manager(hass).sources
    rights = Rights(hass, sources, user)
    return [
        limit_row(hass, limit, source) | {"may_control": rights.may_control(source)}
        for limit in limits
        if (source := sources.instrument(limit.line_id, limit.instrument_id))
        and rights.may_read(source)
    ]
