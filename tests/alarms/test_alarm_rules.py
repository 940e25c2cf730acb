"""The alarm rules as plain functions of the time."""

import json
import random

import pytest

from custom_components.panel_instruments.alarms.rules.alarm_list import AlarmList
from custom_components.panel_instruments.alarms.rules.entries import Answer, Quote, Slot, Source
from custom_components.panel_instruments.alarms.rules.leaks import LeakHistory, LeakLimits
from custom_components.panel_instruments.alarms.rules.messages import MessageSchedule
from custom_components.panel_instruments.alarms.rules.silence import LineSilence, Verdict
from custom_components.panel_instruments.alarms.storage import Saved, read_record

SOURCE = Source("line", "board", "device", "Board")
START = 1_800_000_000


class Site:
    """The list and its messages, woken only when they ask to be, as in Home Assistant."""

    def __init__(self):
        self.now = START
        self.is_heard = True
        # The time, the kind of message and the key of each alarm that was told.
        self.told = []
        self.messages = 0
        self.load("{}")

    def dump(self):
        return json.dumps(self.saved.dump())

    def load(self, text):
        self.saved = Saved.of({k: read_record(v) for k, v in json.loads(text).items()})
        self.list = AlarmList(self.saved.alarms)
        self.schedule = MessageSchedule(self.list, lambda _: self.is_heard)

    def set(self, key, is_on):
        slot = Slot(SOURCE.id, key)
        if is_on and not self.list.is_on(slot):
            self.list.raise_alarm(SOURCE, slot, key, Quote(), self.now)
        elif not is_on and self.list.is_on(slot):
            self.list.clear(slot, None, self.now)

    def listed(self, key):
        return next((alarm for alarm in self.list.listed() if alarm.key == key), None)

    def wait(self, seconds):
        end = self.now + seconds
        while True:
            self.list.advance(self.now)
            for message in self.schedule.take_due(self.now):
                assert message.alarms
                self.messages += 1
                self.told += [
                    (self.now, message.kind if alarm.told_at else "cleared", alarm.key)
                    for alarm in message.alarms
                ]
            due = min(
                filter(None, (self.schedule.next_due(), self.list.next_unshelving(), end + 1))
            )
            if due > end:
                self.now = end
                return
            assert due > self.now
            self.now = due


class Owed:
    """What people are owed about one alarm, worked out from the outside alone."""

    def __init__(self, key):
        self.key = key
        self.is_on = False
        self.is_acknowledged = False
        self.shelved_until = 0

    def check(self, site):
        last = next((told for told in reversed(site.told) if told[2] == self.key), None)
        alarm = site.listed(self.key)
        assert self.is_on == bool(alarm and alarm.is_on)
        if self.is_on and not self.is_acknowledged and self.shelved_until <= site.now - 3:
            assert alarm.state == "unacknowledged"
            time, kind, _ = last
            assert kind != "cleared", "the last word is that it is over"
            assert time >= self.shelved_until, "it came back from the shelf unnoticed"
            assert time >= alarm.raised_at, "the last word was about an earlier alarm"
            assert site.now - time <= 3603, "a reminder is overdue"


@pytest.mark.parametrize("seed", range(100))
def test_no_sequence_leaves_an_active_alarm_untold(seed):
    dice, site = random.Random(seed), Site()
    alarms = [Owed(key) for key in "abc"]
    for _ in range(150):
        owed = dice.choice(alarms)
        seconds = dice.choice([0, 0.4, 2, 10, 31, 290, 1000, 4000])
        listed, told_before = site.listed(owed.key), len(site.told)
        match dice.choice(["flip"] * 5 + ["acknowledge", "shelve", "restart", "kill", "unheard"]):
            case "flip":
                owed.is_on, owed.is_acknowledged = not owed.is_on, False
            case "acknowledge" if listed:
                site.list.acknowledge(listed.slot, Answer(), site.now)
                owed.is_acknowledged, owed.shelved_until = True, 0
            case "shelve" if listed:
                site.list.shelve(listed.slot, seconds + 1, Answer(), site.now)
                owed.is_acknowledged, owed.shelved_until = False, site.now + seconds + 1
            case "restart":
                site.load(site.dump())
                site.now += seconds
            case "kill":
                # A change is seen, and lost before it is saved.
                saved = site.dump()
                owed.is_on = not owed.is_on
                owed.is_acknowledged &= not owed.is_on
                site.set(owed.key, owed.is_on)
                site.load(saved)
                site.now += seconds
            case "unheard":
                site.is_heard = not site.is_heard
        site.set(owed.key, owed.is_on)
        site.wait(pause := dice.choice([0, 0.4, 1.4, 3, 3, 10, 40, 400, 4000]))
        if not site.is_heard:
            assert len(site.told) == told_before
        elif pause >= 3:
            for owed in alarms:
                owed.check(site)


