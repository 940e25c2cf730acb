from decimal import Decimal
from fractions import Fraction
import random

import pytest

from custom_components.panel_instruments.errors import InputError
from custom_components.panel_instruments.schedules.formats import read
from custom_components.panel_instruments.schedules.rules.fitting import (
    Grid,
    fit,
    names_by_outline,
    outline,
)

MINUTES = Grid("°C", 0, 60, Decimal(0))


def fitted(source, unit="°C", grid=MINUTES):
    return [(step.setpoint, step.seconds) for step in fit(read(source, unit), grid).steps]


def test_rates_and_temperatures_are_converted_both_ways():
    assert fitted("Rate,Target\n180,212\n90,122", "°F") == [(100, 3600), (50, 3600)]
    tenths = Grid("°F", 1, 1, Decimal(32))
    assert fitted("Rate,Target\n100,50.25", "°C", tenths) == [(Decimal("122.5"), 1809)]
    with pytest.raises(InputError, match="wrong_unit"):
        fitted("Rate,Target\n100,50", "°C", MINUTES._replace(unit="%"))


def test_rounding_errors_do_not_add_up():
    result = fit(read({"data": [[90 * n, 20 + n] for n in range(5)]}, "°C"), MINUTES)
    assert [step.seconds for step in result.steps] == [120, 60, 120, 60]
    assert result.rounded[:2] == (
        (1, "time", "0:01:30", "0:02:00"),
        (2, "time", "0:01:30", "0:01:00"),
    )


def test_a_long_step_is_split_along_its_line_and_waits_only_at_its_end():
    steps = [{"setpoint": 320, "time": "4:00", "wait": True, "pid_block": 3}]
    result = fit(read({"steps": steps, "start": 20}, "°C"), MINUTES._replace(tick=1))
    assert [step[:4] for step in result.steps] == [
        (120, 4800, False, 3),
        (220, 4800, False, 3),
        (320, 4800, True, 3),
    ]
    assert result.notes == (("step_split", {"step": 1, "count": 3}),)
    assert fitted([{"setpoint": 9, "time": "99:59"}]) == [(9, 5999 * 60)]


def test_the_length_counts_repeats():
    schedule = read({"steps": [{"setpoint": 50, "time": "0:10"}], "repeat": 2}, "°C")
    assert fit(schedule, MINUTES).seconds == 1800


def test_a_step_too_long_for_all_patterns_is_named():
    with pytest.raises(InputError) as caught:
        fitted("Rate,Target\n100,100\n0.00001,900")
    assert caught.value.placeholders["line"] == 3


@pytest.mark.parametrize("tick", [1, 60])
def test_every_corner_stays_within_a_count_of_its_time(tick):
    chance = random.Random(tick)
    for _ in range(100):
        steps, corners, before, elapsed = [], [], 32, Fraction(0)
        for _ in range(chance.randint(1, 15)):
            target, rate = chance.randint(40, 2300), chance.randint(400, 2000)
            seconds = chance.randint(0, 8000 * tick)
            by_rate = chance.random() < 0.5
            pace = {"rate": rate} if by_rate else {"time": {"seconds": seconds}}
            steps.append({"setpoint": target, **pace})
            elapsed += Fraction(abs(target - before) * 3600, rate) if by_rate else seconds
            corners.append((elapsed, Fraction(target - 32) * 5 / 9))
            before = target
        reached, total = {}, 0
        for step in fit(read(steps, "°F"), MINUTES._replace(tick=tick)).steps:
            assert 0 <= step.seconds <= 5999 * tick
            assert step.seconds % tick == 0
            total += step.seconds
            reached[step.source] = (total, step.setpoint)
        for (time, value), (exact_time, exact_value) in zip(reached.values(), corners, strict=True):
            assert abs(time - exact_time) <= tick / 2
            assert abs(Fraction(value) - exact_value) <= 0.5


def test_only_the_same_steps_get_a_name():
    def schedule(name, *steps):
        entries = [{"setpoint": value, "time": {"seconds": time}} for value, time in steps]
        return read({"name": name, "unit": "°C", "steps": entries})

    ten = [(n, 60) for n in range(1, 11)]
    library = [schedule("Long", *ten, (50, 60)), schedule("Ten", *ten), schedule("A", (600, 90))]
    names = names_by_outline(library, "°C", 0, Decimal(0))

    def name(*steps):
        return names.get(outline([*steps, *[(0, 0)] * (10 - len(steps))]))

    assert name((600, 90)) == name((600, 120)) == name((600, 120), (600, 0)) == "A"
    assert (name(*ten), name((50, 60))) == ("Ten", "Long (2/2)")
    assert name((601, 120)) is name((600, 180)) is name((600, 120), (1200, 0)) is name() is None
    assert names_by_outline(library, "%", 0, Decimal(0)) == {}


@pytest.mark.parametrize(
    ("first_point", "start_setpoint", "lead_in"),
    [(20, 0, []), (70, 0, []), (20, 40, []), (20, 400, [(20, 0)]), (500, 0, [(500, 0)])],
)
def test_the_first_ramp_begins_near_where_the_file_says(first_point, start_setpoint, lead_in):
    grid = MINUTES._replace(start=Decimal(start_setpoint))
    result = fit(read({"data": [[0, first_point], [3600, 520]]}, "°C"), grid)
    assert [step[:2] for step in result.steps] == [*lead_in, (520, 3600)]
    assert [note.key for note in result.notes] == ["lead_in"] * len(lead_in)
