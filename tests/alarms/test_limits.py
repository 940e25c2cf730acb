"""Limits at work: from the simulator's bytes to the list, the triggers and the journal."""

import asyncio
from decimal import Decimal
from unittest.mock import ANY

from homeassistant.core import Context, CoreState
from homeassistant.helpers import entity_registry as er
import pytest

from tests.support.alarming import LEAKAGE, add_monitor, call, hold, listed, listen
from tests.support.limits import add_chiller, limits
from tests.support.records import add_operator, journal, seconds

DEFROST = "schedule.defrost"


@pytest.fixture
async def chiller(rig):
    return await add_chiller(rig)


async def on(hass):
    return [name for name, active in await listed(hass, "alarm_name", "active") if active]


async def excursions(hass, *columns):
    return await journal(hass, *columns, kind="excursion")


async def reconfigure(rig, panel, **data):
    subentry = rig.entry.subentries[panel.id]
    rig.hass.config_entries.async_update_subentry(rig.entry, subentry, data=subentry.data | data)
    await asyncio.sleep(20)


async def test_limit_is_an_alarm_like_the_others_but_for_the_instruments_entities(hass, chiller):
    changes, messages = await listen(hass, "alarm"), await listen(hass, "message")
    events = chiller.panel.alarm_events()
    limit = await chiller.limit(name="Too warm", above=8, priority="low", repeat_after="4h")
    await chiller.stand_at(8)
    assert await listed(hass) == []

    await chiller.stand_at(8.1)
    await chiller.stand_at(25)
    (alarm,) = await listed(hass)
    assert alarm == alarm | {
        "alarm": "limit",
        "alarm_name": "Too warm",
        "limit_id": limit["limit_id"],
        "priority": "low",
        "repeat_after": 4 * 3600,
        "entity_id": chiller.panel.entity_id("pv"),
        "reading": "8.1 °C",
        "peak": 25,
    }
    assert "Too warm (8.1 °C)" in messages[0].message
    assert chiller.panel.state("any_alarm") == "off"

    await chiller.stand_at(8)
    assert changes.of("kind", "alarm", "reading") == [
        ("raised", "limit", "8.1 °C"),
        ("cleared", "limit", "8.0 °C"),
    ]
    assert await journal(hass, "alarm", "name", "peak", "limit_id", kind="cleared") == [
        ("limit", "Too warm", 25, limit["limit_id"])
    ]
    assert events() == []


async def test_limits_on_one_reading_stand_side_by_side(hass, chiller):
    await chiller.limit(name="Warm", above=6)
    await chiller.limit(name="Spoiling", above=12)
    await chiller.limit(name="Cold", below=0)
    for degrees, names in (
        (7, {"Warm"}),
        (13, {"Warm", "Spoiling"}),
        (-1, {"Cold"}),
    ):
        await chiller.stand_at(degrees)
        assert set(await on(hass)) == names


async def test_delay_passes_a_defrost_which_is_on_record_all_the_same(hass, chiller):
    await chiller.limit(name="Too warm", above=8, delay={"minutes": 3})
    await chiller.stand_at(14.5, 60)
    await chiller.stand_at(9, 90)
    await chiller.stand_at(4)
    assert await listed(hass) == []
    ((start, end, *rest),) = await excursions(hass, "time", "until", "name", "peak", "seconds")
    assert rest == ["Too warm", 14.5, pytest.approx(150, abs=5)]
    assert seconds(end) - seconds(start) == pytest.approx(150, abs=5)

    await chiller.stand_at(20, 60)
    await chiller.stand_at(9, 115)
    assert await listed(hass) == []
    await asyncio.sleep(16)
    assert await listed(hass, "reading", "peak") == [("9.0 °C", 20)]


async def test_deadband_holds_the_timer_and_the_alarm_on_their_own_side(hass, chiller):
    await chiller.limit(name="Out", above=8, below=2, deadband=1, delay="1 min")
    await chiller.stand_at(7.5, 70)
    assert await on(hass) == []
    await chiller.stand_at(8.1, 20)
    await chiller.stand_at(7.1, 55)
    assert await on(hass) == ["Out"]
    await chiller.stand_at(2.5)
    assert await on(hass) == []
    await chiller.stand_at(1.9, 70)
    await chiller.stand_at(2.9)
    assert await on(hass) == ["Out"]
    await chiller.stand_at(3)
    assert await on(hass) == []


async def test_from_too_warm_straight_to_too_cold_is_never_well(hass, chiller):
    changes = await listen(hass, "alarm")
    await chiller.limit(above=8, below=2, delay="1 min")
    await chiller.stand_at(9, 70)
    await chiller.stand_at(-3)
    assert changes.of("kind", "reading") == [("raised", "9.0 °C"), ("raised", "-3.0 °C")]
    assert await excursions(hass, "key", "peak") == [("above", 9)]


