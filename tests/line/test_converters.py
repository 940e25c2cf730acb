import asyncio

import pytest

from simulator import Converter, Line, faults
from tests.support.rig import until
from tests.support.stations import KINDS, Station

MODES = "012345689ABCDE"
ALWAYS, ONE_BYTE, WITH_ACK = "08", "36BE", "149C"
BATCH = b"\x050924010595\r"
SELECTING = [mode for mode in MODES if mode not in ALWAYS]


def behind(rig, station, mode, converter_id, **options):
    converter = rig.attach(Converter(mode, converter_id, **options))
    converter.attach(station.device)
    return converter


async def add_behind(rig, station, mode, converter_id, **options):
    converter = behind(rig, station, mode, converter_id, **options)
    await station.add(rig, attach=False, converter_mode=mode, converter_id=f"{converter_id:02X}")
    return converter


async def submit(rig, station, mode, converter_id="05", **converter):
    dialog = await rig.instrument_dialog("manual")
    return await dialog.submit(
        model=station.model,
        protocol=station.protocol,
        address=str(station.address),
        name="New",
        converter={"converter_mode": mode, "converter_id": converter_id, **converter},
    )


def expected_outcome(mode, protocol, passes):
    if mode in ALWAYS or protocol == "modbus_ascii":
        return "works"
    if mode in ONE_BYTE:
        return "works" if passes and protocol != "rkc" else "explained"
    if passes or protocol == "hikari":
        return "works"
    return "read_only" if protocol == "rkc" else "explained"


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("select_bytes", ["swallowed", "passed"])
async def test_each_mode_with_each_protocol(rig, kind, select_bytes):
    passes = select_bytes == "passed"
    for mode in MODES:
        station = Station(kind)
        converter = behind(rig, station, mode, 5, select_bytes=select_bytes)
        dialog = await submit(rig, station, mode, converter_passes_control_bytes=passes)
        outcome = expected_outcome(mode, station.protocol, passes)
        if outcome == "explained":
            assert dialog.error.startswith("converter_clash"), mode
            assert station.device.requests == 0
        else:
            assert (dialog["step_id"] == "converter_read_only") == (outcome == "read_only"), mode
            while dialog["step_id"]:
                assert not dialog["errors"], mode
                await dialog.submit()
            station.panel = panel = rig.panel("New")
            await station.follows(11)
            assert panel.instrument.config.read_only == (outcome == "read_only")
            if outcome == "works" and station.model in ("ae500", "pcb1"):
                await panel.shows(station.setting_key, "0.0")
                await panel.set(station.setting_key, 6)
                assert station.setting == 6
            assert panel.instrument.counters.failures == 0, mode
            rig.hass.config_entries.async_remove_subentry(rig.entry, panel.id)
            await asyncio.sleep(5)
        rig.line.detach(converter)


@pytest.mark.parametrize("mode", SELECTING)
async def test_twins_never_show_each_others_values(rig, mode):
    kind = "pcb1:modbus_ascii" if mode in ONE_BYTE else "lig2a:hikari"
    rig.use("7E1")
    stations = [Station(kind, 9, 10), Station(kind, 9, 20), Station(kind, 10, 30)]
    converters = [await add_behind(rig, stations[n], mode, n + 1) for n in (0, 1)]
    await stations[2].add(rig)
    seen = [station.panel.watch(station.key) for station in stations]
    for round_ in range(30):
        await asyncio.sleep(3 + round_ * 0.013)
        # A late reply waits in the converter's buffer for the next select.
        stations[round_ % 2].device.inject(faults.Late(0.1 * round_))
        converters[round_ % 3 % 2].power_cut()
    converters[0].powered = False
    await stations[0].panel.shows("connected", "off")
    expected = "converter_silent" if mode in WITH_ACK else "no_reply"
    assert stations[0].panel.instrument.last_error.key == expected
    converters[0].powered = True
    for station, states in zip(stations, seen, strict=True):
        assert {state.state for state in states} <= {str(station.value), "unavailable"}
        await station.follows(station.value + 1)


@pytest.mark.parametrize("mode", "1245")
@pytest.mark.parametrize("strays", [b"other bytes", b"other bytes \x06"])
@pytest.mark.parametrize("source", ["late_reply", "noise"])
async def test_select_that_other_bytes_run_into_is_sent_again(rig, mode, strays, source):
    twins = [Station("lig2a:hikari", 9, 10), Station("lig2a:hikari", 9, 20)]
    for n, twin in enumerate(twins):
        await add_behind(rig, twin, mode, 0xC1 + n, select_bytes="passed")
    slow = await Station("pcb1:modbus_ascii", 2).add(rig)
    seen = [twin.panel.watch("igr") for twin in twins]
    send, collisions = rig.line.send, rig.line.collisions
    due = []

    def run_into_select(sender, data, start):
        if due and data == b"\x02C2":
            due.clear()
            send(slow.device, strays, start - 0.001)
        return send(sender, data, start)

    rig.line.send = run_into_select
    # A network hands a late reply over some time after it was on the wire.
    rig.line.lag = 0.1 if source == "late_reply" else 0
    for _ in range(3):
        if source == "noise":
            due.append(strays)
        else:
            slow.device.inject(due.append)
        await asyncio.sleep(15)
    assert rig.line.collisions >= collisions + 3
    assert seen == [[], []]


