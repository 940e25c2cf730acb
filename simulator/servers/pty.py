"""A pseudo-terminal that stands in for a USB adapter."""

import asyncio
from contextlib import suppress
import fcntl
from itertools import cycle
import os
from pathlib import Path
import struct
import termios
import tty

from simulator.line import Line

_PARKING_SPEEDS = (termios.B50, termios.B75)


class PtyServer:
    """With a `link`, the path stays the same across unplugging."""

    def __init__(self, line: Line, link: str | os.PathLike[str] | None) -> None:
        self._link = None if link is None else Path(link).absolute()
        self._ends: tuple[int, int] | None = None
        self._speeds = cycle(_PARKING_SPEEDS)
        self.url = ""
        self.replug()
        self._host = line.connect(self._to_client)

    def unplug(self) -> None:
        """Take the device away: its path goes, and open descriptors fail."""
        if self._ends is None:
            return
        asyncio.get_running_loop().remove_reader(self._ends[0])
        for descriptor in self._ends:
            os.close(descriptor)
        self._ends = None
        if self._link is not None:
            self._link.unlink(missing_ok=True)

    def replug(self) -> None:
        """Bring the device back as a new pseudo-terminal."""
        self.unplug()
        # Holding the client's end open too spares us a hang-up each time a client closes.
        master, slave = self._ends = os.openpty()
        self.url = os.ttyname(slave)
        if self._link is not None:
            try:
                _point(self._link, self.url)
            except OSError:
                os.close(master)
                os.close(slave)
                self._ends = None
                raise
            self.url = str(self._link)
        tty.setraw(slave)
        os.set_blocking(master, False)
        fcntl.ioctl(master, termios.TIOCPKT, struct.pack("i", 1))
        self._park_speed(slave)
        asyncio.get_running_loop().add_reader(master, self._from_client, master, slave)

    async def close(self) -> None:
        """Unplug for good."""
        self.unplug()
        self._host.close()

    def _from_client(self, master: int, slave: int) -> None:
        try:
            packet = os.read(master, 4096)
        except BlockingIOError:
            return
        if packet[0] == termios.TIOCPKT_DATA:
            self._host.write(packet[1:])
        else:
            self._park_speed(slave)

    def _to_client(self, data: bytes) -> None:
        if self._ends is not None:
            # A client that doesn't read loses bytes, as in an overrun.
            with suppress(BlockingIOError):
                os.write(self._ends[0], data)

    def _park_speed(self, slave: int) -> None:
        """Make sure that the client's next settings change something.

        A pty ignores parity and 7-bit framing, and the C library reports EINVAL for a request
        that changes nothing. So after each change by the client, which EXTPROC reports in packet
        mode, set a speed that no client asks for. Two speeds alternate, because the C library
        compares the settings before and after its call, and ours may land in between.
        """
        settings = termios.tcgetattr(slave)
        if settings[tty.OSPEED] not in _PARKING_SPEEDS or not settings[tty.LFLAG] & termios.EXTPROC:
            settings[tty.ISPEED] = settings[tty.OSPEED] = next(self._speeds)
            settings[tty.LFLAG] |= termios.EXTPROC
            termios.tcsetattr(slave, termios.TCSANOW, settings)


def _point(link: Path, target: str) -> None:
    """Make a symlink, replacing a stale one but never a file."""
    if link.is_symlink():
        link.unlink()
    link.symlink_to(target)


async def serve_pty(line: Line, link: str | os.PathLike[str] | None = None) -> PtyServer:
    """Serve the line as a local serial port."""
    return PtyServer(line, link)
