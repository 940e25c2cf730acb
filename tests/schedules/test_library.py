from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError
import pytest

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.schedules import library
from tests.schedules.test_schedules import STONEWARE, SUYAKI, TWELVE_STEPS
from tests.support.kiln import add_kiln, each_protocol
from tests.support.rig import fails

KEY = "panel_instruments.schedules"
# Version 1 of the stored library. Never edit it: add a sample for each new version.
LIBRARY_1 = {
    "version": 1,
    "minor_version": 1,
    "key": KEY,
    "data": {
        "tack fuse": {
            "format": "panel_instruments.schedule",
            "version": 1,
            "name": "Tack fuse",
            "unit": "°F",
            "steps": [
                {"setpoint": 1000, "rate": 300.5},
                {"setpoint": 1375.5, "time": "0:40:30", "wait": True, "pid_block": 2},
                {"setpoint": 150, "hold": True},
            ],
            "start": 68,
            "wait_band": 9,
            "repeat": 1,
        }
    },
}
TACK_FUSE = LIBRARY_1["data"]["tack fuse"]


async def call(rig, action, user=None, **data):
    context = user and Context(user_id=user.id)
    responds = action != "delete_schedule"
    return await rig.hass.services.async_call(DOMAIN, action, data, True, context, None, responds)


async def names(rig):
    return [schedule["name"] for schedule in (await call(rig, "list_schedules"))["schedules"]]


async def test_version_1_opens_whole_and_is_what_is_written(rig, hass_storage):
    hass_storage[KEY] = LIBRARY_1
    await rig.start()
    assert await call(rig, "list_schedules") == {"schedules": [TACK_FUSE]}
    await call(rig, "delete_schedule", name="Tack fuse")
    assert hass_storage[KEY]["data"] == {}
    await call(rig, "save_schedule", schedule=TACK_FUSE | {"link": True})
    assert hass_storage[KEY] == LIBRARY_1


@pytest.mark.parametrize(
    ("stored", "left"),
    [
        (LIBRARY_1 | {"version": 2}, []),
        *(
            (LIBRARY_1 | {"data": {"bad": bad, **LIBRARY_1["data"]}}, ["Tack fuse"])
            for bad in (None, TACK_FUSE | {"version": 2}, TACK_FUSE | {"steps": []})
        ),
    ],
)
async def test_what_cannot_be_read_is_set_aside(rig, hass_storage, stored, left):
    hass_storage[KEY] = stored
    await rig.start()
    assert await names(rig) == left
    (aside,) = (file["data"] for key, file in hass_storage.items() if key.startswith(f"{KEY}."))
    assert aside | hass_storage[KEY]["data"] == stored["data"]


async def test_names(rig, monkeypatch):
    await rig.start()
    monkeypatch.setattr(library, "MOST_SCHEDULES", 2)
    assert (await call(rig, "save_schedule", schedule=STONEWARE))["name"] == "stoneware"
    assert not (await call(rig, "save_schedule", schedule=SUYAKI, name="<b>Cone 6"))["replaced"]
    assert (await call(rig, "save_schedule", schedule=STONEWARE, name="<B>ｃｏｎｅ  6"))["replaced"]
    for key, fields in [
        ("schedule_needs_name", {}),
        ("schedule_exists", {"name": "Stoneware", "overwrite": False}),
        ("text_too_long", {"name": "炉" * 65}),
        ("library_full", {"name": "Third"}),
    ]:
        with fails(key):
            await call(rig, "save_schedule", schedule=SUYAKI, **fields)
    assert await names(rig) == ["<B>ｃｏｎｅ  6", "stoneware"]
    (one,) = (await call(rig, "list_schedules", name="STONEWARE"))["schedules"]
    assert one["unit"] == "°F"
    with fails("unknown_schedule"):
        await call(rig, "delete_schedule", name="Third")


async def test_a_full_disk_is_told(rig, monkeypatch):
    await rig.start()

    async def refuse(store, data):
        raise WriteError("No space left on device")

    with monkeypatch.context() as patched:
        patched.setattr(Store, "_async_write_data", refuse)
        with fails("library_not_saved"):
            await call(rig, "save_schedule", schedule=STONEWARE)
    assert await names(rig) == []


async def test_a_read_only_user_only_lists(rig, hass_read_only_user, hass_admin_user):
    await rig.start()
    await call(rig, "save_schedule", hass_admin_user, schedule=STONEWARE)
    with pytest.raises(Unauthorized):
        await call(rig, "save_schedule", hass_read_only_user, schedule=SUYAKI, name="stoneware")
    with pytest.raises(Unauthorized):
        await call(rig, "delete_schedule", hass_read_only_user, name="stoneware")
    (kept,) = (await call(rig, "list_schedules", hass_read_only_user))["schedules"]
    assert kept["unit"] == "°F"


@each_protocol
async def test_a_pattern_that_matches_shows_its_name(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x701A: 20})
    await call(rig, "save_schedule", schedule=SUYAKI, name="素焼き")
    await panel.shows("schedule_name", "unknown")
    assert "name" not in await panel.call("read_pattern", pattern=1)
    with fails("schedule_unit_conflict"):
        await panel.call("write_schedule", pattern=1, name="素焼き", unit="°F")

    await panel.call("write_schedule", pattern=1, name="素焼き")
    await panel.shows("schedule_name", "素焼き")
    pattern = await panel.call("read_pattern", pattern=1)
    assert pattern["name"] == "素焼き"
    await panel.call("write_pattern", response=False, **pattern)

    kiln.keypad_set(0x2106, 790)
    await panel.shows("schedule_name", "unknown")
    await call(
        rig, "save_schedule", schedule=await panel.call("read_pattern", pattern=1), name="Hot"
    )
    await panel.shows("schedule_name", "Hot", timeout=1)
    await rig.reload()
    await panel.shows("schedule_name", "Hot")
    await call(rig, "delete_schedule", name="hot")
    await panel.shows("schedule_name", "unknown", timeout=1)


async def test_the_name_stays_when_a_firing_starts_from_a_warm_kiln(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await call(rig, "save_schedule", schedule=SUYAKI, name="素焼き")
    await panel.call("write_schedule", pattern=1, name="素焼き")
    await panel.shows("schedule_name", "素焼き")
    changes = panel.watch("schedule_name")
    kiln.pv = 150
    await panel.press("run")
    await panel.shows("setpoint", "151", timeout=300)
    assert changes == []


async def test_each_part_of_a_long_schedule_is_named(rig):
    _, panel = await add_kiln(rig, "modbus_rtu")
    await call(rig, "save_schedule", schedule=TWELVE_STEPS, name="Long")
    await panel.call("write_schedule", pattern=4, name="Long", spill=True)
    found = [(await panel.call("read_pattern", pattern=n))["name"] for n in (4, 5)]
    assert found == ["Long (1/2)", "Long (2/2)"]
