"""Home Assistant can't convert degrees an hour, so a new unit would break the statistics."""

from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM

from tests.support.firings import add_controller, program


async def test_the_heating_rate_keeps_its_unit_when_the_home_changes_to_us_units(rig):
    _, panel = await add_controller(rig, program(1, (500, 60)))
    await panel.shows("pv", "25")
    rig.hass.config.units = US_CUSTOMARY_SYSTEM
    await rig.reload()
    await panel.shows("connected", "on")
    units = [panel.attributes(key)["unit_of_measurement"] for key in ("pv", "heating_rate")]
    assert units == ["°C", "°C/h"]
