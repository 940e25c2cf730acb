"""Reads a local port's settings back: a UART may keep its old ones without a word."""

import os
import termios

from .settings import BAUDRATES, LineSettings

_SPEEDS = {getattr(termios, f"B{rate}"): rate for rate in (300, 1200, *BAUDRATES, 115200)}
_DATA_BITS = {termios.CS7: 7, termios.CS8: 8}
# Pseudo-terminals on Linux and macOS. They carry any byte, and always report 8 bits and no parity.
_PSEUDO_TERMINALS = ("/dev/pts/", "/dev/ttys")


def has_taken(descriptor: int, settings: LineSettings) -> bool:
    """Tell whether the port runs at this speed and framing, as far as can be known."""
    try:
        if os.ttyname(descriptor).startswith(_PSEUDO_TERMINALS):
            return True
        _, _, flags, _, _, speed, _ = termios.tcgetattr(descriptor)
    except OSError, termios.error:
        return True
    parity = "N" if not flags & termios.PARENB else "O" if flags & termios.PARODD else "E"
    stop_bits = 2 if flags & termios.CSTOPB else 1
    framing = f"{_DATA_BITS.get(flags & termios.CSIZE)}{parity}{stop_bits}"
    # A driver reports a speed that it can only come close to with a code that isn't listed.
    return framing == settings.framing and _SPEEDS.get(speed) in (settings.baudrate, None)