@pytest.mark.parametrize("gap", ["unload", "silence", "burnout"])
async def test_delay_runs_on_through_a_gap(rig, hass, chiller, gap):
    await chiller.limit(name="Too warm", above=8, delay="3 min")
    await chiller.stand_at(9, 100)
    if gap == "unload":
        await hass.config_entries.async_unload(rig.entry.entry_id)
        await asyncio.sleep(40)
        await hass.config_entries.async_setup(rig.entry.entry_id)
    elif gap == "silence":
        await hold(chiller.device, 40, powered=False)
        chiller.device.powered = True
    else:
        chiller.device.values["B1"] = Decimal(1)
        await asyncio.sleep(40)
        chiller.device.values["B1"] = Decimal(0)
    await asyncio.sleep(35)
    assert "Too warm" not in await on(hass)
    await asyncio.sleep(16)
    assert await on(hass) == ["Too warm"]


@pytest.mark.parametrize(("downtime", "state"), [(60, "acknowledged"), (7200, "unacknowledged")])
async def test_limit_that_is_passed_after_a_long_gap_is_news(rig, hass, chiller, downtime, state):
    await chiller.limit(above=8, delay="10 s")
    await chiller.stand_at(9, 30)
    await chiller.panel.call("acknowledge")
    await hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(downtime)
    await hass.config_entries.async_setup(rig.entry.entry_id)
    await asyncio.sleep(10)
    assert await listed(hass, "state") == [(state,)]


async def test_unless_holds_off_only_while_it_is_on(hass, chiller):
    hass.states.async_set(DEFROST, "on")
    await chiller.limit(name="Too warm", above=8, delay="30 s", unless=DEFROST)
    await chiller.stand_at(15, 60)
    assert await listed(hass) == []
    hass.states.async_set(DEFROST, "off")
    await asyncio.sleep(25)
    assert await listed(hass) == []
    await asyncio.sleep(16)
    assert await on(hass) == ["Too warm"]

    hass.states.async_set(DEFROST, "on")
    await asyncio.sleep(6)
    assert await on(hass) == []
    hass.states.async_set(DEFROST, "unavailable")
    await asyncio.sleep(41)
    assert await on(hass) == ["Too warm"]
    await chiller.stand_at(4)
    assert await excursions(hass, "peak") == [(15,)]


async def test_unless_is_waited_for_only_while_home_assistant_starts(hass, chiller):
    hass.states.async_set(DEFROST, "on")
    await chiller.limit(name="Too warm", above=8, unless=DEFROST)
    hass.set_state(CoreState.starting)
    hass.states.async_remove(DEFROST)
    await chiller.stand_at(15)
    assert await on(hass) == []
    hass.set_state(CoreState.running)
    await asyncio.sleep(6)
    assert await on(hass) == ["Too warm"]


async def test_state_limits_and_a_disabled_entity(rig, hass):
    monitor, panel = await add_monitor(rig)
    for key, name, state in (("connected", "Gone", False), ("any_alarm", "Any", "ON")):
        await call(hass, "set_limit", entity_id=panel.entity_id(key), name=name, state=state)
    await call(hass, "set_limit", entity_id=panel.entity_id("error_rate"), name="Noise", above=99)
    await hold(monitor, 3, contacts=LEAKAGE)
    assert set(await on(hass)) == {"Any", "Leakage alarm"}
    await hold(monitor, 15, powered=False)
    assert set(await on(hass)) == {"Any", "Leakage alarm", "Gone"}


async def test_setting_is_read_for_its_limit_though_its_entity_is_disabled(rig, hass, chiller):
    await chiller.limit("pv_bias", name="Bias", above=1)
    entity_id = chiller.panel.entity_id("pv_bias")
    er.async_get(hass).async_update_entity(entity_id, disabled_by=er.RegistryEntryDisabler.USER)
    await asyncio.sleep(60)
    chiller.device.values["PB"] = Decimal(5)
    await asyncio.sleep(90)
    assert await on(hass) == ["Bias"]


async def test_current_too_large_to_measure_is_over_every_limit(rig, hass):
    monitor, panel = await add_monitor(rig, watches={"leak_minutes": 1})
    await call(hass, "set_limit", entity_id=panel.entity_id("igr"), name="Huge", above=5000)
    await hold(monitor, 70, igr=1200)
    assert panel.state("igr") == "unknown"
    assert set(await listed(hass, "alarm", "reading", "peak")) == {
        ("limit", "above the measuring range", None),
        ("leak_sustained", "above the measuring range", None),
    }
    await hold(monitor, 3, igr=1)
    assert await excursions(hass, "reading") == [("above the measuring range",)]


