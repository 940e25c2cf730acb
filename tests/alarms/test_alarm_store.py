"""The stored alarm list. Add a sample for each version, and never edit one."""

import asyncio
from copy import deepcopy
import json
from types import MappingProxyType

from homeassistant.config_entries import ConfigSubentry
from homeassistant.core import CoreState
from homeassistant.helpers import device_registry as dr
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.runtime import clock
from simulator import Lig2a
from tests.support.alarming import INSULATION, LEAKAGE, add_monitor, hold, listed, listen

KEY = "panel_instruments.alarms"
SAVED_AT = 1_790_000_000
SOURCE = {"line_id": "line", "instrument_id": "board", "device_id": "DEVICE", "name": "Board"}
LEAK = {
    "id": "a0000000001",
    "source": SOURCE,
    "key": "leakage_alarm",
    "name": "Leakage alarm",
    "raised_at": SAVED_AT - 400.5,
    "changed_at": SAVED_AT - 380.5,
    "card": None,
    "count": 2,
    "is_on": True,
    "acknowledged": False,
    "shelved_until": None,
    "reading": "152 mA",
    "unit": "mA",
    "peak": 161,
    "is_falling": False,
    "user": None,
    "note": None,
    "untold_since": None,
    "told_at": SAVED_AT - 100,
    "reminders": 1,
    "tellings": 1,
}
SHELVED = LEAK | {
    "id": "a0000000002",
    "key": "insulation_alarm",
    "name": "Insulation alarm",
    "shelved_until": SAVED_AT + 200,
    "user": "Operator",
    "note": "配線工事",
    "told_at": None,
}
VERSION_1 = {
    "a0000000001": {"alarm": LEAK},
    "a0000000002": {"alarm": SHELVED},
    "change_0": {
        "change": {
            "kind": "raised",
            "alarm": LEAK,
            "time": SAVED_AT - 380.5,
            "reading": "152 mA",
            "user_id": None,
            "user": None,
            "note": None,
        }
    },
    "notice_0": {"notice": {"source": SOURCE, "title": "Done", "text": "Ended", "time": SAVED_AT}},
    "board": {
        "leaks": {"over_since": SAVED_AT - 200, "last_over": SAVED_AT, "starts": [SAVED_AT - 200]}
    },
}


@pytest.fixture
def start_from(rig, hass, hass_storage, monkeypatch):
    """Give a function that starts Home Assistant some seconds after the file was saved."""

    async def start_from(data, version=1, downtime=20):
        monitor = rig.attach(Lig2a(1, "modbus_rtu"))
        await hold(monitor, 0, igr=60, io=152, contacts=LEAKAGE | INSULATION)
        line = {"port": (await rig.serve()).url, "baudrate": 9600, "framing": "8N1"}
        rig.entry = MockConfigEntry(domain=DOMAIN, entry_id="line", title="Line", data=line)
        rig.entry.add_to_hass(hass)
        board = MappingProxyType({"model": "lig2a", "protocol": "modbus_rtu", "address": 1})
        subentry = ConfigSubentry(
            data=board,
            subentry_id="board",
            subentry_type="instrument",
            title="Board",
            unique_id=None,
        )
        hass.config_entries.async_add_subentry(rig.entry, subentry)
        device = dr.async_get(hass).async_get_or_create(
            config_entry_id="line", config_subentry_id="board", identifiers={(DOMAIN, "board")}
        )
        data = json.loads(json.dumps(data).replace("DEVICE", device.id))
        hass_storage[KEY] = {"version": version, "key": KEY, "data": data}
        offset = SAVED_AT + downtime - hass.loop.time()
        monkeypatch.setattr(clock, "now", lambda hass: hass.loop.time() + offset)
        hass.set_state(CoreState.not_running)
        assert await hass.config_entries.async_setup("line")
        heard = await listen(hass, "alarm"), await listen(hass, "message")
        await hass.async_start()
        return heard

    return start_from


async def test_version_1_carries_on_where_it_stopped(hass, start_from):
    changes, messages = await start_from(VERSION_1)
    started = hass.loop.time()
    await asyncio.sleep(10)
    assert await listed(hass, "id", "state", "count", "peak", "user", "note") == [
        ("a0000000001", "unacknowledged", 2, 161, None, None),
        ("a0000000002", "shelved", 2, 161, "Operator", "配線工事"),
    ]
    await asyncio.sleep(475)
    assert changes.of("kind", "alarm") == [
        ("raised", "leakage_alarm"),
        ("raised", "leak_sustained"),
        ("raised", "insulation_alarm"),
    ]
    assert [(round(m.at - started, -1), m.kind, m.reminder) for m in messages] == [
        (0, "notice", 0),
        (80, "raised", 0),
        (180, "raised", 0),
        (380, "reminder", 1),
        (480, "reminder", 2),
    ]


async def test_reminders_missed_in_the_downtime_come_as_one(hass, start_from):
    _, messages = await start_from({"a0000000001": {"alarm": LEAK}}, downtime=1500)
    await asyncio.sleep(60)
    assert messages.of("kind", "reminder") == [("raised", 0), ("reminder", 2)]
    assert messages[1].alarm_ids == ["a0000000001"]


@pytest.mark.parametrize(
    ("version", "record"),
    [
        (2, {"alarm": LEAK}),
        (1, None),
        (1, {"siren": LEAK}),
        (1, {"alarm": LEAK | {"source": None}}),
        (1, {"alarm": LEAK | {"raised_at": 1e300}}),
        (1, {"alarm": LEAK | {"reminders": -9}}),
        (1, {"alarm": {"id": "a0000000001"}}),
    ],
)
async def test_what_cannot_be_read_is_set_aside_and_raised_anew(
    hass, hass_storage, start_from, version, record
):
    data = {"a0000000001": deepcopy(record), "a0000000002": {"alarm": SHELVED | {"later": 1}}}
    _, messages = await start_from(data, version)
    await asyncio.sleep(10)
    assert "Leakage alarm (152 mA)" in messages[0].message
    assert (("shelved",) in await listed(hass, "state")) == (version == 1)
    (aside,) = (file for key, file in hass_storage.items() if key.startswith(f"{KEY}.set_aside"))
    assert "a0000000001" in aside["data"]


async def test_changes_are_saved_within_a_second_as_version_1(rig, hass, hass_storage):
    monitor, board = await add_monitor(rig)
    await hold(monitor, 2, igr=60, contacts=LEAKAGE)
    stored = hass_storage[KEY]
    (alarm,) = await listed(hass)
    assert stored["version"] == 1
    assert stored["data"][alarm["id"]]["alarm"].keys() == LEAK.keys()
    assert stored["data"][board.id]["leaks"].keys() == VERSION_1["board"]["leaks"].keys()
    await board.call("acknowledge")
    assert hass_storage[KEY]["data"][alarm["id"]]["alarm"]["acknowledged"]
