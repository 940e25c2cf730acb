"""Gathers work that can wait a moment, on a site that polls a great deal."""

import asyncio
from collections.abc import Callable
from itertools import islice

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER

_BATCH: HassKey[Batch] = HassKey(f"{DOMAIN}_batch")
# About four full lines at 9600 bps. Below this, nothing waits.
_BUSY_JOBS_A_SECOND = 100
# Half of the shortest scan interval.
_LONGEST_WAIT = 0.5
# After so many, the lines get their replies read.
_JOBS_AT_A_TIME = 32

type Job = Callable[[], None]


def batch(hass: HomeAssistant) -> Batch:
    """Give the batch that all lines share."""
    if _BATCH not in hass.data:
        hass.data[_BATCH] = Batch(hass.loop)
    return hass.data[_BATCH]


class Batch:
    """States cost far less in a run than one by one, each of which wakes the recorder's thread."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        """Start as not busy."""
        self._loop = loop
        self._jobs: dict[Job, None] = {}
        self._timer: asyncio.Handle | None = None
        self._counted_since = loop.time()
        self._count = 0
        self._is_busy = False

    def run_soon(self, job: Job) -> None:
        """Run the job at once or, on a busy site, with the others of this half second."""
        self._count += 1
        if (elapsed := self._loop.time() - self._counted_since) >= 1:
            self._is_busy = self._count > _BUSY_JOBS_A_SECOND * elapsed
            self._counted_since += elapsed
            self._count = 0
        if not self._is_busy:
            job()
            return
        self._jobs[job] = None
        if self._timer is None:
            self._timer = self._loop.call_later(_LONGEST_WAIT, self._run_some)

    def withdraw(self, job: Job) -> None:
        """Drop the job, if it is waiting."""
        self._jobs.pop(job, None)
        if self._timer is not None and not self._jobs:
            self._timer.cancel()
            self._timer = None

    def _run_some(self) -> None:
        jobs = list(islice(self._jobs, _JOBS_AT_A_TIME))
        for job in jobs:
            del self._jobs[job]
        self._timer = self._loop.call_soon(self._run_some) if self._jobs else None
        for job in jobs:
            try:
                job()
            # One instrument's bug must not leave the others' old values standing.
            except Exception:  # noqa: BLE001
                LOGGER.exception("Unexpected error while showing a reading")
