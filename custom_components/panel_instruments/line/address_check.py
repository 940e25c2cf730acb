"""Finds out whether more than one instrument answers at an address."""

from typing import Any

from ..errors import GarbledReplyError, LineError, NoReplyError
from ..protocols import TRAITS
from ..protocols.base import EOT, TURNAROUND, Request
from ..protocols.frames import sound_frames
from .channel import Channel
from .converter import CONVERTER_DELAY, Converter

ADDRESS_PROBLEMS = ("shared_address", "converter_cuts_in")

# A second reply counts two and a garbled one counts one; a single sound reply clears the address.
_PROOF = 3
_ROUNDS = 4
# Two replies that overlap, with their turnaround bytes, are no longer than this many.
_LONGEST_COLLISION = 3
_ACKNOWLEDGING_MODE = "1"


async def check_address(channel: Channel) -> None:
    """Raise if the address is shared, or if that can't be found out. Only markers are sent."""
    line, station, addresses = channel.line, channel.station, channel.line.history.addresses
    # A Telnet port garbles frames too, and has a diagnosis of its own.
    choices = [] if line.wire.telnet.is_found else station.markers
    if not choices:
        addresses.note_check(station, is_shared=False)
        return
    record = addresses.record(station)
    was_shared = record is not None and record.is_shared
    try:
        is_shared = await _gets_two_replies(channel, choices, _PROOF - 1 if was_shared else 0)
        interferer = await _interfering_converter(channel) if is_shared else None
    except LineError as error:
        error.sent = False
        addresses.postpone_checks(channel.full_patience)
        raise
    addresses.note_check(station, is_shared=is_shared)
    if not is_shared:
        addresses.postpone_checks(channel.full_patience)
        return
    line.history.strays.withdraw_foreign()
    if interferer is not None:
        raise LineError("converter_cuts_in", converter=f"{interferer:02X}")
    protocol = TRAITS[station.protocol].title
    raise LineError("shared_address", address=station.address, protocol=protocol)


async def _gets_two_replies(channel: Channel, choices: list[Request[Any]], evidence: int) -> bool:
    """Send a marker and listen for a whole time-out, until the replies prove one way or other."""
    station, wire = channel.station, channel.line.wire
    index = channel.line.history.owed.best_marker(station, choices)
    marker = choices[index]
    wait = channel.full_patience + station.relay_time(len(marker.frame) + marker.reply_size)
    has_heard_one = False
    for _ in range(_ROUNDS):
        await channel.select()
        channel.counters.requests += 1
        data = await wire.collect(marker, channel.silence, wait)
        # The reply may have selected a converter.
        channel.line.selector.select_again()
        if sign_off := TRAITS[station.protocol].sign_off:
            await wire.send(sign_off, channel.silence)
        # A lone EOT is no frame, but it is one AE500's whole answer.
        frames = [data] if data.strip(TURNAROUND) == EOT else sound_frames(data)
        replies = sum(map(marker.is_answered_by, frames))
        if replies == 1:
            if not channel.line.history.owed.settle(station, marker, data):
                channel.expect_another(marker, index)
            # Other bytes may be a second reply to an earlier request, which drowned the marker.
            if has_heard_one or data.strip(TURNAROUND) == frames[0].strip(TURNAROUND):
                return False
            has_heard_one = True
            continue
        if not data.strip(TURNAROUND):
            channel.counters.timeouts += 1
            channel.give_up(marker, index)
            raise NoReplyError
        if replies:
            evidence += 2
        elif not frames and len(data) <= _LONGEST_COLLISION * marker.reply_size:
            evidence += 1
        else:
            channel.expect_another(marker, index)
        if evidence >= _PROOF:
            return True
    raise GarbledReplyError(data)


async def _interfering_converter(channel: Channel) -> int | None:
    """Find a converter that takes the start of each reply for its select, and sends ACK into it."""
    line, own = channel.line, channel.station.converter
    number = channel.station.address
    if not TRAITS[channel.station.protocol].replies_start_like_select or (own and own.id == number):
        return None
    line.selector.forget()
    try:
        patience = line.settings.latency + CONVERTER_DELAY
        await line.selector.select(Converter(_ACKNOWLEDGING_MODE, number), patience)
    except NoReplyError:
        return None
    return number
