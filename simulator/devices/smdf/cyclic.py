"""The text of what cards broadcast and the gateway caches."""

from collections.abc import Iterator

from .cards import LOOPS, TERMINAL_GROUPS, AnalogTerminal, Card, Loop, Terminal
from .fields import low_first


def loop_data(loop: Loop) -> bytes:
    """Return PV, SP, MV and the loop's status."""
    values = b"".join(low_first(value, 2) for value in (loop.pv, loop.sp, loop.mv))
    return values + low_first(loop.status)


def terminal_data(terminal: Terminal, *, short_digital: bool = False) -> bytes:
    """Return two analog values, or the defined bits: in place, or alone if `short_digital`."""
    if isinstance(terminal, AnalogTerminal):
        return b"".join(low_first(value, 2) for value in terminal.values)
    defined = (terminal.bits >> terminal.start) % 256**terminal.length
    if short_digital:
        return low_first(defined, terminal.length)
    return low_first(defined << terminal.start, 4)


def card_map(card: Card) -> bytes:
    """Return a card's status and which loops and terminals it defines."""
    text = low_first(card.status) + b"".join(b"%d" % (loop in card.loops) for loop in LOOPS)
    for group in TERMINAL_GROUPS:
        terminal = card.terminals.get(group)
        if terminal is None:
            text += b"0000"
        elif isinstance(terminal, AnalogTerminal):
            text += b"1200"
        else:
            text += b"2%d%02X" % (terminal.length, terminal.start)
    return text


def card_data(card: Card, *, short_digital: bool) -> Iterator[tuple[str, int, bytes]]:
    """Yield the kind, number and data of each loop and terminal that a card defines."""
    for loop in LOOPS:
        if loop in card.loops:
            yield "loop", loop, loop_data(card.loops[loop])
    for group in TERMINAL_GROUPS:
        if terminal := card.terminals.get(group):
            yield "terminal", group, terminal_data(terminal, short_digital=short_digital)