@pytest.mark.parametrize("on", [1, 10, 60])
@pytest.mark.parametrize("off", [1, 10, 29, 34, 60, 299, 310, 899, 910])
def test_two_hours_of_any_chatter_give_at_most_20_messages(on, off):
    site = Site()
    while site.now < START + 7200:
        for is_on, seconds in ((True, on), (False, off)):
            site.set("a", is_on)
            site.wait(seconds)
    assert 3 <= site.messages <= 20


def test_steady_stream_of_new_alarms_delays_none():
    site = Site()
    for key in range(40):
        site.set(str(key), True)
        site.wait(1)
    site.wait(3)
    assert max(time - START - int(key) for time, _, key in site.told) < 3
    assert (len(site.told), site.messages) == (40, 14)


def test_standing_alarms_come_to_share_their_hourly_reminder():
    site = Site()
    for key in range(31):
        site.set(str(key), True)
        site.wait(113)
    site.wait(4 * 3600)
    before = site.messages
    site.wait(24 * 3600)
    assert 24 <= site.messages - before <= 48


def test_alarm_that_comes_back_after_it_was_told_as_over_is_new():
    site = Site()
    for _ in range(5):
        site.set("a", True)
        site.wait(10)
        site.set("a", False)
        site.wait(4000)
    assert [kind for _, kind, _ in site.told] == ["raised", "cleared"] * 5
    assert site.told[-1][0] - site.told[-2][0] < 60


def test_clock_that_is_set_back_holds_up_no_reminder():
    site = Site()
    site.set("a", True)
    site.wait(10)
    site.now -= 365 * 86400
    site.wait(301)
    assert [kind for _, kind, _ in site.told] == ["raised", "reminder"]


LIMITS = LeakLimits("igr", 50, 300, 3, 3600)


@pytest.mark.parametrize(("gap", "due"), [(100, 100), (4000, 200), (-4000, 200)])
def test_leak_keeps_its_time_across_a_gap(gap, due):
    history = LeakHistory()
    history.observe(50, LIMITS, START, after_gap=True)
    history.observe(50, LIMITS, START + 100, after_gap=False)
    history.observe(50, LIMITS, back := START + 100 + gap, after_gap=True)
    assert [history.is_sustained(LIMITS, back + due + n) for n in (-1, 0)] == [False, True]
    assert len(history.starts) <= 1


def test_neighbour_that_neither_answers_nor_fails_delays_an_alarm_a_minute_at_most():
    line = LineSilence()
    for instrument in "ab":
        line.expect(instrument, 30, 0)
        line.answered(instrument, 0)
    line.failed("a", 1, is_port_lost=False)
    assert line.judge((), 40) == Verdict([], to_poll=("a",))
    line.failed("a", 21, is_port_lost=False)
    assert line.judge((), 31) == Verdict([], to_poll=("b",))
    assert line.judge((), 91) == Verdict([], is_line_down=True)


def test_silence_waits_for_no_instrument_that_fell_silent_later():
    line = LineSilence()
    for instrument in ("first", "later", "sound"):
        line.expect(instrument, 30, 0)
        line.answered(instrument, 1)
    line.failed("first", 2, is_port_lost=False)
    line.answered("later", 16)
    line.failed("later", 17, is_port_lost=False)
    line.failed("first", 25, is_port_lost=False)
    line.answered("sound", 31)
    assert line.judge((), 32).silent == ["first"]
