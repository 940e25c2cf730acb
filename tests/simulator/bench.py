"""A virtual clock, a bare master, and frame builders for the simulator's tests."""

import asyncio
import functools
import selectors

from pymodbus.framer import FramerRTU


class _JumpingSelector(selectors.SelectSelector):
    now = 0.0

    def select(self, timeout=None):
        assert timeout is not None, "nothing is scheduled, so the test would wait for ever"
        self.now += timeout
        return []


class _VirtualLoop(asyncio.SelectorEventLoop):
    def __init__(self):
        super().__init__(_JumpingSelector())

    def time(self):
        return self._selector.now


def virtual_time(test):
    """Run a coroutine test on a loop whose clock jumps to the next timer."""

    @functools.wraps(test)
    def run(*args, **kwargs):
        with asyncio.Runner(loop_factory=_VirtualLoop) as runner:
            runner.run(test(*args, **kwargs))

    return run


def pending_timers():
    return [timer for timer in asyncio.get_running_loop()._scheduled if not timer.cancelled()]


class Master:
    """Notes what arrives, and when."""

    def __init__(self, line):
        self.arrivals = []
        self.port = line.connect(self._note)

    def _note(self, data):
        self.arrivals.append((asyncio.get_running_loop().time(), data))

    async def ask(self, request, wait=0.5):
        self.arrivals.clear()
        self.port.write(request)
        await asyncio.sleep(wait)
        return b"".join(data for _, data in self.arrivals)


def rtu(text):
    message = bytes.fromhex(text)
    return message + FramerRTU.compute_CRC(message).to_bytes(2)


def hikari(text):
    return b"\x05%s%02X\r" % (text, sum(text) % 256)


def rkc_block(text):
    check = 0x03
    for byte in text:
        check ^= byte
    return b"\x02" + text + bytes([0x03, check])


def smdf_frame(text):
    data = text.encode("cp932")
    return b"\x02%s%02X\x03" % (data, sum(data) % 256)
