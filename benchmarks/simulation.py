"""Runs the plant in a process of its own, where no other work delays its timers."""

import asyncio
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager, suppress
import gc
import multiprocessing
from multiprocessing.connection import Connection
import signal
from threading import Lock
from typing import Any, Concatenate

from simulator import precise_event_loop

from .lines import LineSpec
from .plant import Plant

_ANSWER_SECONDS = 60
_EXIT_SECONDS = 5


class Simulation:
    """The benchmark's end. Both processes read the same monotonic clock."""

    def __init__(self, pipe: Connection) -> None:
        self._pipe = pipe
        self._lock = Lock()
        self.ports: dict[str, int] = self._receive()

    async def call[**P, R](
        self, method: Callable[Concatenate[Plant, P], R], *args: P.args, **kwargs: P.kwargs
    ) -> R:
        """Run a method of the plant."""
        result: R = await asyncio.to_thread(self._exchange, (method, args, kwargs))
        return result

    def _exchange(self, request: object) -> Any:
        with self._lock:
            self._pipe.send(request)
            return self._receive()

    def _receive(self) -> Any:
        if not self._pipe.poll(_ANSWER_SECONDS):
            raise TimeoutError("The simulator does not answer")
        return self._pipe.recv()


@asynccontextmanager
async def simulate(specs: Sequence[LineSpec]) -> AsyncIterator[Simulation]:
    """Serve these lines on loopback."""
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_run, args=(specs, theirs), daemon=True)
    process.start()
    theirs.close()
    try:
        yield await asyncio.to_thread(Simulation, ours)
    finally:
        process.kill()
        process.join(_EXIT_SECONDS)
        ours.close()


def _run(specs: Sequence[LineSpec], pipe: Connection) -> None:
    # On Ctrl-C the parent stops things in order.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # A collection would hold up replies, and this process lives for minutes only.
    gc.disable()
    asyncio.run(_serve(specs, pipe), loop_factory=precise_event_loop)


async def _serve(specs: Sequence[LineSpec], pipe: Connection) -> None:
    plant = Plant(specs)
    pipe.send(await plant.serve())
    readable = asyncio.Event()
    asyncio.get_running_loop().add_reader(pipe, readable.set)
    # The pipe closes however the parent ends.
    with suppress(EOFError, ConnectionError):
        while await readable.wait():
            readable.clear()
            if pipe.poll():
                method, args, kwargs = pipe.recv()
                pipe.send(method(plant, *args, **kwargs))
