"""Every field of every action, present and future, against input that nobody meant to give."""

from functools import reduce
from pathlib import Path

from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.yaml import load_yaml_dict
import pytest

from custom_components import panel_instruments
from custom_components.panel_instruments.const import DOMAIN
from tests.support.kiln import add_kiln
from tests.support.rig import fails
from tests.support.stations import Station

SERVICES = load_yaml_dict(Path(panel_instruments.__file__).with_name("services.yaml"))
TOO_LARGE = {
    "9" * 4_000_000: ("text_too_long", "file_too_large"),
    reduce(lambda inner, _: (inner,), range(1000), ()): ("nested_too_deeply",),
    (0,) * 100_000: ("too_many_values",),
}
ODD = [[], {}, [[None]], {"a": {"b": 1}}, True, -1, 1e300, float("nan"), "\x00", "\ud800", "{x} %s"]
SCHEDULE = {"unit": "°C", "steps": [{"setpoint": 100, "time": "1:00"}]}
# What each action needs, so that the odd value is the first thing that is wrong with a call.
NEEDED = {
    "pattern": 1,
    "items": [{"card": 0, "group": 2, "item": 3}],
    "command": "stop",
    "schedule": SCHEDULE,
    "settings": {},
    "backup": "",
}


def fields_of(action):
    fields = SERVICES[action].get("fields", {})
    return [name for key, field in fields.items() for name in field.get("fields", [key])]


async def call(rig, action, data):
    wants_response = rig.hass.services.supports_response(DOMAIN, action) == "only"
    return await rig.hass.services.async_call(
        DOMAIN, action, data, True, None, None, wants_response
    )


async def test_input_that_is_too_large_is_refused_by_every_action(rig, caplog):
    # At the debug level, Home Assistant itself spells out each call's data.
    caplog.set_level("INFO")
    await rig.start()
    for action in SERVICES:
        for field in fields_of(action):
            for value, keys in TOO_LARGE.items():
                with pytest.raises(HomeAssistantError) as caught:
                    await call(rig, action, {field: value})
                assert caught.value.translation_key in keys, (action, field)
                assert caught.value.translation_placeholders["field"] == field


async def test_odd_values_get_a_translated_error_or_are_understood(rig):
    _, kiln = await add_kiln(rig, "modbus_rtu")
    gateway = (await Station("smdf:smdf").add(rig)).panel
    untranslated, refused = [], 0
    for action in SERVICES:
        names = fields_of(action)
        device = gateway.device if "items" in names else kiln.device
        sound = NEEDED | {"device_id": device.id, "config_entry_id": rig.entry.entry_id}
        for field in names:
            for value in ODD:
                data = {name: sound[name] for name in names if name in sound} | {field: value}
                try:
                    await call(rig, action, data)
                except Exception as error:  # noqa: BLE001
                    refused += 1
                    if getattr(error, "translation_domain", None) != DOMAIN:
                        untranslated.append((action, field, value, error))
                    else:
                        # It has to get through the websocket.
                        str(error).encode()
    assert untranslated == []
    assert refused > 500


async def test_field_names_are_taken_in_any_spelling(rig):
    _, kiln = await add_kiln(rig, "modbus_rtu")
    data = {"Device_ID": kiln.device.id, " Ｐａｔｔｅｒｎ": "No.2"}
    assert (await call(rig, "read_pattern", data))["steps"][0]["setpoint"] == 222
    with fails("repeated_field"):
        await call(rig, "read_pattern", data | {"pattern": 1})