async def test_guarded_reading_that_stays_unknown_is_unreadable_once(hass, chiller):
    first = await chiller.limit(name="Too warm", above=8, priority="low")
    second = await chiller.limit(below=0)
    await chiller.stand_at(9)
    chiller.device.values["B1"] = Decimal(1)
    await asyncio.sleep(50)
    assert set(await on(hass)) == {"Too warm", "Burnout"}
    await asyncio.sleep(25)
    assert set(await on(hass)) == {"Too warm", "Burnout", "Process value can't be read"}
    assert ("unreadable", "high") in await listed(hass, "alarm", "priority")

    await call(hass, "delete_limit", limit_id=second["limit_id"])
    assert ("unreadable", "low") in await listed(hass, "alarm", "priority")
    await call(hass, "delete_limit", limit_id=first["limit_id"])
    assert await listed(hass, "alarm") == [("burnout",)]
    assert len(await journal(hass, "alarm", kind="withdrawn")) == 2
    assert await excursions(hass, "name") == [("Too warm",)]


async def test_silence_is_not_unreadable_as_well(hass, chiller):
    await chiller.limit(above=8)
    await hold(chiller.device, 400, powered=False)
    await hold(chiller.device, 40, powered=True)
    assert await listed(hass, "alarm") == [("silent",)]


async def test_own_alarm_takes_a_name_delay_and_unless_and_stays_one_alarm(rig, hass):
    monitor, panel = await add_monitor(rig)
    events, entity_id = panel.alarm_events(), panel.entity_id("leakage_alarm")
    hass.states.async_set(DEFROST, "off")
    await call(hass, "set_limit", entity_id=entity_id, name="Pump", delay="20 s", unless=DEFROST)
    await call(hass, "set_limit", entity_id=entity_id, state="on", priority="low")
    ((limit_id, is_own),) = await limits(hass, "limit_id", "own_alarm")
    assert is_own

    await hold(monitor, 10, io=300, contacts=LEAKAGE)
    assert panel.state("any_alarm") == "on"
    await hold(monitor, 3, io=1, contacts=0)
    assert events() == [("raised", "leakage_alarm"), ("cleared", "leakage_alarm")]
    assert await listed(hass) == []
    assert await excursions(hass, "name", "peak", "unit") == [("Pump", 300, "mA")]

    await hold(monitor, 10, io=200, contacts=LEAKAGE)
    await hold(monitor, 15, io=120)
    assert await listed(hass, "alarm", "alarm_name", "priority", "limit_id", "peak") == [
        ("leakage_alarm", "Pump", "low", limit_id, 200)
    ]
    assert await journal(hass, "name", kind="raised") == [("Pump",)]
    hass.states.async_set(DEFROST, "on")
    await asyncio.sleep(3)
    assert await on(hass) == []

    await call(hass, "delete_limit", limit_id=limit_id)
    assert await listed(hass, "alarm_name", "active", "priority", "limit_id") == [
        ("Leakage alarm", True, "high", None)
    ]


async def test_delay_given_to_an_alarm_that_is_on_does_not_clear_it(rig, hass):
    monitor, panel = await add_monitor(rig)
    await hold(monitor, 3, io=300, contacts=LEAKAGE)
    await call(hass, "set_limit", entity_id=panel.entity_id("leakage_alarm"), name="A", delay="1h")
    await asyncio.sleep(3)
    assert await listed(hass, "alarm_name", "active", "count") == [("A", True, 1)]


async def test_renamed_entity_lends_its_name_to_its_alarm(rig, hass):
    monitor, panel = await add_monitor(rig)
    messages, registry = await listen(hass, "message"), er.async_get(hass)
    registry.async_update_entity(panel.entity_id("leakage_alarm"), name="Wet cable")
    await hold(monitor, 5, io=300, contacts=LEAKAGE)
    assert "Wet cable" in messages[0].message
    assert panel.attributes("alarm_event")["alarm_name"] == "Wet cable"
    registry.async_update_entity(panel.entity_id("leakage_alarm"), name="Pump")
    assert await on(hass) == ["Pump"]
    assert await journal(hass, "name", kind="raised") == [("Wet cable",)]


async def test_limit_follows_renamed_entities(hass, chiller):
    registry = er.async_get(hass)
    contact = registry.async_get_or_create("binary_sensor", "other", "defrost").entity_id
    await chiller.limit(above=8, unless=contact)
    registry.async_update_entity(contact, new_entity_id="binary_sensor.heater")
    registry.async_update_entity(
        chiller.panel.entity_id("pv"), new_entity_id="sensor.milk", name="Milk"
    )
    await chiller.stand_at(9)
    assert await limits(hass, "entity_id", "unless") == [("sensor.milk", "binary_sensor.heater")]
    assert await on(hass) == ["Milk > 8 °C"]


