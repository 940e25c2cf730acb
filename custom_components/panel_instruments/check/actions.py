"""The actions `check_instrument` and `read_raw`."""

import asyncio
from collections.abc import Mapping
from typing import Any

from homeassistant.core import ServiceCall
from homeassistant.helpers import device_registry as dr

from .. import typed_input
from ..actions.access import require_read
from ..actions.calls import find_any_instrument, find_line
from ..const import (
    CONF_ADDRESS,
    CONF_CONVERTER_ID,
    CONF_CONVERTER_MODE,
    CONF_PROTOCOL,
    DOMAIN,
    NO_CONVERTER,
)
from ..coordinator import LineCoordinator
from ..devices import MODELS
from ..errors import InputError, LineError, PanelError, PortError, RefusalError
from ..line import Converter, Station
from ..line.converter import MODES
from ..line.owed import LONGEST_STALL
from ..protocols import Protocol
from ..protocols.base import Request
from ..translate import error_text, load_language
from . import raw
from .checks import begin_check
from .dumps import dump_exchange
from .link import ReadingLink
from .wording import in_words

_PLACE_FIELDS = (CONF_PROTOCOL, CONF_ADDRESS, CONF_CONVERTER_MODE, CONF_CONVERTER_ID)


async def check_instrument(call: ServiceCall) -> Mapping[str, Any]:
    """Check an instrument, whether or not it is online, and give the findings."""
    typed_input.record(call.data, call.service, ["device_id"])
    instrument = find_any_instrument(call)
    await require_read(call.hass, call.context, instrument.subject.device_id)
    check = begin_check(call.hass, instrument)
    await asyncio.wait([check.task])
    if (problem := check.examination.problem) and problem.key == "check_interrupted":
        raise problem
    return in_words(call.hass, check.examination, await load_language(call.hass))


async def read_raw(call: ServiceCall) -> Mapping[str, Any]:
    """Give the frames and the values. A refusal or a silence is a result, and isn't raised."""
    names = ("device_id", *_PLACE_FIELDS, *raw.FIELDS)
    fields = typed_input.record(call.data, call.service, names)
    coordinator, station = _target(call, fields)
    requests = raw.requests(station.protocol, station.address, fields)
    link = ReadingLink(coordinator.line, station, tries=1)
    values: list[object] = []
    failure: PanelError | None = None
    try:
        for request in requests:
            try:
                values += raw.values(await _read(link, request))
            except RefusalError as refusal:
                failure = failure or refusal
                values += [None] * (len(requests) > 1)
    except PortError:
        raise
    except LineError as error:
        failure = error
    finally:
        await coordinator.line.release_port()
    result = {"frames": [dump_exchange(exchange) for exchange in link.exchanges], "values": values}
    if failure is None:
        return result
    return result | {"error": failure.key, "message": error_text(call.hass, failure)}


async def _read(link: ReadingLink, request: Request[Any]) -> object:
    try:
        answer = await link.read(request)
    except LineError as error:
        if error.sent or error.key != "no_reply":
            raise
        # After a silence a marker goes first, and an unknown device may ignore that too.
        await asyncio.sleep(LONGEST_STALL)
        answer = await link.read(request)
    if answer is None:
        # An RKC instrument says so by ending the link.
        raise RefusalError("no_such_item", link.exchanges[-1].received[-1])
    return answer


def _target(call: ServiceCall, fields: Mapping[str, object]) -> tuple[LineCoordinator, Station]:
    """Give the instrument's place, or the place on a line that the fields name."""
    (device_id,) = typed_input.sequence(fields.get("device_id"), "device_id", 1)
    device = dr.async_get(call.hass).async_get(typed_input.clean(device_id).lower())
    if device is None or (DOMAIN, device.config_entry_id) not in device.identifiers:
        instrument = find_any_instrument(call)
        if any(name in fields for name in _PLACE_FIELDS):
            raise InputError("place_is_for_a_line", name=instrument.config.name)
        return find_line(call.hass, instrument.subject.line_id), instrument.config.station
    coordinator = find_line(call.hass, device.config_entry_id)
    for name in (CONF_PROTOCOL, CONF_ADDRESS):
        if name not in fields:
            raise InputError("missing_field", field=call.service, key=name)
    protocol = Protocol(typed_input.choice(fields[CONF_PROTOCOL], CONF_PROTOCOL, list(Protocol)))
    address = typed_input.whole_number(fields[CONF_ADDRESS], CONF_ADDRESS, raw.ADDRESSES[protocol])
    return coordinator, _any_model_at(protocol, address, _converter(call, fields))


def _converter(call: ServiceCall, fields: Mapping[str, object]) -> Converter | None:
    modes = [NO_CONVERTER, *map(str.lower, MODES)]
    given = fields.get(CONF_CONVERTER_MODE, NO_CONVERTER)
    if (mode := typed_input.choice(given, CONF_CONVERTER_MODE, modes)) == NO_CONVERTER:
        if CONF_CONVERTER_ID in fields:
            raise InputError("missing_field", field=call.service, key=CONF_CONVERTER_MODE)
        return None
    if (style := Converter(mode.upper()).style) is None:
        return Converter(mode.upper())
    number = typed_input.switch_position(fields.get(CONF_CONVERTER_ID))
    if number is None or number not in style.value:
        raise InputError("not_a_converter_id", mode=mode.upper(), max=f"{style.value[-1]:02X}")
    return Converter(mode.upper(), number)


def _any_model_at(protocol: Protocol, address: int, converter: Converter | None) -> Station:
    """Give a station with the patience and the care that any model of this protocol needs."""
    models = [model for model in MODELS.values() if protocol in model.dialects]
    return Station(
        protocol,
        address,
        converter,
        reply_delay=max(model.reply_delay for model in models),
        slowest_baudrate=min(min(model.baudrates) for model in models),
        replies_look_alike=any(model.replies_look_alike for model in models),
        least_silence=max(model.least_silence for model in models),
    )
