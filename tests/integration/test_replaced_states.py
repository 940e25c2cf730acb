"""A sensor's replaced states leave nothing for the garbage collector."""

import gc

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import Event, State, callback
import pytest

from tests.integration.stations import add_stations


@pytest.fixture
async def monitor(rig):
    # Home Assistant makes no event that nobody listens to.
    rig.hass.bus.async_listen(EVENT_STATE_CHANGED, callback(lambda _: None))
    [monitor] = await add_stations(rig, "lig2a:modbus_rtu")
    return monitor


@pytest.fixture
def no_collections():
    gc.collect()
    gc.disable()
    yield
    gc.enable()


async def test_replaced_states_are_freed_at_once(monitor, no_collections, caplog):
    entity_id = monitor.panel.entity_id("igr")
    # A captured log record would keep its event.
    caplog.set_level("ERROR")
    for value in range(11, 31):
        await monitor.follows(value)
    kept = {o.state for o in gc.get_objects() if type(o) is State and o.entity_id == entity_id}
    assert "30" in kept
    assert kept.isdisjoint(str(value) for value in range(12, 29))


async def test_the_present_state_keeps_its_event(hass, monitor):
    await monitor.follows(11)
    state = hass.states.get(monitor.panel.entity_id("igr"))
    assert state.context.origin_event.data["new_state"] is state


async def test_a_context_that_began_elsewhere_keeps_its_event(hass, monitor):
    cause = Event("cause")
    hass.states.async_set(monitor.panel.entity_id("igr"), "5", context=cause.context)
    await monitor.follows(11)
    assert cause.context.origin_event is cause