async def test_limit_is_typed_as_shown_and_keeps_its_meaning(hass, chiller):
    def show_in(unit):
        entity_id = chiller.panel.entity_id("pv")
        er.async_get(hass).async_update_entity_options(
            entity_id, "sensor", {"unit_of_measurement": unit}
        )

    first = await chiller.limit(name="A", above=10, deadband=1)
    show_in("°F")
    await chiller.limit(name="B", above=41)
    await call(hass, "set_limit", limit_id=first["limit_id"], below=32)
    shown = "name", "above", "below", "deadband", "unit"
    assert await limits(hass, *shown) == [("A", 50, 32, 1.8, "°F"), ("B", 41, None, 0, "°F")]
    await chiller.stand_at(5)
    assert await listed(hass) == []
    await chiller.stand_at(5.1)
    assert await listed(hass, "alarm_name", "reading", "peak") == [("B", "41.2 °F", 41.2)]
    show_in("°C")
    assert await limits(hass, *shown) == [("A", 10, 0, 1, "°C"), ("B", 5, None, 0, "°C")]


async def test_instruments_own_unit_is_converted_or_else_a_repair_says_so(rig, hass, chiller):
    limit = await chiller.limit(name="Too warm", above=8)
    await reconfigure(rig, chiller.panel, options={"unit": "°F"})
    await chiller.stand_at(46.4)
    assert (await on(hass), rig.repairs) == ([], set())
    await chiller.stand_at(46.5)
    assert await on(hass) == ["Too warm"]
    await chiller.stand_at(40)

    await reconfigure(rig, chiller.panel, options={"unit": "kPa"})
    await asyncio.sleep(60)
    assert (await on(hass), rig.repairs) == (["Process value can't be read"], {"limit_unusable"})
    assert await limits(hass, "above", "unit", "problem") == [(8, "°C", "unit_changed")]
    await call(hass, "set_limit", limit_id=limit["limit_id"], above=30)
    assert (await on(hass), rig.repairs) == (["Too warm"], set())


async def test_moved_decimal_point_is_a_repair_while_the_limit_works_on(rig, hass, chiller):
    limit = await chiller.limit(name="Too warm", above=8)
    chiller.device.decimals = 0
    await chiller.stand_at(40, 120)
    assert (await on(hass), rig.repairs) == (["Too warm"], {"limit_scale_changed"})
    await call(hass, "set_limit", limit_id=limit["limit_id"])
    assert rig.repairs == set()


async def test_change_takes_effect_at_once_and_the_journal_says_who_made_it(hass, chiller):
    context = Context(add_operator(hass).id)
    await chiller.stand_at(9)
    limit_id = (await chiller.limit(context=context, name="Warm", above=8, deadband=3))["limit_id"]
    assert await on(hass) == ["Warm"]
    await call(hass, "set_limit", context, limit_id=limit_id, name="Hot", above=10, delay="5 min")
    assert await listed(hass, "alarm_name", "active") == [("Hot", False)]
    await call(hass, "delete_limit", context, limit_id=limit_id)
    await hass.async_block_till_done()

    first = "Process value > 8 °C; Name: Warm; Deadband: 3 °C; Priority: High"
    second = "Process value > 10 °C; Name: Hot; Deadband: 3 °C; Delay: 0:05:00; Priority: High"
    assert await journal(hass, "user", "limit_id", "old", "new", kind="setting") == [
        ("Operator", limit_id, None, first),
        ("Operator", limit_id, first, second),
        ("Operator", limit_id, second, "Deleted"),
    ]


async def test_excursions_of_a_hovering_reading_are_all_counted_in_few_records(hass, chiller):
    await chiller.limit(above=8, delay="1h")
    for number in range(80):
        await chiller.stand_at(30 if number == 60 else 9, 5)
        await chiller.stand_at(4, 5)
    records = await excursions(hass, "excursions", "seconds", "peak")
    assert records == [(1, ANY, 9)] * 49 + [(31, pytest.approx(31 * 5, abs=2), 30)]


async def test_limits_go_with_their_instrument(rig, hass, hass_storage, chiller):
    other = await add_chiller(rig, 2, "Other")
    await chiller.limit(above=1)
    kept = await other.limit(above=8)
    hass.config_entries.async_remove_subentry(rig.entry, chiller.panel.id)
    await asyncio.sleep(2)
    assert await listed(hass) == []
    assert hass_storage["panel_instruments.limits"]["data"].keys() == {kept["limit_id"]}
