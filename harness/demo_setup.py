"""Sets up the simulator's demo facility in a Home Assistant, as its owner would."""

import asyncio
from collections.abc import Mapping
from pathlib import Path
import shutil

from simulator import Facility

from .client import Client
from .panel import DOMAIN, PATIENT, Instrument, add_instrument, add_line
from .process import CHECKOUT
from .websocket import Json

BLUEPRINTS = CHECKOUT / "blueprints"
SCAN_INTERVAL = 2
AUTOMATION_ID = "demo_messages"

_FORMS: dict[str, Json] = {
    "main_board": {"model": "lig2a", "protocol": "modbus_rtu", "address": "1"},
    "workshop_board": {"model": "lig2a", "protocol": "modbus_rtu", "address": "2"},
    "cold_store": {"model": "ae500", "protocol": "rkc", "address": "3"},
    "kiln": {"model": "pcb1", "protocol": "modbus_rtu", "address": "4"},
    "gateway": {"model": "smdf", "protocol": "smdf", "converter": {"converter_mode": "0"}},
    "meter": {"model": "modbus_device", "protocol": "modbus_rtu", "address": "5"},
}
_AREAS = {
    "workshop": ("mdi:hammer-wrench", ("main_board", "workshop_board", "meter")),
    "kiln_room": ("mdi:fire", ("kiln",)),
    "plant_room": ("mdi:water-pump", ("cold_store", "gateway")),
}
_FLOW_RANGE = {"low": "0", "high": "200", "unit": "L/min"}
_FLOW_SETPOINT = {
    "card": "0",
    "group": "2",
    "item": "3",
    "writable": True,
    "minimum": "40",
    "maximum": "180",
}
_METER_POINTS = """Name,Address,Type,Unit,Device class,Decimals
{power},30001,float32,kW,,1
{voltage},30003,float32,V,voltage,1
{current},30005,float32,A,current,1
{energy},30007,float32,kWh,,2"""
# The demo's minutes are seconds, so its delay is short too.
_TOO_WARM = {"above": -18, "deadband": 0.5, "delay": "20 s", "repeat_after": "4 h"}


async def set_up_facility(
    client: Client, port: str, words: Mapping[str, str]
) -> dict[str, Instrument]:
    """Add the line and its instruments, and return them under the simulator's names."""
    # A value that was recorded in percent would keep its statistics from taking another unit.
    await client.call_action("recorder.disable", {})
    entry_id = await add_line(client, port, scan_interval=SCAN_INTERVAL, tuning=PATIENT)
    await client.command("config_entries/update", entry_id=entry_id, title=words["line"])
    instruments = {
        key: await add_instrument(client, entry_id, words[key], **fields)
        for key, fields in _FORMS.items()
    }

    gateway = instruments["gateway"]
    # The form offers only what the gateway has discovered.
    await gateway.entity_id(flow := "card_0_loop_1_pv")
    await gateway.reconfigure("scale_point", {"point": flow}, _FLOW_RANGE)
    await gateway.reconfigure(
        "add_item", {"name": words["flow_setpoint"], **_FLOW_SETPOINT, **_FLOW_RANGE}
    )
    table = _METER_POINTS.format_map(words)
    await instruments["meter"].reconfigure("import_points", {"points": table}, {})
    power = await instruments["meter"].entity_id("input_0")
    demand = {"entity_id": power, "name": words["high_demand"], "above": 30, "delay": "1 min"}
    await client.call_action(f"{DOMAIN}.set_limit", demand)

    await client.call_action("recorder.enable", {})
    # So that the history starts with every entity's state.
    await client.call_action("homeassistant.reload_config_entry", {"entry_id": entry_id})

    for instrument in instruments.values():
        await instrument.wait_for("connected", "on")
    return instruments


async def place_in_areas(
    client: Client, instruments: Mapping[str, Instrument], words: Mapping[str, str]
) -> None:
    """Give each instrument an area."""
    for key, (icon, members) in _AREAS.items():
        area = await client.command("config/area_registry/create", name=words[key], icon=icon)
        for name in members:
            device_id = await instruments[name].device_id()
            await client.command(
                "config/device_registry/update", device_id=device_id, area_id=area["area_id"]
            )


async def guard_cold_store(client: Client, cold_store: Instrument, words: Mapping[str, str]) -> str:
    """Set a limit that a defrost holds off, and return the ID of the helper that signals one."""
    helper = await client.command(
        "input_boolean/create", name=words["defrost"], icon="mdi:snowflake-melt"
    )
    defrost = await client.entity_id(helper["id"], domain="input_boolean")
    limit = {"entity_id": await cold_store.entity_id("pv"), "name": words["too_warm"]}
    await client.call_action(f"{DOMAIN}.set_limit", limit | _TOO_WARM | {"unless": defrost})
    return defrost


async def signal_defrosts(client: Client, facility: Facility, helper: str) -> None:
    """Keep the helper on during each defrost, as a contact would be, until cancelled."""
    is_on = False
    while True:
        if is_on != facility.is_defrosting:
            is_on = facility.is_defrosting
            action = "input_boolean.turn_on" if is_on else "input_boolean.turn_off"
            await client.call_action(action, {"entity_id": helper})
        await asyncio.sleep(1)


async def show_messages(client: Client, words: Mapping[str, str]) -> None:
    """Add an automation that shows the latest message. The demo has no phone to send it to."""
    notification = {
        "notification_id": DOMAIN,
        "title": "{{ trigger.title }}",
        "message": "{{ trigger.message }}",
    }
    automation = {
        "alias": words["messages"],
        "mode": "queued",
        "triggers": [{"trigger": f"{DOMAIN}.message"}],
        "actions": [{"action": "persistent_notification.create", "data": notification}],
    }
    await client.request("POST", f"/api/config/automation/config/{AUTOMATION_ID}", automation)


def install_blueprints(config_dir: Path) -> None:
    """Put the project's blueprints where Home Assistant lists them."""
    folder = config_dir / "blueprints/automation" / DOMAIN
    folder.mkdir(parents=True, exist_ok=True)
    for blueprint in BLUEPRINTS.rglob("*.yaml"):
        shutil.copy(blueprint, folder)
