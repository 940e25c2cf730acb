"""The rules that supervise a firing, as plain functions of readings and the time."""

from dataclasses import replace
from decimal import Decimal
import math
import random

import pytest

from custom_components.panel_instruments.devices.pcb1.firing import Status
from custom_components.panel_instruments.devices.pcb1.firing_plan import (
    MOST_CORNERS,
    Pattern,
    Position,
    Step,
    corners,
    seconds_after,
)
from custom_components.panel_instruments.firings.rules.ending import Outcome
from custom_components.panel_instruments.firings.rules.stall import StallLimits
from custom_components.panel_instruments.firings.rules.supervision import Limits, Supervision
from simulator.devices.pcb1 import items, settings
from simulator.devices.pcb1.program import Program

MINUTE, HOUR = 60, 3600
LIMITS = Limits(StallLimits(lag=30, rate=10, seconds=20 * MINUTE, wait_seconds=HOUR), 30 * MINUTE)


def pattern(number, *steps, **fields):
    used = [Step(Decimal(setpoint), *rest) for setpoint, *rest in steps]
    return Pattern(number, (*used, *[Step(Decimal(0), 0)] * (10 - len(used))), **fields)


PLAN = (pattern(1, (500, HOUR), (500, HOUR), (1000, HOUR, True), wait_band=Decimal(10)),)


def running(step=1, remaining=HOUR, *, pv=500, setpoint=500, output=50, at=(1, 0), **fields):
    values = map(Decimal, (round(pv), round(setpoint), output))
    position = Position(at[0], step, at[1])
    status = Status("running", "°C", *values, 100, position, remaining, 60, PLAN)
    return status._replace(**fields)


def idle(state="standby", pv=500):
    return Status(state, "°C", Decimal(pv))


def watched(*statuses):
    """Give rules that saw standby, and then these a second apart, the last one at time 0."""
    rules = Supervision()
    for time, status in enumerate((idle(), *statuses), -len(statuses)):
        rules.observe(time, status, LIMITS)
    return rules


@pytest.mark.parametrize("seed", range(15))
def test_the_time_to_go_is_what_the_simulated_program_takes(seed):
    dice, words, plan = random.Random(seed), settings.factory_words(), []
    first, count = dice.randint(1, 10), dice.randint(1, 4)
    for index in range(count):
        number = (first + index - 1) % 10 + 1
        steps = [(dice.randrange(1000), dice.choice((0, 1, 7, 90)) * MINUTE) for _ in range(9)]
        steps.insert(0, (100, MINUTE))
        plan.append(pattern(number, *steps, repeat=dice.randrange(3), link=index < count - 1))
        words |= {items.repeat(number): plan[-1].repeat, items.link(number): plan[-1].link}
        for step, (setpoint, seconds) in enumerate(steps, 1):
            words[items.step_setpoint(number, step)] = setpoint
            words[items.step_time(number, step)] = seconds // MINUTE
    program = Program(words)
    program.start(first, 0)
    program.pass_time(dice.randrange(MINUTE + int(seconds_after(plan, Position(first, 1)))), 0)
    position = Position(program.pattern, program.step, program.repeats_done)
    ahead = tuple(plan[(program.pattern - first) % 10 :])
    left = program.remaining * MINUTE + seconds_after(ahead, position)

    assert corners(ahead, position, Decimal(0), program.remaining * MINUTE)[-1][0] == left
    program.pass_time(left - MINUTE, 0)
    assert program.running
    program.pass_time(MINUTE, 0)
    assert not program.running


def test_a_hold_for_ever_counts_only_while_it_is_still_to_come():
    steps = (100, HOUR), (100, None), (200, HOUR)
    once, twice = (pattern(1, *steps),), (pattern(1, *steps, repeat=1),)
    assert seconds_after(once, Position(1, 1, 0)) == math.inf
    assert seconds_after(once, Position(1, 3, 0)) == 0
    assert seconds_after(twice, Position(1, 3, 0)) == math.inf
    assert seconds_after(twice, Position(1, 3, 1)) == 0
    assert corners(once, Position(1, 1), Decimal(20), HOUR)[-1] == (HOUR, 100)


def test_a_ring_of_links_never_ends_and_is_drawn_only_in_part():
    ring = tuple(pattern(n, (n, MINUTE), repeat=9999, link=True) for n in range(1, 11))
    assert seconds_after(ring, Position(1, 1, 0)) == math.inf
    assert 50 < len(corners(ring, Position(1, 1, 0), Decimal(0), MINUTE)) <= MOST_CORNERS + 2


