"""Every command of the LIG-2A's own protocol."""

import pytest

from custom_components.panel_instruments.protocols import hikari
from simulator import Lig2a

from .support import GARBLED, PENDING, ask, hikari_reply, outcome


@pytest.fixture
def monitor():
    monitor = Lig2a(0x1A)
    monitor.igr, monitor.igr_max, monitor.io, monitor.io_max = 12, 999, 152, 1100
    monitor.faults, monitor.contacts = 0xA1, 0x05
    return monitor


@pytest.mark.parametrize(
    ("read", "points"),
    [
        (hikari.read_present, [(12,), (152,), (0xA1,)]),
        (hikari.read_maxima, [(999,), (1100,)]),
        (hikari.read_batch, [(12,), (999,), (152,), (1100,), (0xA1, 0x05)]),
    ],
)
def test_every_run_of_points(monitor, read, points):
    for first in range(len(points)):
        for end in range(first + 1, len(points) + 1):
            expected = tuple(value for point in points[first:end] for value in point)
            assert ask(monitor, read(0x1A, first + 1, end - first)) == expected


@pytest.mark.parametrize("count", [1, 2])
def test_contacts(monitor, count):
    assert ask(monitor, hikari.read_contacts(0x1A, count)) == (0x05,)


@pytest.mark.parametrize("station", [0x1A, hikari.ALL_STATIONS])
@pytest.mark.parametrize(
    ("build", "name"), [(hikari.reset, "reset"), (hikari.clear_maxima, "clear_max")]
)
def test_commands_arrive_and_get_no_reply(monitor, build, name, station):
    assert monitor.answer(build(station)) is None
    assert monitor.writes == [(name, 1)]


@pytest.mark.parametrize(
    ("build", "arguments"),
    [
        (hikari.read_batch, (0,)),
        (hikari.read_batch, (129,)),
        (hikari.read_batch, (hikari.ALL_STATIONS,)),
        (hikari.read_batch, (1, 0, 1)),
        (hikari.read_batch, (1, 2, 5)),
        (hikari.read_present, (1, 1, 0)),
        (hikari.read_maxima, (1, 3, 1)),
        (hikari.read_contacts, (hikari.ALL_STATIONS, 0)),
        (hikari.read_contacts, (1, 256)),
        (hikari.reset, (0,)),
    ],
)
def test_requests_outside_the_manual_are_not_built(build, arguments):
    with pytest.raises(ValueError, match="no such"):
        build(*arguments)


@pytest.mark.parametrize("current", [b"001A", b"+012", b" 012", b"1_00", b"01\xb22", b"012"])
def test_a_current_is_four_decimal_digits(current):
    assert outcome(hikari.read_maxima(1, 1, 1), hikari_reply(b"01A2" + current)) is GARBLED


@pytest.mark.parametrize("header", [b"02A2", b"01A1"])
def test_a_reply_to_another_request_is_passed_over(header):
    request, late = hikari.read_maxima(1, 1, 1), hikari_reply(header + b"0999")
    assert outcome(request, late) is PENDING
    assert request.parse(late + hikari_reply(b"01A20012")) == (12,)
