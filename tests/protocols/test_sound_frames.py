"""Frames are found without knowing what was asked, and junk is not taken for one."""

import random

from hypothesis import given, strategies as st

from custom_components.panel_instruments.protocols.frames import sound_frames
from custom_components.panel_instruments.protocols.modbus import is_gateway_silence

from .support import ascii_reply, rtu_reply, seeded
from .test_properties import EXCHANGES, TURNAROUNDS, each_protocol


@each_protocol
@seeded
@given(data=st.data(), around=TURNAROUNDS)
def test_each_reply_is_found_and_a_damaged_one_is_not(protocol, data, around):
    request, reply, _ = data.draw(EXCHANGES[protocol])
    # A lone ACK has no checksum, and a loop-back of several words no stated length.
    if len(reply) > 1 and not (request.mirrored and not request.writes):
        assert sound_frames(around + reply + around + reply) == [reply, reply]
        assert reply not in sound_frames(reply[:-1])
        assert sound_frames(reply[:3] + bytes([reply[3] ^ 1]) + reply[4:]) == []


def test_junk_holds_no_frame():
    assert sound_frames(random.Random(0).randbytes(100_000)) == []


def test_only_a_gateways_exceptions_are_silence():
    for seal in (rtu_reply, ascii_reply):
        silent, unreachable, refused = (seal(bytes([1, 0x83, code])) for code in (0x0B, 0x0A, 2))
        assert is_gateway_silence(b"\x00" + silent + unreachable)
        assert not any(map(is_gateway_silence, (refused, silent + refused, silent[:-1], b"")))
