"""The kiln behind a simulated PCB1, and what a power cut does to both."""

import asyncio

import pytest

from simulator import Pcb1
from simulator.devices.pcb1.kiln import Kiln
from tests.simulator.bench import virtual_time

HOUR = 3600


def firing(steps, words=()):
    """Start pattern 1 in a cold kiln, with times in minutes."""
    device = Pcb1(kiln=Kiln())
    device.words.update(words)
    for index, (setpoint, minutes) in enumerate(steps):
        device.words.update({0x2100 + 3 * index: setpoint, 0x2101 + 3 * index: minutes})
    device.run()
    return device


@virtual_time
async def test_it_keeps_up_with_an_ordinary_ramp_and_cools_slowly():
    device = firing([(1025, 600), (1025, 10)])
    await asyncio.sleep(5 * HOUR)
    assert 520 <= device.pv <= 525
    assert 400 < device.output_1 < 700
    await asyncio.sleep(5 * HOUR + 600)
    assert device.pv == 1025
    await asyncio.sleep(HOUR)
    assert 750 < device.pv < 800
    assert device.output_1 == 0


@pytest.mark.parametrize(("input_type", "counts"), [(0x00, 1), (0x01, 10), (0x0F, 1.8)])
@virtual_time
async def test_full_power_is_the_same_in_every_unit(input_type, counts):
    device = firing([(4000, -1)], {0x7000: input_type})
    device.pv = start = {0x00: 25, 0x01: 250, 0x0F: 77}[input_type]
    await asyncio.sleep(HOUR / 2)
    assert (device.pv - start) / counts == pytest.approx(210, abs=1)
    assert device.output_1 == 1000


@virtual_time
async def test_without_an_element_it_stalls_at_full_output():
    device = firing([(1200, -1)])
    device.pv = 1050
    device.lose_element()
    await asyncio.sleep(2 * HOUR)
    assert 1050 < device.pv < 1075
    assert (device.output_1, device.heater_current_1) == (1000, 120)


@pytest.mark.parametrize(
    ("setting", "running", "held"), [(0, False, False), (1, True, False), (2, True, True)]
)
@virtual_time
async def test_power_cut(setting, running, held):
    device = firing([(600, 0), (600, 120)], {0x7019: setting})
    device.pv = 600
    await asyncio.sleep(HOUR)
    device.keypad_set(0x6003, 1)
    device.cut_power()
    assert not device.powered
    await asyncio.sleep(2 * HOUR)
    device.restore_power()
    assert 340 < device.pv < 360
    assert (device.program.running, device.program.held) == (running, held)
    assert device.program.remaining == (60 if running else 0)
    assert (device.powered, device.keypad_flag, device.words[0x6003]) == (True, False, 1)


def test_a_closed_input_acts_on_its_new_function():
    device = Pcb1()
    device.words[0x2101] = 10
    device.closed_inputs = {1}
    device.write(0x7013, 1)
    assert (device.read(0x9007), device.program.running) == (2, False)
    device.write(0x7013, 3)
    assert (device.read(0x9007), device.program.running) == (1, True)
