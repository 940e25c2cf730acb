"""An SMDF loop has one range, and a contact can be an alarm."""

import asyncio

from simulator import DigitalTerminal, Smdf
from simulator.facility import demo_cards
from tests.support.rig import until


async def gateway_on(rig):
    gateway = rig.attach(Smdf(demo_cards()))
    return gateway, await rig.add("smdf", "smdf", 0)


async def test_one_range_for_pv_and_sp_unless_they_were_set_apart(rig):
    _, panel = await gateway_on(rig)

    async def scale(name, **fields):
        dialog = await rig.instrument_dialog("scale_point", panel)
        await (await dialog.submit(point=f"card_0_loop_1_{name}")).submit(low="0", **fields)
        await asyncio.sleep(3)
        return [float(panel.state(f"card_0_loop_1_{each}")) for each in ("pv", "sp", "mv")]

    assert await scale("pv", high="200") == [108, 110, 44]
    assert await scale("mv", high="50") == [108, 110, 22]
    assert await scale("sp", high="400", pv_and_sp=False) == [108, 220, 22]
    assert await scale("pv", high="300") == [162, 220, 22]


async def test_a_contact_is_an_alarm_while_on_or_while_off(rig):
    gateway, panel = await gateway_on(rig)
    key, fired = "card_1_terminal_13_do_2", panel.alarm_events()

    async def choose(**fields):
        dialog = await rig.instrument_dialog("contact_alarm", panel)
        return await dialog.submit(point=key, **fields)

    assert (await choose(name="x" * 200))["errors"] == {"name": "text_too_long"}
    await choose(name="Pump tripped")
    await asyncio.sleep(3)
    assert fired() == []
    gateway.cards[1].terminals[13] = DigitalTerminal(0b111, length=1)
    await until(lambda: fired() == [("raised", key)])
    assert panel.attributes("alarm_event")["alarm_name"].endswith("Pump tripped")
    await choose(when="off")
    await panel.shows("any_alarm", "off")
    dialog = await rig.instrument_dialog("scale_point", panel)
    await (await dialog.submit(point="card_0_loop_1_pv")).submit(unit="bar")
    gateway.cards[1].terminals[13] = DigitalTerminal(0b101, length=1)
    await panel.shows("any_alarm", "on")
    await choose(when="never")
    await panel.shows("any_alarm", "off")
