import asyncio

from homeassistant.helpers import device_registry as dr, entity_registry as er
import pytest

from custom_components.panel_instruments import async_remove_config_entry_device
from simulator import HOST, AnalogTerminal, Card, DigitalTerminal, Loop, Smdf, full_bus
from tests.support.rig import until

PV = "card_0_loop_1_pv"


def small_bus():
    return {
        0: Card(loops={1: Loop(5000, 6000, -125)}),
        3: Card(terminals={11: AnalogTerminal([1111, 2222]), 13: DigitalTerminal(0x0400, 8, 1)}),
    }


async def add_gateway(rig, cards=None, options=None, **model):
    gateway = rig.attach(Smdf(small_bus() if cards is None else cards, **model))
    return gateway, await rig.add("smdf", "smdf", 0, name="Gateway", options=options or {})


def card_devices(panel):
    children = dr.async_entries_for_parent_device(dr.async_get(panel.hass), panel.device.id)
    return {child.name: child for child in children}


@pytest.mark.parametrize("length_order", ["little", "big"])
@pytest.mark.parametrize("digital_data", ["full", "len"])
async def test_discovery(rig, length_order, digital_data):
    gateway, panel = await add_gateway(rig, length_order=length_order, digital_data=digital_data)
    assert set(card_devices(panel)) == {"Card 0", "Card 3"}
    values = [panel.state(f"card_0_loop_1_{name}") for name in ("pv", "sp", "mv", "auto")]
    assert values == ["50.00", "60.00", "-1.25", "on"]
    assert panel.attributes(PV)["unit_of_measurement"] == "%"
    assert panel.state("card_3_terminal_11_ao_2") == "22.22"
    points = {key for key in panel.keys if "_do_" in key}
    assert points == {f"card_3_terminal_13_do_{n}" for n in range(9, 17)}
    assert all(panel.state(key) is None for key in points)
    await panel.enable("card_3_terminal_13_do_10", "card_3_terminal_13_do_11")
    await panel.shows("card_3_terminal_13_do_11", "on")
    assert panel.state("card_3_terminal_13_do_10") == "off"
    assert gateway.writes == []


async def test_gateway_without_cards(rig):
    gateway, panel = await add_gateway(rig, {})
    gateway.cards |= small_bus()
    await panel.shows(PV, "50.00", timeout=3)


async def test_full_bus(rig):
    gateway, panel = await add_gateway(rig, full_bus())
    reading = panel.instrument.values
    for number, card in gateway.cards.items():
        for n, loop in card.loops.items():
            for name in ("pv", "sp", "mv"):
                state = panel.state(f"card_{number}_loop_{n}_{name}")
                assert round(float(state) * 100) == getattr(loop, name)
        for group, terminal in card.terminals.items():
            key = f"card_{number}_terminal_{group}"
            if isinstance(terminal, AnalogTerminal):
                shown = [round(float(panel.state(f"{key}_ao_{n}")) * 100) for n in (1, 2)]
                assert shown == terminal.values
            else:
                assert sum(reading[f"{key}_do_{n + 1}"] << n for n in range(32)) == terminal.bits
    replies = [record for record in rig.line.log if record.sender is not HOST]
    assert max(record.end - record.start for record in replies) <= 0.55


async def test_loop_flags(rig):
    gateway, panel = await add_gateway(rig)
    flags = {"cascade": 2, "maintenance": 0x80, "auto": 1}
    alarms = {"deviation_alarm": 4, "pv_low_alarm": 8, "pv_high_alarm": 0x10}
    for name, bit in (flags | alarms).items():
        gateway.cards[0].loops[1].status = bit
        await panel.shows(f"card_0_loop_1_{name}", "on")
        assert panel.state("any_alarm") == ("on" if name in alarms else "off")
    gateway.cards[0].loops[1].status = 0
    await panel.shows("any_alarm", "off")
    event = panel.attributes("alarm_event")
    assert (event["alarm_name"], event["reading"]) == ("Card 0 Loop 1 PV high alarm", "50.0 %")


async def test_card_flags(rig):
    gateway, panel = await add_gateway(rig)
    names = "maintenance stopped eeprom_error pv_error mv_error module_error overload"
    for bit, name in enumerate(names.split()):
        gateway.cards[0].status = 1 << bit
        await panel.shows(f"card_0_{name}", "on")
        assert (panel.state(PV) == "unknown") == (name == "pv_error")
        assert (panel.state("card_0_loop_1_mv") == "unknown") == (name == "mv_error")


async def test_card_that_drops_out_takes_only_its_own_entities(rig):
    gateway, panel = await add_gateway(rig)
    others, fired = panel.watch("card_3_terminal_11_ao_1"), panel.alarm_events()
    gateway.cards[0].loops[1].status = 4
    await panel.shows("any_alarm", "on")
    gateway.cards[0].active = False
    await panel.shows(PV, "unavailable", timeout=2)
    gateway.cards[0].active = True
    await panel.shows(PV, "50.00", timeout=2)
    await asyncio.sleep(1)
    assert others == []
    assert fired() == [
        ("raised", "card_0_loop_1_deviation_alarm"),
        ("raised", "card_0_offline"),
        ("cleared", "card_0_offline"),
    ]


