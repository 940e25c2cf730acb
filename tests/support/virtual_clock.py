"""An event loop clock that jumps to the next timer whenever there is nothing to do.

Bytes still cross real sockets, but an hour on the line takes a moment, and no result depends on
how busy the machine is.
"""

from asyncio import events, selector_events
from itertools import count
import os
from time import monotonic

# How long the kernel may take, in real seconds, to deliver what was just written.
DELIVERY = 0.05
# And to accept or refuse a connection, which may need a second try after a second.
CONNECTING = 3
# Always the same, since the rounding of a sum of times decides which of two timers is earlier.
START = 1000.0


class OrderedTimer(events.TimerHandle):
    """Timers that are due at the same instant run in the order in which they were set.

    The loop leaves that order to the shape of its heap, which any unrelated timer changes.
    """

    __slots__ = ("_rank",)
    _serials = count()

    def __init__(self, when, *args, **kwargs):
        super().__init__(when, *args, **kwargs)
        self._rank = when, next(self._serials)

    def __lt__(self, other):
        return self._rank < other._rank


class VirtualClock:
    def __init__(self, loop, monkeypatch):
        self.now = START
        self._loop = loop
        self._jobs = set()
        self._expecting = False
        # For each socket that is connecting, until when the clock waits for it, in real time.
        self._connecting = {}
        self._real_sock_connect = loop.sock_connect
        self._real_select = loop._selector.select
        self._real_run_in_executor = loop.run_in_executor
        monkeypatch.setattr(loop, "time", lambda: self.now)
        monkeypatch.setattr(loop, "run_in_executor", self._run_in_executor)
        monkeypatch.setattr(loop, "sock_connect", self._sock_connect)
        monkeypatch.setattr(loop._selector, "select", self._select)
        monkeypatch.setattr(events, "TimerHandle", OrderedTimer)
        # The line's fine timer runs on real time, and would end the wait for a delivery early.
        monkeypatch.setattr(os, "timerfd_settime", lambda *_, **__: None, raising=False)
        real_write = selector_events._SelectorSocketTransport.write

        def write(transport, data):
            self._expecting = True
            real_write(transport, data)

        monkeypatch.setattr(selector_events._SelectorSocketTransport, "write", write)

    def _run_in_executor(self, *args):
        job = self._real_run_in_executor(*args)
        self._jobs.add(job)
        job.add_done_callback(self._jobs.discard)
        return job

    async def _sock_connect(self, sock, address):
        self._connecting[sock] = monotonic() + CONNECTING
        try:
            await self._real_sock_connect(sock, address)
        finally:
            del self._connecting[sock]

    def _select(self, timeout):
        if ready := self._real_select(0):
            self._expecting = False
        if ready or timeout == 0:
            return ready
        # A test's clean-up waits for the executor's threads, and no timer is meant to fire then.
        is_waiting = self._jobs or self._expecting or self._loop._executor_shutdown_called
        is_connecting = any(until > monotonic() for until in self._connecting.values())
        if is_waiting or is_connecting or timeout is None:
            self._expecting = False
            return self._real_select(DELIVERY)
        self.now += timeout + 1e-9
        return []
