"""Every number of a table is used or named in a note, and what could mean two things is asked."""

import pytest

from custom_components.panel_instruments.errors import InputError
from custom_components.panel_instruments.schedules import formats
from custom_components.panel_instruments.schedules.formats import own

MINUTE, HOUR = 60, 3600


def steps(schedule):
    return [(s.setpoint, s.rate or s.seconds, s.wait) for s in schedule.steps]


def notes(schedule):
    return {note.key: dict(note.placeholders) for note in schedule.notes}


@pytest.mark.parametrize(
    ("unit", "rate"),
    [("°C", 999), ("°C", 5555), ("°C", 9999), ("°F", 1798), ("°F", 1799), ("°F", 17998)],
)
def test_a_controllers_number_for_full_rate_waits(unit, rate):
    schedule = formats.read(f"Rate,Temp ({unit}),Hold (min)\n200,790,10\n{rate},515,60")
    assert steps(schedule)[2:] == [(515, 0, True), (515, HOUR, False)]
    assert notes(schedule) == {"full_rate": {"line": 3, "value": str(rate)}}


@pytest.mark.parametrize(("unit", "rate", "is_noted"), [("°C", 1200, True), ("°F", 999, False)])
def test_a_rate_that_no_kiln_can_follow_is_kept_and_noted(unit, rate, is_noted):
    schedule = formats.read(f"Rate,Temp ({unit})\n{rate},790")
    assert steps(schedule) == [(790, rate, False)]
    assert list(notes(schedule)) == ["steep"] * is_noted


@pytest.mark.parametrize("rate", ["166.65 °C/min", "17998.2 °F/h", "999", "150"])
def test_a_saved_rate_is_read_again_as_it_was(rate):
    schedule = formats.read({"unit": "°C", "steps": [{"setpoint": 500, "rate": rate}]})
    assert formats.read(own.export(schedule)) == schedule


def test_the_longest_hold_is_for_ever():
    schedule = formats.read("Rate,Temp (°C),Hold (hh.mm)\n100,80,99.59")
    assert steps(schedule) == [(80, 100, False), (80, None, False)]
    assert list(notes(schedule)) == ["endless_hold"]


GROWING = "°C,Hold,{}\n100,60 min,3:00\n1000,0,8:00\n1200,15 min,10:15"


def test_a_time_that_only_grows_is_asked_about():
    with pytest.raises(InputError, match="schedule_running_total"):
        formats.read(GROWING.format("Time"))


@pytest.mark.parametrize(
    ("heading", "hours"),
    [("Total time", 10.25), ("累計時間", 10.25), ("Ramp time", 22.5), ("昇温時間", 22.5)],
)
def test_the_heading_answers_that_question(heading, hours):
    schedule = formats.read(GROWING.format(heading))
    assert sum(step.seconds for step in schedule.steps) == hours * HOUR


def test_a_total_that_leaves_no_time_for_its_hold_is_refused():
    with pytest.raises(InputError, match="schedule_total_too_short"):
        formats.read("°C,Hold,Elapsed\n100,0,3:00\n200,2 h,4:00")


@pytest.mark.parametrize(("second_start", "jump"), [(400, []), (450, [(450, 0, False)])])
def test_a_row_with_a_start_and_an_end_goes_to_its_end(second_start, jump):
    schedule = formats.read(
        f"Start Temp (°C),End (°C),Ramp time (min),Hold (min)\n"
        f"20,400,90,0\n{second_start},1100,180,60"
    )
    assert schedule.start == 20
    assert steps(schedule) == [
        (400, 90 * MINUTE, False),
        *jump,
        (1100, 3 * HOUR, False),
        (1100, HOUR, False),
    ]
    assert list(notes(schedule)) == ["start_jump"] * len(jump)


RATES_WITH_STARTS = "Rate (°C/h),Start temp,End temp,Hold (min)\n100,20,400,0\n150,{},1100,30"


def test_rates_with_a_start_are_read_where_each_begins_at_the_last_end():
    schedule = formats.read(RATES_WITH_STARTS.format("400 °C"))
    assert schedule.start == 20
    assert steps(schedule) == [(400, 100, False), (1100, 150, False), (1100, 30 * MINUTE, False)]


def test_rates_with_any_other_start_are_asked_about():
    with pytest.raises(InputError, match="schedule_two_columns"):
        formats.read(RATES_WITH_STARTS.format(450))


def test_numbers_that_were_left_out_are_named():
    schedule = formats.read(
        "Cone 6\nPreheat 2 hours first\nStep,Rate,Temp (°C),Hold (min),Vent,Note\n"
        "1,100,600,0,40,dry\n2,150,796*,10,0,\n* 810 for thick glass"
    )
    assert (schedule.name, schedule.steps[1].setpoint) == ("Cone 6", 796)
    assert notes(schedule) == {
        "column_unused": {"column": "Vent"},
        "lines_unused": {"lines": "2, 6"},
        "footnote": {"line": 5},
    }


@pytest.mark.parametrize(
    ("row", "hold"),
    [
        ("100,300°C,:45", 45),
        ("100,300°C,00.10", 10),
        ("100,300°C,01.30", 90),
        ("100⁰C/h,300⁰C,5 min", 5),
        ("100,セ氏300度,5分", 5),
    ],
)
def test_cells_as_they_are_printed(row, hold):
    schedule = formats.read(f"Rate,Temp,Hold\n{row}")
    assert schedule.unit == "°C"
    assert steps(schedule) == [(300, 100, False), (300, hold * MINUTE, False)]


def test_steps_in_words():
    schedule = formats.read(
        "Slow bisque\n100°F/hr to 220°F, hold 30 min\n\n"
        "2. Ramp at 300 °F per hour to 1,945°F\nStep 3: AFAP to 1500, soak for 1 hour."
    )
    assert (schedule.name, schedule.unit, schedule.notes) == ("Slow bisque", "°F", ())
    assert steps(schedule) == [
        (220, 100, False),
        (220, 30 * MINUTE, False),
        (1945, 300, False),
        (1500, 0, True),
        (1500, HOUR, False),
    ]


def test_a_line_among_steps_in_words_is_never_skipped():
    with pytest.raises(InputError, match=r"'line': 2.*schedule_not_a_sentence"):
        formats.read("100°F/hr to 220°F\nthen slowly up to 1945")