async def test_card_that_has_gone_can_be_deleted(rig):
    gateway, panel = await add_gateway(rig)
    card = card_devices(panel)["Card 0"]
    assert not await async_remove_config_entry_device(rig.hass, rig.entry, card)
    assert not await async_remove_config_entry_device(rig.hass, rig.entry, panel.device)
    del gateway.cards[0]
    await panel.shows("card_0_offline", "on")
    assert await async_remove_config_entry_device(rig.hass, rig.entry, card)
    await panel.shows("any_alarm", "off")
    assert PV not in panel.keys


async def test_reprogramming_never_shows_another_points_value(rig):
    gateway, panel = await add_gateway(rig)
    cards = gateway.cards
    watched = {PV: "50.00", "card_3_terminal_11_ao_1": "11.11", "card_3_terminal_12_ao_1": "11.12"}
    seen = {key: panel.watch(key) for key in watched}
    digital = cards[3].terminals[13]
    for round_ in range(12):
        await asyncio.sleep(1 + round_ * 0.03)
        # The data keeps its length, and the set of cards stays the same.
        group = 11 if round_ % 2 else 12
        cards[3].terminals = {group: AnalogTerminal([1100 + group, 0]), 13: digital}
        await panel.shows(f"card_3_terminal_{group}_ao_1", f"11.{group}", timeout=3)
        assert f"card_3_terminal_{23 - group}_ao_1" not in panel.keys
    cards[0].terminals[11] = cards[3].terminals.pop(11)
    cards[1] = Card(loops={2: Loop(77)})
    await panel.shows("card_0_terminal_11_ao_1", "11.11", timeout=3)
    await panel.shows("card_1_loop_2_pv", "0.77", timeout=3)
    for key, value in watched.items():
        assert {state.state for state in seen[key]} <= {value, "unavailable"}


async def test_new_map_with_the_same_data_shows_within_a_minute(rig):
    gateway, panel = await add_gateway(rig)
    gateway.cards[0].loops[2] = gateway.cards[0].loops.pop(1)
    await panel.shows("card_0_loop_2_pv", "50.00", timeout=60)


async def test_card_whose_data_does_not_fit_its_map_affects_no_other(rig):
    gateway, panel = await add_gateway(rig)

    def shorten(reply):
        body = reply.data[1:-3]
        if b"8813" not in body:
            return reply
        body = body.replace(b"8813", b"")
        body = body[:8] + b"%02X00" % (len(body) - 12) + body[12:]
        return type(reply)(b"\x02" + body + b"%02X\x03" % (sum(body) & 0xFF))

    gateway.inject(*[shorten] * 20, when=lambda request: request[1:3] == b"AD")
    gateway.cards[3].terminals[11].values[0] = 1
    await panel.shows("card_3_terminal_11_ao_1", "0.01", timeout=3)
    assert panel.state(PV) == "unavailable"
    await panel.shows(PV, "50.00")


async def test_disabled_card_is_not_read(rig):
    gateway, panel = await add_gateway(rig)
    dr.async_get(rig.hass).async_update_child_device(
        card_devices(panel)["Card 0"].id, disabled_by=dr.DeviceEntryDisabler.USER
    )
    await asyncio.sleep(2)
    sent = rig.sent()
    gateway.cards[3].terminals[11].values[0] = 1
    await panel.shows("card_3_terminal_11_ao_1", "0.01")
    assert all(int(record.data[9:11], 16) & 1 == 0 for record in sent)
    assert er.async_get(rig.hass).async_get(panel.entity_id(PV)).disabled


@pytest.mark.parametrize("status", [0x01, 0x02, 0x03, 0x05, 0x0A])
async def test_command_that_the_gateway_dropped_is_sent_again(rig, status):
    gateway, panel = await add_gateway(rig)
    connected = panel.watch("connected")
    gateway.forced_statuses.extend([status] * 2)
    await until(lambda: not gateway.forced_statuses)
    await asyncio.sleep(3)
    assert connected == []


async def test_entities_exist_while_the_gateway_is_off(rig):
    gateway, panel = await add_gateway(rig)
    gateway.powered = False
    await rig.reload()
    await panel.shows("connected", "off")
    assert panel.state(PV) == "unavailable"
    assert "restored" not in panel.attributes(PV)


async def test_gateway_that_calls_every_card_down(rig):
    gateway, panel = await add_gateway(rig)
    gateway.forced_statuses.extend([0x07] * 10)
    await panel.shows("card_0_offline", "on")
    assert panel.state("connected") == "on"
    await panel.shows(PV, "50.00")
