"""A pause of Home Assistant itself, such as a garbage collection, is no silence on the line."""

import asyncio

import pytest

from tests.support.stations import KINDS, add_stations

# Longer than any time-out of a poll, and shorter than an AE500 keeps its link open.
_PAUSE = 2


@pytest.mark.parametrize("kind", KINDS)
async def test_a_reply_that_came_during_a_pause_is_read(rig, kind, monkeypatch):
    (station,) = await add_stations(rig, kind)
    selector, pauses = rig.hass.loop._selector, []
    select = selector.select

    def select_and_pause(timeout):
        events = select(timeout)
        if pauses == ["due"]:
            # The loop has looked at its sockets just before the reply came.
            pauses.append("done")
            select.__self__.now += _PAUSE
            return []
        return events

    def note_reply(record):
        if record.sender is station.device and not pauses:
            pauses.append("due")

    monkeypatch.setattr(selector, "select", select_and_pause)
    rig.line.on_frame = note_reply
    await asyncio.sleep(10)
    assert pauses == ["due", "done"]
    assert station.counters.failures == 0
