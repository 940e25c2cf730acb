"""One command to every station on a line."""

from collections import defaultdict

from homeassistant.core import ServiceCall

from .. import typed_input
from ..errors import InputError
from ..line import Station
from .targets import find_line

COMMANDS = ("reset", "clear_max", "run", "stop", "hold")
_FIELDS = ("config_entry_id", "command")


async def broadcast(call: ServiceCall) -> None:
    """Send the command once in each protocol that the line's instruments take it in."""
    fields = typed_input.record(call.data, call.service, _FIELDS, _FIELDS)
    command = typed_input.choice(fields["command"], "command", COMMANDS)
    coordinator = find_line(call.hass, fields["config_entry_id"])
    instruments = list(coordinator.instruments.values())
    audiences: defaultdict[bytes, list[Station]] = defaultdict(list)
    for instrument in instruments:
        if frame := instrument.driver.broadcast_frame(command):
            audiences[frame].append(instrument.config.station)
    if not audiences:
        raise InputError("nobody_to_broadcast_to", command=command)
    protocols = {station.protocol for stations in audiences.values() for station in stations}
    for instrument in instruments:
        config = instrument.config
        if config.read_only and config.protocol in protocols:
            raise InputError("broadcast_reaches_read_only", name=config.name)
    for instrument in instruments:
        instrument.driver.announce(command)
    await coordinator.line.broadcast(audiences)
    for instrument in instruments:
        if instrument.config.protocol in protocols:
            instrument.refresh()
