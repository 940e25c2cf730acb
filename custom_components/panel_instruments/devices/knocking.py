"""Short reads that only find out whether anything answers at an address."""

from contextlib import suppress

from ..errors import LineError, PortError, RefusalError
from ..line import Line, Link, Priority, Turn
from ..protocols import TRAITS
from ..protocols.base import Request
from .model import InstrumentConfig


async def knock_once[T](config: InstrumentConfig, request: Request[T], turn: Turn) -> T:
    """Send the request, and close the link where the protocol keeps one open."""
    answer = await turn.exchange(request)
    if sign_off := TRAITS[config.protocol].sign_off:
        await turn.send(sign_off)
    return answer


async def knock(link: Link, config: InstrumentConfig) -> None:
    """Raise LineError unless a sound reply comes. A refusal is one too."""
    with suppress(RefusalError):
        await link.converse(lambda turn: knock_once(config, config.driver().knock(), turn))


async def answers(line: Line, config: InstrumentConfig, tries: int) -> bool:
    """Tell whether something answers in the instrument's place. Trouble with the port is raised."""
    try:
        await knock(Link(line, config.station, Priority.BULK, tries=tries), config)
    except PortError:
        raise
    except LineError:
        return False
    return True
