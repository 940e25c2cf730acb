import asyncio

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr
import pytest

from custom_components.panel_instruments.const import DOMAIN
from simulator import Lig2a, faults
from tests.support.rig import fails, until

FRAMINGS = {"hikari": "7E1", "modbus_rtu": "8E1"}


@pytest.fixture(params=FRAMINGS)
def protocol(request, rig):
    rig.use(FRAMINGS[request.param])
    return request.param


@pytest.fixture
def monitor(rig, protocol):
    return rig.attach(Lig2a(18, protocol))


@pytest.fixture
async def panel(rig, protocol, monitor):
    return await rig.add("lig2a", protocol, 18)


async def broadcast(rig, command, context=None):
    await rig.broadcast(command, context)
    await asyncio.sleep(0.1)


async def test_currents_have_units_and_statistics(panel, monitor):
    monitor.igr, monitor.io = 63, 1100
    monitor.igr, monitor.io = 12, 152
    await panel.shows("igr", "12")
    assert [panel.state(key) for key in ("igr_max", "io", "io_max")] == ["63", "152", "1100"]
    for key in ("igr", "igr_max", "io", "io_max"):
        attributes = panel.attributes(key)
        assert attributes["unit_of_measurement"] == "mA"
        assert (attributes["device_class"], attributes["state_class"]) == ("current", "measurement")


async def test_device_is_under_its_line(rig, panel):
    line = dr.async_get(rig.hass).async_get(panel.device.via_device_id)
    assert line.identifiers == {(DOMAIN, rig.entry.entry_id)}
    assert (panel.device.manufacturer, panel.device.model) == ("Hikari", "LIG-2A")


@pytest.mark.parametrize(
    ("bit", "key"), [(1, "fault_alarm"), (2, "insulation_alarm"), (4, "leakage_alarm")]
)
async def test_each_contact(panel, monitor, bit, key):
    fired = panel.alarm_events()
    monitor.contacts = bit
    await panel.shows(key, "on")
    await asyncio.sleep(3)
    assert panel.state("any_alarm") == "on"
    assert panel.attributes("any_alarm")["alarms"] == [key]
    assert fired() == [("raised", key)]


async def test_fault_causes_by_name(panel, monitor):
    names = (
        "reference_voltage line_voltage_circuit igr_circuit io_circuit ground_voltage_circuit "
        "detection_polarity correction_signal correction_polarity"
    )
    assert panel.state("fault_cause") == "none"
    for bit, name in enumerate(names.split()):
        monitor.faults = 1 << bit
        await panel.shows("fault_cause", name)
        assert panel.state("fault_alarm") == "on"
    assert panel.attributes("alarm_event")["reading"] == "Reference voltage"
    monitor.faults = 0x84
    await panel.shows("fault_cause", "igr_circuit")
    assert panel.attributes("fault_cause")["causes"] == ["igr_circuit", "correction_polarity"]


async def test_one_request_a_sweep_and_no_write(panel, monitor):
    await asyncio.sleep(0.5)
    before = monitor.requests
    await asyncio.sleep(100)
    assert monitor.requests - before == 100
    assert monitor.writes == []


async def test_buttons(panel, monitor):
    monitor.igr = 80
    monitor.igr = 5
    await panel.shows("igr_max", "80")
    await panel.press("clear_max")
    await panel.shows("igr_max", "5")
    await panel.press("reset")
    await until(lambda: monitor.writes == [("clear_max", 1), ("reset", 1)])


async def test_ior_is_only_a_label(rig, protocol, monitor):
    panel = await rig.add("lig2a", protocol, 18, name="Board", options={"label": "ior"})
    assert panel.attributes("igr")["friendly_name"] == "Board Ior"


@pytest.mark.parametrize("command", ["reset", "clear_max"])
async def test_broadcast_reaches_stations_that_are_not_set_up(
    rig, protocol, panel, monitor, command
):
    stranger = rig.attach(Lig2a(5, protocol))
    await broadcast(rig, command)
    assert monitor.writes == stranger.writes == [(command, 1)]


async def test_broadcast_refusals(rig, protocol, panel, monitor, hass_read_only_user):
    with pytest.raises(Unauthorized):
        await broadcast(rig, "reset", Context(user_id=hass_read_only_user.id))
    with fails("nobody_to_broadcast_to"):
        await broadcast(rig, "run")
    with fails("not_an_option"):
        await broadcast(rig, "explode")
    await rig.add("lig2a", protocol, 5, read_only=True, wait=False)
    with fails("broadcast_reaches_read_only"):
        await broadcast(rig, "reset")
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    with fails("line_not_loaded"):
        await broadcast(rig, "reset")
    with fails("unknown_line"):
        data = {"config_entry_id": "none", "command": "reset"}
        await rig.hass.services.async_call(DOMAIN, "broadcast", data, True)
    assert monitor.writes == []


async def test_read_only_has_no_buttons(rig, protocol, monitor):
    panel = await rig.add("lig2a", protocol, 18, read_only=True)
    assert "igr" in panel.keys
    assert not {"reset", "clear_max"} & panel.keys


async def test_unanswered_command_has_an_unknown_outcome(rig):
    monitor = rig.attach(Lig2a(1, "modbus_rtu"))
    panel = await rig.add("lig2a", "modbus_rtu", 1)
    monitor.inject(*[faults.LoseReply()] * 3, when=lambda request: request[1] == 6)
    with fails("outcome_unknown"):
        await panel.press("reset")
