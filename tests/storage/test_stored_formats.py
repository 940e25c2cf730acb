"""What users have stored must open in every later release. These samples never change."""

import asyncio

from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.devices.pcb1 import backup
from simulator import Ae500, AnalogTerminal, Card, Converter, Item, Lig2a, Loop, Pcb1, Smdf
from tests.support.rig import Panel

LINE_1_1 = {
    "baudrate": 9600,
    "framing": "8N1",
    "scan_interval": 5,
    "pause_ms": 0,
    "latency_ms": 150,
}
DIRECT = {"read_only": False, "converter_mode": "none"}
POINT = {"card": 0, "name": "", "minimum": "0", "maximum": "100", "decimals": 2}
INSTRUMENTS_1_1 = {
    "monitor": DIRECT
    | {"model": "lig2a", "protocol": "modbus_rtu", "address": 1, "options": {"label": "ior"}},
    "store": DIRECT
    | {"model": "ae500", "protocol": "rkc", "address": 2}
    | {"options": {"unit": "kPa", "dc_input": True}},
    "kiln": DIRECT | {"model": "pcb1", "protocol": "modbus_rtu", "address": 3, "options": {}},
    "gateway": {"model": "smdf", "protocol": "smdf", "address": 0, "read_only": False}
    | {"converter_mode": "1", "converter_id": "C1", "converter_passes_control_bytes": True}
    | {
        "options": {
            "points": [
                POINT | {"kind": "item", "group": 2, "number": 3},
                POINT | {"kind": "ai", "group": 12, "number": 1},
            ],
            "spans": {"card_0_loop_1_pv": {"low": "0", "high": "200", "unit": "L/min"}},
        }
    },
}
MEMORY_1 = {
    "monitor": {"model": "lig2a", "driver": {}, "alarms": ["leakage_alarm"]},
    "store": {"model": "ae500", "driver": {"fitted": {"M1": 1, "AA": 0, "A1": 1}}, "alarms": []},
    "kiln": {
        "model": "pcb1",
        "driver": {
            "profile": {"input_type": 1, "decimals": 0, "time_unit": 0}
            | {"function_1": 7, "function_2": 0, "function_3": 0},
            "identity": {"product": "PCB1R00-11", "firmware": "D00"},
        },
        "alarms": [],
    },
    "gateway": {
        "model": "smdf",
        "driver": {
            "cards": {"0": {"loops": [1], "terminals": [[11, False, 0, 0]]}},
            "sent": {"card_0_terminal_12_ai_1": "12.50"},
        },
        "alarms": [],
    },
}


async def test_entry_1_1_with_memory_1(rig, hass_storage):
    subentries = [
        {"subentry_id": key, "subentry_type": "instrument", "title": key, "unique_id": None}
        | {"data": data}
        for key, data in INSTRUMENTS_1_1.items()
    ]
    data = LINE_1_1 | {"port": (await rig.serve()).url}
    rig.entry = MockConfigEntry(
        domain=DOMAIN, version=1, minor_version=1, data=data, subentries_data=subentries
    )
    hass_storage[f"{DOMAIN}.{rig.entry.entry_id}"] = {"version": 1, "data": dict(MEMORY_1)}
    rig.entry.add_to_hass(rig.hass)
    assert await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    monitor, store, kiln, gateway = (Panel(rig, key) for key in INSTRUMENTS_1_1)
    assert monitor.attributes("igr")["friendly_name"] == "monitor Ior"
    assert store.attributes("alarm_setpoint_1")["unit_of_measurement"] == "kPa"
    assert (kiln.attributes("alarm_setpoint_1")["step"], kiln.device.sw_version) == (0.1, "D00")
    assert "card_0_terminal_11_ao_2" in gateway.keys

    fired = monitor.alarm_events()
    rig.attach(Lig2a(1, "modbus_rtu")).contacts = 4
    rig.attach(Ae500(2))
    rig.attach(Pcb1(3, "modbus_rtu"))
    card = Card(0, {1: Loop(2500)}, {11: AnalogTerminal()}, items={(2, 3): Item("SP", "7.00")})
    rig.attach(Converter("1", 0xC1, "passed")).attach(Smdf({0: card}))
    await gateway.shows("card_0_group_2_item_3", "7.0")
    await monitor.shows("leakage_alarm", "on")
    await asyncio.sleep(1)
    assert gateway.state("card_0_loop_1_pv") == "50.00"
    assert gateway.state("card_0_terminal_12_ai_1") == "12.5"
    assert fired() == []


def test_backup_1():
    items = [*range(0x4001, 0x4012), *range(0x6000, 0x6007), *range(0x7000, 0x7021), 0x8000]
    runs = ((0x2000, 0x20), (0x3000, 0x0C), (0x4012, 5), (0x5000, 0x0B))
    items += [
        start + (number << 8) + offset
        for start, count in runs
        for number in range(1, 11)
        for offset in range(count)
    ]
    words = {item: item % 7 - 1 for item in items}
    document = {
        "format": "panel_instruments.settings",
        "version": 1,
        "model": "pcb1",
        "created": "2026-12-01T09:30:00+09:00",
        "checksum": "crc32:7ff7970c",
        "settings": {f"{item:04X}H": word for item, word in words.items()},
    }
    assert backup.from_document("pcb1", document) == words