@pytest.mark.parametrize(("interval", "staleness"), [(1, 0), (7, 0), (60, 0), (4, 45)])
def test_the_finish_time_stays_still_through_jitter(interval, staleness):
    dice, rules, ends = random.Random(interval), watched(), set()
    now, read_at = 0, -math.inf
    while now < 3 * HOUR:
        if now - read_at >= staleness:
            read_at, step = now, int(now // HOUR) + 1
            remaining = math.ceil((step * HOUR - now) / MINUTE) * MINUTE
        rules.observe(now, running(step, remaining), LIMITS)
        ends.add(rules.end)
        now += interval + dice.random()
    assert ends == {3 * HOUR}


def test_a_firing_found_in_mid_minute_is_corrected_once():
    rules, ends = Supervision(), []
    for now in range(50, 600):
        rules.observe(now, running(1, math.ceil((HOUR - now) / MINUTE) * MINUTE), LIMITS)
        ends += [rules.end] * (rules.end not in ends)
    assert ends == [3 * HOUR + 50, 3 * HOUR]


@pytest.mark.parametrize("slope", [0, 12, 150, -80])
@pytest.mark.parametrize("interval", [1, 60, 900])
def test_the_rate_is_smooth_on_whole_degrees_that_flicker(slope, interval):
    dice, rules = random.Random(1), Supervision()
    for now in range(0, HOUR, interval):
        rules.observe(
            now, idle(pv=round(500 + slope * now / HOUR + dice.uniform(-0.6, 0.6))), LIMITS
        )
        if now < MINUTE:
            assert not rules.rate
        elif now > 10 * MINUTE:
            assert abs(rules.rate - slope) <= 9
            assert not str(rules.rate).startswith("-0")


def test_the_rate_is_zero_at_rest_and_unknown_while_a_move_is_too_short_to_fit():
    rules, rates = Supervision(), []
    for now, pv in enumerate((500, 500, 499)):
        rules.observe(now, idle(pv=pv), LIMITS)
        rates.append(rules.rate)
    assert rates == [0, 0, None]


def first_stall(status_at, hours=3, rules=None):
    """Give the minute in which the watch first comes on."""
    rules = rules or watched()
    for now in range(0, hours * HOUR, 20):
        rules.observe(now, status_at(now / HOUR), LIMITS)
        if rules.stall.is_on:
            return now // MINUTE
    return None


def behind(pv, output=100, **fields):
    return running(pv=pv, setpoint=1000, output=output, **fields)


def waiting(pv, setpoint):
    return running(3, 0, pv=pv, setpoint=setpoint, output=60, state="wait")


@pytest.mark.parametrize(
    ("status_at", "minute"),
    [
        (lambda h: behind(600), 20),
        (lambda h: behind(600 + 4 * h), 20),
        (lambda h: behind(600 - 100 * h), 20),
        (lambda h: behind(600, 70, output_limit=70), 20),
        (lambda h: behind(600, state="hold"), 20),
        (lambda h: behind(600 + 14 * h, unit="°F"), 20),
        (lambda h: waiting(980, 1000), 60),
        (lambda h: waiting(25, 10), 60),
        (lambda h: behind(600 + 20 * h), None),
        (lambda h: behind(600, 70), None),
        (lambda h: behind(975), None),
        (lambda h: behind(960, unit="°F"), None),
        # The door was open for a moment, and it is on its way back.
        (lambda h: behind(900 + 20 * h if h < 1 else 500 + 200 * h), None),
        (lambda h: waiting(900 + 20 * h, 1000), None),
        (lambda h: waiting(25 + 60 * math.exp(-h / 6), 40), None),
        (lambda h: running(pv=900 - 50 * h, setpoint=100, output=0), None),
    ],
)
def test_when_heating_has_stalled(status_at, minute):
    assert first_stall(status_at) == minute


def test_a_stall_clears_when_the_kiln_gets_going_and_not_at_a_restart():
    rules = watched()
    assert first_stall(lambda h: behind(600), rules=rules) == 20
    rules = Supervision(rules.progress)
    rules.stall.take_up(is_on=True)
    for now in range(HOUR, HOUR + 300, 20):
        rules.observe(now, behind(600), LIMITS)
        assert rules.stall.is_on
    for now in range(HOUR + 300, HOUR + 600, 20):
        rules.observe(now, behind(600 + (now - HOUR - 300) / 10), LIMITS)
    assert not rules.stall.is_on


@pytest.mark.parametrize(("fallen", "minute"), [(0, 5), (40, 20)])
def test_a_restart_does_not_time_a_stall_anew_unless_the_kiln_lost_power(fallen, minute):
    def stalled(_hours):
        return behind(600 - fallen, 70, output_limit=70)

    rules, samples = Supervision(), [(now, 600.0) for now in range(-15 * MINUTE, -4 * MINUTE, 30)]
    for now, pv in samples:
        rules.observe(now, behind(pv, 70, output_limit=70), LIMITS)
    rules = Supervision(rules.progress, samples)
    # The output's limit is read a little later than the output.
    rules.observe(-20, stalled(0)._replace(output_limit=None), LIMITS)
    assert first_stall(stalled, rules=rules) == pytest.approx(minute, abs=1)


def test_a_change_of_unit_is_no_heating():
    rules = Supervision()
    for now in range(0, 600, 20):
        rules.observe(now, idle() if now < 300 else idle(pv=932)._replace(unit="°F"), LIMITS)
        assert not rules.rate


def test_what_was_lost_in_a_power_cut_is_no_stall():
    rules = watched()
    for now in range(0, HOUR, 20):
        rules.observe(now, behind(800 + now / 100), LIMITS)
    rules.lose_contact()
    for now in range(2 * HOUR, 3 * HOUR, 20):
        rules.observe(now, behind(500 + now / 100), LIMITS)
        assert not rules.stall.is_on


REPEATING = (replace(PLAN[0], repeat=1),)
MARKS = {"marks_end": True}


@pytest.mark.parametrize(
    ("last", "outage", "seconds", "then", "outcome"),
    [
        (running(3, MINUTE, pv=995), False, 1, idle(), "finished"),
        (running(3, 10 * MINUTE), False, 1, idle(), "interrupted"),
        (running(3, 10 * MINUTE), False, 1, idle("ended"), "finished"),
        (running(3, 10 * MINUTE), False, 10 * MINUTE, idle(), "finished"),
        (running(1, MINUTE), False, 1, idle(), "interrupted"),
        (running(1, math.inf), True, 99 * HOUR, idle(), "interrupted"),
        (running(1, HOUR, plan=None), False, 1, idle(), "interrupted"),
        (running(1, MINUTE, plan=None), False, 1, idle(), "unknown"),
        (waiting(700, 1000), False, 1, idle(pv=700), "interrupted"),
        (waiting(700, 1000)._replace(state="hold"), False, 1, idle(pv=700), "interrupted"),
        (running(3, MINUTE, pv=700), False, 1, idle(pv=700), "interrupted"),
        (waiting(700, 1000), False, MINUTE, idle(pv=992), "finished"),
        (waiting(989, 1000), False, MINUTE, idle(pv=970), "finished"),
        (running(2), True, HOUR, idle(), "interrupted"),
        (running(2, **MARKS), True, 9 * HOUR, idle("ended"), "finished"),
        (running(2, **MARKS), True, 9 * HOUR, idle(), "interrupted"),
        (running(2), True, 9 * HOUR, idle(), "unknown"),
        (running(2, state="hold"), True, 9 * HOUR, idle(), "interrupted"),
        (running(3, MINUTE, pv=995, **MARKS), True, 9 * HOUR, idle(), "finished"),
        # After a power cut a host without a clock can start in the past.
        (running(2), True, -HOUR, idle(), "interrupted"),
        (running(2), False, MINUTE, running(1), "interrupted"),
        (running(2), False, MINUTE, running(1, at=(5, 0)), "interrupted"),
        (running(3, MINUTE, pv=995), False, MINUTE, running(1), "finished"),
        (running(2), True, 24 * HOUR, running(3), "unknown"),
        (running(2), True, HOUR, running(2), None),
        (running(2), True, 24 * HOUR, running(2, state="hold"), None),
        (running(3, MINUTE, pv=995), False, MINUTE, running(1, at=(1, 1)), None),
        (running(3, plan=REPEATING), False, 1, running(1), None),
        (running(3, MINUTE, pv=995), False, MINUTE, running(1, at=(2, 0)), None),
        (running(3, MINUTE, pv=995, at=(1, None)), False, MINUTE, running(1, at=(1, None)), None),
    ],
)
def test_how_a_firing_ended(last, outage, seconds, then, outcome):
    rules = watched(last)
    if outage:
        rules.lose_contact()
    news = rules.observe(seconds, then, LIMITS)
    assert (news.ending and news.ending.outcome) == outcome
    assert news.began == (outcome is not None and then.position is not None)


def test_a_stop_that_never_arrived_excuses_no_later_interruption():
    for lasted, outcome in ((10, Outcome.STOPPED), (120, Outcome.INTERRUPTED)):
        rules = watched(running())
        rules.note_command(0, "stop")
        for now in range(1, lasted):
            rules.observe(now, running(), LIMITS)
        assert rules.observe(lasted, idle(), LIMITS).ending.outcome is outcome


@pytest.mark.parametrize(("step", "outcome"), [(2, "interrupted"), (3, "finished")])
def test_our_advance_ends_a_firing_only_from_its_last_step(step, outcome):
    rules = watched(running(step))
    rules.note_command(0, "advance")
    assert rules.observe(1, idle(), LIMITS).ending.outcome == outcome


def test_a_program_that_stays_unreadable_is_an_outage():
    rules = watched(running())
    for now in range(1, 60):
        assert rules.observe(now, running(state=None), LIMITS) is None
    assert rules.end is not None
    rules.observe(62, running(state=None), LIMITS)
    assert rules.end is None
    rules.observe(63, running(state="hold"), LIMITS)
    assert rules.is_paused(LIMITS)
