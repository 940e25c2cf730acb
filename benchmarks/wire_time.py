"""The least time that a line needs for a job, from the sizes of the frames in the manuals."""

from statistics import median

from simulator.uart import Uart

from .traffic import Traffic

# The bytes of a request, and of its reply.
type Exchange = tuple[int, int]

_SHINKO_READ, _SHINKO_WRITE = (11, 15), (15, 5)
_RKC_POLL, _RKC_NEXT = (6, 11), (1, 11)
# 16 cards, each with its status, two loops and 16 terminals.
_FULL_BUS_DATA = 16 * (2 + 2 * 14 + 16 * 8)


def _modbus_read(protocol: str, words: int) -> Exchange:
    return (8, 5 + 2 * words) if protocol == "modbus_rtu" else (17, 11 + 4 * words)


def reading_alarms(traffic: Traffic) -> float:
    """Give the time in which every instrument's PV and alarms can cross the line once."""
    spec = traffic.spec
    choices: list[list[Exchange]]
    match spec.model, spec.protocol:
        case "lig2a", "hikari":
            choices = [[(12, 29)]]
        case "lig2a", protocol:
            choices = [[_modbus_read(protocol, 6)]]
        case "ae500", _:
            # The PV, then four alarms, burnout and the error code.
            choices = [[_RKC_POLL, *[_RKC_NEXT] * 6]]
        case "pcb1", "shinko":
            # The PV, and the words for the status, the state and both sets of errors.
            choices = [[_SHINKO_READ] * 5]
        case "pcb1", protocol:
            apart = [_modbus_read(protocol, 1), _modbus_read(protocol, 4)]
            choices = [[_modbus_read(protocol, 14)], apart]
        case _:
            # All data in one reply, or each of the 32 loops with its card's status.
            choices = [[(16, 22 + _FULL_BUS_DATA)], [(14, 30)] * 32]
    return len(spec.addresses) * min(_time(traffic, choice) for choice in choices)


def writing(polling: Traffic, traffic: Traffic) -> float:
    """Give the time of the requests that one safe write needs, and of the longest poll.

    The reply delays are those of `traffic` with writes in it: an SMDF must ask a card for those.
    """
    spec = traffic.spec
    exchanges: list[Exchange]
    match spec.model, spec.protocol:
        case "ae500", _:
            exchanges = [_RKC_POLL, (13, 1), _RKC_POLL]
        case "pcb1", "shinko":
            # The scale, the word, the selected, running and wired pattern; then the write, the
            # word again and the scale again.
            exchanges = [*[_SHINKO_READ] * 5, _SHINKO_WRITE, *[_SHINKO_READ] * 2]
        case "pcb1", protocol:
            word, scale = _modbus_read(protocol, 1), _modbus_read(protocol, 4)
            write = (word[0], word[0])
            exchanges = [scale, word, word, _modbus_read(protocol, 3), write, word, scale]
        case _:
            # The card's map, the item, the write and the item again.
            exchanges = [(12, 82), (18, 19), (23, 14), (18, 19)]
    in_flight = max(
        ((len(request), len(reply.data)) for request, _, reply in polling.exchanges()), key=sum
    )
    return _time(traffic, [in_flight, *exchanges])


def _time(traffic: Traffic, exchanges: list[Exchange]) -> float:
    """Add the delays and silences that the manuals require, as the simulator kept them."""
    character_time = Uart.parse(traffic.spec.baudrate, traffic.spec.framing).character_time
    delays = traffic.reply_delays()
    return sum(
        (request + reply) * character_time
        + median(delays[min(delays, key=lambda size: abs(size - request))])
        + traffic.silence
        for request, reply in exchanges
    )
