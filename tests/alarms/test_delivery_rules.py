"""When alarms are repeated, and what a phone is sent, as plain functions of the time."""

from dataclasses import replace
import random

import pytest

from custom_components.panel_instruments.alarms.rules.entries import Answer, Quote, Slot, Terms
from custom_components.panel_instruments.alarms.rules.outbox import Outbox, Push, PushLine, tag_of
from tests.alarms.test_alarm_rules import SOURCE, START, Site

SLOT = Slot(SOURCE.id, "a")
HOUR, DAY = 3600, 86400


def raised(**terms):
    site = Site()
    site.list.raise_alarm(SOURCE, SLOT, "a", Quote(), site.now, Terms(**terms))
    return site


def hours(site):
    return [(round((time - START) / HOUR, 1), kind) for time, kind, _ in site.told]


def test_low_priority_is_told_once_and_then_daily():
    site = raised(priority="low")
    site.wait(2 * DAY + 60)
    site.list.acknowledge(SLOT, Answer(), site.now)
    site.wait(2 * DAY)
    assert hours(site) == [(0, "raised"), (24, "reminder"), (48, "reminder")]


def test_repeat_after_counts_from_the_answer_and_outlasts_a_restart():
    site = raised(priority="low", repeat_after=4 * HOUR)
    site.wait(HOUR)
    site.list.acknowledge(SLOT, Answer(), site.now)
    site.load(site.dump())
    site.wait(9 * HOUR)
    assert (site.listed("a").state, site.listed("a").reminders) == ("acknowledged", 0)
    site.set("a", False)
    site.wait(DAY)
    assert hours(site) == [(0, "raised"), (5, "reminder"), (9, "reminder"), (10, "cleared")]


def test_repeat_after_that_is_set_later_repeats_an_alarm_that_was_never_told():
    site = raised()
    site.list.acknowledge(SLOT, Answer(), site.now)
    site.list.put(replace(site.listed("a"), repeat_after=HOUR))
    site.wait(HOUR + 60)
    assert hours(site) == [(1, "reminder")]


def test_shelf_holds_back_a_repeat():
    site = raised(repeat_after=HOUR)
    site.wait(10)
    site.list.acknowledge(SLOT, Answer(), site.now)
    site.list.shelve(SLOT, 5 * HOUR, Answer(), site.now)
    site.wait(5 * HOUR + 60)
    assert hours(site) == [(0, "raised"), (5, "raised")]


class Route:
    """An outbox, a relay that may be down, and the phone behind it."""

    def __init__(self):
        self.now = START
        self.outbox = Outbox()
        self.is_up = True
        self.unanswered = set()
        self.taken = []
        self.tray = {}

    def tell(self, *alarm_ids, urgency="urgent"):
        self.unanswered.update(alarm_ids)
        lines = [PushLine(name, urgency, name, is_open=True) for name in alarm_ids]
        lines = lines or [PushLine(f"notice at {self.now}")]
        self.outbox.add(Push(tag_of(x.text for x in lines), self.now, lines, "Title", "Text"))

    def wait(self, seconds):
        end = self.now + seconds
        while (push := self.outbox.next_push(self.unanswered, self.now)) and (
            due := max(self.outbox.due(push), self.now)
        ) <= end:
            if due > self.now:
                self.now = due
                continue
            self.outbox.begin(push)
            if not self.is_up:
                self.outbox.fail(push, self.now)
                continue
            self.outbox.succeed(push, self.now, is_rationed=True)
            self.taken.append((self.now, push))
            self.tray[push.tag] = push
        self.now = end

    @property
    def shown_open(self):
        return {alarm_id for push in self.tray.values() for alarm_id in push.open_ids}


@pytest.mark.parametrize("seed", range(50))
def test_after_any_outage_the_phone_shows_what_is_open_and_every_notice(seed):
    dice, route, notices = random.Random(seed), Route(), set()
    for step in range(40):
        match dice.choice(["alarm", "alarm", "remind", "answer", "notice", "relay"]):
            case "alarm":
                route.tell(*(f"{step}.{n}" for n in range(dice.randint(1, 2))))
            case "remind" if route.unanswered:
                route.tell(dice.choice(sorted(route.unanswered)))
            case "answer" if route.unanswered:
                route.unanswered.remove(dice.choice(sorted(route.unanswered)))
            case "notice":
                route.tell()
                notices.add(f"notice at {route.now}")
            case "relay":
                route.is_up, before = not route.is_up, len(route.taken)
                route.wait(110)
                assert sum(not push.is_update for _, push in route.taken[before:]) <= 1
        route.wait(dice.choice([1, 20, 4000]))
        if route.is_up:
            assert route.shown_open == route.unanswered
            assert notices <= {line.text for push in route.tray.values() for line in push.lines}


def test_no_day_has_500_pushes_and_no_alarm_waits_over_five_minutes():
    route = Route()
    for number in range(2 * DAY // 60):
        route.tell(str(number))
        route.unanswered.discard(str(number - 20))
        route.wait(60)
        assert number < 5 or str(number - 5) in route.shown_open
    times = [time for time, _ in route.taken]
    assert min(late - early for early, late in zip(times, times[490:], strict=False)) > DAY


def test_ordinary_pushes_leave_room_for_an_urgent_one():
    route = Route()
    for _ in range(400):
        route.tell()
        route.wait(1)
    assert len(route.taken) == 151
    route.tell("fire")
    route.wait(0)
    assert route.shown_open == {"fire"}


def test_clock_that_is_set_back_holds_up_no_push():
    route = Route()
    route.tell("first")
    route.wait(1)
    route.is_up = False
    route.tell("second")
    route.wait(100)
    route.now, route.is_up = route.now - 365 * DAY, True
    route.wait(110)
    assert route.shown_open == {"first", "second"}
