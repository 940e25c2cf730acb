"""The report's arithmetic."""

from datetime import date
import random
from zoneinfo import ZoneInfo

import pytest

from custom_components.panel_instruments.records.record import Record
from custom_components.panel_instruments.records.report.chart import Chart
from custom_components.panel_instruments.records.report.content import (
    MOST_SPANS,
    Figures,
    Gap,
    History,
    Series,
)
from custom_components.panel_instruments.records.report.episodes import Episodes
from custom_components.panel_instruments.records.report.period import Period


def test_a_day_on_which_the_clocks_change_has_its_true_length():
    month = Period.month(date(2026, 10, 1), ZoneInfo("Europe/Berlin"))
    assert month.hours_by_slot([(0, 2e9)]) == [24] * 24 + [25] + [24] * 6
    assert [month.index(month.end + step) for step in (-1, 0)] == [30, None]


def test_spans_that_overlap_count_once():
    month = Period.month(date(2028, 2, 1), ZoneInfo("Asia/Tokyo"))
    spans = [(23, 26), (-5, 2), (1, 1.5), (25, 27)]
    hours = month.hours_by_slot([month.start + 3600 * hour for hour in span] for span in spans)
    assert hours == [3, 3] + [0] * 27


@pytest.mark.parametrize(
    ("changes", "counts"),
    [
        ("raised:1 cleared:1 raised:1 acknowledged:1 cleared:1", [2]),
        ("raised:1 acknowledged:1 cleared:1 raised:1", [1, 1]),
        ("raised:1 withdrawn:1 raised:1", [1, 1]),
        ("raised:1 cleared:1 raised:2", [1, 1]),
        ("raised:1 raised:2 cleared:2", [2]),
        ("acknowledged:0 raised:1", [1]),
    ],
)
def test_an_alarm_is_one_row_until_it_is_over(changes, counts):
    episodes = Episodes()
    for time, change in enumerate(changes.split()):
        kind, alarm_id = change.split(":")
        episodes.take(Record(time, kind, "device", "Board", "leakage_alarm", alarm_id=alarm_id))
    assert [episode.count for episode in episodes.all] == counts


def test_the_longest_spans_are_the_ones_listed():
    spans = [Gap(start, start + start % 2 + 1, None) for start in range(2 * MOST_SPANS)]
    assert History(spans=spans).longest_spans == spans[1::2]


def test_every_value_lies_on_a_chart_with_a_readable_scale():
    chance = random.Random(1)
    for _ in range(300):
        decimals, size = chance.randrange(4), 10 ** chance.randrange(-2, 7)
        low = round(chance.choice([0, chance.uniform(-size, size)]), decimals)
        high = round(low + chance.choice([0, chance.uniform(0, size)]), decimals)
        days = dict.fromkeys((0, 1, 30), Figures(low, (low + high) / 2, high))
        chart = Chart(Series("PV", None, decimals, days), 31, 320, 78)
        for bar in chart.bars.values():
            assert chart.top <= bar.top <= bar.mean <= bar.bottom <= chart.bottom
        labels = [float(label) for _, label in chart.ticks]
        assert 2 <= len(set(labels)) == len(labels) <= 7
        assert labels[0] <= low <= high <= labels[-1]
        assert (chart.mean_path.count("M"), chart.mean_path.count("L")) == (2, 1)
