"""Causes that a form or a scan looks for, beyond what one failed request can tell."""

from collections.abc import Sequence

from ..errors import LineError, PortError
from .address_check import ADDRESS_PROBLEMS
from .bus import Line
from .link import Link
from .settings import port_label


async def address_problem(link: Link) -> LineError | None:
    """Check an address from which something came, and give the error if it is not one device's."""
    if link.line.history.addresses.record(link.station) is None:
        return None
    try:
        await link.with_tries(1).check_address()
    except PortError:
        raise
    except LineError as error:
        if error.key in ADDRESS_PROBLEMS:
            return error
    return None


def telnet_problem(line: Line) -> LineError | None:
    """Give the error for a raw socket that is a Telnet port."""
    if not line.wire.telnet.is_found:
        return None
    return LineError("telnet_port", port=port_label(line.settings.port))


async def line_problem(line: Line, modbus_addresses: Sequence[int]) -> LineError | None:
    """Give what is wrong with the whole line, after nothing usable has come back."""
    if telnet := telnet_problem(line):
        return telnet
    if line.history.strays.has_second_master:
        return LineError("second_master")
    if await line.is_modbus_tcp(modbus_addresses):
        return LineError("modbus_tcp_mode")
    return None
