"""Finds a serial server that was left in its Modbus TCP mode."""

from collections.abc import Sequence

from ..errors import LineError
from ..protocols import modbus
from .wire import Wire

_PATIENCE = 0.3
# A gateway reports a silent unit only after a time-out of its own, often a second or two.
_LAST_PATIENCE = 2.5
# Other instruments on a raw line must see the frame as one burst of junk.
_SILENCE = 0.02


async def speaks_modbus_tcp(wire: Wire, units: Sequence[int]) -> bool:
    """Send a Modbus TCP read to each unit, and tell whether anything answers in kind."""
    # A gateway may still be waiting for the rest of what it took for a header.
    await wire.close()
    for unit in units:
        patience = (_LAST_PATIENCE if unit == units[-1] else _PATIENCE) + wire.settings.latency
        try:
            await wire.open()
            return await wire.exchange(modbus.tcp_probe(unit), _SILENCE, patience)
        except LineError:
            continue
    return False