@pytest.mark.parametrize("mode", "45")
async def test_kept_reply_is_drained(rig, mode):
    stations = [Station("lig2a:hikari", 9, 10), Station("lig2a:hikari", 9, 20)]
    converters = [await add_behind(rig, stations[n], mode, n + 1) for n in (0, 1)]
    await until(lambda: converters[1].selected)
    seen = stations[0].panel.watch("igr")
    stations[0].measure(99)
    converters[0].device_side.send(stations[0].device, stations[0].device.answer(BATCH), 0)
    stations[0].measure(10)
    await until(lambda: converters[0].buffer)
    await asyncio.sleep(5)
    assert (seen, bytes(converters[0].buffer)) == ([], b"")


@pytest.mark.parametrize("mode", "12")
async def test_no_needless_select(rig, mode):
    first, second = Station("ae500:rkc", 1), Station("pcb1:modbus_ascii", 2)
    converter = await add_behind(rig, first, mode, 0xC1)
    converter.attach(second.device)
    await second.add(rig, attach=False, converter_mode=mode, converter_id="C1")
    await asyncio.sleep(60)
    assert converter.selects == 1
    converter.power_cut()
    await second.follows(11)
    await asyncio.sleep(60)
    # The cut can leave the indicator in mid-chain, which garbles one more reply.
    assert converter.selects in (2, 3)


async def test_converter_is_shut_out_for_an_instrument_on_the_line(rig):
    hidden, direct = Station("lig2a:hikari", 1), Station("lig2a:modbus_rtu", 2)
    converter = await add_behind(rig, hidden, "2", 0xFE)
    await direct.add(rig)
    await asyncio.sleep(10)
    assert {record.data[0] for record in converter.device_side.log} == {0x05, 0x02}
    assert direct.counters.failures == hidden.counters.failures == 0


async def test_device_side_at_its_own_speed(rig):
    rig.use("8N1", 57600)
    station = Station("ae500:rkc")
    await add_behind(rig, station, "0", 0, device_side=Line(2400, "7E2"))
    await station.panel.set(station.setting_key, 5)
    assert (station.setting, station.counters.failures) == (5, 0)


@pytest.mark.parametrize("mode", "13")
async def test_broadcast_gets_behind_converters(rig, mode):
    stations = [Station("pcb1:modbus_ascii", n) for n in (1, 1, 2)]
    for n in (0, 1):
        await add_behind(rig, stations[n], mode, n + 1)
    await stations[2].add(rig)
    await rig.broadcast("stop")
    await asyncio.sleep(1)
    assert all(set(station.device.writes) == {(0x8001, 0)} for station in stations)


@pytest.mark.parametrize(
    ("mode", "powered", "error"),
    [
        ("1", False, "converter_silent"),
        ("1", True, "no_reply"),
        ("2", True, "no_reply_or_converter"),
    ],
)
async def test_form_tells_who_is_silent(rig, mode, powered, error):
    station = Station("lig2a:hikari")
    behind(rig, station, mode, 5).powered = powered
    station.device.powered = False
    assert (await submit(rig, station, mode)).error == error


@pytest.mark.parametrize(
    ("kind", "mode", "converter_id", "error"),
    [
        ("pcb1:modbus_ascii", "1", "FF", "converter_id_invalid"),
        ("pcb1:modbus_ascii", "1", "", "converter_id_invalid"),
        ("pcb1:modbus_ascii", "3", "08", "converter_id_invalid"),
        ("pcb1:modbus_ascii", "3", "01", "converter_styles_mixed"),
        ("pcb1:modbus_ascii", "2", "c1", "converter_mode_differs"),
        ("pcb1:modbus_ascii", "1", " Ｃ１ ", "address_taken"),
        ("pcb1:modbus_ascii", "none", "", "address_taken"),
        ("pcb1:modbus_ascii", "0", "", "address_taken"),
        ("pcb1:shinko", "1", "C2", "converter_clash_protocol"),
        ("smdf:smdf", "none", "", "needs_own_line"),
    ],
)
async def test_combinations_that_cannot_work(rig, kind, mode, converter_id, error):
    await add_behind(rig, Station("pcb1:modbus_ascii"), "1", 0xC1)
    assert (await submit(rig, Station(kind), mode, converter_id)).error == error


async def test_warning_when_replies_look_like_a_select(rig):
    await add_behind(rig, Station("lig2a:hikari", 5), "1", 0x12)
    station = Station("lig2a:hikari", 0x12)
    behind(rig, station, "1", 0xC1)
    dialog = await submit(rig, station, "1", "C1")
    assert dialog["step_id"] == "converter_warning"
    assert dialog["description_placeholders"]["converter"] == "12"
    assert (await dialog.submit())["step_id"] == "options"


async def test_with_no_spare_id_a_converter_is_selected_again_after_other_traffic(rig):
    kilns = [Station("pcb1:modbus_ascii", 1, 10 + n) for n in range(8)]
    for converter_id, kiln in enumerate(kilns):
        await add_behind(rig, kiln, "3", converter_id)
    await Station("lig2a:modbus_rtu", 9).add(rig)
    for kiln in kilns[1:]:
        await kiln.panel.instrument.stop()
    seen = kilns[0].panel.watch("pv")
    for value in range(1, 10):
        await asyncio.sleep(1.1)
        await kilns[0].panel.set("step_setpoint", value)
    assert ([kiln.setting for kiln in kilns], seen) == ([9] + [0] * 7, [])
